-- Purpose: Greenhouse gases from the fuel of machines and trucks, as amount x factor.
-- Grain: scenario, feedstock, tillage_type, region_production, source, what.
-- Method: The inventory's own CO2, CH4 and N2O, plus the upstream emissions of diesel. Its gallons are NONROAD's
--   for machines, and follow from CO2 for trucks. Emission factors' co2eq rows are not added.
WITH exhaust AS (
    SELECT
        e.scenario,
        e.feedstock,
        e.tillage_type,
        e.region_production,
        e.module,
        e.pollutant,
        SUM(e.pollutant_amount) * 0.45359237e0 AS kg,
        SUM(CASE WHEN e.scc LIKE '2202%' THEN e.pollutant_amount END) * 0.45359237e0 AS diesel_truck_kg
    FROM results.emission AS e
    WHERE e.module IN ('nonroad', 'moves') AND e.pollutant IN ('co2', 'ch4', 'n2o')
    GROUP BY e.scenario, e.feedstock, e.tillage_type, e.region_production, e.module, e.pollutant
)

SELECT
    x.scenario,
    x.feedstock,
    x.tillage_type,
    x.region_production,
    CASE x.module WHEN 'moves' THEN 'trucks' ELSE 'field fuel' END AS source,
    CONCAT('kg of exhaust ', x.pollutant) AS what,
    x.kg AS amount,
    CASE x.pollutant WHEN 'ch4' THEN s.ch4_gwp WHEN 'n2o' THEN s.n2o_gwp ELSE 1 END AS kg_co2e_per_unit
FROM exhaust AS x
INNER JOIN model.lifecycle_setting AS s ON x.scenario = s.scenario
UNION ALL
SELECT
    x.scenario,
    x.feedstock,
    x.tillage_type,
    x.region_production,
    'trucks' AS source,
    'gallons of diesel, upstream' AS what,
    x.diesel_truck_kg / NULLIF(s.combustion_kg_per_gal, 0) AS amount,
    s.upstream_kg_per_gal AS kg_co2e_per_unit
FROM exhaust AS x
INNER JOIN model.lifecycle_setting AS s ON x.scenario = s.scenario
WHERE x.pollutant = 'co2' AND x.diesel_truck_kg > 0
UNION ALL
SELECT
    l.scenario,
    l.feedstock,
    l.tillage_type,
    l.region_production,
    'field fuel' AS source,
    'gallons of diesel, upstream' AS what,
    SUM(e.fuel_gal) AS amount,
    MAX(s.upstream_kg_per_gal) AS kg_co2e_per_unit
FROM model.engine_exhaust AS e
INNER JOIN model.lifecycle_lot AS l ON e.scenario = l.scenario AND e.lot_id = l.lot_id
INNER JOIN model.lifecycle_setting AS s ON l.scenario = s.scenario
WHERE e.scc LIKE '2270%'
GROUP BY l.scenario, l.feedstock, l.tillage_type, l.region_production;
