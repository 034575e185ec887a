-- Purpose: The share of a road type's miles that is driven in each month, day, hour and speed bin.
-- Grain: scenario, road_type_id, month_id, day_id, hour_id, speed_bin_id.
-- Method: MOVES's speed fractions are shares of time, so each is multiplied by its bin's speed and rescaled. The
--   day fraction already covers all days of its type. Road type 1 is idling, and has the single bin 0.
WITH speed AS (
    SELECT
        s.*,
        s.time_fraction * GREATEST(5 * (s.speed_bin_id - 1), 2.5e0) AS miles
    FROM staging.moves_speed AS s
),

speed_share AS (
    SELECT
        s.*,
        s.miles / NULLIF(SUM(s.miles) OVER (PARTITION BY s.scenario, s.road_type_id, s.day_id, s.hour_id), 0) AS share
    FROM speed AS s
    WHERE s.road_type_id > 1
)

SELECT
    p.scenario,
    p.road_type_id,
    p.month_id,
    p.day_id,
    p.hour_id,
    COALESCE(s.speed_bin_id, 0) AS speed_bin_id,
    p.month_fraction * p.day_fraction * p.hour_fraction * CASE p.road_type_id WHEN 1 THEN 1 ELSE s.share END AS weight
FROM staging.moves_period AS p
LEFT JOIN speed_share AS s
    ON p.scenario = s.scenario AND p.road_type_id = s.road_type_id AND p.day_id = s.day_id AND p.hour_id = s.hour_id;
