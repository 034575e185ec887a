-- Purpose: Crops with no harvested acres or no tons, and no yield to work them out from.
-- Grain: scenario, subject.
-- Method: One row for each feedstock and measure.
WITH missing AS (
    SELECT
        c.scenario,
        c.feedstock,
        c.crop_id,
        c.produced_dry_tons,
        'harvested' AS measure
    FROM model.crop AS c
    WHERE c.harvested_acres IS NULL
    UNION ALL
    SELECT
        c.scenario,
        c.feedstock,
        c.crop_id,
        c.produced_dry_tons,
        'production' AS measure
    FROM model.crop AS c
    WHERE c.produced_dry_tons IS NULL
)

SELECT
    m.scenario,
    CONCAT(m.feedstock, ': ', m.measure) AS subject,
    CONCAT(
        COUNT(*), ' crop(s) of ', m.feedstock, ' have no ', m.measure, ' row, the first on line ', MIN(m.crop_id),
        ' of the production file, so emissions ',
        CASE m.measure WHEN 'harvested' THEN 'per harvested acre' ELSE 'per ton and from trucks' END,
        ' are left out. Add that measure, or a yield.'
    ) AS message,
    SUM(m.produced_dry_tons) AS dry_tons
FROM missing AS m
GROUP BY m.scenario, m.feedstock, m.measure;
