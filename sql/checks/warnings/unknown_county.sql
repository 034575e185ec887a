-- Purpose: Production counties whose code the Census Bureau's list of 2016 does not have.
-- Grain: scenario, subject.
-- Method: One row for all of them.
SELECT
    l.scenario,
    'production counties' AS subject,
    CONCAT(
        COUNT(DISTINCT r.fips), ' county code(s) are not in the Census list of 2016 (',
        SUBSTRING(GROUP_CONCAT(DISTINCT r.fips ORDER BY r.fips), 1, 200),
        '). They are used as given, but have no centre or outline. Correct them, or use a region_fips_map file.'
    ) AS message,
    SUM(l.produced_dry_tons * r.share) AS dry_tons
FROM model.lot AS l
INNER JOIN model.region_county AS r ON l.scenario = r.scenario AND l.region_production = r.region
LEFT JOIN staging.counties AS c ON r.scenario = c.scenario AND r.fips = c.fips
WHERE r.fips <> '00000' AND c.fips IS NULL
GROUP BY l.scenario;
