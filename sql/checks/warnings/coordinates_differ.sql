-- Purpose: Crops whose rows give different coordinates.
-- Grain: scenario, subject.
-- Method: One row for all of them.
SELECT
    l.scenario,
    'production' AS subject,
    CONCAT(
        COUNT(*), ' crop(s) have different coordinates on different rows, the first from line ', MIN(l.line),
        ' of the production file. Each was routed by its first row. Give separate places their own region names.'
    ) AS message,
    SUM(c.produced_dry_tons) AS dry_tons
FROM model.crop_location AS l
INNER JOIN model.crop AS c ON l.scenario = c.scenario AND l.crop_id = c.crop_id
WHERE l.spread_degrees > 0
GROUP BY l.scenario;
