"""The few lines that end a run."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from fpeam_sql._cli.findings import count_findings, finding_lines
from fpeam_sql._cli.marked_totals import marked_table, paragraphs, titled
from fpeam_sql._support.display import table_lines
from fpeam_sql._support.text import figure

if TYPE_CHECKING:
    import pandas as pd

    from fpeam_sql import RunSummary

_FINDINGS_SHOWN = _AREAS_SHOWN = 5
_SEASON_ROWS_SHOWN = 60
_NOT_INCLUDED = "greenhouse_source_not_included"


def _totals(summary: "RunSummary") -> list[str]:
    if summary.totals.empty:
        return [f"{summary.scenario}: no {'' if summary.season_day.empty else 'biomass '}emissions"]
    from fpeam_sql._reports.facts import grid_of
    from fpeam_sql._reports.summary_tables import totals

    table = totals(grid_of(summary.by_source.itertuples(index=False)), summary.missing_sources)
    return [f"{summary.scenario}: short tons a year", "", *table_lines(table), "", *paragraphs(table.notes)]


def _harm(summary: "RunSummary") -> Iterator[list[str]]:
    from fpeam_sql._harm import results as harm

    missing = summary.missing_sources
    if not summary.damage.empty:
        yield titled(harm.damage_table(summary.damage, missing), with_notes=False)
        yield titled(harm.damage_per_ton_table(summary.damage_by_feedstock, missing))
    if not summary.county_context.empty:
        yield titled(harm.largest_share_table(summary.county_context, missing))
        yield titled(harm.area_table(summary.nonattainment, missing, _AREAS_SHOWN))


def _greenhouse_gases(summary: "RunSummary") -> list[str]:
    from fpeam_sql._ledger.missing_sources import footnotes

    gases = summary.greenhouse_gas
    if gases.empty:
        return []
    missing = summary.missing_sources.query("pollutant == 'ghg'")
    tonnes = figure(gases["kg_co2e"].sum() / 1000) + "*" * (not missing.empty)
    return [
        f"Greenhouse gases, farm to hopper: {tonnes} tonnes of CO2e a year",
        "",
        *marked_table(gases.set_axis(["feedstock", "kg CO2e", "per dry ton delivered"], axis="columns"), missing),
        "",
        *paragraphs(footnotes(["ghg"], missing)),
    ]


def season_day_overview(rows: "pd.DataFrame") -> "pd.DataFrame":
    """Every row, or if they are too many to read, only those of all counties together."""
    if len(rows) <= _SEASON_ROWS_SHOWN:
        return rows
    return rows[(rows["fips"] == "all") | (rows.groupby("pollutant")["fips"].transform("nunique") == 1)]


def _season_day(summary: "RunSummary") -> list[str]:
    from fpeam_sql._cli.plain_words import plain_table

    rows = season_day_overview(summary.season_day)
    if rows.empty:
        return []
    rest = "" if len(rows) == len(summary.season_day) else ". The report has each county"
    table = rows.rename(columns=lambda name: name.removesuffix("_tons_per_day")).iloc[:, :-2]
    table["biomass share"] = rows["biomass_share"].map("{:.1%}".format, na_action="ignore")
    table["within base year"] = rows["is_within_base"].map({1: "yes", 0: "NO"})
    return [f"Short tons on a season day{rest}", "", *plain_table(table)]


def _findings(findings: "pd.DataFrame") -> list[str]:
    if findings.empty:
        return ["No findings."]
    # One of each kind, so that a single cause does not crowd out the rest. Footnotes give the gases not included.
    shown = findings[findings["check_name"] != _NOT_INCLUDED].drop_duplicates("check_name").head(_FINDINGS_SHOWN)
    ending = ":" if len(shown) == len(findings) else ", all in results.finding. The most important:"
    return [f"Findings: {count_findings(findings)}{ending}", *finding_lines(shown)]


def warehouse_label(db: str | None) -> str:
    from fpeam_sql._warehouse.opening import backend_for

    return backend_for(db).label


def print_summary(summary: "RunSummary", warehouse: str) -> None:
    sources = [f"{label.capitalize()}: {source}" for label, source in summary.sources.items()]
    places = [f"Warehouse: {warehouse}"]
    if summary.files:
        places += [f"Files in {summary.files[0].parent}:", *(f"  {path.name}" for path in summary.files)]
    else:
        places.append("`fpeam report` writes the files.")
    tables = (_totals(summary), _greenhouse_gases(summary), *_harm(summary), _season_day(summary))
    unchanged = "Nothing changed since the last refresh, whose results follow. --force would run it again."
    parts = ([unchanged] * summary.is_unchanged, *tables, sources, _findings(summary.findings), places)
    print("\n\n".join("\n".join(lines).rstrip() for lines in parts if lines))
