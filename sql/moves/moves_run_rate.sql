-- Purpose: Grams per mile, start and idle hour of each MOVES run now in staging, kept in staging.moves_rate.
-- Grain: scenario, run_id, pollutant.
-- Method: Road types are mixed by the vmt_fraction settings. Exhaust, brake wear and tire wear add up, and the
--   units are those that movesrun states. MOVES's prerequisite pollutants are never added in.
WITH component AS (
    SELECT
        r.scenario,
        r.run_id,
        r.pollutant_id,
        SUM(r.rate * m.number_value) / NULLIF(SUM(m.number_value), 0) AS per_distance,
        MAX(CASE r.road_type_id WHEN 1 THEN r.rate END) AS per_idle_hour,
        MAX(r.is_split) AS is_split
    FROM model.moves_road_rate AS r
    LEFT JOIN staging.setting AS m
        ON r.scenario = m.scenario
            AND m.name = CASE r.road_type_id
                WHEN 2 THEN 'vmt_fraction.rural_restricted'
                WHEN 3 THEN 'vmt_fraction.rural_unrestricted'
                WHEN 4 THEN 'vmt_fraction.urban_restricted'
                WHEN 5 THEN 'vmt_fraction.urban_unrestricted'
            END
    GROUP BY r.scenario, r.run_id, r.pollutant_id
)

SELECT
    c.scenario,
    c.run_id,
    p.pollutant,
    SUM(c.per_distance * mass.base_per_unit * 453.59237e0 / distance.base_per_unit) AS grams_per_mile,
    SUM(s.rate * mass.base_per_unit * 453.59237e0) AS grams_per_start,
    SUM(c.per_idle_hour * mass.base_per_unit * 453.59237e0) AS grams_per_idle_hour,
    CASE WHEN SUM(p.is_wear) = 2 THEN 1 ELSE 0 END AS has_wear,
    MAX(c.is_split) AS is_split
FROM component AS c
INNER JOIN staging.moves_pollutant AS p ON c.scenario = p.scenario AND c.pollutant_id = p.pollutant_id
INNER JOIN staging.moves_run AS r ON c.scenario = r.scenario AND c.run_id = r.run_id
INNER JOIN staging.units AS mass ON r.scenario = mass.scenario AND r.mass_unit = mass.unit
INNER JOIN staging.units AS distance ON r.scenario = distance.scenario AND r.distance_unit = distance.unit
LEFT JOIN model.moves_start_rate AS s
    ON c.scenario = s.scenario AND c.run_id = s.run_id AND c.pollutant_id = s.pollutant_id
GROUP BY c.scenario, c.run_id, p.pollutant
HAVING MIN(p.is_wear) = 0;
