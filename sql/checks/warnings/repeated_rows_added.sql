-- Purpose: Crops whose acres or tons are on more than one row.
-- Grain: scenario, subject.
-- Method: One row for each feedstock.
SELECT
    c.scenario,
    c.feedstock AS subject,
    CONCAT(
        COUNT(*), ' crop(s) of ', c.feedstock, ' repeat their acres or tons, the first from line ', MIN(c.crop_id),
        ' of the production file. The rows were added up; remove any that are copies.'
    ) AS message,
    SUM(c.produced_dry_tons) AS dry_tons
FROM model.crop_as_given AS c
WHERE c.most_rows_of_a_measure > 1
GROUP BY c.scenario, c.feedstock;
