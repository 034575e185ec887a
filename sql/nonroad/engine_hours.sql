-- Purpose: The hours that each machine runs for each crop in a year, by county.
-- Grain: scenario, crop_id, fips, activity, equipment_name, horsepower, pump_line.
-- Method: Budgets give hours per acre x acres + hours per ton x tons. Pumps give irrigated acres x hours per
--   acre; pump_line is their line in the irrigation table, and null for a budget's machines.
SELECT
    c.scenario,
    c.crop_id,
    c.lot_id,
    r.fips,
    m.activity,
    m.resource,
    m.equipment_name,
    m.horsepower,
    NULL AS pump_line,
    (m.hours_per_acre * c.engine_acres + m.hours_per_dry_ton * c.produced_dry_tons) * r.share AS hours
FROM model.crop_budget AS c
INNER JOIN model.lot AS l ON c.scenario = l.scenario AND c.lot_id = l.lot_id
INNER JOIN model.region_county AS r ON l.scenario = r.scenario AND l.region_production = r.region
INNER JOIN model.budget_machine AS m ON c.scenario = m.scenario AND c.budget_id = m.budget_id
UNION ALL
SELECT
    c.scenario,
    c.crop_id,
    c.lot_id,
    c.fips,
    'irrigation' AS activity,
    p.resource,
    p.equipment_name,
    p.horsepower,
    p.line AS pump_line,
    c.irrigated_acres * p.hours_per_acre AS hours
FROM model.irrigated_crop AS c
INNER JOIN model.pump AS p ON c.scenario = p.scenario AND c.feedstock = p.feedstock AND c.state_fips = p.state_fips;
