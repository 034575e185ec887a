-- Purpose: Budget rows of the time resource whose unit is not one of time.
-- Grain: scenario, subject.
-- Method: Only budgets in use count, and only when the NONROAD module runs.
SELECT
    r.scenario,
    r.base_unit AS subject,
    CONCAT(
        'engine time (', r.resource, ') is measured in ', r.base_unit,
        '. Give hours, or set time_resource_name to the resource that is engine time.'
    ) AS message,
    'equipment' AS dataset,
    MIN(r.first_line) AS line
FROM model.budget_resource AS r
INNER JOIN model.setting AS s ON r.scenario = s.scenario AND r.resource = s.time_resource
WHERE s.runs_nonroad = 1 AND r.base_unit <> 'hour'
GROUP BY r.scenario, r.resource, r.base_unit;
