-- Purpose: Pounds a year from fertilizer, pesticide and any other budgeted resource that has a factor.
-- Grain: scenario, lot_id, fips, resource, resource_subtype, activity, pollutant.
-- Method: Yearly use x the subtype's share x the factor.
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
    NULL AS region_transportation,
    u.amount * r.share * r.lb_per_unit * c.share AS pollutant_lb,
    c.fips,
    r.scc
FROM model.resource_use AS u
INNER JOIN model.lot AS l ON u.scenario = l.scenario AND u.lot_id = l.lot_id
INNER JOIN model.resource_rate AS r
    ON l.scenario = r.scenario
        AND l.feedstock = r.feedstock
        AND l.factor_region = r.factor_region
        AND u.resource = r.resource
        AND u.base_unit = r.base_unit
INNER JOIN model.region_county AS c ON l.scenario = c.scenario AND l.region_production = c.region;
