-- Purpose: Counties whose trucks lack a rate that other places have, or have no rate at all.
-- Grain: scenario, subject.
-- Method: One row for all of them. A county that trucks only cross, and that has no rates, takes the
--   production county's and is not listed.
WITH offered AS (
    SELECT
        r.scenario,
        COUNT(DISTINCT r.pollutant) AS pollutants
    FROM staging.truck_rate AS r
    GROUP BY r.scenario
),

rated AS (
    SELECT
        r.scenario,
        r.fips,
        COUNT(DISTINCT r.pollutant) AS pollutants
    FROM model.county_truck_rate AS r
    GROUP BY r.scenario, r.fips
),

origin AS (
    SELECT
        h.scenario,
        h.origin_fips AS fips,
        SUM(h.produced_dry_tons) AS dry_tons
    FROM model.haul AS h
    GROUP BY h.scenario, h.origin_fips
),

county AS (
    SELECT DISTINCT
        t.scenario,
        t.rate_fips AS fips
    FROM model.rated_truck_activity AS t
)

SELECT
    c.scenario,
    'truck rates' AS subject,
    CONCAT(
        COUNT(*), ' county(s) have no truck rate for some or all pollutants (',
        SUBSTRING(GROUP_CONCAT(c.fips ORDER BY c.fips), 1, 59),
        '), so those emissions are left out. Add rows for them, for their states, or with no fips for everywhere.'
    ) AS message,
    SUM(o.dry_tons) AS dry_tons
FROM county AS c
INNER JOIN model.setting AS s ON c.scenario = s.scenario
LEFT JOIN offered AS f ON c.scenario = f.scenario
LEFT JOIN rated AS r ON c.scenario = r.scenario AND c.fips = r.fips
LEFT JOIN origin AS o ON c.scenario = o.scenario AND c.fips = o.fips
WHERE s.runs_moves = 1 AND COALESCE(r.pollutants, 0) < COALESCE(f.pollutants, 1)
GROUP BY c.scenario;
