-- Purpose: Pounds a year by feedstock, tillage type, module and pollutant.
-- Grain: scenario, feedstock, tillage_type, module, pollutant.
-- Method: A sum of results.emission.
SELECT
    e.scenario,
    e.feedstock,
    e.tillage_type,
    e.module,
    e.pollutant,
    SUM(e.pollutant_amount) AS pollutant_lb
FROM results.emission AS e
GROUP BY e.scenario, e.feedstock, e.tillage_type, e.module, e.pollutant;
