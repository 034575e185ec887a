-- Purpose: Pounds a year from emission factors per truck mile, which can stand in for MOVES.
-- Grain: scenario, lot_id, fips, region_transportation, resource, resource_subtype, activity, pollutant.
-- Method: Legs x route miles in each county x the subtype's share x the factor.
SELECT
    l.scenario,
    l.lot_id,
    l.feedstock,
    l.region_production,
    l.region_destination,
    l.tillage_type,
    r.activity,
    'emission factors' AS module,
    r.resource,
    NULLIF(r.resource_subtype, '') AS resource_subtype,
    r.pollutant,
    t.region_transportation,
    t.paved_truck_miles * r.share * r.lb_per_unit AS pollutant_lb,
    t.fips,
    r.scc
FROM model.resource_rate AS r
INNER JOIN model.lot AS l
    ON r.scenario = l.scenario AND r.feedstock = l.feedstock AND r.factor_region = l.factor_region
INNER JOIN model.truck_activity AS t ON l.scenario = t.scenario AND l.lot_id = t.lot_id
WHERE r.is_per_truck_mile = 1;
