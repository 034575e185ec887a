-- Purpose: Pounds a year from trucks' exhaust, brakes and tires.
-- Grain: scenario, lot_id, fips, region_transportation, pollutant.
-- Method: Miles in each county x grams per mile, plus starts in the production county x grams per start.
--   A county with no rates at all takes the production county's.
WITH rated AS (
    SELECT DISTINCT
        r.scenario,
        r.fips
    FROM model.county_truck_rate AS r
)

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
    (t.paved_truck_miles * r.grams_per_mile + t.starts * r.grams_per_start) / 453.59237e0 AS pollutant_lb,
    t.fips,
    r.scc
FROM model.truck_activity AS t
LEFT JOIN rated AS own ON t.scenario = own.scenario AND t.fips = own.fips
INNER JOIN model.lot AS l ON t.scenario = l.scenario AND t.lot_id = l.lot_id
INNER JOIN model.county_truck_rate AS r ON t.scenario = r.scenario AND COALESCE(own.fips, t.origin_fips) = r.fips;
