-- Purpose: The tons of each feedstock, and how many counties grow it.
-- Grain: scenario, feedstock.
-- Method: A sum of results.supply.
SELECT
    s.scenario,
    s.feedstock,
    SUM(s.produced_dry_tons) AS produced_dry_tons,
    SUM(s.delivered_dry_tons) AS delivered_dry_tons,
    COUNT(DISTINCT s.fips) AS counties
FROM results.supply AS s
GROUP BY s.scenario, s.feedstock;
