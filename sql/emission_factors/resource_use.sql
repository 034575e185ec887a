-- Purpose: How much of each resource a lot uses in a year.
-- Grain: scenario, lot_id, resource, base_unit.
-- Method: The budget's yearly amount per acre x acres, plus its amount per dry short ton x tons produced.
SELECT
    c.scenario,
    c.lot_id,
    r.resource,
    r.base_unit,
    SUM(r.amount_per_acre * c.chemical_acres + r.amount_per_dry_ton * c.produced_dry_tons) AS amount
FROM model.crop_budget AS c
INNER JOIN model.budget_resource AS r ON c.scenario = r.scenario AND c.budget_id = r.budget_id
GROUP BY c.scenario, c.lot_id, r.resource, r.base_unit;
