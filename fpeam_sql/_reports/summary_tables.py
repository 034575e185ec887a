"""The tables that the page and the workbook share."""

import json
from collections.abc import Callable, Iterable
from pathlib import PurePosixPath
from typing import Any

import pandas as pd

from fpeam_sql._ingest.county_names import county_name
from fpeam_sql._ledger.missing_sources import footnotes, lacks
from fpeam_sql._reports.facts import Facts, Grid, grid_of, rate_sources
from fpeam_sql._support import bundled
from fpeam_sql._support.display import SOURCES, Cell, Table, in_order, is_damage, label, model_label, number, share
from fpeam_sql._support.text import some
from fpeam_sql._uncertainty.analysis import REPORTED_TRIALS

GREENHOUSE_SOURCES = (
    *("chemical manufacture", "soil n2o", "residue n removed", "lime and urea", "field fuel", "land use change"),
    *("trucks", "long haul", "drying", "sizing", "grinding"),
)
SECTORS = ("area", "point", "onroad", "nonroad", "biomass")
_MODULE_WORDS = {"emission factors": "chemicals", "nonroad": "machines", "fugitive dust": "dust", "moves": "trucks"}


def source_label(source: str) -> str:
    return {"soil n2o": "soil N2O", "residue n removed": "residue N removed"}.get(source, source)


def yearly_unit(total: str) -> str:
    if is_damage(total):
        return f"{total.rpartition(' ')[2]} a year"
    return "tonnes of CO2e a year" if total == "ghg" else "short tons a year"


def _by_source(grid: Grid, names: Iterable[str], known: Iterable[str]) -> tuple[list[str], list[list[Cell]]]:
    """Headings and cells: the total first, so that it is in view on a narrow screen."""
    sources = in_order((source for parts in grid.values() for source in parts), known)
    cells: list[list[Cell]] = [[sum(grid[name].values()), *map(grid[name].get, sources)] for name in names]
    return ["Total", *(text[0].upper() + text[1:] for text in map(source_label, sources))], cells


def totals(by_source: Grid, missing: pd.DataFrame) -> Table:
    names = in_order(by_source)
    headings, cells = _by_source(by_source, names, SOURCES)
    return Table(
        "Totals",
        "Short tons a year.",
        ["Pollutant", *headings],
        [[label(name), *row] for name, row in zip(names, cells, strict=True)],
        {at for at, name in enumerate(names) if lacks(missing, name)},
        footnotes(names, missing),
    )


def supply(facts: Facts) -> Table:
    rows = [(row.feedstock, row.delivered_dry_tons, row.produced_dry_tons, row.counties) for row in facts.supply]
    headings = ["Feedstock", "Delivered", "Produced", "Counties"]
    return Table(
        "Supply", "Dry short tons a year. What is produced and not delivered is lost on the way.", headings, rows
    )


def per_dry_ton(facts: Facts) -> Table:
    feedstocks, names = [row.feedstock for row in facts.supply], facts.pollutants
    return Table(
        "Per dry ton",
        "Pounds per dry ton delivered.",
        ["Feedstock", *map(label, names)],
        [
            [name, *(sum(parts.values()) if (parts := facts.intensity[each].get(name)) else None for each in names)]
            for name in feedstocks
        ],
        {at for at, name in enumerate(feedstocks) if any(lacks(facts.missing, each, name) for each in names)},
        footnotes(names, facts.missing),
    )


def counties(facts: Facts) -> Table:
    codes = sorted({*facts.delivered, *(fips for tons in facts.by_county.values() for fips in tons)})
    columns = [facts.by_county.get(name, {}) for name in facts.pollutants]
    return Table(
        "Counties",
        "Short tons a year, in the county where they are emitted.",
        ["County", "FIPS code", "Dry tons delivered", *(marked(facts, name) for name in facts.pollutants)],
        [[county_name(fips), fips, facts.delivered.get(fips), *(tons.get(fips) for tons in columns)] for fips in codes],
        notes=footnotes(facts.pollutants, facts.missing),
    )


def marked(facts: Facts, total: str) -> str:
    return label(total) + "*" * lacks(facts.missing, total)


def greenhouse_per_ton(facts: Facts) -> Grid:
    return grid_of((row.feedstock, row.source, row.kg_co2e_per_dry_ton) for row in facts.greenhouse)


def greenhouse(facts: Facts) -> Table:
    per_ton = greenhouse_per_ton(facts)
    tonnes = grid_of((row.feedstock, "all", row.kg_co2e / 1000) for row in facts.greenhouse)
    names = [row.feedstock for row in facts.supply if row.feedstock in per_ton]
    headings, cells = _by_source(per_ton, names, GREENHOUSE_SOURCES)
    return Table(
        "Greenhouse gases",
        "Kilograms of CO2e per dry ton delivered, from the farm to the plant's hopper, and then the yearly total.",
        ["Feedstock", *headings, "Tonnes a year"],
        [[name, *row, tonnes[name]["all"]] for name, row in zip(names, cells, strict=True)],
        {at for at, name in enumerate(names) if lacks(facts.missing, "ghg", name)},
        footnotes(["ghg"], facts.missing),
    )


