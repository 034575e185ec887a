"""The report's CSV files, FPEAM's five among them."""

from fpeam_sql._warehouse.backend import CsvQuery
from fpeam_sql._warehouse.workspace import Workspace

FINDINGS = """
    SELECT f.severity, f.check_name, f.subject, f.message, f.dry_tons, f.tonnage_share
    FROM results.finding AS f
    ORDER BY
        f.severity = 'note', ROUND(COALESCE(f.effect_share, CASE f.severity WHEN 'note' THEN 0 ELSE 1 END), 9) DESC,
        ROUND(COALESCE(f.tonnage_share, 0), 9) DESC, f.check_name, f.subject"""
_FPEAM_VIEWS = (
    "total_emissions_by_module",
    "total_emissions_by_production_region",
    "transportation_emissions_by_region",
    "normalized_total_emissions_by_production_region",
)
_BY_COUNTY = "total_emissions_by_county"
_RAW = """
    SELECT
        e.feedstock, e.region_production, e.region_destination, e.tillage_type, e.activity, e.module,
        e.resource, e.resource_subtype, e.pollutant, e.region_transportation, e.pollutant_amount,
        'lb pollutant' AS unit_numerator, 'county-year' AS unit_denominator
    FROM results.emission AS e"""
_SEASON_DAY = """
    SELECT t.year, t.fips, t.sector, t.category, t.pollutant, t.tons_per_day
    FROM results.season_day AS t
    ORDER BY 1, t.fips IS NULL, 2, 3, 4, 5"""


CSV_ENDINGS = [
    f"_{name}.csv" for name in ("raw", *_FPEAM_VIEWS, _BY_COUNTY, "findings", "season_day", "season_day_summary")
]


def csv_files(workspace: Workspace) -> dict[str, CsvQuery | None]:
    """Each file's query by the end of its name, or None for a file that this run does not have."""
    planning = {
        "season_day": CsvQuery(_SEASON_DAY),
        "season_day_summary": CsvQuery(workspace.listing("season_day_summary")),
    }
    queries = {
        "raw": CsvQuery(_RAW, is_ordered=False, has_only_labels=True),
        **{view: CsvQuery(workspace.listing(view), has_only_labels=True) for view in _FPEAM_VIEWS},
        _BY_COUNTY: CsvQuery(workspace.listing(_BY_COUNTY)),
        "findings": CsvQuery(FINDINGS),
    }
    optional = dict.fromkeys(planning) if workspace.is_empty("results.season_day_total") else planning
    return {f"_{name}.csv": query for name, query in {**queries, **optional}.items()}
