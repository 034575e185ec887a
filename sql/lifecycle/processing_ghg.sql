-- Purpose: Greenhouse gases from processing the tons delivered, as amount x factor.
-- Grain: scenario, feedstock, tillage_type, region_production, source, what.
-- Method: CUBE 2.0 equations 4.21 to 4.23, D.5 and D.6. A dryer runs only if there is water to remove. Its heat
--   is wet tons x the fall in moisture x 2,000 lb x 970 Btu / efficiency, and is free with waste heat.
WITH mix AS (
    SELECT
        f.scenario,
        SUM(f.share * f.kg_co2e_per_mmbtu) AS kg_co2e_per_mmbtu
    FROM staging.fuel_mix AS f
    GROUP BY f.scenario
)

SELECT
    l.scenario,
    l.feedstock,
    l.tillage_type,
    l.region_production,
    p.process AS source,
    CONCAT('mmBtu (processing line ', p.line, ')') AS what,
    SUM(l.delivered_dry_tons / 1e6 * CASE
        WHEN p.process <> 'drying' THEN p.btu_per_dry_ton
        WHEN l.moisture_content <= p.target_moisture THEN 0
        WHEN l.moisture_content IS NULL THEN NULL
        WHEN s.has_waste_heat = 1 THEN p.btu_per_dry_ton
        ELSE p.btu_per_dry_ton
            + (l.moisture_content - p.target_moisture) / (1 - l.moisture_content) * 2000 * 970 / p.dryer_efficiency
    END) AS amount,
    MAX(m.kg_co2e_per_mmbtu) AS kg_co2e_per_unit
FROM model.lifecycle_lot AS l
INNER JOIN model.lifecycle_setting AS s ON l.scenario = s.scenario
INNER JOIN mix AS m ON l.scenario = m.scenario
INNER JOIN staging.processing AS p ON l.scenario = p.scenario AND l.feedstock = p.feedstock
GROUP BY l.scenario, l.feedstock, l.tillage_type, l.region_production, p.process, p.line;
