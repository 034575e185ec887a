-- Purpose: Pounds per dry short ton produced, by feedstock and kind of source.
-- Grain: scenario, feedstock, pollutant, source.
-- Method: All of a feedstock's pounds from that source over all of its tons. A feedstock with no tons has no row.
WITH labelled AS (
    SELECT
        t.*,
        CASE
            WHEN t.module = 'nonroad' AND t.activity = 'irrigation' THEN 'irrigation'
            WHEN t.module = 'nonroad' THEN 'machines'
            WHEN t.module = 'moves' THEN 'trucks'
            WHEN t.activity = 'on farm fugitive dust' THEN 'field dust'
            WHEN t.module = 'fugitive dust' THEN 'road dust'
            ELSE t.module
        END AS source
    FROM model.total_by_activity AS t
)

SELECT
    l.scenario,
    l.feedstock,
    l.pollutant,
    l.source,
    SUM(l.pollutant_lb) / MAX(s.produced_dry_tons) AS lb_per_dry_ton
FROM labelled AS l
INNER JOIN model.feedstock_supply AS s ON l.scenario = s.scenario AND l.feedstock = s.feedstock
WHERE s.produced_dry_tons > 0
GROUP BY l.scenario, l.feedstock, l.pollutant, l.source;
