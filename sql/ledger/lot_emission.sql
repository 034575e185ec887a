-- Purpose: Pounds a year from every source of each lot.
-- Grain: scenario, lot_id, activity, module, resource, resource_subtype, pollutant, region_transportation, fips, scc.
-- Method: The sum of the terms that results label alike. Rows of zero are left out.
WITH total AS (
    -- The hint makes a server sort these many groups, and DuckDB takes it for a comment.
    SELECT /*! SQL_BIG_RESULT */
        scenario,
        lot_id,
        fips,
        region_transportation,
        label_id,
        SUM(pollutant_lb) AS pollutant_lb
    FROM model.term
    WHERE module <> 'lifecycle' AND pollutant_lb <> 0
    GROUP BY scenario, lot_id, label_id, fips, region_transportation
)

SELECT
    total.scenario,
    total.lot_id,
    lot.feedstock,
    lot.region_production,
    lot.region_destination,
    lot.tillage_type,
    label.activity,
    label.module,
    label.resource,
    label.resource_subtype,
    label.pollutant,
    total.region_transportation,
    total.pollutant_lb AS pollutant_amount,
    NULLIF(total.fips, '00000') AS fips,
    label.scc
FROM total
INNER JOIN model.lot AS lot ON total.scenario = lot.scenario AND total.lot_id = lot.lot_id
INNER JOIN model.rate_label AS label ON total.scenario = label.scenario AND total.label_id = label.label_id;
