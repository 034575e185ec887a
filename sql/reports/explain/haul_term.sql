-- Purpose: How each haul's legs and its miles in each county come about, with their lines.
-- Grain: scenario, crop_id, origin_fips, destination_fips, fips.
-- Method: The figures of crop_haul and haul_mile side by side. The production county has a row even with no miles.
WITH part AS (
    SELECT
        m.scenario,
        m.crop_id,
        m.origin_fips,
        m.destination_fips,
        m.fips,
        m.miles
    FROM model.haul_mile AS m
    UNION ALL
    SELECT
        h.scenario,
        h.crop_id,
        h.origin_fips,
        h.destination_fips,
        h.origin_fips AS fips,
        0 AS miles
    FROM model.haul AS h
),

county AS (
    SELECT
        p.scenario,
        p.crop_id,
        p.origin_fips,
        p.destination_fips,
        p.fips,
        SUM(p.miles) AS miles
    FROM part AS p
    GROUP BY p.scenario, p.crop_id, p.origin_fips, p.destination_fips, p.fips
)

SELECT
    y.*,
    c.feedstock,
    c.region_production,
    COALESCE(c.region_destination, 'no destination') AS region_destination,
    c.produced_dry_tons,
    f.hauled_share,
    f.load_dry_tons,
    h.produced_dry_tons / c.produced_dry_tons AS county_share,
    h.legs,
    h.distance_source,
    h.legs * y.miles AS paved_truck_miles,
    CASE WHEN y.fips = y.origin_fips THEN h.unpaved_truck_miles ELSE 0 END AS unpaved_truck_miles,
    c.production_lines,
    t.line AS truck_capacity_lines,
    f.loss_lines AS feedstock_loss_factors_lines
FROM county AS y
INNER JOIN model.haul_route AS h
    ON y.scenario = h.scenario
        AND y.crop_id = h.crop_id
        AND y.origin_fips = h.origin_fips
        AND y.destination_fips = h.destination_fips
INNER JOIN model.crop_lines AS c ON y.scenario = c.scenario AND y.crop_id = c.crop_id
INNER JOIN model.feedstock_haulage AS f ON c.scenario = f.scenario AND c.feedstock = f.feedstock
LEFT JOIN staging.truck_capacity AS t ON c.scenario = t.scenario AND c.feedstock = t.feedstock;
