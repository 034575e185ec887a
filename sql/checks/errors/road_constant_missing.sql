-- Purpose: Road dust equations that lack a constant, or have one in a unit that does not convert.
-- Grain: scenario, subject.
-- Method: Both equations need k, A, B and W, and the paved one needs s_L too.
SELECT
    c.scenario,
    CONCAT(c.road_type, ' ', c.pollutant) AS subject,
    CONCAT(
        c.road_type, ' ', c.pollutant, ' has no usable ',
        CASE
            WHEN c.k_lb_per_mile IS NULL THEN 'k'
            WHEN c.silt_exponent IS NULL THEN 'A'
            WHEN c.weight_exponent IS NULL THEN 'B'
            WHEN c.vehicle_short_tons IS NULL THEN 'W'
            ELSE 's_L'
        END,
        '. Give A, B, k in mass per distance, W in tons and, for paved roads, s_L in mass per area.'
    ) AS message,
    'fugitive_dust_onroad_constants' AS dataset,
    c.first_line AS line
FROM model.road_dust_constant AS c
WHERE c.road_type <> 'paved secondary'
    AND (
        c.k_lb_per_mile + c.silt_exponent + c.weight_exponent + c.vehicle_short_tons IS NULL
        OR (c.road_type = 'paved primary' AND c.silt_g_per_square_meter IS NULL)
    );
