-- Purpose: Feedstocks with no row of dry matter loss.
-- Grain: scenario, subject.
-- Method: One row for each feedstock.
SELECT
    h.scenario,
    h.feedstock AS subject,
    CONCAT(
        h.feedstock, ' has no dry matter loss, so all of it is hauled and delivered.',
        ' Add it to a feedstock_loss_factors file.'
    ) AS message,
    h.produced_dry_tons AS dry_tons
FROM model.feedstock_haulage AS h
WHERE h.has_loss = 0;
