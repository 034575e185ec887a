-- Purpose: Regional factors and shares that name no production region.
-- Grain: scenario, subject.
-- Method: One row for each table.
WITH named AS (
    SELECT
        f.scenario,
        'emission_factors' AS dataset,
        f.region
    FROM staging.emission_factors AS f
    UNION
    SELECT
        d.scenario,
        'resource_distribution' AS dataset,
        d.region
    FROM staging.resource_distribution AS d
    UNION
    SELECT
        u.scenario,
        'fugitive_dust_factors' AS dataset,
        u.region
    FROM staging.fugitive_dust_factors AS u
),

used AS (
    SELECT DISTINCT
        s.scenario,
        s.factor_region
    FROM model.factor_scope AS s
)

SELECT
    n.scenario,
    n.dataset AS subject,
    CONCAT(
        COUNT(*), ' region(s) of the ', n.dataset, ' file grow nothing here (',
        SUBSTRING(GROUP_CONCAT(n.region ORDER BY n.region), 1, 200),
        '), so their rows were not used. A region must be named as the production file names it.'
    ) AS message,
    NULL AS dry_tons
FROM named AS n
LEFT JOIN used AS u ON n.scenario = u.scenario AND n.region = u.factor_region
WHERE n.region IS NOT NULL AND u.factor_region IS NULL
GROUP BY n.scenario, n.dataset;
