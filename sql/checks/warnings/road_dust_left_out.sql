-- Purpose: Road dust equations that the constants file does not have at all.
-- Grain: scenario, subject.
-- Method: PM10 and PM2.5 are wanted for both unpaved and paved primary roads.
WITH wanted AS (
    SELECT 'unpaved' AS road_type
    UNION ALL
    SELECT 'paved primary' AS road_type
)

SELECT
    s.scenario,
    w.road_type AS subject,
    CONCAT(
        'The fugitive_dust_onroad_constants file lacks PM10 or PM2.5 for ', w.road_type,
        ' roads, so that dust is left out. Add its constants.'
    ) AS message,
    NULL AS dry_tons
FROM model.setting AS s
CROSS JOIN wanted AS w
LEFT JOIN model.road_dust_constant AS c
    ON s.scenario = c.scenario AND w.road_type = c.road_type AND c.pollutant IN ('pm10', 'pm25')
WHERE s.runs_fugitive_dust = 1
GROUP BY s.scenario, w.road_type
HAVING COUNT(c.pollutant) < 2;
