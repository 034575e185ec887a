-- Purpose: The terms of engine_emission, crop by crop and machine by machine, with their lines.
-- Grain: scenario, crop_id, fips, activity, equipment_name, horsepower, irrigation_lines, pollutant.
-- Method: Hours x the machine's rate x the pollutant's ratio. The columns for budgets are null for pumps.
WITH timed AS (
    SELECT
        r.scenario,
        r.budget_id,
        r.activity,
        r.equipment_name,
        r.horsepower,
        r.resource,
        SUM(r.amount_per_acre) AS hours_per_acre,
        SUM(r.amount_per_dry_ton) AS hours_per_dry_ton,
        GROUP_CONCAT(r.line ORDER BY r.line) AS equipment_lines
    FROM model.budget_row AS r
    GROUP BY r.scenario, r.budget_id, r.activity, r.equipment_name, r.horsepower, r.resource
),

term AS (
    SELECT
        h.scenario,
        h.crop_id,
        h.fips,
        p.feedstock,
        e.pollutant,
        h.activity,
        h.equipment_name,
        h.horsepower,
        h.hours,
        t.hours_per_acre,
        c.engine_acres,
        t.hours_per_dry_ton,
        c.produced_dry_tons,
        b.rotation_years,
        b.harvest_years,
        y.share AS county_share,
        i.irrigated_acres,
        COALESCE(i.given_share, 1) AS irrigated_share,
        h.hours / NULLIF(i.irrigated_acres, 0) AS pump_hours_per_acre,
        r.scc,
        r.hp_min,
        r.hp_max,
        r.scale,
        e.basis,
        e.g_per_basis,
        CASE e.basis
            WHEN 'thc' THEN r.thc_g_per_hour
            WHEN 'co' THEN r.co_g_per_hour
            WHEN 'nox' THEN r.nox_g_per_hour
            WHEN 'co2' THEN r.co2_g_per_hour
            WHEN 'so2' THEN r.so2_g_per_hour
            WHEN 'pm10' THEN r.pm10_g_per_hour
            WHEN 'fuel' THEN r.fuel_gal_per_hour
        END / r.scale AS class_rate,
        p.production_lines,
        t.equipment_lines,
        h.pump_line AS irrigation_lines
    FROM model.engine_hours AS h
    INNER JOIN model.crop_lines AS p ON h.scenario = p.scenario AND h.crop_id = p.crop_id
    INNER JOIN
        model.region_county AS y
        ON p.scenario = y.scenario AND p.region_production = y.region AND h.fips = y.fips
    INNER JOIN model.machine_rate AS r
        ON h.scenario = r.scenario AND h.equipment_name = r.equipment_name AND h.horsepower = r.horsepower
    INNER JOIN model.engine_pollutant AS e ON r.scenario = e.scenario AND SUBSTRING(r.scc, 1, 4) = e.scc_prefix
    LEFT JOIN model.irrigated_crop AS i ON h.scenario = i.scenario AND h.crop_id = i.crop_id AND h.fips = i.fips
    LEFT JOIN
        model.crop_budget AS c
        ON h.scenario = c.scenario AND c.crop_id = CASE WHEN h.pump_line IS NULL THEN h.crop_id END
    LEFT JOIN model.budget AS b ON c.scenario = b.scenario AND c.budget_id = b.budget_id
    LEFT JOIN timed AS t
        ON c.scenario = t.scenario
            AND c.budget_id = t.budget_id
            AND h.activity = t.activity
            AND h.equipment_name = t.equipment_name
            AND h.horsepower = t.horsepower
            AND h.resource = t.resource
)

SELECT
    t.*,
    t.hours * t.class_rate * t.scale * t.g_per_basis / 453.59237e0 AS pollutant_lb
FROM term AS t;
