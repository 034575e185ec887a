-- Purpose: Coordinates that are swapped, out of range, half given, or missing their minus sign.
-- Grain: scenario, subject.
-- Method: One row for each end and fault, if hauls are routed. The United States lies between 13 and 72 north,
--   and west of 64 west.
WITH point AS (
    SELECT
        p.scenario,
        p.line,
        'source' AS prefix,
        p.source_lon AS lon,
        p.source_lat AS lat
    FROM staging.production AS p
    UNION ALL
    SELECT
        p.scenario,
        p.line,
        'destination' AS prefix,
        p.destination_lon AS lon,
        p.destination_lat AS lat
    FROM staging.production AS p
),

judged AS (
    SELECT
        p.scenario,
        p.line,
        p.prefix,
        CASE
            WHEN (p.lon IS NULL) <> (p.lat IS NULL) THEN 'are only half given. Give both, or neither.'
            WHEN p.lon BETWEEN 13 AND 72 AND p.lat BETWEEN -180 AND -64 THEN 'are swapped. Exchange the two columns.'
            WHEN ABS(p.lon) > 180 OR ABS(p.lat) > 90
                THEN 'are out of range. Give degrees, from -180 to 180 and from -90 to 90.'
            WHEN p.lon BETWEEN 64 AND 125 AND p.lat BETWEEN 13 AND 72
                THEN 'are out of range, in Asia. Give a western longitude its minus sign.'
        END AS fault
    FROM point AS p
    INNER JOIN model.hauling_scenario AS h ON p.scenario = h.scenario
    INNER JOIN model.setting AS s ON p.scenario = s.scenario
    WHERE s.uses_router = 1
)

SELECT
    j.scenario,
    CONCAT(j.prefix, ' ', j.fault) AS subject,
    CONCAT('on ', COUNT(*), ' row(s), ', j.prefix, '_lon and ', j.prefix, '_lat ', j.fault) AS message,
    'production' AS dataset,
    MIN(j.line) AS line
FROM judged AS j
WHERE j.fault IS NOT NULL
GROUP BY j.scenario, j.prefix, j.fault;
