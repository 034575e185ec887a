-- Purpose: The hours that each machine runs under a budget in an average year.
-- Grain: scenario, budget_id, activity, equipment_name, horsepower.
-- Method: The sum of the budget's rows of the time resource. Empty unless the NONROAD module runs.
SELECT
    r.scenario,
    r.budget_id,
    r.activity,
    COALESCE(r.equipment_name, '') AS equipment_name,
    r.horsepower,
    MIN(r.resource) AS resource,
    SUM(r.amount_per_acre) AS hours_per_acre,
    SUM(r.amount_per_dry_ton) AS hours_per_dry_ton
FROM model.budget_row AS r
INNER JOIN model.setting AS s ON r.scenario = s.scenario AND r.resource = s.time_resource
WHERE s.runs_nonroad = 1 AND (r.amount_per_acre > 0 OR r.amount_per_dry_ton > 0)
GROUP BY r.scenario, r.budget_id, r.activity, COALESCE(r.equipment_name, ''), r.horsepower;
