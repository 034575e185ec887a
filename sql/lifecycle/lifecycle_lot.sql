-- Purpose: The lots of scenarios that run the lifecycle module, with their tons at each stage.
-- Grain: scenario, lot_id.
-- Method: Storage losses are stages of the loss table. Moisture is null where the feedstock has none.
SELECT
    l.*,
    l.produced_dry_tons * h.hauled_share AS hauled_dry_tons,
    l.produced_dry_tons * h.delivered_share AS delivered_dry_tons,
    m.moisture_content
FROM model.lifecycle_setting AS s
INNER JOIN model.lot AS l ON s.scenario = l.scenario
INNER JOIN model.feedstock_haulage AS h ON l.scenario = h.scenario AND l.feedstock = h.feedstock
LEFT JOIN staging.moisture_content AS m ON l.scenario = m.scenario AND l.feedstock = m.feedstock;
