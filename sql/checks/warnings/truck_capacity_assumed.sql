-- Purpose: Feedstocks with no truck capacity.
-- Grain: scenario, subject.
-- Method: One row for each feedstock, if trucks emit anything in the scenario.
SELECT
    h.scenario,
    h.feedstock AS subject,
    CONCAT(
        h.feedstock, ' has no truck capacity, so a load is 17.28 dry short tons. Add it to a truck_capacity file.'
    ) AS message,
    h.produced_dry_tons AS dry_tons
FROM model.feedstock_haulage AS h
INNER JOIN model.hauling_scenario AS s ON h.scenario = s.scenario
WHERE h.has_capacity = 0;
