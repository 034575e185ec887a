-- Purpose: Each production region's pounds per acre harvested, and per ton produced, hauled and delivered.
-- Grain: scenario, feedstock, tillage_type, region_production, pollutant, feedstock_measure.
-- Method: Every pound appears once for each measure. The ratio is null where the measure is missing or zero.
WITH grown AS (
    SELECT
        s.scenario,
        s.feedstock,
        s.tillage_type,
        s.region_production,
        SUM(s.harvested_acres) AS harvested_acres,
        SUM(s.produced_dry_tons) AS produced_dry_tons,
        SUM(s.hauled_dry_tons) AS hauled_dry_tons,
        SUM(s.delivered_dry_tons) AS delivered_dry_tons
    FROM results.supply AS s
    GROUP BY s.scenario, s.feedstock, s.tillage_type, s.region_production
),

measure AS (
    SELECT
        'harvested' AS feedstock_measure,
        'acre' AS feedstock_unit
    UNION ALL
    SELECT
        'production' AS feedstock_measure,
        'dry short ton' AS feedstock_unit
    UNION ALL
    SELECT
        'at farm gate' AS feedstock_measure,
        'dry short ton' AS feedstock_unit
    UNION ALL
    SELECT
        'at biorefinery' AS feedstock_measure,
        'dry short ton' AS feedstock_unit
),

measured AS (
    SELECT
        t.*,
        m.feedstock_measure,
        m.feedstock_unit,
        CASE m.feedstock_measure
            WHEN 'harvested' THEN g.harvested_acres
            WHEN 'production' THEN g.produced_dry_tons
            WHEN 'at farm gate' THEN g.hauled_dry_tons
            ELSE g.delivered_dry_tons
        END AS feedstock_amount
    FROM model.total_by_production_region AS t
    INNER JOIN grown AS g
        ON t.scenario = g.scenario
            AND t.feedstock = g.feedstock
            AND t.tillage_type = g.tillage_type
            AND t.region_production = g.region_production
    CROSS JOIN measure AS m
)

SELECT
    m.*,
    m.pollutant_lb / NULLIF(m.feedstock_amount, 0) AS lb_per_feedstock_unit
FROM measured AS m;
