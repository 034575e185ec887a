-- Purpose: Every term of the greenhouse gas inventory, before corn's allocation.
-- Grain: scenario, feedstock, tillage_type, region_production, source, what.
-- Method: Amount x factor. A term that cannot be worked out for want of data is left out, never made zero.
WITH term AS (
    SELECT f.* FROM model.fuel_ghg AS f
    UNION ALL
    SELECT c.* FROM model.chemical_ghg AS c
    UNION ALL
    SELECT u.* FROM model.land_use_ghg AS u
    UNION ALL
    SELECT h.* FROM model.long_haul_ghg AS h
    UNION ALL
    SELECT p.* FROM model.processing_ghg AS p
)

SELECT
    t.*,
    t.amount * t.kg_co2e_per_unit AS kg_co2e
FROM term AS t
WHERE t.amount IS NOT NULL;
