-- Purpose: States that hauls start in and that have no silt content.
-- Grain: scenario, subject.
-- Method: One row for all of them. State 00 stands for regions with no county.
WITH unrated AS (
    SELECT DISTINCT
        r.scenario,
        r.state_fips
    FROM model.unpaved_dust_rate AS r
    WHERE r.silt_pct IS NULL
)

SELECT
    h.scenario,
    'silt_content' AS subject,
    CONCAT(
        'State(s) ', GROUP_CONCAT(DISTINCT u.state_fips ORDER BY u.state_fips), ' have no silt content, so their',
        ' unpaved road dust is left out. Add them to the silt_content file, or a row with no state for all others.'
    ) AS message,
    SUM(h.produced_dry_tons) AS dry_tons
FROM unrated AS u
INNER JOIN model.haul AS h ON u.scenario = h.scenario AND u.state_fips = SUBSTRING(h.origin_fips, 1, 2)
GROUP BY h.scenario;
