-- Purpose: Machines that run but emit nothing, for want of an SCC, a horsepower or an engine class.
-- Grain: scenario, subject.
-- Method: One row for each machine and cause. A machine with no SCC that is named electric emits nothing.
WITH unrated AS (
    SELECT DISTINCT
        u.scenario,
        u.equipment_name,
        u.served,
        u.dry_tons,
        CASE
            WHEN e.nonroad_equipment_scc IS NULL THEN 'no SCC' WHEN u.horsepower = 0 THEN 'no horsepower' ELSE 'no rate'
        END
            AS cause
    FROM model.machine_use AS u
    LEFT JOIN staging.nonroad_equipment AS e ON u.scenario = e.scenario AND u.equipment_name = e.equipment_name
    LEFT JOIN model.machine_rate AS r
        ON u.scenario = r.scenario AND u.equipment_name = r.equipment_name AND u.horsepower = r.horsepower
    WHERE r.scc IS NULL AND (e.nonroad_equipment_scc IS NOT NULL OR u.equipment_name NOT LIKE '%electric%')
)

SELECT
    u.scenario,
    CONCAT(u.equipment_name, ': ', u.cause) AS subject,
    CONCAT(
        COALESCE(NULLIF(u.equipment_name, ''), 'A machine with no name'), ' has ', u.cause,
        ', so its exhaust is left out. ',
        CASE u.cause
            WHEN 'no SCC' THEN 'Add it to a nonroad_equipment file.'
            WHEN 'no horsepower' THEN 'Give its equipment_horsepower.'
            ELSE 'Check its SCC; for other than farm and forest machines, set nonroad_path to EPA''s files.'
        END
    ) AS message,
    SUM(u.dry_tons) AS dry_tons
FROM unrated AS u
GROUP BY u.scenario, u.equipment_name, u.cause;
