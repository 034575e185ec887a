-- Purpose: Pounds a year of dust from paved roads.
-- Grain: scenario, lot_id, fips, region_transportation, pollutant.
-- Method: Legs x route miles in each county x the rate.
SELECT
    l.scenario,
    l.lot_id,
    l.feedstock,
    l.region_production,
    l.region_destination,
    l.tillage_type,
    'on paved road fugitive dust' AS activity,
    'fugitive dust' AS module,
    NULL AS resource,
    NULL AS resource_subtype,
    r.pollutant,
    t.region_transportation,
    t.paved_truck_miles * r.lb_per_mile AS pollutant_lb,
    t.fips,
    '2294000000' AS scc
FROM model.truck_activity AS t
INNER JOIN model.lot AS l ON t.scenario = l.scenario AND t.lot_id = l.lot_id
INNER JOIN model.paved_dust_rate AS r ON t.scenario = r.scenario;
