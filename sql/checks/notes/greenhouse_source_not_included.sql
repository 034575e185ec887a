-- Purpose: Sources of greenhouse gases that are not included for want of data.
-- Grain: scenario, subject.
-- Method: One row for each source, with the feedstocks that lack it anywhere, and one for unrated chemicals.
-- Needs: staging.lifecycle_factors
WITH wanted AS (
    SELECT
        'land use change' AS source,
        'land_use rows and land_use_periods for those years' AS mend
    UNION ALL
    SELECT
        'long haul' AS source,
        'long_haul rows and a moisture_content' AS mend
    UNION ALL
    SELECT
        'processing' AS source,
        'processing rows and a fuel_mix, and a moisture_content for drying' AS mend
    UNION ALL
    SELECT
        'field fuel' AS source,
        'NONROAD among the modules' AS mend
    UNION ALL
    SELECT
        'trucks' AS source,
        'MOVES among the modules, with a rate for co2' AS mend
),

included AS (
    SELECT
        u.scenario,
        u.feedstock,
        u.region_production,
        u.source
    FROM model.land_use_ghg AS u
    WHERE u.amount IS NOT NULL
    UNION
    SELECT
        h.scenario,
        h.feedstock,
        h.region_production,
        h.source
    FROM model.long_haul_ghg AS h
    WHERE h.amount IS NOT NULL
    UNION
    SELECT
        p.scenario,
        p.feedstock,
        p.region_production,
        'processing' AS source
    FROM model.processing_ghg AS p
    GROUP BY p.scenario, p.feedstock, p.region_production
    HAVING COUNT(p.amount) = COUNT(*)
),

truck_co2 AS (
    SELECT DISTINCT r.scenario
    FROM staging.truck_rate AS r
    WHERE r.pollutant = 'co2'
)

SELECT
    l.scenario,
    w.source AS subject,
    CONCAT(
        'Greenhouse gases from ', w.source, ' are not included for ',
        REPLACE(GROUP_CONCAT(DISTINCT l.feedstock ORDER BY l.feedstock), ',', ', '), '. That takes ', w.mend, '.'
    ) AS message,
    SUM(l.produced_dry_tons) AS dry_tons
FROM model.lifecycle_lot AS l
INNER JOIN model.setting AS s ON l.scenario = s.scenario
LEFT JOIN truck_co2 AS t ON l.scenario = t.scenario
CROSS JOIN wanted AS w
LEFT JOIN included AS i
    ON l.scenario = i.scenario
        AND l.feedstock = i.feedstock
        AND l.region_production = i.region_production
        AND w.source = i.source
WHERE CASE w.source
        WHEN 'field fuel' THEN s.runs_nonroad = 0 WHEN 'trucks' THEN t.scenario IS NULL ELSE i.source IS NULL
    END
GROUP BY l.scenario, w.source, w.mend
UNION ALL
SELECT
    c.scenario,
    'chemical manufacture' AS subject,
    CONCAT(
        'Greenhouse gases from making ', REPLACE(GROUP_CONCAT(DISTINCT c.chemical ORDER BY c.chemical), ',', ', '),
        ' are not included. That takes manufacture rows in lifecycle_factors, and shares for nitrogen.'
    ) AS message,
    NULL AS dry_tons
FROM model.chemical_use AS c
LEFT JOIN staging.lifecycle_factors AS f ON c.scenario = f.scenario AND c.chemical = f.name AND f.factor = 'manufacture'
WHERE f.name IS NULL AND c.kg > 0
GROUP BY c.scenario;
