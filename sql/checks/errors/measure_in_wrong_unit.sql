-- Purpose: Production rows whose unit does not suit their measure.
-- Grain: scenario, subject.
-- Method: Acres must be an area and tons a mass, each per year or per nothing. A yield is a mass per area.
WITH form AS (
    SELECT
        p.scenario,
        p.feedstock_measure,
        p.unit_numerator,
        p.unit_denominator,
        MIN(p.line) AS line
    FROM staging.production AS p
    GROUP BY p.scenario, p.feedstock_measure, p.unit_numerator, p.unit_denominator
)

SELECT
    f.scenario,
    CONCAT('line ', f.line) AS subject,
    CONCAT(
        f.feedstock_measure, ' cannot be in ', f.unit_numerator, ' per ', COALESCE(f.unit_denominator, 'year'),
        '. Give acres for harvested and planted, tons for production, and tons per acre for yield.'
    ) AS message,
    'production' AS dataset,
    f.line
FROM form AS f
INNER JOIN staging.units AS n ON f.scenario = n.scenario AND f.unit_numerator = n.unit
LEFT JOIN staging.units AS d ON f.scenario = d.scenario AND f.unit_denominator = d.unit
WHERE (n.base_unit = 'acre') <> (f.feedstock_measure IN ('harvested', 'planted'))
    OR CASE f.feedstock_measure
        WHEN 'yield' THEN COALESCE(d.base_unit, '') <> 'acre'
        ELSE COALESCE(f.unit_denominator, 'year') <> 'year'
    END;
