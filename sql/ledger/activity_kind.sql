-- Purpose: The kinds of activity that a scenario has. Rates are found once for each kind, and not for each lot.
-- Grain: scenario, what, horsepower, scope_id, rate_region, rate_feedstock, rate_table, activity, unit, resource.
-- Method: Activity that agrees in all that its rate depends on, its adjustments included, is of one kind.
--   The grain starts with narrow columns, because MariaDB hashes the full width of the first six for every activity.
-- Stored in: model.
-- Index: scenario, kind_id.
WITH kind AS (
    -- Grouped apart from the window, or MariaDB would read every scenario's rows.
    SELECT
        scenario,
        rate_table,
        what,
        unit,
        rate_feedstock,
        rate_region,
        activity,
        resource,
        horsepower,
        scope_id,
        MAX(process) AS process,
        SUM(amount) AS amount
    FROM model.scoped_activity
    GROUP BY scenario, rate_table, what, unit, rate_feedstock, rate_region, activity, resource, horsepower, scope_id
)

SELECT
    kind.*,
    ROW_NUMBER() OVER (
        PARTITION BY kind.scenario
        ORDER BY
            kind.rate_table, kind.what, kind.unit, kind.rate_feedstock, kind.rate_region, kind.activity, kind.resource,
            kind.horsepower, kind.scope_id
    ) AS kind_id
FROM kind;
