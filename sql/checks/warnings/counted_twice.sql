-- Purpose: Emission factors that may count a source a second time.
-- Grain: scenario, subject.
-- Method: Finds factors on engine time or diesel while NONROAD runs, factors per truck mile while MOVES runs,
--   and one factor under several activities. Only the pollutants that both sides give are at issue.
WITH overlap AS (
    SELECT
        r.scenario,
        r.feedstock,
        r.resource,
        CASE
            WHEN COUNT(DISTINCT r.activity) > 1 THEN 'under several activities, each applied to all of it'
            WHEN MAX(s.runs_moves * r.is_per_truck_mile) = 1 THEN 'and the MOVES module counts trucks too'
            WHEN MAX(CASE WHEN r.resource IN (s.time_resource, 'diesel') THEN s.runs_nonroad END) = 1
                THEN 'and the NONROAD module counts engines too'
        END AS reason
    FROM model.resource_rate AS r
    INNER JOIN model.setting AS s ON r.scenario = s.scenario
    GROUP BY r.scenario, r.feedstock, r.factor_region, r.resource, r.resource_subtype, r.pollutant
),

by_feedstock AS (
    SELECT DISTINCT
        o.scenario,
        o.feedstock,
        o.resource,
        o.reason
    FROM overlap AS o
    WHERE o.reason IS NOT NULL
)

SELECT
    f.scenario,
    CONCAT(f.resource, ' ', f.reason) AS subject,
    CONCAT(
        'The emission_factors file has factors for ', f.resource, ' ', f.reason,
        '. Both were counted; remove one if they are the same emissions.'
    ) AS message,
    SUM(h.produced_dry_tons) AS dry_tons
FROM by_feedstock AS f
INNER JOIN model.feedstock_haulage AS h ON f.scenario = h.scenario AND f.feedstock = h.feedstock
GROUP BY f.scenario, f.resource, f.reason;
