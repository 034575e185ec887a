"""FPEAM's five CSV files, and the findings. These queries only pick and name columns of sql/reports."""

from fpeam_sql._report.files import file_stem

FINDINGS = """
    SELECT f.severity, f.check_name, f.subject, f.message, f.dry_tons, f.tonnage_share
    FROM results.finding AS f
    ORDER BY f.severity = 'note', COALESCE(f.tonnage_share, 1) DESC, f.check_name, f.subject"""

QUERIES = {
    "raw": """
        SELECT
            e.feedstock, e.region_production, e.region_destination, e.tillage_type, e.activity, e.module,
            e.resource, e.resource_subtype, e.pollutant, e.region_transportation, e.pollutant_amount
        FROM results.emission AS e""",
    "total_emissions_by_module": """
        SELECT t.feedstock, t.tillage_type, t.module, t.pollutant, t.pollutant_lb AS pollutant_amount
        FROM model.total_by_module AS t
        ORDER BY 1, 2, 3, 4""",
    "total_emissions_by_production_region": """
        SELECT
            t.feedstock, t.tillage_type, t.region_production, t.pollutant, t.pollutant_lb AS pollutant_amount,
            'lb pollutant' AS unit_numerator, 'county-year' AS unit_denominator
        FROM model.total_by_production_region AS t
        ORDER BY 1, 2, 3, 4""",
    "transportation_emissions_by_region": """
        SELECT t.feedstock, t.tillage_type, t.region_transportation, t.pollutant, t.pollutant_lb AS pollutant_amount
        FROM model.total_by_transportation_region AS t
        ORDER BY 1, 2, 3, 4""",
    "normalized_total_emissions_by_production_region": """
        SELECT
            t.feedstock, t.feedstock_measure, t.tillage_type, t.region_production, t.feedstock_amount,
            t.feedstock_unit AS feedstock_unit_numerator, t.pollutant, 'lb pollutant' AS unit_numerator,
            'lb pollutant' AS normalized_pollutant_unit_numerator,
            t.feedstock_unit AS normalized_pollutant_unit_denominator, t.pollutant_lb AS pollutant_amount,
            t.lb_per_feedstock_unit AS normalized_pollutant_amount
        FROM model.normalized_total AS t
        ORDER BY 1, 2, 3, 4, 7""",
    "findings": FINDINGS,
}


def csv_files(scenario: str) -> dict[str, str]:
    """Each file's query, by the file's name."""
    return {f"{file_stem(scenario)}_{name}.csv": query for name, query in QUERIES.items()}
