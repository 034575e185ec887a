-- Purpose: Hauls that could not be routed, and took the flat distance.
-- Grain: scenario, subject.
-- Method: One row for each reason.
SELECT
    h.scenario,
    h.flat_reason AS subject,
    CONCAT(
        'Each of ', COUNT(*), ' haul(s) ', h.flat_reason,
        CASE WHEN h.flat_reason LIKE '%outside%' THEN ' (the bundled one lacks Alaska and Hawaii)' ELSE '' END,
        ', such as ', MIN(CONCAT_WS(' to ', h.region_production, h.region_destination)),
        '. They took the flat vmt_short_haul miles in the production county. Correct their ends, or give their',
        ' miles in a haul_distances file.'
    ) AS message,
    SUM(h.produced_dry_tons) AS dry_tons
FROM model.haul_route AS h
WHERE h.flat_reason IS NOT NULL
GROUP BY h.scenario, h.flat_reason;
