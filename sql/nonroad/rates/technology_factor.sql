-- Purpose: The zero-hour factor of each quantity for each technology in an engine class, by model year.
-- Grain: scenario, class_id, technology, quantity, first_model_year.
-- Method: From the most specific SCC, then the tightest horsepower range, then a named technology before ALL,
--   then the latest first model year, then the earliest line. A row holds until a preferred one starts.
--   Exhaust is in g/hp-hr, bsfc in lb/hp-hr, and crank is a multiple of exhaust THC.
WITH in_use AS (
    SELECT DISTINCT
        t.scenario,
        t.class_id,
        t.technology
    FROM model.class_technology AS t
),

naming AS (
    SELECT
        u.scenario,
        u.class_id,
        u.technology,
        u.technology AS named
    FROM in_use AS u
    UNION
    SELECT
        u.scenario,
        u.class_id,
        u.technology,
        'ALL' AS named
    FROM in_use AS u
),

candidate AS (
    SELECT
        n.scenario,
        n.class_id,
        n.technology,
        f.quantity,
        f.first_model_year,
        f.factor,
        MIN(f.first_model_year) OVER (
            PARTITION BY n.scenario, n.class_id, n.technology, f.quantity
            ORDER BY
                k.scc_key DESC,
                GREATEST(FLOOR(k.hp_avg - f.hp_min), FLOOR(f.hp_max - k.hp_avg)) ASC,
                f.technology = 'ALL' ASC,
                f.first_model_year DESC,
                f.line ASC
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) AS superseded_in_year
    FROM naming AS n
    INNER JOIN model.class_scc AS k ON n.scenario = k.scenario AND n.class_id = k.class_id
    INNER JOIN staging.nonroad_factor AS f
        ON k.scenario = f.scenario AND k.scc_key = f.scc AND n.named = f.technology
    WHERE k.hp_avg BETWEEN f.hp_min AND f.hp_max
)

SELECT
    c.scenario,
    c.class_id,
    c.technology,
    c.quantity,
    c.first_model_year,
    COALESCE(c.superseded_in_year, 9999) - 1 AS last_model_year,
    c.factor
FROM candidate AS c
WHERE c.first_model_year < COALESCE(c.superseded_in_year, 9999);
