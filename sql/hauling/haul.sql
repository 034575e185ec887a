-- Purpose: Each crop's legs from each of its production counties.
-- Grain: scenario, crop_id, origin_fips.
-- Method: The crop's legs, split by county share.
SELECT
    h.scenario,
    h.crop_id,
    o.fips AS origin_fips,
    h.lot_id,
    h.region_production AS origin_label,
    h.produced_dry_tons * o.share AS produced_dry_tons,
    h.legs * o.share AS legs,
    (h.legs * h.unpaved_miles_per_leg + h.on_farm_truck_miles) * o.share AS unpaved_truck_miles
FROM model.crop_haul AS h
INNER JOIN model.region_county AS o ON h.scenario = o.scenario AND h.region_production = o.region;
