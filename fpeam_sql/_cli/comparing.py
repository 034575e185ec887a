"""The `fpeam compare` and `fpeam sweep` commands."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import fpeam_sql
from fpeam_sql._cli import options as opt
from fpeam_sql._cli.findings import wrapped
from fpeam_sql._cli.marked_totals import marked_table, paragraphs
from fpeam_sql._cli.summary import season_day_overview
from fpeam_sql._cli.tables import Format, FormatOption, print_frame
from fpeam_sql._support.display import in_order, is_damage
from fpeam_sql._support.files import comparison_name, stem_in
from fpeam_sql._support.text import some

if TYPE_CHECKING:
    import pandas as pd

    from fpeam_sql import Comparison, Overview

app = typer.Typer()
_CHANGES_SHOWN = 3
Page = Annotated[
    Path | None,
    typer.Option("--out", metavar="PATH", help="The HTML page to write, or its folder. Default: the current folder."),
]


def _page(out: Path | None, name: str) -> Path:
    page = out or Path()
    return page if page.suffix.lower() in (".html", ".htm") else page / f"{stem_in(page, name, '.html')}.html"


def _largest(changes: "pd.DataFrame", measure: str = "short_tons") -> "pd.DataFrame":
    sizes = (changes[f"b_{measure}"].fillna(0) - changes[f"a_{measure}"].fillna(0)).abs()
    changed = changes.loc[sizes[changes[f"change_{measure}"] != 0].sort_values(ascending=False, kind="stable").index]
    return changed.groupby("pollutant").head(_CHANGES_SHOWN).sort_values("pollutant", kind="stable")


def _bearing_on(totals: "pd.DataFrame", missing: "pd.DataFrame") -> "pd.DataFrame":
    if "pollutant" in totals:
        return missing
    if "model" in totals or "a_kg_co2e" in totals:
        return missing[missing["pollutant"] == ("deaths" if "model" in totals else "ghg")]
    return missing[~missing["pollutant"].isin(["ghg", "deaths"]) & ("a_score" in totals)]


def _print_findings(findings: "pd.DataFrame") -> None:
    lines = [
        line
        for row in findings.itertuples()
        for line in wrapped(f"{row.severity!s}, in {row.scenarios!s}: {row.message!s}")
    ]
    print("Findings that differ", "", *(lines or ["None."]), "", sep="\n")


def _print_differences(differences: "pd.DataFrame") -> None:
    lines = paragraphs(f"{name}: a has {a}; b has {b}" for _, name, a, b in differences.itertuples(index=False))
    print("Inputs and settings that differ", "", *(lines or ["None."]), "", sep="\n")


def _by_pollutant(rows: "pd.DataFrame", values: str) -> "pd.DataFrame":
    """A row for each scenario, and a column for each pollutant."""
    table = rows.pivot_table(values, "scenario", "pollutant", sort=False)
    return table[in_order(rows["pollutant"][rows[values].notna()])]


def _print_comparison(comparison: "Comparison") -> None:
    from fpeam_sql._harm.results import THRESHOLD_LIMITS, damage_totals
    from fpeam_sql._reports.comparison_charts import comparison_notes

    a, b = comparison.a, comparison.b
    largest = f"each pollutant's {_CHANGES_SHOWN} largest changes"
    optional = {
        "Health, a year": comparison.damage,
        "Health by feedstock": comparison.damage_by_feedstock,
        f"Shares of county inventories: {largest}": _largest(comparison.county_context, "share"),
        f"Designated areas: {largest}": (areas := _largest(comparison.nonattainment)),
        "Impact scores": comparison.impacts,
        "Short tons on a season day, from all sectors": season_day_overview(comparison.season_day),
        "Greenhouse gases": comparison.greenhouse_gas,
        "Uncertainty: 5th and 95th percentiles, blank where a total has no range": comparison.intervals,
    }
    missing = comparison.missing_sources
    notes = {
        id(comparison.by_pollutant): comparison_notes(comparison, list(comparison.by_pollutant["pollutant"])),
        id(comparison.greenhouse_gas): comparison_notes(comparison, ["ghg"]),
        id(comparison.damage_by_feedstock): comparison_notes(comparison, damage_totals(comparison.damage)),
        id(areas): [THRESHOLD_LIMITS],
    }
    for title, frame in {
        f"From a = {a} to b = {b}, by pollutant": comparison.by_pollutant,
        f"By source: {largest}": _largest(comparison.by_source),
        f"By feedstock: {largest}": _largest(comparison.by_feedstock),
        f"By county: {largest}": _largest(comparison.by_county),
        **{title: frame for title, frame in optional.items() if not frame.empty},
    }.items():
        lines = ["None."] if frame.empty else marked_table(frame, _bearing_on(frame, missing))
        lines += ["", *paragraphs(notes.get(id(frame), ()))]
        print(title, "", "\n".join(lines).rstrip(), "", sep="\n")
    _print_differences(comparison.differences)
    _print_findings(comparison.findings)


def _print_overview(overview: "Overview") -> None:
    from fpeam_sql._reports.comparison_charts import overview_notes

    missing = overview.missing_sources
    for unit, totals in overview.totals.groupby("unit", sort=False):
        table = _by_pollutant(totals, "amount")
        lacking = missing[missing["pollutant"].isin(["deaths" if is_damage(str(name)) else name for name in table])]
        lines = marked_table(table.reset_index(), lacking, pollutants=table.columns)
        print(str(unit)[0].upper() + str(unit)[1:], "", *lines, "", sep="\n")
    print(*paragraphs(overview_notes(overview, list(overview.totals["pollutant"]))), "", sep="\n")
    if not overview.context.empty:
        shares = _by_pollutant(overview.context, "largest_share") * 100
        table = shares.assign(**{"totals above a threshold": overview.context.groupby("scenario")["areas_above"].sum()})
        years = some(overview.context["inventory_year"])
        title = f"The largest share of a county's inventory of {years}, in per cent, and totals in designated areas"
        lines = marked_table(table.reset_index(), missing[missing["pollutant"].isin(table)], pollutants=shares.columns)
        print(title, "", *lines, "", sep="\n")
    _print_findings(overview.findings)


@app.command(epilog="Example: fpeam compare base no_till --out change.html")
def compare(
    a: Annotated[str, typer.Argument(metavar="A", help="The baseline scenario.")],
    others: Annotated[
        list[str], typer.Argument(metavar="B...", help="One or more scenarios to compare with the baseline.")
    ],
    db: opt.Db = None,
    out: Page = None,
) -> None:
    """Compare two or more scenarios. Prints what changed from A to B, and writes it as an HTML page."""
    page = _page(out, comparison_name(a, others))
    found = fpeam_sql.compare(a, *others, db=db, out=page)
    _print_overview(found) if isinstance(found, fpeam_sql.Overview) else _print_comparison(found)
    print(f"Page: {page}")


@app.command(epilog="Example: fpeam sweep base.ini --vary run_config.year=2020,2030,2040")
@opt.with_logging
@opt.with_configs
def sweep(
    config: opt.Config,
    vary: Annotated[
        list[str],
        typer.Option(
            metavar="KEY=A,B",
            help="A setting and the values to try. Repeat it for several settings. If a value has commas, separate "
            "the values with semicolons.",
        ),
    ],
    db: opt.Db = None,
    out: Page = None,
    form: FormatOption = Format.TABLE,
    **configs: Any,
) -> None:
    """Try several values of some settings. Runs each combination as a scenario, and compares the results.

    A sweep can have up to 200 combinations. If it is interrupted, run it again to resume.
    """
    values = {
        name: [part.strip() for part in text.split(";" if ";" in text else ",")]
        for name, text in opt.assignments(vary).items()
    }
    page = _page(out, f"{config.stem}_sweep")
    overview = fpeam_sql.sweep(config, vary=values, db=db, out=page, **configs)
    if form is Format.TABLE:
        _print_overview(overview)
        print(f"Page: {page}")
    else:
        print_frame(overview.totals, form)
