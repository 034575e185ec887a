-- Purpose: Production regions that are neither a county's code nor in the region map.
-- Grain: scenario, subject.
-- Method: One row for all of them.
SELECT
    l.scenario,
    'production regions' AS subject,
    CONCAT(
        COUNT(DISTINCT l.region_production), ' production region(s) have no county (',
        SUBSTRING(GROUP_CONCAT(DISTINCT l.region_production ORDER BY l.region_production), 1, 200),
        '). Their emissions have no fips and use no county''s or state''s rates. Add them to a region_fips_map file.'
    ) AS message,
    SUM(l.produced_dry_tons) AS dry_tons
FROM model.lot AS l
INNER JOIN model.region_county AS r ON l.scenario = r.scenario AND l.region_production = r.region
WHERE r.fips = '00000'
GROUP BY l.scenario;
