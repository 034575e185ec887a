-- Purpose: Hauls that the haul_distances file does not cover, and rows of it that no haul uses.
-- Grain: scenario, subject.
-- Method: One row for each of the two.
WITH named AS (
    SELECT DISTINCT f.scenario
    FROM staging.input_file AS f
    WHERE f.dataset = 'haul_distances'
),

used AS (
    SELECT DISTINCT
        h.scenario,
        h.region_production,
        h.given_destination
    FROM model.haul_route AS h
)

SELECT
    h.scenario,
    'hauls without rows' AS subject,
    CONCAT(
        COUNT(*), ' haul(s), such as from ', MIN(h.region_production), ', are not in the haul_distances file, so the',
        ' router or the flat distance gave their miles. Add them to override that.'
    ) AS message,
    SUM(h.produced_dry_tons) AS dry_tons
FROM named AS n
INNER JOIN model.haul_route AS h ON n.scenario = h.scenario
WHERE h.distance_source <> 'given'
GROUP BY h.scenario
UNION ALL
SELECT
    g.scenario,
    'rows without hauls' AS subject,
    CONCAT(
        COUNT(*), ' row(s) of the haul_distances file, the first on line ', MIN(g.line),
        ', match no haul. Regions must be named as the production file names them.'
    ) AS message,
    NULL AS dry_tons
FROM staging.haul_distances AS g
LEFT JOIN used AS u
    ON g.scenario = u.scenario
        AND g.region_production = u.region_production
        AND COALESCE(g.region_destination, '') = u.given_destination
WHERE u.region_production IS NULL
GROUP BY g.scenario;