def uncertainty(facts: Facts, intervals: pd.DataFrame, title: str, units: str) -> Table:
    found = {row["pollutant"]: row for row in intervals.to_dict("records")}
    names, rows = in_order(found), []
    for name in names:
        row = found[name]
        # A normal distribution has no ends.
        ends = [None, None] if row["low"] == row["high"] else [row["low"], row["high"]]
        covers = share(row["share_with_range"]) or "no range"
        rows.append([label(name), *map(number, (row["most_likely"], row["p5"], row["p95"], *ends)), covers])
    return Table(
        title,
        f"{units} The percentiles are of {REPORTED_TRIALS:,} trials. "
        "Low and high are the totals with every uncertain value at its lowest, or at its highest.",
        ["Total", "Most likely", "5th percentile", "95th percentile", "Low", "High", "Range covers"],
        rows,
        {at for at, name in enumerate(names) if lacks(facts.missing, name)},
        [
            "A source with no range may still be uncertain: its uncertainty is not known, so it is not counted."
            + " No range is given to the damage values themselves." * bool(facts.deaths)
        ],
    )


def uncertainties(facts: Facts) -> list[Table]:
    if (found := facts.uncertainty) is None:
        return []
    return [
        uncertainty(facts, found.intervals, "Uncertainty", "A year: short tons, or tonnes of CO2e."),
        uncertainty(facts, found.per_dry_ton, "Uncertainty per dry ton", "Per dry ton delivered: pounds, or kg CO2e."),
    ]


def place_name(fips: object) -> str:
    return "All counties" if fips == "all" else county_name(fips)


NAMES_IN_WORDS: dict[str, Callable[[Any], str]] = {
    "pollutant": label,
    "model": model_label,
    "source": source_label,
    "fips": place_name,
    "county": place_name,
}
"""By column, how the pages and the terminal show its names."""


def season_day(facts: Facts, keys: set[tuple[str, str]] | None = None) -> Table:
    """For these pairs of pollutant and county, or all."""
    rows: list[list[Cell]] = [
        [
            *(place_name(row.fips), label(row.pollutant), str(row.year), row.total_tons_per_day),
            *(getattr(row, f"{sector}_tons_per_day") for sector in SECTORS),
            *(share(row.biomass_share), {1: "yes", 0: "no"}.get(row.is_within_base)),
        ]
        for row in facts.season_day
        if keys is None or (row.pollutant, row.fips) in keys
    ]
    sectors = ["Area", "Point", "On-road", "Non-road", "Biomass"]
    return Table(
        "Season day",
        "Short tons on a typical day of the season. A blank could not be worked out, and the findings say why.",
        ["County", "Pollutant", "Year", "Total", *sectors, "Biomass share", "At or below the base year"],
        rows,
    )


def impacts(facts: Facts) -> Table:
    units = {f"{row.category} ({row.method})": row.unit for row in facts.impacts}
    scores = grid_of(
        (f"{row.category} ({row.method})", _MODULE_WORDS.get(row.module, row.module), row.score)
        for row in facts.impacts
    )
    headings, cells = _by_source(scores, units, _MODULE_WORDS.values())
    return Table(
        "Impact scores",
        "A year's emissions times each method's factors. Here machines include irrigation pumps.",
        ["Category", headings[0], "Unit", *headings[1:]],
        [[name, total, unit, *parts] for (name, unit), (total, *parts) in zip(units.items(), cells, strict=True)],
    )


def impacts_by_feedstock(facts: Facts) -> Table:
    scores = grid_of((f"{row.category} ({row.method}), {row.unit}", row.feedstock, row.score) for row in facts.impacts)
    names = [row.feedstock for row in facts.supply]
    rows: list[list[Cell]] = [[category, *map(parts.get, names)] for category, parts in scores.items()]
    return Table("Impact scores by feedstock", "For a year.", ["Category and unit", *names], rows)


def findings(facts: Facts) -> Table:
    return Table(
        "Findings",
        "What was left out or assumed, with those that matter most first."
        if facts.findings
        else "Nothing was left out or assumed.",
        ["Severity", "Finding", "Share of tons"],
        [(row.severity, row.message, share(row.tonnage_share)) for row in facts.findings],
    )


def _cited(file_name: str) -> str | None:
    """What a bundled table gives as its sources."""
    path = PurePosixPath(file_name)
    if path.parts[:-1] != ("seeds",) or not (bundled.SEEDS / path.name).is_file():
        return None
    return some(bundled.seed_sources(path.stem), 4)


def sources(facts: Facts) -> Table:
    rates = [(name, text, None, None) for name, text in rate_sources(facts.workspace).items()]
    files = [
        (file["dataset"], file["file_name"], _cited(file["file_name"]), file["sha256"])
        for file in json.loads(facts.run.input_files)
    ]
    headings = ["Table", "Taken from", "Which cites", "SHA-256"]
    return Table("Sources", "The rates and files behind these numbers.", headings, [*rates, *files])


def settings(facts: Facts) -> Table:
    return Table("Settings", "With the defaults that applied.", ["Setting", "Value"], list(facts.settings.items()))
