-- Purpose: Each MOVES run's mean rate on each road type, in the run's own units.
-- Grain: scenario, run_id, pollutant_id, road_type_id.
-- Method: Processes add up. Speeds, periods and any split of the fleet are weighted, and divided by the weight
--   of what was run, so a constant rate comes out unchanged. Road type 1 is per idle hour, and the rest per mile.
WITH cell AS (
    SELECT
        d.scenario,
        d.run_id,
        d.pollutant_id,
        d.road_type_id,
        d.month_id,
        d.day_id,
        d.hour_id,
        d.reg_class_id,
        d.model_year,
        CASE d.road_type_id WHEN 1 THEN 0 ELSE MIN(d.speed_bin_id) END AS speed_bin_id,
        SUM(d.rate) AS rate
    FROM staging.moves_distance AS d
    WHERE d.rate IS NOT NULL
    GROUP BY
        d.scenario, d.run_id, d.pollutant_id, d.road_type_id, d.month_id, d.day_id, d.hour_id, d.speed_bin_id,
        d.reg_class_id, d.model_year
),

-- A part that the default fleet lacks counts only if no other part was run.
weighted AS (
    SELECT
        c.*,
        w.weight * GREATEST(COALESCE(f.vehicles, 0), 1e-12) AS weight
    FROM cell AS c
    INNER JOIN model.moves_mile_weight AS w
        ON c.scenario = w.scenario
            AND c.road_type_id = w.road_type_id
            AND c.month_id = w.month_id
            AND c.day_id = w.day_id
            AND c.hour_id = w.hour_id
            AND c.speed_bin_id = w.speed_bin_id
    LEFT JOIN model.moves_fleet_weight AS f
        ON c.scenario = f.scenario AND c.reg_class_id = f.reg_class_id AND c.model_year = f.model_year
)

SELECT
    w.scenario,
    w.run_id,
    w.pollutant_id,
    w.road_type_id,
    SUM(w.rate * w.weight) / NULLIF(SUM(w.weight), 0) AS rate,
    MAX(SIGN(w.reg_class_id + w.model_year)) AS is_split
FROM weighted AS w
GROUP BY w.scenario, w.run_id, w.pollutant_id, w.road_type_id;
