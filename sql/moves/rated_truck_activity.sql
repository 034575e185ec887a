-- Purpose: Each lot's truck activity in each county, with the county whose rates it takes.
-- Grain: scenario, lot_id, fips, region_transportation.
-- Method: That is the county itself, or the production county if it has no rates at all.
WITH rated AS (
    SELECT DISTINCT
        r.scenario,
        r.fips,
        r.rate_feedstock
    FROM model.county_truck_rate AS r
)

SELECT
    t.*,
    l.rate_feedstock,
    COALESCE(own.fips, t.origin_fips) AS rate_fips,
    t.loads * s.idle_hours_per_load AS idle_hours
FROM model.truck_activity AS t
INNER JOIN model.setting AS s ON t.scenario = s.scenario
INNER JOIN model.lot_rate_feedstock AS l ON t.scenario = l.scenario AND t.lot_id = l.lot_id
LEFT JOIN rated AS own ON t.scenario = own.scenario AND t.fips = own.fips AND l.rate_feedstock = own.rate_feedstock;
