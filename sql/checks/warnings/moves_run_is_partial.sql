-- Purpose: MOVES runs made elsewhere that lack something which the product's own runs have.
-- Grain: scenario, subject.
-- Method: One row for each kind of lack, with the tonnage of the states that those runs are in.
-- Needs: staging.moves_run
WITH lack AS (
    SELECT
        m.scenario,
        m.run_id,
        'have no brake or tire wear, so truck PM is exhaust only' AS what
    FROM staging.moves_rate AS m
    WHERE m.pollutant IN ('pm10', 'pm25') AND m.has_wear = 0
    UNION
    SELECT
        m.scenario,
        m.run_id,
        'have no start rate for some pollutant, whose starts are left out' AS what
    FROM staging.moves_rate AS m
    WHERE m.grams_per_start IS NULL
    UNION
    SELECT
        m.scenario,
        m.run_id,
        'are split by class or model year, and were weighted by vehicles, not miles' AS what
    FROM staging.moves_rate AS m
    WHERE m.is_split = 1
    UNION
    SELECT
        r.scenario,
        r.run_id,
        'do not say their source type or fuel, and were taken to be of those set' AS what
    FROM staging.moves_run AS r
    WHERE r.is_unsplit = 1
),

state AS (
    SELECT
        l.scenario,
        l.what,
        SUBSTRING(r.fips, 1, 2) AS state_fips,
        COUNT(*) AS runs
    FROM lack AS l
    INNER JOIN staging.moves_run AS r ON l.scenario = r.scenario AND l.run_id = r.run_id
    GROUP BY l.scenario, l.what, SUBSTRING(r.fips, 1, 2)
),

produced AS (
    SELECT
        h.scenario,
        SUBSTRING(h.origin_fips, 1, 2) AS state_fips,
        SUM(h.produced_dry_tons) AS dry_tons
    FROM model.haul AS h
    GROUP BY h.scenario, SUBSTRING(h.origin_fips, 1, 2)
)

SELECT
    s.scenario,
    s.what AS subject,
    CONCAT(SUM(s.runs), ' MOVES run(s) ', s.what, '. To make new runs, set moves_path and use_cached_results = False.')
        AS message,
    SUM(p.dry_tons) AS dry_tons
FROM state AS s
LEFT JOIN produced AS p ON s.scenario = p.scenario AND s.state_fips = p.state_fips
GROUP BY s.scenario, s.what;
