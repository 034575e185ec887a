-- Purpose: Greenhouse gases by feedstock and source, in all and per dry short ton delivered.
-- Grain: scenario, feedstock, source.
-- Method: A sum of results.greenhouse_gas. Every loss, storage included, is out of the tons delivered.
SELECT
    g.scenario,
    g.feedstock,
    g.stage,
    g.source,
    SUM(g.kg_co2e) AS kg_co2e,
    SUM(g.kg_co2e) / NULLIF(MAX(s.delivered_dry_tons), 0) AS kg_co2e_per_dry_ton
FROM results.greenhouse_gas AS g
INNER JOIN model.feedstock_supply AS s ON g.scenario = s.scenario AND g.feedstock = s.feedstock
GROUP BY g.scenario, g.feedstock, g.stage, g.source;
