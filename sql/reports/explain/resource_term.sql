-- Purpose: The terms of resource_emission, crop by crop, with the lines that they come from.
-- Grain: scenario, crop_id, fips, resource, resource_subtype, activity, pollutant.
-- Method: As in resource_use and resource_emission, before crops are added up.
WITH used AS (
    SELECT
        r.scenario,
        r.budget_id,
        r.resource,
        r.base_unit,
        GROUP_CONCAT(r.line ORDER BY r.line) AS equipment_lines
    FROM model.budget_row AS r
    GROUP BY r.scenario, r.budget_id, r.resource, r.base_unit
)

SELECT
    c.scenario,
    c.crop_id,
    y.fips,
    l.feedstock,
    f.pollutant,
    f.activity,
    f.resource,
    f.resource_subtype,
    f.base_unit,
    r.amount_per_acre,
    c.chemical_acres,
    r.amount_per_dry_ton,
    c.produced_dry_tons,
    b.rotation_years,
    b.harvest_years,
    y.share AS county_share,
    f.share,
    f.lb_per_unit,
    p.production_lines,
    u.equipment_lines,
    f.factor_line AS emission_factors_lines,
    f.share_line AS resource_distribution_lines,
    (r.amount_per_acre * c.chemical_acres + r.amount_per_dry_ton * c.produced_dry_tons)
    * y.share
    * f.share
    * f.lb_per_unit
        AS pollutant_lb
FROM model.crop_budget AS c
INNER JOIN model.lot AS l ON c.scenario = l.scenario AND c.lot_id = l.lot_id
INNER JOIN model.region_county AS y ON l.scenario = y.scenario AND l.region_production = y.region
INNER JOIN model.crop_lines AS p ON c.scenario = p.scenario AND c.crop_id = p.crop_id
INNER JOIN model.budget AS b ON c.scenario = b.scenario AND c.budget_id = b.budget_id
INNER JOIN model.budget_resource AS r ON c.scenario = r.scenario AND c.budget_id = r.budget_id
INNER JOIN used AS u
    ON r.scenario = u.scenario AND r.budget_id = u.budget_id AND r.resource = u.resource AND r.base_unit = u.base_unit
INNER JOIN model.resource_rate AS f
    ON l.scenario = f.scenario
        AND l.feedstock = f.feedstock
        AND l.factor_region = f.factor_region
        AND r.resource = f.resource
        AND r.base_unit = f.base_unit;
