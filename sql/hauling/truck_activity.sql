-- Purpose: The miles that each lot's trucks drive in each county, and their starts.
-- Grain: scenario, lot_id, fips, region_transportation.
-- Method: Legs x the flat distance, in the production county. Each leg has one start.
SELECT
    h.scenario,
    h.lot_id,
    h.origin_fips AS fips,
    h.origin_label AS region_transportation,
    MIN(h.origin_fips) AS origin_fips,
    SUM(h.legs * s.flat_miles) AS paved_truck_miles,
    SUM(h.unpaved_truck_miles) AS unpaved_truck_miles,
    SUM(h.legs) AS starts
FROM model.haul AS h
INNER JOIN model.setting AS s ON h.scenario = s.scenario
GROUP BY h.scenario, h.lot_id, h.origin_fips, h.origin_label;
