-- Purpose: The exhaust and fuel of each lot's engines in a year, by county, activity and equipment type.
-- Grain: scenario, lot_id, fips, activity, resource, scc.
-- Method: Hours x the machine's rate. Crankcase and evaporative hydrocarbons are not counted.
SELECT
    h.scenario,
    h.lot_id,
    h.fips,
    h.activity,
    h.resource,
    r.scc,
    SUM(h.hours * r.thc_g_per_hour) AS thc_g,
    SUM(h.hours * r.co_g_per_hour) AS co_g,
    SUM(h.hours * r.nox_g_per_hour) AS nox_g,
    SUM(h.hours * r.co2_g_per_hour) AS co2_g,
    SUM(h.hours * r.so2_g_per_hour) AS so2_g,
    SUM(h.hours * r.pm10_g_per_hour) AS pm10_g,
    SUM(h.hours * r.fuel_gal_per_hour) AS fuel_gal
FROM model.engine_hours AS h
INNER JOIN model.machine_rate AS r
    ON h.scenario = r.scenario AND h.equipment_name = r.equipment_name AND h.horsepower = r.horsepower
GROUP BY h.scenario, h.lot_id, h.fips, h.activity, h.resource, r.scc;
