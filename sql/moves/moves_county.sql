-- Purpose: The counties that trucks start in or cross, and which of them MOVES should be run for.
-- Grain: scenario, fips.
-- Method: The top producer of each state, of each state and feedstock, every producer, or every county on a
--   route, as the settings say. Of equal producers, the lower code is top.
WITH ranked AS (
    SELECT
        p.*,
        ROW_NUMBER() OVER (
            PARTITION BY p.scenario, SUBSTRING(p.fips, 1, 2), p.feedstock ORDER BY p.dry_tons DESC, p.fips ASC
        ) AS feedstock_rank
    FROM model.county_tonnage AS p
),

producer AS (
    SELECT
        r.scenario,
        r.fips,
        SUM(r.dry_tons) AS dry_tons,
        MIN(r.feedstock_rank) AS best_feedstock_rank,
        ROW_NUMBER() OVER (
            PARTITION BY r.scenario, SUBSTRING(r.fips, 1, 2) ORDER BY SUM(r.dry_tons) DESC, r.fips ASC
        ) AS state_rank
    FROM ranked AS r
    GROUP BY r.scenario, r.fips
),

county AS (
    SELECT DISTINCT
        t.scenario,
        t.fips
    FROM model.truck_activity AS t
    WHERE t.fips <> '00000'
)

SELECT
    c.scenario,
    c.fips,
    COALESCE(p.dry_tons, 0) AS produced_dry_tons,
    CASE
        WHEN s.moves_by_route = 1 THEN 1
        WHEN p.fips IS NULL THEN 0
        WHEN s.moves_by_feedstock = 1 AND p.best_feedstock_rank > 1 THEN 0
        WHEN s.moves_by_state = 1 AND p.state_rank > 1 THEN 0
        ELSE 1
    END AS is_chosen
FROM county AS c
INNER JOIN model.setting AS s ON c.scenario = s.scenario
LEFT JOIN producer AS p ON c.scenario = p.scenario AND c.fips = p.fips;
