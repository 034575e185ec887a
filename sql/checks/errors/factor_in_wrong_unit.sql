-- Purpose: Emission factors whose denominator does not convert to the unit of the resource that they apply to.
-- Grain: scenario, subject.
-- Method: Compares base units, for the budgets in use. A factor for a subtype that has no share is let be.
SELECT
    f.scenario,
    CONCAT(f.resource, ': ', f.base_unit, ', ', r.base_unit) AS subject,
    CONCAT(
        'this factor is per ', f.base_unit, ' of ', f.resource, ', but line ', MIN(r.first_line),
        ' of the equipment file measures it in ', r.base_unit, '. Give both in units of the same kind.'
    ) AS message,
    'emission_factors' AS dataset,
    MIN(f.factor_line) AS line
FROM model.budget_resource AS r
INNER JOIN model.budget AS b ON r.scenario = b.scenario AND r.budget_id = b.budget_id
INNER JOIN model.resource_rate AS f
    ON b.scenario = f.scenario AND b.feedstock = f.feedstock AND r.resource = f.resource
WHERE f.base_unit <> r.base_unit AND f.share > 0
GROUP BY f.scenario, f.resource, f.base_unit, r.base_unit;
