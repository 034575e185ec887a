-- Purpose: Idling that is asked for where the truck rates have none for it.
-- Grain: scenario, subject.
-- Method: One row, if any rate in use lacks grams per idle hour.
SELECT
    r.scenario,
    'idle_hours_per_load' AS subject,
    CONCAT(
        COUNT(DISTINCT r.pollutant), ' pollutant(s) have no rate for idling, so idle_hours_per_load adds nothing to',
        ' them. The bundled rates include average idling; otherwise give grams_per_idle_hour, or use MOVES3 or later.'
    ) AS message,
    NULL AS dry_tons
FROM model.setting AS s
INNER JOIN model.county_truck_rate AS r ON s.scenario = r.scenario
WHERE s.idle_hours_per_load > 0 AND r.grams_per_idle_hour IS NULL
GROUP BY r.scenario;
