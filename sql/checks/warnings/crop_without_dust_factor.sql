-- Purpose: Crops that lack a field dust factor for PM10, PM2.5 or both.
-- Grain: scenario, subject.
-- Method: One row for each feedstock, with its tillage types. A factor of zero is a factor.
WITH covered AS (
    SELECT
        r.scenario,
        r.feedstock,
        r.tillage_type,
        r.factor_region,
        COUNT(*) AS pollutants
    FROM model.field_dust_rate AS r
    WHERE r.pollutant IN ('pm10', 'pm25')
    GROUP BY r.scenario, r.feedstock, r.tillage_type, r.factor_region
)

SELECT
    l.scenario,
    l.feedstock AS subject,
    CONCAT(
        l.feedstock, ' under ', REPLACE(GROUP_CONCAT(DISTINCT l.tillage_type ORDER BY l.tillage_type), ',', ', '),
        CASE WHEN MAX(c.pollutants) IS NULL THEN ' has no field dust factor' ELSE ' lacks a PM10 or PM2.5 factor' END,
        ', so that dust is left out. Add it to a fugitive_dust_factors file.'
    ) AS message,
    SUM(l.produced_dry_tons) AS dry_tons
FROM model.lot AS l
INNER JOIN model.setting AS s ON l.scenario = s.scenario
LEFT JOIN covered AS c
    ON l.scenario = c.scenario
        AND l.feedstock = c.feedstock
        AND l.tillage_type = c.tillage_type
        AND l.factor_region = c.factor_region
WHERE s.runs_fugitive_dust = 1 AND COALESCE(c.pollutants, 0) < 2
GROUP BY l.scenario, l.feedstock;
