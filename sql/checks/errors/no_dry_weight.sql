-- Purpose: Bushels or wet tons of a feedstock that has no row to convert them to dry tons.
-- Grain: scenario, subject.
-- Method: Looks at the units of production, of budgets and of truck loads.
WITH unit_use AS (
    SELECT
        p.scenario,
        'production' AS dataset,
        p.feedstock,
        p.unit_numerator AS unit,
        p.line
    FROM staging.production AS p
    UNION ALL
    SELECT
        e.scenario,
        'equipment' AS dataset,
        e.feedstock,
        e.unit_denominator AS unit,
        e.line
    FROM staging.equipment AS e
    UNION ALL
    SELECT
        t.scenario,
        'truck_capacity' AS dataset,
        t.feedstock,
        t.unit_numerator AS unit,
        t.line
    FROM staging.truck_capacity AS t
)

SELECT
    u.scenario,
    CONCAT(u.dataset, ': ', u.feedstock, ', ', u.unit) AS subject,
    CONCAT(
        'the dry weight of a ', u.unit, ' of ', u.feedstock, ' is not known. Add the feedstock to a ',
        CASE f.base_unit WHEN 'bushel' THEN 'bushel_conversion' ELSE 'moisture_content' END,
        ' file, or give dry short tons.'
    ) AS message,
    u.dataset,
    MIN(u.line) AS line
FROM unit_use AS u
INNER JOIN model.feedstock_unit AS f ON u.scenario = f.scenario AND u.feedstock = f.feedstock AND u.unit = f.unit
WHERE f.base_unit IN ('bushel', 'wet short ton') AND f.dry_tons_per_unit IS NULL
GROUP BY u.scenario, u.dataset, u.feedstock, u.unit, f.base_unit;
