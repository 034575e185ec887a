-- Purpose: Crops whose harvested acres or tons were worked out from their yield.
-- Grain: scenario, subject.
-- Method: One row for each feedstock.
SELECT
    c.scenario,
    c.feedstock AS subject,
    CONCAT(
        COUNT(*), ' crop(s) of ', c.feedstock,
        ' had their harvested acres or their tons worked out from the yield. Give both to use them as they are.'
    ) AS message,
    SUM(c.produced_dry_tons) AS dry_tons
FROM model.crop AS c
INNER JOIN model.crop_as_given AS g ON c.scenario = g.scenario AND c.crop_id = g.crop_id
WHERE (g.harvested_acres IS NULL AND c.harvested_acres IS NOT NULL)
    OR (g.produced_dry_tons IS NULL AND c.produced_dry_tons IS NOT NULL)
GROUP BY c.scenario, c.feedstock;
