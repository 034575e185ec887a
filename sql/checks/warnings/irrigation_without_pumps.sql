-- Purpose: Irrigated feedstocks in states for which the irrigation table has no pumps.
-- Grain: scenario, subject.
-- Method: One row for each feedstock. State 00 stands for regions with no county.
WITH pumped AS (
    SELECT DISTINCT
        p.scenario,
        p.feedstock,
        p.state_fips
    FROM model.pump AS p
)

SELECT
    c.scenario,
    c.feedstock AS subject,
    CONCAT(
        c.feedstock, ' has no irrigation pumps in state(s) ',
        GROUP_CONCAT(DISTINCT c.state_fips ORDER BY c.state_fips), ', so their exhaust is left out.',
        ' Add them to an irrigation file, or take it out of irrigated_feedstock_names.'
    ) AS message,
    SUM(c.produced_dry_tons) AS dry_tons
FROM model.irrigated_crop AS c
LEFT JOIN pumped AS p ON c.scenario = p.scenario AND c.feedstock = p.feedstock AND c.state_fips = p.state_fips
WHERE p.feedstock IS NULL AND c.irrigated_acres > 0
GROUP BY c.scenario, c.feedstock;
