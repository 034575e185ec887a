-- Purpose: Budgeted resources that have no emission factor.
-- Grain: scenario, subject.
-- Method: One row for each resource. Engine time and diesel are left to NONROAD when that runs.
WITH covered AS (
    SELECT DISTINCT
        r.scenario,
        r.feedstock,
        r.factor_region,
        r.resource
    FROM model.resource_rate AS r
)

SELECT
    t.scenario,
    t.resource AS subject,
    CONCAT(
        t.resource, ' has no emission factor, so it emits nothing. To count it, add it to an emission_factors file.'
    ) AS message,
    SUM(t.dry_tons) AS dry_tons
FROM model.resource_tonnage AS t
INNER JOIN model.setting AS s ON t.scenario = s.scenario
LEFT JOIN covered AS c
    ON t.scenario = c.scenario
        AND t.feedstock = c.feedstock
        AND t.factor_region = c.factor_region
        AND t.resource = c.resource
WHERE c.resource IS NULL AND NOT (s.runs_nonroad = 1 AND t.resource IN (s.time_resource, 'diesel'))
GROUP BY t.scenario, t.resource;
