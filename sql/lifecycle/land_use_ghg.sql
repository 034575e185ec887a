-- Purpose: CO2 from converting land, as amount x factor. It is negative where carbon is stored.
-- Grain: scenario, feedstock, tillage_type, region_production, source, what.
-- Method: CUBE 2.0 equations 4.5 to 4.7, on planted acres. Above-ground carbon goes in year 1. The sum over
--   several years is divided by their number, so that it adds to the other yearly sources.
WITH timing AS (
    SELECT
        s.scenario,
        s.last_year - s.first_year + 1 AS years,
        CASE s.first_year WHEN 1 THEN 1 ELSE 0 END AS has_first_year,
        SUM(
            p.soil_fraction
            * (LEAST(p.last_year, s.last_year) - GREATEST(p.first_year, s.first_year) + 1)
            / (p.last_year - p.first_year + 1)
        ) AS soil_fraction,
        SUM(
            p.root_fraction
            * (LEAST(p.last_year, s.last_year) - GREATEST(p.first_year, s.first_year) + 1)
            / (p.last_year - p.first_year + 1)
        ) AS root_fraction
    FROM model.lifecycle_setting AS s
    INNER JOIN staging.land_use_periods AS p ON s.scenario = p.scenario
    WHERE p.first_year <= s.last_year AND p.last_year >= s.first_year
    GROUP BY s.scenario, s.first_year, s.last_year
),

regional AS (
    SELECT DISTINCT
        u.scenario,
        u.feedstock,
        u.region
    FROM staging.land_use AS u
)

SELECT
    l.scenario,
    l.feedstock,
    l.tillage_type,
    l.region_production,
    'land use change' AS source,
    CONCAT('acres that were ', u.baseline_ecosystem, ' (land_use line ', u.line, ')') AS what,
    SUM(l.planted_or_harvested_acres * COALESCE(u.share, 1)) AS amount,
    MAX(
        (
            (u.soil_start - u.soil_equilibrium) * t.soil_fraction
            + (u.root_start - u.root_equilibrium) * t.root_fraction
            + COALESCE(u.stover_effect, 0) * t.years
        ) * COALESCE(u.good_practices_factor, 1) / t.years
        + COALESCE(u.above_ground, 0) * t.has_first_year / t.years
    ) * 44e0 / 12 * 0.45359237e0 AS kg_co2e_per_unit
FROM model.lifecycle_lot AS l
INNER JOIN timing AS t ON l.scenario = t.scenario
LEFT JOIN regional AS r ON l.scenario = r.scenario AND l.feedstock = r.feedstock AND l.region_production = r.region
INNER JOIN staging.land_use AS u
    ON l.scenario = u.scenario AND l.feedstock = u.feedstock AND COALESCE(r.region, '') = COALESCE(u.region, '')
GROUP BY l.scenario, l.feedstock, l.tillage_type, l.region_production, u.baseline_ecosystem, u.line;
