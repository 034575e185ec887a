-- Purpose: The truck rates of each county that trucks start in or cross.
-- Grain: scenario, fips, pollutant.
-- Method: The county's own rate, else its state's (state + 000), else the nation's, pollutant by pollutant.
WITH county AS (
    SELECT DISTINCT
        t.scenario,
        t.fips
    FROM model.truck_activity AS t
),

place AS (
    SELECT
        c.scenario,
        c.fips,
        c.fips AS place_fips
    FROM county AS c
    UNION
    SELECT
        c.scenario,
        c.fips,
        CONCAT(SUBSTRING(c.fips, 1, 2), '000') AS place_fips
    FROM county AS c
    UNION
    SELECT
        c.scenario,
        c.fips,
        '00000' AS place_fips
    FROM county AS c
),

-- A county's code sorts after its state's, and that after the nation's.
best AS (
    SELECT
        p.scenario,
        p.fips,
        r.pollutant,
        MAX(p.place_fips) AS place_fips
    FROM place AS p
    INNER JOIN staging.truck_rate AS r ON p.scenario = r.scenario AND p.place_fips = r.fips
    GROUP BY p.scenario, p.fips, r.pollutant
)

SELECT
    b.scenario,
    b.fips,
    b.pollutant,
    b.place_fips,
    r.year,
    r.grams_per_mile,
    r.grams_per_start,
    r.scc
FROM best AS b
INNER JOIN staging.truck_rate AS r
    ON b.scenario = r.scenario AND b.place_fips = r.fips AND b.pollutant = r.pollutant;
