"""The `fpeam uncertainty` and `fpeam screen` commands."""

from pathlib import Path
from typing import Annotated

import typer

import fpeam_sql
from fpeam_sql._cli import options as opt
from fpeam_sql._cli.marked_totals import marked_table, paragraphs
from fpeam_sql._cli.tables import Format, FormatOption, print_frame, print_rows
from fpeam_sql._support.display import is_damage
from fpeam_sql._support.progress import log

app = typer.Typer()
Maybe = float | None
_AREAS_SHOWN = 10


@app.command(epilog="Example: fpeam uncertainty example --by feedstock --by state")
def uncertainty(
    scenario: opt.Scenario,
    by: Annotated[
        list[str] | None,
        typer.Option(
            metavar="GROUP", help="Break the totals down by feedstock, state or county. Repeat it for several."
        ),
    ] = None,
    trials: Annotated[int, typer.Option(help="The number of Monte Carlo trials. Default: 1000.")] = 1000,
    seed: Annotated[int, typer.Option(help="The random seed. The same seed gives the same results. Default: 0.")] = 0,
    drivers: Annotated[
        bool,
        typer.Option(
            "--drivers",
            help="Instead of the ranges, rank the rows of the uncertainty table by their share of the variance.",
        ),
    ] = False,
    per_ton: Annotated[bool, typer.Option("--per-ton", help="Give the results per dry ton delivered.")] = False,
    db: opt.Db = None,
    form: FormatOption = Format.TABLE,
) -> None:
    """Show the uncertainty of each total. Prints its low and high bounds, and its Monte Carlo percentiles."""
    from fpeam_sql._cli.plain_words import plain_table
    from fpeam_sql._harm.results import THRESHOLD_LIMITS
    from fpeam_sql._ledger.missing_sources import footnotes

    analysis = fpeam_sql.uncertainty(scenario, by=by or (), trials=trials, seed=seed, db=db)
    if form is not Format.TABLE:
        print_frame(analysis.drivers if drivers else analysis.per_dry_ton if per_ton else analysis.intervals, form)
        return
    if drivers:
        print(*plain_table(analysis.drivers), sep="\n")
        return
    tables = {
        "Short tons a year, or tonnes of CO2e for greenhouse gases": analysis.intervals,
        "Pounds, or kilograms of CO2e for greenhouse gases, per dry short ton delivered": analysis.per_dry_ton,
    }
    for title, frame in list(tables.items())[per_ton:]:
        shares = frame.pop("share_with_range")
        covers = shares.map("{:.0%}".format).mask(shares < 0.005, "under 1%")
        frame["range covers"] = covers.mask(shares == 0, "no range")
        # A normal has no ends.
        frame.loc[frame["low"] == frame["high"], ["low", "high"]] = None
        print(title, "", *marked_table(frame, analysis.missing_sources), "", sep="\n")
    notes = footnotes(analysis.intervals["pollutant"], analysis.missing_sources)
    if not analysis.nonattainment.empty:
        areas = marked_table(analysis.nonattainment.head(_AREAS_SHOWN), analysis.missing_sources, keeps_order=True)
        print(
            f"Short tons a year in designated areas: up to {_AREAS_SHOWN}, the highest relative to a threshold first",
            "",
            *areas,
            "",
            sep="\n",
        )
        notes.append(THRESHOLD_LIMITS)
    notes.append(f"5th, Median and 95th are percentiles of {trials:,} trials. Ranges counts the ranges that apply.")
    if any(map(is_damage, analysis.intervals["pollutant"])):
        notes.append("Deaths and dollars are in those units, not tons. Their ranges reflect only the emissions.")
    print(*paragraphs(notes), sep="\n")
    print("Where a total, or part of one, has no range, its uncertainty is unknown. It is not zero.")


@app.command(
    epilog="Example: fpeam screen plant --feedstock switchgrass --dry-tons 700000 --yield-per-acre 5 "
    "--county 'Cherokee, KS'"
)
def screen(
    context: typer.Context,
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write the scenario into.")],
    feedstock: Annotated[str, typer.Option(help="The feedstock, as the equipment file names it.")],
    dry_tons: Annotated[float, typer.Option(help="Dry short tons that the plant needs a year.")],
    yield_per_acre: Annotated[float, typer.Option(help="The yield, in dry short tons per acre per year.")],
    county: Annotated[str, typer.Option(help="The plant's county: a FIPS code, or as in 'Story, IA'.")],
    equipment_group: Annotated[
        str | None,
        typer.Option(help="Which budgets in the equipment file to use. Default: the county's Billion-Ton region."),
    ] = None,
    tillage_type: Annotated[
        str | None, typer.Option(help="The tillage practice. Default: the least tillage that has a budget.")
    ] = None,
    year: Annotated[int | None, typer.Option(help="The calendar year of engines and trucks. Default: 2017.")] = None,
    land_share: Annotated[
        Maybe, typer.Option(help="The share of the surrounding land that grows the feedstock. Default: 0.1.")
    ] = None,
    storage_loss: Annotated[
        Maybe, typer.Option(help="The fraction lost in storage at the plant, on top of other losses. Default: 0.")
    ] = None,
    feedstock_losses: Annotated[
        bool | None, typer.Option(help="Apply the feedstock's default dry matter losses. Default: yes.")
    ] = None,
    winding: Annotated[Maybe, typer.Option(help="Road miles per straight-line mile. Default: 1.25.")] = None,
    moisture: Annotated[
        Maybe, typer.Option(help="Water as a fraction of the feedstock's wet mass. Default: 0.15.")
    ] = None,
    truck_wet_tons: Annotated[
        Maybe, typer.Option(help="A truck's weight limit, in wet short tons. Default: 20.")
    ] = None,
    truck_cubic_feet: Annotated[Maybe, typer.Option(help="A truck's volume limit, if it has one.")] = None,
    bulk_lb_per_cubic_foot: Annotated[
        Maybe, typer.Option(help="The feedstock's wet bulk density. Required with --truck-cubic-feet.")
    ] = None,
    max_local_miles: Annotated[
        Maybe, typer.Option(help="The longest truck haul. Supply from farther away comes by rail or barge.")
    ] = None,
    long_haul_miles: Annotated[Maybe, typer.Option(help="The one-way distance by rail or barge.")] = None,
    ton_miles_per_gallon: Annotated[
        Maybe,
        typer.Option(help="The fuel efficiency of the rail or barge haul, in wet ton-miles per gallon of diesel."),
    ] = None,
    equipment: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Your own equipment file. Default: the fetched Billion-Ton budgets."),
    ] = None,
) -> None:
    """Write a rough scenario from a plant's size and feedstock. It needs no county supply data."""
    given = {name: value for name, value in context.params.items() if value is not None and name != "folder"}
    plant = fpeam_sql.Facility(**given)
    config, figures = fpeam_sql.screen(plant, folder)
    print_rows(["figure", "value"], figures.items(), Format.TABLE)
    assumed = [f"{name} {value}" for name, value in vars(plant).items() if type(value) is float and name not in given]
    log.info(
        "These defaults are placeholders with no source, so check them: %s. Run it with: fpeam %s",
        ", ".join(assumed) or "nothing",
        config,
    )
