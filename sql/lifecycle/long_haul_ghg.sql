-- Purpose: Greenhouse gases from rail and barge, as amount x factor.
-- Grain: scenario, feedstock, tillage_type, region_production, source, what.
-- Method: Wet tons x miles / ton-miles per gallon, at diesel's combustion and upstream emissions.
WITH regional AS (
    SELECT DISTINCT
        h.scenario,
        h.feedstock,
        h.region
    FROM staging.long_haul AS h
)

SELECT
    l.scenario,
    l.feedstock,
    l.tillage_type,
    l.region_production,
    'long haul' AS source,
    CONCAT('gallons of diesel by ', h.mode, ' (long_haul line ', h.line, ')') AS what,
    SUM(l.hauled_dry_tons / (1 - l.moisture_content) * COALESCE(h.share, 1) * h.miles / h.ton_miles_per_gallon)
        AS amount,
    MAX(s.combustion_kg_per_gal + s.upstream_kg_per_gal) AS kg_co2e_per_unit
FROM model.lifecycle_lot AS l
INNER JOIN model.lifecycle_setting AS s ON l.scenario = s.scenario
LEFT JOIN regional AS r ON l.scenario = r.scenario AND l.feedstock = r.feedstock AND l.region_production = r.region
INNER JOIN staging.long_haul AS h
    ON l.scenario = h.scenario AND l.feedstock = h.feedstock AND COALESCE(r.region, '') = COALESCE(h.region, '')
GROUP BY l.scenario, l.feedstock, l.tillage_type, l.region_production, h.mode, h.line;
