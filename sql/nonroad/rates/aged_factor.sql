-- Purpose: The factors of each age and technology in an engine class, after wear.
-- Grain: scenario, class_id, age_years, technology.
-- Method: Zero-hour factor x (1 + A min((age + 1) x hours a year x load factor / median life, cap)^b).
--   A quantity that EPA's files do not give is 0, as in EPA's program.
WITH worn AS (
    SELECT
        t.scenario,
        t.class_id,
        t.age_years,
        t.technology,
        t.fleet_share,
        f.quantity,
        f.factor * CASE
            WHEN d.technology IS NULL THEN 1
            ELSE 1 + d.coefficient * POWER(
                    LEAST((t.age_years + 1) * u.hours_per_year * u.load_factor / u.median_life_hours, d.cap), d.exponent
                )
        END AS factor
    FROM model.class_technology AS t
    INNER JOIN model.class_usage AS u ON t.scenario = u.scenario AND t.class_id = u.class_id
    INNER JOIN model.technology_factor AS f
        ON t.scenario = f.scenario AND t.class_id = f.class_id AND t.technology = f.technology
    LEFT JOIN staging.nonroad_deterioration AS d
        ON f.scenario = d.scenario AND f.technology = d.technology AND f.quantity = d.quantity
    WHERE t.model_year BETWEEN f.first_model_year AND f.last_model_year
)

SELECT
    w.scenario,
    w.class_id,
    w.age_years,
    w.technology,
    MIN(w.fleet_share) AS fleet_share,
    SUM(CASE w.quantity WHEN 'thc' THEN w.factor ELSE 0 END) AS thc_g_per_hp_hour,
    SUM(CASE w.quantity WHEN 'co' THEN w.factor ELSE 0 END) AS co_g_per_hp_hour,
    SUM(CASE w.quantity WHEN 'nox' THEN w.factor ELSE 0 END) AS nox_g_per_hp_hour,
    SUM(CASE w.quantity WHEN 'pm' THEN w.factor ELSE 0 END) AS pm_g_per_hp_hour,
    SUM(CASE w.quantity WHEN 'bsfc' THEN w.factor ELSE 0 END) AS fuel_lb_per_hp_hour,
    SUM(CASE w.quantity WHEN 'crank' THEN w.factor ELSE 0 END) AS crankcase_per_thc
FROM worn AS w
GROUP BY w.scenario, w.class_id, w.age_years, w.technology;
