-- Purpose: Weights for MOVES output that is split by regulatory class, model year or both.
-- Grain: scenario, reg_class_id, model_year.
-- Method: Each part's share of the vehicles in MOVES's default fleet. 0 stands for a dimension that is not split.
WITH part AS (
    SELECT
        f.scenario,
        f.reg_class_id,
        f.model_year,
        f.age_fraction * f.class_fraction AS vehicles
    FROM staging.moves_fleet AS f
)

SELECT
    p.scenario,
    p.reg_class_id,
    p.model_year,
    SUM(p.vehicles) AS vehicles
FROM part AS p
GROUP BY p.scenario, p.reg_class_id, p.model_year
UNION ALL
SELECT
    p.scenario,
    p.reg_class_id,
    0 AS model_year,
    SUM(p.vehicles) AS vehicles
FROM part AS p
GROUP BY p.scenario, p.reg_class_id
UNION ALL
SELECT
    p.scenario,
    0 AS reg_class_id,
    p.model_year,
    SUM(p.vehicles) AS vehicles
FROM part AS p
GROUP BY p.scenario, p.model_year;
