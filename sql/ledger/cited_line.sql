-- Purpose: The input rows that affect a result. A run lists the other rows of your files in staging.unused_row.
-- Grain: scenario, input_lines.
-- Method: Those that an activity or a rate cites, and those that shape the crops, hauls, seasons and ranges.
WITH unit_use AS (
    SELECT
        moisture.scenario,
        moisture.feedstock,
        CONCAT('moisture_content ', moisture.line) AS input_lines
    FROM staging.moisture_content AS moisture
    UNION ALL
    SELECT
        bushel.scenario,
        bushel.feedstock,
        CONCAT('bushel_conversion ', bushel.line) AS input_lines
    FROM staging.bushel_conversion AS bushel
)

SELECT DISTINCT
    scenario,
    input_lines
FROM model.activity
WHERE input_lines IS NOT NULL
UNION
SELECT
    scenario,
    input_lines
FROM model.offered_rate
UNION
SELECT
    scenario,
    input_lines
FROM model.rate_adjustment
UNION
SELECT
    scenario,
    input_lines
FROM model.feedstock_haulage
UNION
SELECT
    unit_use.scenario,
    unit_use.input_lines
FROM unit_use
INNER JOIN
    model.feedstock_haulage AS grown
    ON unit_use.scenario = grown.scenario AND unit_use.feedstock = grown.feedstock
UNION
SELECT
    scenario,
    CONCAT('equipment ', line) AS input_lines
FROM model.budget_row
UNION
SELECT
    scenario,
    CONCAT('irrigated_share ', share_line) AS input_lines
FROM model.irrigated_crop
UNION
SELECT
    scenario,
    CONCAT('region_fips_map ', line) AS input_lines
FROM model.region_county
UNION
SELECT
    scenario,
    CONCAT('haul_distances ', position) AS input_lines
FROM model.haul_mile
WHERE distance_source = 'given'
UNION
SELECT
    scenario,
    CONCAT('uncertainty ', row_set) AS input_lines
FROM model.uncertain_source
UNION
SELECT
    scenario,
    input_lines
FROM model.planning_line
UNION
SELECT
    scenario,
    input_lines
FROM model.impact_line;
