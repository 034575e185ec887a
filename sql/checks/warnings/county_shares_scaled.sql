-- Purpose: Production regions whose county shares are more than 0.02 from summing to 1.
-- Grain: scenario, subject.
-- Method: One row for all of them.
WITH unbalanced AS (
    SELECT
        r.scenario,
        r.region
    FROM model.region_county AS r
    GROUP BY r.scenario, r.region
    HAVING ABS(SUM(r.given_share) - 1) > 0.02 + 1e-9
)

SELECT
    l.scenario,
    'region_fips_map' AS subject,
    CONCAT(
        'The county shares of ', SUBSTRING(GROUP_CONCAT(DISTINCT u.region ORDER BY u.region), 1, 200),
        ' do not sum to 1, and were scaled so that no ton is lost. Correct them in the region_fips_map file.'
    ) AS message,
    SUM(l.produced_dry_tons) AS dry_tons
FROM unbalanced AS u
INNER JOIN model.lot AS l ON u.scenario = l.scenario AND u.region = l.region_production
GROUP BY l.scenario;
