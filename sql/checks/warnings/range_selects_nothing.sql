-- Purpose: Rows of the uncertainty table that select no result.
-- Grain: scenario, subject.
-- Method: One row for each. It needs results, so it finds nothing before a run.
-- Needs: staging.uncertainty
WITH used AS (
    SELECT DISTINCT
        s.scenario,
        s.line
    FROM model.uncertain_source AS s
),

calculated AS (
    SELECT DISTINCT s.scenario
    FROM results.supply AS s
)

SELECT
    u.scenario,
    CONCAT('line ', u.line) AS subject,
    CONCAT(
        'Line ',
        u.line,
        ' of the uncertainty file selects nothing. Name a module, activity, feedstock and',
        ' pollutant as the results do.'
    ) AS message,
    NULL AS dry_tons
FROM staging.uncertainty AS u
INNER JOIN calculated AS c ON u.scenario = c.scenario
LEFT JOIN used AS s ON u.scenario = s.scenario AND u.line = s.line
WHERE s.line IS NULL;
