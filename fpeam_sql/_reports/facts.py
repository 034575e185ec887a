"""What one run's page, workbook and figures are made from, each part read once."""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import pandas as pd

from fpeam_sql._harm.results import harm_frames
from fpeam_sql._ledger.missing_sources import missing_sources
from fpeam_sql._reports.csv_files import FINDINGS
from fpeam_sql._support.display import in_order
from fpeam_sql._uncertainty.analysis import Uncertainty, for_reports
from fpeam_sql._warehouse.workspace import Workspace

BY_SOURCE = """
    SELECT t.pollutant, t.source, SUM(t.pollutant_short_tons) AS pollutant_short_tons
    FROM model.total_by_source AS t GROUP BY 1, 2 ORDER BY 1, 2"""
Grid = dict[str, dict[str, float]]
"""Amounts by two names. One that is absent has no value."""


def grid_of(rows: Iterable[Sequence[Any]]) -> Grid:
    """Rows of (name, name, amount), summed."""
    grid: Grid = defaultdict(dict)
    for outer, inner, amount in rows:
        if amount is not None:
            grid[outer][inner] = grid[outer].get(inner, 0.0) + float(amount)
    return dict(grid)


def rate_sources(workspace: Workspace) -> dict[str, str]:
    """Where the rates, routes and designated areas came from, for those that were used."""
    run = workspace.execute("SELECT r.engine_rate_source, r.truck_rate_source, r.route_source FROM results.run AS r")
    found = dict(zip(("engine rates", "truck rates", "routes"), run.one(), strict=True))
    if date := workspace.execute("SELECT MAX(a.export_date) FROM model.area_county AS a").scalar():
        found["designated areas"] = f"EPA's Green Book of {date[:10]}"
    return {name: source for name, source in found.items() if source}


class Facts:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.scenario = workspace, workspace.scenario
        self.run = workspace.execute("SELECT r.* FROM results.run AS r").one()
        self.settings: dict[str, str] = json.loads(self.run.settings)
        self.year = self.settings["run_config.year"]
        self.missing = missing_sources(workspace)

    def rows(self, sql: str) -> Sequence[Any]:
        return self.workspace.execute(sql)

    @cached_property
    def supply(self) -> Sequence[Any]:
        return self.rows("SELECT t.* FROM model.feedstock_supply AS t ORDER BY t.delivered_dry_tons DESC, t.feedstock")

    @cached_property
    def delivered(self) -> dict[str, float]:
        """Dry tons by the county that grows them."""
        tons = "SELECT COALESCE(t.fips, '00000'), SUM(t.delivered_dry_tons) FROM results.supply AS t GROUP BY 1"
        return {fips: amount or 0.0 for fips, amount in self.rows(tons)}

    @cached_property
    def totals(self) -> Grid:
        """Short tons a year by pollutant and source."""
        return grid_of(self.rows(BY_SOURCE))

    @cached_property
    def pollutants(self) -> list[str]:
        return in_order(self.totals)

    @cached_property
    def by_county(self) -> Grid:
        """Short tons a year by pollutant and the county where they are emitted."""
        tons = "SELECT t.pollutant, COALESCE(t.fips, '00000'), t.pollutant_short_tons FROM model.total_by_county AS t"
        return grid_of(self.rows(tons))

    @cached_property
    def shares(self) -> Grid:
        """Of each county's inventory, by pollutant and county."""
        known = self.harm["county_context"].dropna(subset="share")
        return grid_of(zip(*(known[name].tolist() for name in ("pollutant", "fips", "share")), strict=True))

    @cached_property
    def deaths(self) -> Grid:
        """By model and the county that emits."""
        deaths = "SELECT t.model, COALESCE(t.fips, '00000'), SUM(t.deaths) FROM results.damage AS t GROUP BY 1, 2"
        return grid_of(self.rows(f"{deaths} ORDER BY 1"))

    @cached_property
    def intensity(self) -> dict[str, Grid]:
        """Pounds per dry ton delivered, by pollutant, feedstock and source."""
        rows = self.rows(
            "SELECT t.pollutant, t.feedstock, t.source, t.lb_per_dry_ton FROM model.intensity_by_source AS t"
        )
        return {name: grid_of(row[1:] for row in rows if row[0] == name) for name in self.pollutants}

    @cached_property
    def spread(self) -> Sequence[Any]:
        return self.rows("SELECT t.* FROM model.intensity_spread AS t WHERE t.regions > 1")

    @cached_property
    def greenhouse(self) -> Sequence[Any]:
        return self.rows("SELECT t.* FROM model.greenhouse_by_source AS t")

    @cached_property
    def harm(self) -> dict[str, pd.DataFrame]:
        return harm_frames(self.workspace)

    @cached_property
    def season_day(self) -> Sequence[Any]:
        is_off = self.workspace.is_empty("results.season_day_total")
        return [] if is_off else self.rows(self.workspace.listing("season_day_summary"))

    @cached_property
    def impacts(self) -> Sequence[Any]:
        return self.rows("SELECT t.* FROM model.impact_by_source AS t ORDER BY t.method, t.category")

    @cached_property
    def uncertainty(self) -> Uncertainty | None:
        return for_reports(self.workspace)

    @cached_property
    def findings(self) -> Sequence[Any]:
        return self.rows(FINDINGS)

    @cached_property
    def plants(self) -> Sequence[Any]:
        return self.rows("SELECT t.* FROM model.plant AS t ORDER BY t.name")

    @cached_property
    def nonattainment_counties(self) -> set[str]:
        return {row[0] for row in self.rows("SELECT t.fips FROM model.area_county AS t WHERE t.is_nonattainment = 1")}
