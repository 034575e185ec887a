-- Purpose: Machines whose horsepower is outside every class of their SCC.
-- Grain: scenario, subject.
-- Method: One row for each machine.
WITH outside AS (
    SELECT
        u.scenario,
        u.equipment_name,
        MAX(u.dry_tons) AS dry_tons,
        MAX(u.horsepower) AS horsepower,
        MAX(r.scc) AS scc
    FROM model.machine_use AS u
    INNER JOIN model.machine_rate AS r
        ON u.scenario = r.scenario AND u.equipment_name = r.equipment_name AND u.horsepower = r.horsepower
    WHERE r.horsepower <= r.hp_min OR r.horsepower > r.hp_max
    GROUP BY u.scenario, u.equipment_name, u.served
)

SELECT
    o.scenario,
    o.equipment_name AS subject,
    CONCAT(
        o.equipment_name, ' at ', CAST(MAX(o.horsepower) AS DECIMAL(12, 1)), ' hp is in no class of SCC ', MAX(o.scc),
        ', so the nearest class was used. Check its horsepower and its SCC.'
    ) AS message,
    SUM(o.dry_tons) AS dry_tons
FROM outside AS o
GROUP BY o.scenario, o.equipment_name;
