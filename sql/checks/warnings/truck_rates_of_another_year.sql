-- Purpose: Truck rates that hold for a year other than the scenario's.
-- Grain: scenario, subject.
-- Method: One row for each such year, with the tonnage whose hauls start where those rates apply.
WITH dated AS (
    SELECT DISTINCT
        r.scenario,
        r.fips,
        r.year,
        s.truck_year
    FROM model.county_truck_rate AS r
    INNER JOIN model.setting AS s ON r.scenario = s.scenario
    WHERE r.year <> s.truck_year
)

SELECT
    d.scenario,
    CONCAT('rates of ', d.year) AS subject,
    CONCAT(
        'Truck rates are for ', d.year, ' and the scenario is for ', CAST(d.truck_year AS DECIMAL(4, 0)),
        '. Fleets get cleaner quickly, so NOx and PM can be off severalfold. Give a truck_rates file for that year,',
        ' or use MOVES.'
    ) AS message,
    SUM(h.produced_dry_tons) AS dry_tons
FROM dated AS d
INNER JOIN model.haul AS h ON d.scenario = h.scenario AND d.fips = h.origin_fips
GROUP BY d.scenario, d.year, d.truck_year;
