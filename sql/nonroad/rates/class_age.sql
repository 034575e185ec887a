-- Purpose: The share of each engine class's fleet that is of each age.
-- Grain: scenario, class_id, age_years.
-- Method: The per cent scrapped s at age a is that of the last curve point at or below a / median life, in
--   single precision. With n the first age at which all are scrapped, the weight is (1 + q (n - a)) (1 - s /
--   100) for sales growth q. Weights are divided by their sum; those not above 0 go, and the rest sum to 1.
WITH RECURSIVE age AS (
    SELECT 0 AS age_years
    UNION ALL
    SELECT a.age_years + 1 AS age_years FROM age AS a
    WHERE a.age_years < 50
),

curve AS (
    SELECT
        s.scenario,
        s.scrapped_pct,
        CAST(s.life_fraction AS FLOAT) AS from_fraction,
        CAST(COALESCE(LEAD(s.life_fraction) OVER (PARTITION BY s.scenario ORDER BY s.life_fraction), 1e9) AS FLOAT)
            AS to_fraction
    FROM staging.nonroad_scrappage AS s
),

-- Many classes share a median life, so the curve is read once for each.
life AS (
    SELECT DISTINCT
        u.scenario,
        u.median_life_years
    FROM model.class_usage AS u
),

aged AS (
    SELECT
        l.scenario,
        l.median_life_years,
        a.age_years,
        CAST(a.age_years * CAST(1 / l.median_life_years AS FLOAT) AS FLOAT) AS life_fraction
    FROM life AS l
    CROSS JOIN age AS a
),

surviving AS (
    SELECT
        a.scenario,
        a.median_life_years,
        a.age_years,
        1 - c.scrapped_pct / 100 AS surviving_share,
        COUNT(*) OVER (PARTITION BY a.scenario, a.median_life_years) AS first_age_with_none
    FROM aged AS a
    INNER JOIN curve AS c
        ON a.scenario = c.scenario AND a.life_fraction >= c.from_fraction AND a.life_fraction < c.to_fraction
    WHERE c.scrapped_pct < 100
),

weighted AS (
    SELECT
        u.scenario,
        u.class_id,
        s.age_years,
        (1 + u.sales_growth_per_year * (s.first_age_with_none - s.age_years)) * s.surviving_share AS weight
    FROM model.class_usage AS u
    INNER JOIN surviving AS s ON u.scenario = s.scenario AND u.median_life_years = s.median_life_years
),

divided AS (
    SELECT
        w.scenario,
        w.class_id,
        w.age_years,
        w.weight / NULLIF(SUM(w.weight) OVER (PARTITION BY w.scenario, w.class_id), 0) AS weight
    FROM weighted AS w
)

SELECT
    d.scenario,
    d.class_id,
    d.age_years,
    d.weight / SUM(d.weight) OVER (PARTITION BY d.scenario, d.class_id) AS fleet_share
FROM divided AS d
WHERE d.weight > 0;
