-- Purpose: Greenhouse gases from making chemicals and from using them, as amount x factor.
-- Grain: scenario, feedstock, tillage_type, region_production, source, what.
-- Method: CUBE 2.0 equations 4.10 to 4.18. Soil N2O is all N x (direct + volatilised + leached) x 44/28 x GWP.
WITH nitrogen AS (
    SELECT DISTINCT
        c.scenario,
        c.lot_id,
        c.feedstock,
        c.tillage_type,
        c.region_production,
        c.whole_resource_kg
    FROM model.chemical_use AS c
    WHERE c.resource = 'nitrogen'
)

SELECT
    c.scenario,
    c.feedstock,
    c.tillage_type,
    c.region_production,
    CASE f.factor WHEN 'field co2' THEN 'lime and urea' ELSE 'chemical manufacture' END AS source,
    CONCAT('kg of ', c.chemical, ', ', f.factor, ' (lifecycle_factors line ', f.line, ')') AS what,
    SUM(c.kg) AS amount,
    f.value AS kg_co2e_per_unit
FROM model.chemical_use AS c
INNER JOIN staging.lifecycle_factors AS f ON c.scenario = f.scenario AND c.chemical = f.name
WHERE f.factor IN ('manufacture', 'chemical transport', 'field co2')
GROUP BY c.scenario, c.feedstock, c.tillage_type, c.region_production, c.chemical, f.factor, f.line, f.value
UNION ALL
SELECT
    n.scenario,
    n.feedstock,
    n.tillage_type,
    n.region_production,
    'soil n2o' AS source,
    'kg of N, at N2O-N per N x 44/28 x GWP' AS what,
    SUM(n.whole_resource_kg) AS amount,
    MAX(s.n2o_n_per_n * 44e0 / 28 * s.n2o_gwp) AS kg_co2e_per_unit
FROM nitrogen AS n
INNER JOIN model.lifecycle_setting AS s ON n.scenario = s.scenario
GROUP BY n.scenario, n.feedstock, n.tillage_type, n.region_production;
