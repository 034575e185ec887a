-- Purpose: The terms of field_dust_emission, crop by crop, with their lines.
-- Grain: scenario, crop_id, fips, pollutant.
-- Method: Acres x the county's share x the factor.
WITH term AS (
    SELECT
        c.scenario,
        c.crop_id,
        y.fips,
        c.feedstock,
        r.pollutant,
        COALESCE(CASE s.dust_measure WHEN 'planted' THEN c.planted_acres END, c.harvested_acres) AS acres,
        y.share AS county_share,
        r.lb_per_acre,
        c.production_lines,
        r.line AS fugitive_dust_factors_lines
    FROM model.crop_lines AS c
    INNER JOIN model.setting AS s ON c.scenario = s.scenario
    INNER JOIN model.lot AS l ON c.scenario = l.scenario AND c.lot_id = l.lot_id
    INNER JOIN model.region_county AS y ON c.scenario = y.scenario AND c.region_production = y.region
    INNER JOIN model.field_dust_rate AS r
        ON l.scenario = r.scenario
            AND l.feedstock = r.feedstock
            AND l.tillage_type = r.tillage_type
            AND l.factor_region = r.factor_region
)

SELECT
    t.*,
    t.acres * t.county_share * t.lb_per_acre AS pollutant_lb
FROM term AS t;
