-- Purpose: Subtypes that have a share of a resource in use, and no factor.
-- Grain: scenario, subject.
-- Method: One row for each resource and subtype. A factor for the whole resource covers it.
WITH covered AS (
    SELECT DISTINCT
        r.scenario,
        r.feedstock,
        r.factor_region,
        r.resource,
        r.resource_subtype
    FROM model.resource_rate AS r
)

SELECT
    s.scenario,
    CONCAT(s.resource, ': ', s.resource_subtype) AS subject,
    CONCAT(
        s.resource_subtype, ' has a share of ', s.resource, ' but no emission factor, so that share emits nothing.',
        ' Add it to the emission_factors file.'
    ) AS message,
    SUM(t.dry_tons) AS dry_tons
FROM model.subtype_share AS s
INNER JOIN model.resource_tonnage AS t
    ON s.scenario = t.scenario
        AND s.feedstock = t.feedstock
        AND s.factor_region = t.factor_region
        AND s.resource = t.resource
LEFT JOIN covered AS c
    ON s.scenario = c.scenario
        AND s.feedstock = c.feedstock
        AND s.factor_region = c.factor_region
        AND s.resource = c.resource
        AND c.resource_subtype IN (s.resource_subtype, '')
WHERE s.share > 0 AND c.resource IS NULL
GROUP BY s.scenario, s.resource, s.resource_subtype;
