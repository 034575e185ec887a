"""The page for two scenarios, and the page for any number."""

from collections.abc import Callable, Sequence
from typing import Any

import pandas as pd

from fpeam_sql._harm.results import THRESHOLD_LIMITS, damage_totals
from fpeam_sql._ledger.missing_sources import marks
from fpeam_sql._reports import comparison_charts as charts
from fpeam_sql._reports.comparison import Comparison
from fpeam_sql._reports.facts import grid_of
from fpeam_sql._reports.html_page import Page, add, add_choice, add_menus, add_notes, add_table
from fpeam_sql._reports.maps import CountyMap
from fpeam_sql._reports.overview import Overview
from fpeam_sql._reports.report_page import add_map
from fpeam_sql._reports.summary_tables import NAMES_IN_WORDS, yearly_unit
from fpeam_sql._support.display import Cell, Table, counted, in_order, label, number, share

_MOST_ROWS = 60
_SHOWN_AS: dict[str, Callable[[Any], Cell]] = {
    **NAMES_IN_WORDS,
    "change_pct": lambda value: share(value / 100),
    **dict.fromkeys(("year", "inventory_year"), lambda value: str(int(value))),
    **dict.fromkeys(("a_share", "b_share", "change_share", "largest_share"), share),
}


def _as_table(
    title: str, caption: str, frame: pd.DataFrame, headings: Sequence[str], missing: pd.DataFrame | None = None
) -> Table:
    """A long frame is cut to its first rows, and says so."""
    shown, plain = frame.head(_MOST_ROWS), lambda cell: cell if isinstance(cell, str | int) else number(cell)
    columns = [list(map(_SHOWN_AS.get(name, plain), shown[name].tolist())) for name in shown.columns]
    rest = f" The first {len(shown)} of {len(frame):,} rows are shown." * (len(shown) < len(frame))
    marked = () if missing is None else {at for at, mark in enumerate(marks(shown, missing)) if mark}
    return Table(title, caption + rest, headings, list(zip(*columns, strict=True)), marked)


def _by_change(frame: pd.DataFrame) -> pd.DataFrame:
    """The largest first. A row that one scenario lacks changes by all that it has."""
    old, new = (frame.iloc[:, at].fillna(0) for at in (-3, -2))
    return frame.iloc[(-(new - old).abs()).argsort(kind="stable")]


def _add_panels(page: Page, overview: Overview) -> None:
    section, panels = page.section("Each total, by source", "charts-by-source"), charts.across_scenarios(overview)
    holder = add(section, "div", kind="panels")
    for chart in panels.values():
        page.add_chart(holder, chart)
    add_notes(section, charts.overview_notes(overview, list(panels)))


def _add_findings(page: Page, findings: pd.DataFrame) -> None:
    caption = "The findings that some scenarios have and others do not." if len(findings) else "None."
    rows = list(findings[["severity", "message", "scenarios"]].itertuples(index=False))
    add_table(
        page.section("Findings that differ", "findings"),
        Table("Findings", caption, ["Severity", "Finding", "In"], rows),
        None,
    )


def _add_changes(page: Page, found: Comparison, names: Sequence[str]) -> None:
    changes, missing = charts.county_changes(found), found.missing_sources
    county_map = CountyMap({fips for each in changes.values() for fips in each})
    section = page.section("Where it changes, and why", "map")
    add_menus(
        section,
        Pollutant={name: label(name) for name in sorted(names, key=lambda name: not any(changes[name].values()))},
    )
    for name in names:
        part = add_choice(section, Pollutant=name)
        if not county_map.is_empty:
            add_map(page, part, charts.change_map(found, county_map, name, changes[name]), changes[name], "Tons")
        for key, frame in (("source", found.by_source), ("feedstock", found.by_feedstock)):
            rows = frame[frame["pollutant"] == name].drop(columns="pollutant")
            headings = [key.capitalize(), found.a, found.b, "Change", "Per cent"]
            lacking = missing[missing["pollutant"] == name]
            add_table(part, _as_table(f"{label(name)} by {key}", "Short tons a year.", rows, headings, lacking))


