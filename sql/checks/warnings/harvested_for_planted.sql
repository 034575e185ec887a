-- Purpose: Crops whose harvested acres stood in for planted acres.
-- Grain: scenario, subject.
-- Method: Planted acres are wanted by a budget longer than a year, by irrigation, and by any module set to them.
WITH irrigated AS (
    SELECT DISTINCT
        i.scenario,
        i.crop_id
    FROM model.irrigated_crop AS i
    INNER JOIN model.pump AS p ON i.scenario = p.scenario AND i.feedstock = p.feedstock AND i.state_fips = p.state_fips
)

SELECT
    c.scenario,
    c.feedstock AS subject,
    CONCAT(
        COUNT(*), ' crop(s) of ', c.feedstock, ' have no planted acres, so the smaller harvested acres were used for',
        ' irrigation, rotations or a module set to planted. Add planted rows to the production file.'
    ) AS message,
    SUM(c.produced_dry_tons) AS dry_tons
FROM model.crop AS c
INNER JOIN model.setting AS s ON c.scenario = s.scenario
LEFT JOIN model.crop_budget AS u ON c.scenario = u.scenario AND c.crop_id = u.crop_id
LEFT JOIN model.budget AS b ON u.scenario = b.scenario AND u.budget_id = b.budget_id
LEFT JOIN irrigated AS i ON c.scenario = i.scenario AND c.crop_id = i.crop_id
WHERE c.planted_acres IS NULL
    AND c.harvested_acres > 0
    AND (
        b.rotation_years > 1
        OR (i.crop_id IS NOT NULL AND s.pump_measure = 'planted')
        OR (s.runs_emission_factors = 1 AND s.chemical_measure = 'planted')
        OR (s.runs_nonroad = 1 AND s.engine_measure = 'planted')
        OR (s.runs_fugitive_dust = 1 AND s.dust_measure = 'planted')
    )
GROUP BY c.scenario, c.feedstock;
