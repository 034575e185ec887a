-- Purpose: Resources whose subtype shares are more than 0.02 from summing to 1.
-- Grain: scenario, subject.
-- Method: One row for each feedstock and resource in use.
WITH total AS (
    SELECT
        s.scenario,
        s.feedstock,
        s.factor_region,
        s.resource,
        SUM(s.share) AS share
    FROM model.subtype_share AS s
    GROUP BY s.scenario, s.feedstock, s.factor_region, s.resource
)

SELECT
    s.scenario,
    CONCAT(s.feedstock, ': ', s.resource) AS subject,
    CONCAT(
        'The shares of ', s.resource, ' for ', s.feedstock, ' sum to ', CAST(MAX(s.share) AS DECIMAL(12, 3)),
        ', and were used as given. Correct them in the resource_distribution file; a row for a feedstock or region',
        ' overrides only its own subtype.'
    ) AS message,
    SUM(t.dry_tons) AS dry_tons
FROM total AS s
INNER JOIN model.resource_tonnage AS t
    ON s.scenario = t.scenario
        AND s.feedstock = t.feedstock
        AND s.factor_region = t.factor_region
        AND s.resource = t.resource
WHERE ABS(s.share - 1) > 0.02 + 1e-9
GROUP BY s.scenario, s.feedstock, s.resource;
