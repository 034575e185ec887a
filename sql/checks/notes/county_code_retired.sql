-- Purpose: Production regions that carry a retired county code.
-- Grain: scenario, subject.
-- Method: One row for each code.
SELECT
    l.scenario,
    c.fips AS subject,
    CONCAT(
        'County code ', c.fips, ' is retired, so its emissions have the fips ', c.current_fips, ' (', c.county_name,
        ', ', c.state, '). Use that code in the production file.'
    ) AS message,
    SUM(l.produced_dry_tons) AS dry_tons
FROM model.lot AS l
INNER JOIN staging.counties AS c ON l.scenario = c.scenario AND l.region_production = c.fips
WHERE c.fips <> c.current_fips
GROUP BY l.scenario, c.fips, c.current_fips, c.county_name, c.state;
