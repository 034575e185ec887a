-- Purpose: The feedstock and region that a factor or share may name and still apply to a lot.
-- Grain: scenario, feedstock, factor_region, named_feedstock, named_region.
-- Method: Naming the region is more specific than naming the feedstock, and naming both more still. Joining
--   on these keys is much faster than a join with OR.
WITH scope AS (
    SELECT DISTINCT
        l.scenario,
        l.feedstock,
        l.factor_region
    FROM model.lot AS l
),

naming AS (
    SELECT 0 AS specificity
    UNION ALL
    SELECT 1 AS specificity
    UNION ALL
    SELECT 2 AS specificity
    UNION ALL
    SELECT 3 AS specificity
)

SELECT
    s.scenario,
    s.feedstock,
    s.factor_region,
    CASE WHEN n.specificity IN (1, 3) THEN s.feedstock ELSE '' END AS named_feedstock,
    CASE WHEN n.specificity IN (2, 3) THEN s.factor_region ELSE '' END AS named_region,
    n.specificity
FROM scope AS s
CROSS JOIN naming AS n
WHERE n.specificity < 2 OR s.factor_region <> '';
