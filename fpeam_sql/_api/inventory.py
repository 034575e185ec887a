"""Loading, running, reporting and querying."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pandas as pd

from fpeam_sql._api.arguments import (
    Given,
    ModuleConfigs,
    PathLike,
    inputs_or_name,
    optional_path,
    read_scenario,
    read_settings,
)
from fpeam_sql._api.checking import checked
from fpeam_sql._harm.results import damage_totals, harm_frames
from fpeam_sql._ingest.inputs import Inputs
from fpeam_sql._ingest.staging import stage
from fpeam_sql._ledger.missing_sources import missing_sources
from fpeam_sql._ledger.notebook import as_html
from fpeam_sql._pipeline import freshness, steps
from fpeam_sql._reports import vega
from fpeam_sql._reports.csv_files import FINDINGS
from fpeam_sql._reports.facts import BY_SOURCE, rate_sources
from fpeam_sql._settings.reading import Config
from fpeam_sql._settings.settings import Settings
from fpeam_sql._warehouse.opening import Database, current_warehouse, open_warehouse
from fpeam_sql._warehouse.rows import frame_of
from fpeam_sql._warehouse.workspace import Workspace


@dataclass(frozen=True, eq=False, kw_only=True)
class RunSummary:
    """The totals, findings and files of a run."""

    scenario: str
    totals: pd.DataFrame = field(repr=False)
    """Columns pollutant, module and pollutant_short_tons."""
    findings: pd.DataFrame = field(repr=False)
    """The scenario's rows of results.finding, the most important first."""
    sources: Mapping[str, str]
    """Where the engine rates, truck rates, routes and designated areas came from, for those that were used."""
    greenhouse_gas: pd.DataFrame = field(repr=False)
    """Columns feedstock, kg_co2e and kg_co2e_per_dry_ton. Empty unless the lifecycle module ran."""
    season_day: pd.DataFrame = field(repr=False)
    """Tons a day by pollutant, county, year and sector. Empty unless the planning module ran."""
    missing_sources: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Columns pollutant, module, source and feedstock: what the totals leave out. Greenhouse gases appear as ghg."""
    files: tuple[Path, ...] = ()
    """The report's files, if one was written."""
    is_unchanged: bool = False
    """Whether a refresh found nothing to do, so that this describes the last run."""
    by_source: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Columns pollutant, source and pollutant_short_tons. The sources are chemicals, machines, trucks and so on."""
    damage: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Deaths and dollars a year by model, with the lowest and highest season. Empty unless the health module ran."""
    damage_by_feedstock: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Deaths and dollars by feedstock, a year and per dry short ton delivered."""
    county_context: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """The scenario's rows of results.county_context. Empty unless the context module ran."""
    nonattainment: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """The scenario's rows of results.nonattainment, the highest relative to their thresholds first."""

    def _repr_html_(self) -> str:
        table = self.by_source.pivot_table("pollutant_short_tons", "pollutant", "source", "sum")
        table = table.assign(total=table.sum(axis="columns")).reset_index().rename_axis(columns=None)
        parts = {"Short tons a year": table, "Greenhouse gases": self.greenhouse_gas}
        parts |= {"Health, a year": self.damage, "Health by feedstock": self.damage_by_feedstock}
        parts |= {"Designated areas": self.nonattainment, "Findings": self.findings[["severity", "message"]]}
        return as_html(self.scenario, parts, self.missing_sources, *damage_totals(self.damage))


@checked
def load(
    config: PathLike | None = None,
    *,
    db: Database = None,
    module_configs: ModuleConfigs = None,
    settings: Given = None,
    **keywords: object,
) -> str:
    """Put a config's files into the warehouse's staging schema, and return the scenario's name.

    `module_configs` maps fpeam, moves, nonroad, emissionfactors or fugitivedust to that module's own file. `settings`
    and any other keywords override the config, or replace it entirely. A table among them may be a DataFrame.
    """
    inputs = read_scenario(config, module_configs, settings, keywords)
    with open_warehouse(db, "create") as backend:
        # Checking the inputs fills steps, and those must stay the last run's. The transaction starts by undoing it.
        steps.load(Workspace(backend, inputs.settings.scenario), inputs)
        with backend.transaction():
            stage(Workspace(backend, inputs.settings.scenario), inputs)
    return inputs.settings.scenario


