-- Purpose: Everything that a scenario left out or assumed, which each run keeps as results.finding.
-- Grain: scenario, check_name, subject.
-- Method: The rows of every warning and note check, with the share of the tons produced that each touches,
--   and what the loader noted about the files.
WITH total AS (
    SELECT
        h.scenario,
        SUM(h.produced_dry_tons) AS dry_tons
    FROM model.feedstock_haulage AS h
    GROUP BY h.scenario
)

SELECT
    c.scenario,
    c.severity,
    c.check_name,
    c.subject,
    c.message,
    c.dry_tons,
    c.dry_tons / NULLIF(t.dry_tons, 0) AS tonnage_share
FROM model.finding_check AS c
LEFT JOIN total AS t ON c.scenario = t.scenario
UNION ALL
SELECT
    n.scenario,
    n.severity,
    n.check_name,
    n.subject,
    n.message,
    NULL AS dry_tons,
    NULL AS tonnage_share
FROM staging.load_note AS n;
