-- Purpose: Grams and gallons per hour of each engine class, in the shape of staging.engine_rate.
-- Grain: scenario, scc, hp_min, hp_max.
-- Method: Average horsepower x load factor x the fleet's mean factor. CO2 and SO2 come from the fuel burnt.
--   Part of the sulfur becomes PM, so diesel PM is adjusted from the sulfur of the fuel that each technology
--   was certified on to the scenario's. NONROAD takes a pound to be 453.6 g.
WITH engine AS (
    SELECT
        a.*,
        u.scc,
        u.hp_min,
        u.hp_max,
        u.hp_avg,
        u.hp_avg * u.load_factor * a.fleet_share AS weighted_hp,
        453.6e0 * a.fuel_lb_per_hp_hour AS fuel_g_per_hp_hour,
        CASE
            WHEN u.scc NOT LIKE '2270%' THEN 0.03e0
            WHEN a.technology IN ('T4', 'T4N') THEN 0.3e0
            ELSE 0.02247e0
        END AS sulfur_share_in_pm,
        CASE
            WHEN u.scc NOT LIKE '2270%' THEN NULL
            WHEN a.technology = 'T2' THEN 0.035e0
            WHEN a.technology = 'T3' THEN 0.2e0
            WHEN a.technology IN ('T3B', 'T4A') THEN 0.05e0
            WHEN a.technology IN ('T4B', 'T4', 'T4N') THEN 0.0015e0
            ELSE 0.33e0
        END AS certified_sulfur_pct
    FROM model.aged_factor AS a
    INNER JOIN model.class_usage AS u ON a.scenario = u.scenario AND a.class_id = u.class_id
)

SELECT
    e.scenario,
    e.scc,
    e.hp_min,
    e.hp_max,
    e.hp_avg,
    SUM(e.weighted_hp * e.thc_g_per_hp_hour * f.thc_multiplier) AS thc_g_per_hour,
    SUM(e.weighted_hp * e.co_g_per_hp_hour * f.co_multiplier) AS co_g_per_hour,
    SUM(e.weighted_hp * e.nox_g_per_hp_hour * f.nox_multiplier) AS nox_g_per_hour,
    SUM(e.weighted_hp * (e.fuel_g_per_hp_hour - e.thc_g_per_hp_hour) * f.carbon_fraction * 44e0 / 12)
        AS co2_g_per_hour,
    SUM(
        e.weighted_hp * (e.fuel_g_per_hp_hour * (1 - e.sulfur_share_in_pm) - e.thc_g_per_hp_hour)
        * 0.02e0 * f.sulfur_pct
    ) AS so2_g_per_hour,
    SUM(e.weighted_hp * (
        e.pm_g_per_hp_hour
        - COALESCE(e.fuel_g_per_hp_hour * 0.07e0 * e.sulfur_share_in_pm * (e.certified_sulfur_pct - f.sulfur_pct), 0)
    )) AS pm10_g_per_hour,
    SUM(e.weighted_hp * e.crankcase_per_thc * e.thc_g_per_hp_hour) AS crankcase_thc_g_per_hour,
    SUM(e.weighted_hp * e.fuel_lb_per_hp_hour / f.lb_per_gal) AS fuel_gal_per_hour,
    'sql' AS source
FROM engine AS e
INNER JOIN model.fuel_effect AS f ON e.scenario = f.scenario AND SUBSTRING(e.scc, 1, 4) = f.scc_prefix
GROUP BY e.scenario, e.scc, e.hp_min, e.hp_max, e.hp_avg;
