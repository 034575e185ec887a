-- Purpose: Pounds a year from farm and forest machines and irrigation pumps.
-- Grain: scenario, lot_id, fips, activity, resource, scc, pollutant.
-- Method: Each quantity of exhaust or fuel x its pollutant's ratio.
SELECT
    l.scenario,
    l.lot_id,
    l.feedstock,
    l.region_production,
    l.region_destination,
    l.tillage_type,
    e.activity,
    'nonroad' AS module,
    e.resource,
    NULL AS resource_subtype,
    p.pollutant,
    NULL AS region_transportation,
    CASE p.basis
        WHEN 'thc' THEN e.thc_g
        WHEN 'co' THEN e.co_g
        WHEN 'nox' THEN e.nox_g
        WHEN 'co2' THEN e.co2_g
        WHEN 'so2' THEN e.so2_g
        WHEN 'pm10' THEN e.pm10_g
        WHEN 'fuel' THEN e.fuel_gal
    END * p.g_per_basis / 453.59237e0 AS pollutant_lb,
    e.fips,
    e.scc
FROM model.engine_exhaust AS e
INNER JOIN model.lot AS l ON e.scenario = l.scenario AND e.lot_id = l.lot_id
INNER JOIN model.engine_pollutant AS p ON e.scenario = p.scenario AND SUBSTRING(e.scc, 1, 4) = p.scc_prefix;
