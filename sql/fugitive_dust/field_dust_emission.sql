-- Purpose: Pounds a year of dust from tilling and harvesting.
-- Grain: scenario, lot_id, fips, pollutant.
-- Method: Acres of the module's feedstock_measure_type x the factor (CARB, by way of Billion-Ton 2016 ch. 9).
--   The factors are already for an average year, so the length of the rotation plays no part.
SELECT
    l.scenario,
    l.lot_id,
    l.feedstock,
    l.region_production,
    l.region_destination,
    l.tillage_type,
    'on farm fugitive dust' AS activity,
    'fugitive dust' AS module,
    NULL AS resource,
    NULL AS resource_subtype,
    r.pollutant,
    NULL AS region_transportation,
    CASE s.dust_measure WHEN 'planted' THEN l.planted_or_harvested_acres ELSE l.harvested_acres END
    * r.lb_per_acre * c.share AS pollutant_lb,
    c.fips,
    '2801000000' AS scc
FROM model.lot AS l
INNER JOIN model.setting AS s ON l.scenario = s.scenario
INNER JOIN model.field_dust_rate AS r
    ON l.scenario = r.scenario
        AND l.feedstock = r.feedstock
        AND l.tillage_type = r.tillage_type
        AND l.factor_region = r.factor_region
INNER JOIN model.region_county AS c ON l.scenario = c.scenario AND l.region_production = c.region;
