"""The Python API. fpeam_sql/__init__.py lists what is public."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import pandas as pd

from fpeam_sql import _pipeline
from fpeam_sql._errors import refuse
from fpeam_sql._example import write_example
from fpeam_sql._ingest.inputs import Inputs
from fpeam_sql._moves.truck_rates import AS_FILE
from fpeam_sql._nonroad.engine_rates import CONDITIONS
from fpeam_sql._nonroad.rate_table import rate_table
from fpeam_sql._report.csv_files import FINDINGS
from fpeam_sql._routing.single_route import single_route
from fpeam_sql._settings.paths import exists
from fpeam_sql._warehouse.opening import Database, open_warehouse
from fpeam_sql._warehouse.workspace import Workspace

PathLike = str | os.PathLike[str]
ModuleConfigs = Mapping[str, PathLike] | None


@dataclass(frozen=True, eq=False, kw_only=True)
class RunSummary:
    """What a run found."""

    scenario: str
    totals: pd.DataFrame = field(repr=False)
    """Columns pollutant, module and pollutant_short_tons."""
    findings: pd.DataFrame = field(repr=False)
    """The scenario's rows of results.finding, the weightiest first."""
    sources: Mapping[str, str]
    """Where the engine rates, truck rates and routes came from, for those that were used."""
    files: tuple[Path, ...] = ()
    """The report's files, if one was written."""


def example(folder: PathLike) -> Path:
    """Write a runnable scenario into a folder, and return its config's path."""
    return write_example(Path(folder))


def load(config: PathLike, *, db: Database = None, module_configs: ModuleConfigs = None) -> str:
    """Put a config's files into the warehouse's staging schema, and return the scenario's name.

    `module_configs` maps fpeam, moves, nonroad, emissionfactors or fugitivedust to that module's own file.
    """
    inputs = _read(config, module_configs)
    with open_warehouse(db, "create") as backend, backend.transaction():
        _pipeline.load(Workspace(backend, inputs.settings.scenario), inputs)
    return inputs.settings.scenario


def run(scenario: PathLike, *, db: Database = None, module_configs: ModuleConfigs = None) -> RunSummary:
    """Calculate a loaded scenario's results. Given a config file, load it first, in the same transaction."""
    given = _inputs_or_name(scenario, module_configs)
    if isinstance(given, str):
        with open_warehouse(db, "update") as backend:
            return _run(Workspace(backend, given), None)
    with open_warehouse(db, "create") as backend:
        return _run(Workspace(backend, given.settings.scenario), given)


def report(scenario: str, *, db: Database = None, out: PathLike | None = None) -> list[Path]:
    """Write a scenario's report into `out`, or else its project_path, and return the files' paths."""
    with open_warehouse(db, "read") as backend:
        return _pipeline.write_report(Workspace(backend, scenario, keep_shared_views=False), _optional_path(out))


def refresh(
    config: PathLike,
    *,
    db: Database = None,
    out: PathLike | None = None,
    module_configs: ModuleConfigs = None,
) -> RunSummary:
    """Load, run and report, as `fpeam CONFIG` does."""
    inputs = _read(config, module_configs)
    folder = _pipeline.output_folder(inputs.settings, _optional_path(out))
    with open_warehouse(db, "create") as backend:
        workspace = Workspace(backend, inputs.settings.scenario)
        summary = _run(workspace, inputs)
        return replace(summary, files=tuple(_pipeline.write_report(workspace, folder)))


def query(sql: str, *, db: Database = None) -> pd.DataFrame:
    """The rows of one statement that only reads. The schemas are staging, model and results on both engines."""
    with open_warehouse(db, "inspect") as backend:
        columns, rows = backend.user_query(sql)
        return pd.DataFrame.from_records([tuple(row) for row in rows], columns=columns, coerce_float=True)


def nonroad_rates(
    data: PathLike,
    year: int,
    *,
    diesel_sulfur_pct: float | None = None,
    gasoline_sulfur_pct: float | None = None,
    oxygen_pct: float | None = None,
    temp_mean_f: float | None = None,
) -> pd.DataFrame:
    """Grams per hour of each engine class, from EPA's NONROAD data folder. None takes the setting's default."""
    values = (diesel_sulfur_pct, gasoline_sulfur_pct, oxygen_pct, temp_mean_f)
    return rate_table(Path(data), [year], dict(zip(CONDITIONS, values, strict=True)))


def route(origin: str, destination: str, *, config: PathLike | None = None) -> pd.DataFrame:
    """The counties of one route in order, with the miles in each, on a config's network or the bundled one.

    Each end is a FIPS code, "County, ST", or "latitude,longitude".
    """
    return single_route(origin, destination, _optional_path(config))


def moves_plan(scenario: PathLike, *, db: Database = None, module_configs: ModuleConfigs = None) -> pd.DataFrame:
    """The MOVES jobs of a config or a loaded scenario, with each one's status and hours. Runs nothing."""
    from fpeam_sql._moves.commands import moves_jobs

    return moves_jobs(_inputs_or_name(scenario, module_configs), db, run=False)


def moves_run(scenario: PathLike, *, db: Database = None, module_configs: ModuleConfigs = None) -> pd.DataFrame:
    """Run the MOVES jobs that are not cached, without holding or changing the warehouse. Returns the plan."""
    from fpeam_sql._moves.commands import moves_jobs

    return moves_jobs(_inputs_or_name(scenario, module_configs), db, run=True)


def truck_rates(scenario: str, *, db: Database = None) -> pd.DataFrame:
    """The truck rates of a scenario's last run, in the columns of a truck_rates file."""
    with open_warehouse(db, "read") as backend:
        workspace = Workspace(backend, scenario)
        _pipeline.require_results(workspace)
        rates = workspace.frame(AS_FILE)
    if rates.empty:
        raise refuse(f"{scenario} has no truck rates", "Run it with MOVES among its modules.")
    return rates.astype({"year": "Int64"})


def _inputs_or_name(scenario: PathLike, module_configs: ModuleConfigs) -> Inputs | str:
    if _names_a_config(scenario):
        return _read(scenario, module_configs)
    if module_configs:
        raise refuse(f"{scenario} is not a config file, and module configs need one", "Name the run config.")
    return str(scenario)


def _optional_path(path: PathLike | None) -> Path | None:
    return None if path is None else Path(path)


def _names_a_config(name: PathLike) -> bool:
    path = Path(name)
    return not isinstance(name, str) or path.suffix.lower() == ".ini" or (exists(path) and path.is_file())


def _read(config: PathLike, module_configs: ModuleConfigs) -> Inputs:
    return _pipeline.read(Path(config), {section: Path(path) for section, path in (module_configs or {}).items()})


def _run(workspace: Workspace, inputs: Inputs | None) -> RunSummary:
    with workspace.backend.transaction():
        if inputs is not None:
            _pipeline.load(workspace, inputs)
        _pipeline.calculate(workspace)
    return _summarise(workspace)


def _summarise(workspace: Workspace) -> RunSummary:
    sources = workspace.execute(
        "SELECT r.engine_rate_source, r.truck_rate_source, r.route_source FROM results.run AS r"
    ).one()
    labels = ("engine rates", "truck rates", "routes")
    return RunSummary(
        scenario=workspace.scenario,
        totals=workspace.frame(
            "SELECT t.pollutant, t.module, t.pollutant_short_tons FROM model.total_by_pollutant AS t ORDER BY 1, 2"
        ),
        findings=workspace.frame(FINDINGS),
        sources={label: source for label, source in zip(labels, sources, strict=True) if source},
    )
