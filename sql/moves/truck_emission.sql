-- Purpose: Pounds a year from trucks' exhaust, brakes and tires.
-- Grain: scenario, lot_id, fips, region_transportation, pollutant.
-- Method: Miles in each county x grams per mile. Starts and idling while loading add to the production county.
SELECT
    l.scenario,
    l.lot_id,
    l.feedstock,
    l.region_production,
    l.region_destination,
    l.tillage_type,
    'transportation' AS activity,
    'moves' AS module,
    NULL AS resource,
    NULL AS resource_subtype,
    r.pollutant,
    t.region_transportation,
    (
        t.paved_truck_miles * r.grams_per_mile
        + t.starts * r.grams_per_start
        + t.idle_hours * COALESCE(r.grams_per_idle_hour, 0)
    ) / 453.59237e0 AS pollutant_lb,
    t.fips,
    r.scc
FROM model.rated_truck_activity AS t
INNER JOIN model.lot AS l ON t.scenario = l.scenario AND t.lot_id = l.lot_id
INNER JOIN model.county_truck_rate AS r
    ON t.scenario = r.scenario AND t.rate_fips = r.fips AND t.rate_feedstock = r.rate_feedstock;
