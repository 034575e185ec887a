"""The planning module's inputs that are not plain tables: EPA's output, and what must be named together."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from fpeam_sql._ingest.epa_inventories import has_rows
from fpeam_sql._ingest.inputs import Inputs
from fpeam_sql._ingest.tables.supply import PRODUCTION
from fpeam_sql._nonroad.county_outputs import add_county_outputs
from fpeam_sql._support.text import Note

if TYPE_CHECKING:
    from sqlalchemy import URL

_SECTORS = ("area_sources", "point_sources", "onroad_activity", "nonroad_outputs")
# The NEI's sectors and SCCs for what another table may give.
_OVERLAPS = (
    ("onroad_activity", "mobile - on-road", r"220\d{7}"),
    ("nonroad_outputs", "mobile - non-road", r"22[67]0\d{6}|226[578]\d{6}"),
    ("point_sources", "fuel comb - electric generation", r"\d{8}$"),
)
_MOVES_DB = "planning.onroad_moves_db"


def add_planning_inputs(inputs: Inputs) -> None:
    settings = inputs.settings
    rates = [name for name in ("planning.onroad_rates", _MOVES_DB) if settings.has(name)]
    if len(rates) > 1:
        raise settings.refuse(rates[0], "onroad_moves_db also gives on-road rates", "Keep only one of the two.")
    if rates and not settings.has("planning.onroad_activity"):
        raise settings.refuse(rates[0], "there are no miles for these rates", "Name onroad_activity too.")
    if settings.has("planning.onroad_activity") and not rates:
        raise settings.refuse(
            "planning.onroad_activity",
            "there are no emission rates for these miles",
            "Name onroad_rates or onroad_moves_db.",
        )
    if settings.has("planning.onroad_rates") and inputs.frames["staging.onroad_rates"].empty:
        raise settings.refuse("planning.onroad_rates", "the file has no rows", "Add at least one rate.")
    if not settings.runs(*PRODUCTION.modules) and not any(settings.values[f"planning.{name}"] for name in _SECTORS):
        mend = f"Under [planning], name any of {', '.join(_SECTORS)}."
        raise settings.refuse("run_config.modules", "the planning module has no emission sources", mend)
    add_county_outputs(inputs)
    inputs.notes += _inventory_notes(inputs)


def _inventory_notes(inputs: Inputs) -> Iterator[Note]:
    settings, base_year = inputs.settings, inputs.settings.whole("planning.base_year")
    for name, year in inputs.inventory_years.items():
        if year not in (None, base_year) and name in _SECTORS:
            cause, mend = f"the file is for {year}, and was taken to be for {base_year}", f"Set base_year = {year}."
            yield Note("warning", "inventory_of_another_year", name, settings.problem(f"planning.{name}", cause, mend))
    for name, sector, scc in _OVERLAPS if settings.has("planning.area_sources") else ():
        if settings.values[f"planning.{name}"] and has_rows(inputs.frames["staging.area_sources"], sector, scc):
            cause = f"it has rows for the sources that {name} gives too, so they are counted twice"
            problem = settings.problem("planning.area_sources", cause, f"Remove those rows, or the {name} setting.")
            yield Note("warning", "counted_twice", name, problem)


def add_onroad_inventory(inputs: Inputs, warehouse: "URL | None") -> None:
    """Left until the warehouse is known, since MOVES's server defaults to its."""
    settings = inputs.settings
    if settings.uses_moves_inventory:
        from fpeam_sql._moves.inventory_output import add_by_road_type
        from fpeam_sql._moves.server import server_url

        url = server_url(warehouse, settings, settings.text("moves.moves_db_pass"))
        add_by_road_type(inputs, url, settings.text(_MOVES_DB))
