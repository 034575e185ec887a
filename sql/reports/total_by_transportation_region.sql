-- Purpose: Pounds a year from trucks and road dust, by the region that the trucks were in.
-- Grain: scenario, feedstock, tillage_type, region_transportation, pollutant.
-- Method: A sum of the rows of results.emission that have a region_transportation.
SELECT
    e.scenario,
    e.feedstock,
    e.tillage_type,
    e.region_transportation,
    e.pollutant,
    SUM(e.pollutant_amount) AS pollutant_lb
FROM results.emission AS e
WHERE e.region_transportation IS NOT NULL
GROUP BY e.scenario, e.feedstock, e.tillage_type, e.region_transportation, e.pollutant;
