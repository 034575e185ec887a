-- Purpose: The pairs of places that the router must join. It answers in staging.route and staging.route_mile.
-- Grain: scenario, origin_fips, destination_fips, origin_lon, origin_lat, destination_lon, destination_lat.
-- Method: The ends of the hauls that are left to the router. A county with no known centre has null coordinates.
SELECT DISTINCT
    h.scenario,
    h.origin_fips,
    h.destination_fips,
    h.origin_lon,
    h.origin_lat,
    h.destination_lon,
    h.destination_lat
FROM model.haul AS h
WHERE h.plan = 'router';
