-- Purpose: The lines of the production file behind each crop.
-- Grain: scenario, crop_id.
-- Method: The rows with the crop's feedstock, tillage type, regions and equipment group.
WITH grouped AS (
    SELECT
        p.scenario,
        MIN(p.line) AS crop_id,
        GROUP_CONCAT(p.line ORDER BY p.line) AS production_lines
    FROM staging.production AS p
    GROUP BY p.scenario, p.feedstock, p.tillage_type, p.region_production, p.region_destination, p.equipment_group
)

SELECT
    c.*,
    g.production_lines
FROM model.crop AS c
INNER JOIN grouped AS g ON c.scenario = g.scenario AND c.crop_id = g.crop_id;
