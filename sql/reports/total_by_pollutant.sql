-- Purpose: Short tons a year by pollutant and module.
-- Grain: scenario, pollutant, module.
-- Method: A sum of results.emission, at 2,000 lb a ton.
SELECT
    t.scenario,
    t.pollutant,
    t.module,
    SUM(t.pollutant_lb) / 2000 AS pollutant_short_tons
FROM model.total_by_module AS t
GROUP BY t.scenario, t.pollutant, t.module;
