-- Purpose: Each MOVES run's mean mass per engine start, in the run's own unit.
-- Grain: scenario, run_id, pollutant_id.
-- Method: Start and crankcase processes add up, and hours are weighted by their starts: five weekdays to two
--   weekend days. ratepervehicle is ratePerStart x starts, so it serves only a run that has no rateperstart.
WITH cell AS (
    SELECT
        s.scenario,
        s.run_id,
        s.pollutant_id,
        s.month_id,
        s.day_id,
        s.hour_id,
        s.reg_class_id,
        s.model_year,
        SUM(CASE s.is_per_vehicle WHEN 0 THEN s.rate END) AS per_start,
        SUM(CASE s.is_per_vehicle WHEN 1 THEN s.rate END) AS per_vehicle
    FROM staging.moves_start AS s
    GROUP BY s.scenario, s.run_id, s.pollutant_id, s.month_id, s.day_id, s.hour_id, s.reg_class_id, s.model_year
),

weighted AS (
    SELECT
        c.scenario,
        c.run_id,
        c.pollutant_id,
        COALESCE(c.per_start * n.starts_per_vehicle, c.per_vehicle) AS mass_per_vehicle,
        n.starts_per_vehicle,
        CASE c.day_id WHEN 5 THEN 5 ELSE 2 END * GREATEST(COALESCE(f.vehicles, 0), 1e-12) AS vehicle_days
    FROM cell AS c
    INNER JOIN staging.moves_start_count AS n
        ON c.scenario = n.scenario
            AND c.run_id = n.run_id
            AND c.month_id = n.month_id
            AND c.day_id = n.day_id
            AND c.hour_id = n.hour_id
            AND c.reg_class_id = n.reg_class_id
            AND c.model_year = n.model_year
    LEFT JOIN model.moves_fleet_weight AS f
        ON c.scenario = f.scenario AND c.reg_class_id = f.reg_class_id AND c.model_year = f.model_year
)

SELECT
    w.scenario,
    w.run_id,
    w.pollutant_id,
    SUM(w.mass_per_vehicle * w.vehicle_days) / NULLIF(SUM(w.starts_per_vehicle * w.vehicle_days), 0) AS rate
FROM weighted AS w
WHERE w.mass_per_vehicle IS NOT NULL
GROUP BY w.scenario, w.run_id, w.pollutant_id;
