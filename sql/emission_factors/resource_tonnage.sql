-- Purpose: The tonnage grown with each resource, for the checks on factors and shares.
-- Grain: scenario, feedstock, factor_region, resource.
-- Method: The tons of the crops whose budgets use any of it. Empty unless the emission factors module runs.
WITH grown AS (
    SELECT
        c.scenario,
        c.budget_id,
        l.feedstock,
        l.factor_region,
        SUM(c.produced_dry_tons) AS dry_tons
    FROM model.crop_budget AS c
    INNER JOIN model.lot AS l ON c.scenario = l.scenario AND c.lot_id = l.lot_id
    GROUP BY c.scenario, c.budget_id, l.feedstock, l.factor_region
),

used AS (
    SELECT DISTINCT
        r.scenario,
        r.budget_id,
        r.resource
    FROM model.budget_resource AS r
)

SELECT
    g.scenario,
    g.feedstock,
    g.factor_region,
    u.resource,
    SUM(g.dry_tons) AS dry_tons
FROM grown AS g
INNER JOIN used AS u ON g.scenario = u.scenario AND g.budget_id = u.budget_id
INNER JOIN model.setting AS s ON g.scenario = s.scenario
WHERE s.runs_emission_factors = 1
GROUP BY g.scenario, g.feedstock, g.factor_region, u.resource;
