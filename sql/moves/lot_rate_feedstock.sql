-- Purpose: The feedstock under which each lot looks up its truck rates.
-- Grain: scenario, lot_id.
-- Method: Its own if any rate names it, and otherwise empty, so that general rates are chosen only once.
WITH named AS (
    SELECT DISTINCT
        r.scenario,
        r.feedstock
    FROM staging.truck_rate AS r
)

SELECT
    l.scenario,
    l.lot_id,
    COALESCE(n.feedstock, '') AS rate_feedstock
FROM model.lot AS l
LEFT JOIN named AS n ON l.scenario = n.scenario AND l.feedstock = n.feedstock;