@checked
def run(
    scenario: PathLike | None = None,
    *,
    db: Database = None,
    module_configs: ModuleConfigs = None,
    settings: Given = None,
    **keywords: object,
) -> RunSummary:
    """Calculate a loaded scenario's results. Given a config or settings, as for `load`, load them first."""
    given = inputs_or_name(scenario, module_configs, settings, keywords)
    if isinstance(given, str):
        with open_warehouse(db, "update") as backend:
            return _run(Workspace(backend, given), None)
    with open_warehouse(db, "create") as backend:
        return _run(Workspace(backend, given.settings.scenario), given)


@checked
def report(scenario: str, *, db: Database = None, out: PathLike | None = None) -> list[Path]:
    """Write a scenario's report into `out`, or else its project_path, and return the files' paths."""
    with open_warehouse(db, "read") as backend:
        return steps.write_report(Workspace(backend, scenario), optional_path(out))


@checked
def refresh(
    config: PathLike | None = None,
    *,
    db: Database = None,
    out: PathLike | None = None,
    module_configs: ModuleConfigs = None,
    force: bool = False,
    settings: Given = None,
    **keywords: object,
) -> RunSummary:
    """Load, run and report, as `fpeam CONFIG` does. Unless forced, it does nothing if nothing has changed."""
    return refresh_config(
        read_settings(config, module_configs, settings, keywords), db, optional_path(out), force=force
    )


def refresh_config(read: Config, db: Database, out: Path | None, *, force: bool = False) -> RunSummary:
    settings, folder = read.settings, steps.output_folder(read.settings, out)
    stamp = freshness.local_stamp(read, folder)
    if not force and (summary := _summary_if_unchanged(db, settings, stamp, folder)):
        return summary
    inputs = steps.read(read)
    steps.check_output_folder(settings, out)
    with vega.made_meanwhile(), open_warehouse(db, "create") as backend:
        workspace, moves = Workspace(backend, settings.scenario), freshness.moves_stamp(settings, backend.server_url)
        summary = _run(workspace, inputs, keeps_routes=not force)
        files = steps.write_report(workspace, folder)
        with backend.transaction():
            freshness.record(workspace, files, stamp, moves)
    return replace(summary, files=tuple(files))


def _summary_if_unchanged(db: Database, settings: Settings, stamp: str, folder: Path) -> RunSummary | None:
    with current_warehouse(db) as backend:
        if backend is None:
            return None
        workspace = Workspace(backend, settings.scenario)
        files = freshness.unchanged_report(workspace, settings, stamp, folder)
        return replace(_summarise(workspace), files=tuple(files), is_unchanged=True) if files else None


@checked
def query(sql: str, *, db: Database = None) -> pd.DataFrame:
    """Run one read-only SQL statement, and return its rows. The schemas are staging, model and results."""
    with open_warehouse(db, "inspect") as backend:
        return frame_of(*backend.user_query(sql))


def _run(workspace: Workspace, inputs: Inputs | None, *, keeps_routes: bool = True) -> RunSummary:
    steps.run(workspace, inputs, keeps_routes=keeps_routes)
    return _summarise(workspace)


def _summarise(workspace: Workspace) -> RunSummary:
    harm: dict[str, Any] = harm_frames(workspace)
    return RunSummary(
        scenario=workspace.scenario,
        totals=workspace.frame(
            "SELECT t.pollutant, t.module, t.pollutant_short_tons FROM results.total_by_pollutant AS t ORDER BY 1, 2"
        ),
        greenhouse_gas=workspace.frame(
            """SELECT t.feedstock, SUM(t.kg_co2e) AS kg_co2e, SUM(t.kg_co2e_per_dry_ton) AS kg_co2e_per_dry_ton
            FROM model.greenhouse_by_source AS t GROUP BY t.feedstock ORDER BY 1"""
        ),
        season_day=workspace.frame(workspace.listing("season_day_summary")),
        findings=workspace.frame(FINDINGS),
        missing_sources=missing_sources(workspace),
        sources=rate_sources(workspace),
        by_source=workspace.frame(BY_SOURCE),
        **harm,
    )
