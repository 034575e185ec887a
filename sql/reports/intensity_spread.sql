-- Purpose: How pounds per dry short ton produced vary over the regions that grow a feedstock.
-- Grain: scenario, feedstock, pollutant.
-- Method: Each production region counts once. A percentile is the least value with that share at or below it.
WITH grown AS (
    SELECT
        s.scenario,
        s.feedstock,
        s.region_production,
        SUM(s.produced_dry_tons) AS dry_tons
    FROM results.supply AS s
    GROUP BY s.scenario, s.feedstock, s.region_production
),

region AS (
    SELECT
        t.scenario,
        t.feedstock,
        t.pollutant,
        SUM(t.pollutant_lb) / MAX(g.dry_tons) AS lb_per_dry_ton
    FROM model.total_by_production_region AS t
    INNER JOIN grown AS g
        ON t.scenario = g.scenario AND t.feedstock = g.feedstock AND t.region_production = g.region_production
    WHERE g.dry_tons > 0
    GROUP BY t.scenario, t.feedstock, t.region_production, t.pollutant
),

ranked AS (
    SELECT
        r.*,
        CUME_DIST() OVER (PARTITION BY r.scenario, r.feedstock, r.pollutant ORDER BY r.lb_per_dry_ton) AS share
    FROM region AS r
)

SELECT
    r.scenario,
    r.feedstock,
    r.pollutant,
    COUNT(*) AS regions,
    MIN(CASE WHEN r.share >= 0.1 THEN r.lb_per_dry_ton END) AS p10_lb_per_dry_ton,
    MIN(CASE WHEN r.share >= 0.5 THEN r.lb_per_dry_ton END) AS p50_lb_per_dry_ton,
    MIN(CASE WHEN r.share >= 0.9 THEN r.lb_per_dry_ton END) AS p90_lb_per_dry_ton
FROM ranked AS r
GROUP BY r.scenario, r.feedstock, r.pollutant;
