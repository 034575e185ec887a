-- Purpose: Hauls within one county that have no distinct coordinates.
-- Grain: scenario, subject.
-- Method: One row for all of them.
SELECT
    h.scenario,
    'routes' AS subject,
    CONCAT(
        COUNT(*), ' haul(s) start and end in one county, so their length comes from its area.',
        ' Give coordinates or a haul_distances file to be more exact.'
    ) AS message,
    SUM(h.produced_dry_tons) AS dry_tons
FROM model.haul_route AS h
WHERE h.distance_source = 'within county'
GROUP BY h.scenario;
