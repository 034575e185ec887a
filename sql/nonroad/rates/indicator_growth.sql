-- Purpose: How fast each of NONROAD's growth indicators is rising in the scenario's year.
-- Grain: scenario, indicator.
-- Method: I(Y + 1) / I(Y) - 1, or 0 where I(Y) is 0. The indicator is interpolated linearly, extended along
--   its end segments and floored at 0. Years are whole, so both points lie on the segment that starts at Y.
WITH segment AS (
    SELECT
        g.scenario,
        g.indicator,
        g.year,
        g.level,
        (LEAD(g.level) OVER (PARTITION BY g.scenario, g.indicator ORDER BY g.year) - g.level)
        / NULLIF(LEAD(g.year) OVER (PARTITION BY g.scenario, g.indicator ORDER BY g.year) - g.year, 0) AS slope
    FROM staging.nonroad_growth AS g
),

candidate AS (
    SELECT
        g.scenario,
        g.indicator,
        GREATEST(g.level + g.slope * (s.engine_year - g.year), 0) AS level_now,
        GREATEST(g.level + g.slope * (s.engine_year + 1 - g.year), 0) AS level_next_year,
        ROW_NUMBER() OVER (
            PARTITION BY g.scenario, g.indicator
            ORDER BY g.year > s.engine_year, ABS(g.year - s.engine_year)
        ) AS choice
    FROM segment AS g
    INNER JOIN model.setting AS s ON g.scenario = s.scenario
    WHERE g.slope IS NOT NULL
)

SELECT
    c.scenario,
    c.indicator,
    COALESCE(c.level_next_year / NULLIF(c.level_now, 0) - 1, 0) AS growth_per_year
FROM candidate AS c
WHERE c.choice = 1;