def _add_other_results(page: Page, found: Comparison) -> None:
    both, missing = [found.a, found.b, "Change"], found.missing_sources
    blank = " A blank cell means that the scenario has no such value."
    deaths, gases = (missing.loc[missing["pollutant"] == name, ["feedstock"]] for name in ("deaths", "ghg"))
    health = [f"{measure}, {name}" for measure in ("Deaths", "Dollars") for name in (found.a, found.b, "change")]
    ends = [f"{name}, {end}" for name in (found.a, found.b) for end in ("5th", "95th")]
    limits = charts.comparison_notes(found, damage_totals(found.damage))
    for name, table, notes in (
        ("health", _as_table("Health", f"A year.{blank}", found.damage, ["Model", *health], deaths), limits),
        (
            "health-per-ton",
            _as_table(
                "Health by feedstock",
                "Dollars per dry ton delivered.",
                found.damage_by_feedstock,
                ["Feedstock", "Model", *both],
                deaths,
            ),
            limits,
        ),
        (
            "context",
            _as_table(
                "Shares of county inventories",
                f"The largest changes first.{blank}",
                _by_change(found.county_context),
                ["Pollutant", "County", "Inventory of", *both],
                missing,
            ),
            [],
        ),
        (
            "areas",
            _as_table(
                "Designated areas",
                f"Short tons a year.{blank}",
                _by_change(found.nonattainment),
                ["Area", "Standard", "Pollutant", "Threshold", *both],
                missing,
            ),
            [THRESHOLD_LIMITS],
        ),
        (
            "greenhouse",
            _as_table(
                "Greenhouse gases",
                "Kilograms of CO2e a year. A blank cell means that the source was not counted, not that it is zero.",
                _by_change(found.greenhouse_gas),
                ["Feedstock", "Source", *both],
                gases,
            ),
            charts.comparison_notes(found, ["ghg"]),
        ),
        (
            "season-day",
            _as_table(
                "Season day",
                f"Short tons a day from all sectors.{blank}",
                _by_change(found.season_day),
                ["Pollutant", "County", "Year", *both],
            ),
            [],
        ),
        (
            "impacts",
            _as_table("Impact scores", f"A year.{blank}", found.impacts, ["Method", "Category", "Unit", *both]),
            [],
        ),
        (
            "uncertainty",
            _as_table(
                "Uncertainty",
                "Percentiles of the yearly totals. A blank cell means that the total has no uncertainty range.",
                found.intervals,
                ["Total", *ends],
                missing,
            ),
            [],
        ),
    ):
        if table.rows:
            section = page.section(table.title, name)
            add_table(section, table, None)
            add_notes(section, notes)


def comparison_page(found: Comparison, overview: Overview) -> str:
    page = Page(f"{found.b} compared with {found.a}", f"How the emissions change from {found.a} to {found.b}.")
    if names := in_order(found.by_pollutant["pollutant"]):
        totals = found.by_pollutant.set_index("pollutant").loc[names].reset_index()
        totals = totals[["pollutant", "change_pct", "change_short_tons", "a_short_tons", "b_short_tons"]]
        headings = ["Pollutant", "Per cent", "Change", found.a, found.b]
        section = page.section("Totals", "totals")
        add_table(section, _as_table("Totals", "Short tons a year.", totals, headings, found.missing_sources), None)
        add_notes(section, charts.comparison_notes(found, names))
        _add_changes(page, found, names)
        _add_panels(page, overview)
    _add_other_results(page, found)
    _add_findings(page, found.findings)
    caption = "Inputs are compared by their contents." if len(found.differences) else "No input or setting differs."
    differences = Table(
        "What differs", caption, ["Kind", "Name", found.a, found.b], list(found.differences.itertuples(index=False))
    )
    add_table(page.section("What differs", "differences"), differences, None)
    return page.html()


def overview_page(overview: Overview) -> str:
    names, missing = charts.short_names(overview.scenarios), overview.missing_sources
    page = Page(
        counted(len(names), "scenario") + " compared", f"From {overview.scenarios[0]} to {overview.scenarios[-1]}."
    )
    if not overview.totals.empty:
        _add_panels(page, overview)
        amounts = grid_of(overview.totals[["pollutant", "scenario", "amount"]].itertuples(index=False))
        totals = in_order(amounts)
        rows: list[list[Cell]] = [[label(name), yearly_unit(name), *map(amounts[name].get, names)] for name in totals]
        marked = {at for at, mark in enumerate(marks(pd.DataFrame({"pollutant": totals}), missing)) if mark}
        table = Table(
            "Totals",
            "A blank cell means that the scenario has no such total.",
            ["Total", "Unit", *names.values()],
            rows,
            marked,
        )
        add_table(page.section("Totals", "totals"), table, None)
    if not overview.context.empty:
        headings = ["Scenario", "Pollutant", "Inventory of", "Largest share", "Areas at or above a threshold"]
        caption = "The largest share of any county's inventory, and the designated areas that reach a threshold."
        section = page.section("Is it a lot?", "context")
        add_table(section, _as_table("Context", caption, overview.context, headings, missing), None)
        add_notes(section, [THRESHOLD_LIMITS])
    _add_findings(page, overview.findings)
    differing = overview.differences.itertuples(index=False)
    differences = Table(
        "What differs", "Inputs are compared by their contents.", ["Scenario", "Kind", "Name", "Value"], list(differing)
    )
    add_table(page.section("What differs", "differences"), differences, None)
    return page.html()
