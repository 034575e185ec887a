-- Purpose: Kilograms of each chemical that a lot uses in a year, with nitrogen split by subtype.
-- Grain: scenario, lot_id, resource, chemical.
-- Method: Yearly use x the subtype's share. Nitrogen with no shares keeps its own name.
SELECT
    l.scenario,
    l.lot_id,
    l.feedstock,
    l.tillage_type,
    l.region_production,
    u.resource,
    COALESCE(h.resource_subtype, u.resource) AS chemical,
    u.amount * 0.45359237e0 * COALESCE(h.share, 1) AS kg,
    u.amount * 0.45359237e0 AS whole_resource_kg
FROM model.resource_use AS u
INNER JOIN model.lifecycle_lot AS l ON u.scenario = l.scenario AND u.lot_id = l.lot_id
LEFT JOIN model.subtype_share AS h
    ON l.scenario = h.scenario
        AND l.feedstock = h.feedstock
        AND l.factor_region = h.factor_region
        AND u.resource = h.resource
        AND h.resource = 'nitrogen'
WHERE u.base_unit = 'pound';
