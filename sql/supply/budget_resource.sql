-- Purpose: How much of each resource a budget uses in an average year.
-- Grain: scenario, budget_id, resource, base_unit.
-- Method: The sum of its rows, identical ones included. Resources of which it uses none are left out.
SELECT
    r.scenario,
    r.budget_id,
    r.resource,
    r.base_unit,
    SUM(r.amount_per_acre) AS amount_per_acre,
    SUM(r.amount_per_dry_ton) AS amount_per_dry_ton,
    MIN(r.line) AS first_line
FROM model.budget_row AS r
WHERE r.amount_per_acre > 0 OR r.amount_per_dry_ton > 0
GROUP BY r.scenario, r.budget_id, r.resource, r.base_unit;
