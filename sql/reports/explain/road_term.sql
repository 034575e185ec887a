-- Purpose: The terms of every source on the road: a county's truck miles, starts or idle hours, and their rate.
-- Grain: scenario, fips, feedstock, pollutant, module, activity, what, rate_source.
-- Method: As in truck_emission, the two road dust views and truck_mile_emission, with lots added up.
WITH driven AS (
    SELECT
        t.scenario,
        t.fips,
        l.feedstock,
        l.factor_region,
        t.rate_fips,
        t.rate_feedstock,
        SUM(t.paved_truck_miles) AS paved_miles,
        SUM(t.unpaved_truck_miles) AS unpaved_miles,
        SUM(t.starts) AS starts,
        SUM(t.idle_hours) AS idle_hours
    FROM model.rated_truck_activity AS t
    INNER JOIN model.lot AS l ON t.scenario = l.scenario AND t.lot_id = l.lot_id
    GROUP BY t.scenario, t.fips, l.feedstock, l.factor_region, t.rate_fips, t.rate_feedstock
),

measure AS (
    SELECT 'truck miles' AS what
    UNION ALL
    SELECT 'starts' AS what
    UNION ALL
    SELECT 'idle hours' AS what
),

term AS (
    SELECT
        d.scenario,
        d.fips,
        d.feedstock,
        r.pollutant,
        'moves' AS module,
        'transportation' AS activity,
        m.what,
        CASE m.what WHEN 'truck miles' THEN d.paved_miles WHEN 'starts' THEN d.starts ELSE d.idle_hours END AS amount,
        CASE m.what
            WHEN 'truck miles' THEN r.grams_per_mile WHEN 'starts' THEN r.grams_per_start ELSE r.grams_per_idle_hour
        END AS rate,
        453.59237e0 AS rate_units_per_lb,
        r.source AS rate_source
    FROM driven AS d
    INNER JOIN model.county_truck_rate AS r
        ON d.scenario = r.scenario AND d.rate_fips = r.fips AND d.rate_feedstock = r.rate_feedstock
    CROSS JOIN measure AS m
    UNION ALL
    SELECT
        d.scenario,
        d.fips,
        d.feedstock,
        r.pollutant,
        'fugitive dust' AS module,
        'on paved road fugitive dust' AS activity,
        'truck miles' AS what,
        d.paved_miles AS amount,
        r.lb_per_mile AS rate,
        1 AS rate_units_per_lb,
        'AP-42 13.2.1, k s_L^A W^B, with the fugitive_dust_onroad_constants below' AS rate_source
    FROM driven AS d
    INNER JOIN model.paved_dust_rate AS r ON d.scenario = r.scenario
    UNION ALL
    SELECT
        d.scenario,
        d.fips,
        d.feedstock,
        r.pollutant,
        'fugitive dust' AS module,
        'on unpaved road fugitive dust' AS activity,
        'unpaved truck miles' AS what,
        d.unpaved_miles AS amount,
        r.lb_per_mile AS rate,
        1 AS rate_units_per_lb,
        CONCAT(
            'AP-42 13.2.2, k (silt / 12)^A (W / 3)^B, with the fugitive_dust_onroad_constants below and ',
            CAST(r.silt_pct AS DECIMAL(6, 2)), '% silt from silt_content line ', r.silt_line
        ) AS rate_source
    FROM driven AS d
    INNER JOIN model.unpaved_dust_rate AS r ON d.scenario = r.scenario AND SUBSTRING(d.fips, 1, 2) = r.state_fips
    UNION ALL
    SELECT
        d.scenario,
        d.fips,
        d.feedstock,
        r.pollutant,
        'emission factors' AS module,
        r.activity,
        'truck miles' AS what,
        d.paved_miles AS amount,
        r.share * r.lb_per_unit AS rate,
        1 AS rate_units_per_lb,
        CONCAT('emission_factors line ', r.factor_line, ', times any share') AS rate_source
    FROM driven AS d
    INNER JOIN model.resource_rate AS r
        ON d.scenario = r.scenario AND d.feedstock = r.feedstock AND d.factor_region = r.factor_region
    WHERE r.is_per_truck_mile = 1
)

SELECT
    t.scenario,
    t.fips,
    t.feedstock,
    t.pollutant,
    t.module,
    t.activity,
    t.what,
    t.rate_source,
    SUM(t.amount) AS amount,
    MAX(t.rate) AS rate,
    MAX(t.rate_units_per_lb) AS rate_units_per_lb,
    SUM(t.amount * t.rate / t.rate_units_per_lb) AS pollutant_lb
FROM term AS t
GROUP BY t.scenario, t.fips, t.feedstock, t.pollutant, t.module, t.activity, t.what, t.rate_source;
