-- Purpose: Resources that have factors by subtype, for a feedstock that has no shares of them.
-- Grain: scenario, subject.
-- Method: One row for each feedstock and resource. A factor per truck mile touches all of the feedstock.
WITH unshared AS (
    SELECT
        r.scenario,
        r.feedstock,
        r.factor_region,
        r.resource,
        MAX(r.is_per_truck_mile) AS is_per_truck_mile
    FROM model.resource_rate AS r
    WHERE r.resource_subtype <> ''
    GROUP BY r.scenario, r.feedstock, r.factor_region, r.resource
    HAVING COUNT(r.share) = 0
)

SELECT
    u.scenario,
    CONCAT(u.feedstock, ': ', u.resource) AS subject,
    CONCAT(
        u.feedstock, ' uses ', u.resource, ' but has no share of any subtype that has a factor, so those emissions',
        ' are left out. Add it to the resource_distribution file.'
    ) AS message,
    COALESCE(SUM(t.dry_tons), MAX(h.produced_dry_tons)) AS dry_tons
FROM unshared AS u
INNER JOIN model.feedstock_haulage AS h ON u.scenario = h.scenario AND u.feedstock = h.feedstock
LEFT JOIN model.resource_tonnage AS t
    ON u.scenario = t.scenario
        AND u.feedstock = t.feedstock
        AND u.factor_region = t.factor_region
        AND u.resource = t.resource
WHERE t.resource IS NOT NULL OR u.is_per_truck_mile = 1
GROUP BY u.scenario, u.feedstock, u.resource;
