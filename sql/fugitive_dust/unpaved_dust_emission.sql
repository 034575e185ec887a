-- Purpose: Pounds a year of dust from unpaved roads.
-- Grain: scenario, lot_id, fips, region_transportation, pollutant.
-- Method: Unpaved truck miles, all in the production county, x its state's rate.
SELECT
    l.scenario,
    l.lot_id,
    l.feedstock,
    l.region_production,
    l.region_destination,
    l.tillage_type,
    'on unpaved road fugitive dust' AS activity,
    'fugitive dust' AS module,
    NULL AS resource,
    NULL AS resource_subtype,
    r.pollutant,
    t.region_transportation,
    t.unpaved_truck_miles * r.lb_per_mile AS pollutant_lb,
    t.fips,
    '2296000000' AS scc
FROM model.truck_activity AS t
INNER JOIN model.unpaved_dust_rate AS r ON t.scenario = r.scenario AND SUBSTRING(t.fips, 1, 2) = r.state_fips
INNER JOIN model.lot AS l ON t.scenario = l.scenario AND t.lot_id = l.lot_id
WHERE t.unpaved_truck_miles > 0;
