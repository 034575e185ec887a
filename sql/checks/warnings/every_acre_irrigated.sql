-- Purpose: Irrigated feedstocks with no irrigated share, of which every acre is therefore pumped.
-- Grain: scenario, subject.
-- Method: One row for each feedstock, over the states that have pumps.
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
        'Every acre of ', c.feedstock, ' in ', COUNT(DISTINCT c.state_fips), ' state(s) is being irrigated, as in',
        ' FPEAM, which overstates pump emissions. Give the real shares in an irrigated_share file.'
    ) AS message,
    SUM(c.produced_dry_tons) AS dry_tons
FROM model.irrigated_crop AS c
INNER JOIN pumped AS p ON c.scenario = p.scenario AND c.feedstock = p.feedstock AND c.state_fips = p.state_fips
WHERE c.given_share IS NULL
GROUP BY c.scenario, c.feedstock;
