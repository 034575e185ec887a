-- Purpose: Pounds a year by feedstock, tillage type, module and pollutant.
-- Grain: scenario, feedstock, tillage_type, module, pollutant.
-- Method: A sum over activities.
SELECT
    t.scenario,
    t.feedstock,
    t.tillage_type,
    t.module,
    t.pollutant,
    SUM(t.pollutant_lb) AS pollutant_lb
FROM model.total_by_activity AS t
GROUP BY t.scenario, t.feedstock, t.tillage_type, t.module, t.pollutant;
