"""The steps of a load, a run and a report, in order."""

import json
from collections.abc import Mapping, Sequence
from datetime import UTC
from functools import partial
from pathlib import Path

import pandas as pd

from fpeam_sql._exports.formats import SUFFIXES, write_inmap
from fpeam_sql._harm.inputs import add_harm_inputs
from fpeam_sql._hauling.routes import fill_routes, router_prepared_meanwhile
from fpeam_sql._ingest.inputs import Inputs, read_inputs
from fpeam_sql._ingest.staging import now, refuse_faults, stage, staged_settings
from fpeam_sql._ledger.unused_rows import list_unused_rows
from fpeam_sql._moves.truck_rates import counties_to_run, fill_truck_rates
from fpeam_sql._nonroad.engine_rates import add_engine_inputs, fill_engine_rates
from fpeam_sql._pipeline.freshness import REPORT_FILES
from fpeam_sql._planning.inputs import add_onroad_inventory, add_planning_inputs
from fpeam_sql._reports.csv_files import CSV_ENDINGS, FINDINGS, csv_files
from fpeam_sql._reports.facts import Facts
from fpeam_sql._reports.report_page import report_page
from fpeam_sql._reports.workbook import workbook
from fpeam_sql._settings import paths
from fpeam_sql._settings.reading import Config
from fpeam_sql._settings.settings import Settings
from fpeam_sql._support import bundled
from fpeam_sql._support.display import counted
from fpeam_sql._support.errors import refuse
from fpeam_sql._support.files import refuse_if_open, stem_in, writing_together
from fpeam_sql._support.progress import log, step
from fpeam_sql._uncertainty.distributions import refuse_unfit_ranges
from fpeam_sql._version import __version__
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.backend import Backend
from fpeam_sql._warehouse.workspace import Workspace

_PAGE, _WORKBOOK = "_report.html", "_summary.xlsx"
_ENDINGS = (*CSV_ENDINGS, _WORKBOOK, _PAGE)
_FILLED_LATER = [
    f"staging.{name}"
    for name in ("route", "route_mile", "moves_run", "moves_rate", "truck_rate", "input_file", "unused_row")
]
_OVERFLOWING = "SELECT t.pollutant FROM results.total_by_pollutant AS t WHERE NOT t.pollutant_short_tons < 1e100"


def read(config: Config) -> Inputs:
    inputs = read_inputs(config)
    refuse_unfit_ranges(inputs)
    if inputs.settings.runs("nonroad"):
        add_engine_inputs(inputs)
    if inputs.settings.runs("planning"):
        add_planning_inputs(inputs)
    if inputs.settings.runs("context", "health"):
        add_harm_inputs(inputs)
    return inputs


def load(workspace: Workspace, inputs: Inputs) -> None:
    _load({workspace: inputs})


def _load(given: Mapping[Workspace, Inputs]) -> None:
    with step(f"Loading {', '.join(workspace.scenario for workspace in given)}"):
        for workspace, inputs in given.items():
            _warn_of_replacing(workspace, inputs)
            add_onroad_inventory(inputs, workspace.backend.server_url)
            stage(workspace, inputs)
        for workspace, inputs in given.items():
            refuse_faults(workspace, inputs)


def _warn_of_replacing(workspace: Workspace, inputs: Inputs) -> None:
    configs = "SELECT f.file_name FROM staging.input_file AS f WHERE f.dataset = 'config'"
    before = workspace.execute(configs).scalars()
    if before and inputs.files[0].dataset == "config" and inputs.files[0].file_name not in before:
        mend = "To keep both, give each its own scenario_name under [run_config]."
        log.warning("This replaces the scenario %s that came from %s. %s", workspace.scenario, before[0], mend)


def calculate(*workspaces: Workspace, may_start_programs: bool = True, keeps_routes: bool = True) -> None:
    """Fill the rate tables, then replace the steps and results of a scenario, or of each in a batch."""
    settings = {workspace: staged_settings(workspace) for workspace in workspaces}
    # Every engine rate comes first, since the steps that are filled during routing are filled for the whole batch.
    sources = [_fill_engine_rates(workspace, settings[workspace], may_start_programs) for workspace in workspaces]
    for workspace, own_sources in zip(workspaces, sources, strict=True):
        own_sources |= _fill_hauling(workspace, settings[workspace], may_start_programs, keeps_routes)
    with step("Calculating emissions"):
        for workspace in workspaces:
            list_unused_rows(workspace)
        for workspace in workspaces:
            workspace.store()
    for workspace, own_sources in zip(workspaces, sources, strict=True):
        _refuse_overflow(workspace)
        _record_run(workspace, own_sources)
        workspace.clear(REPORT_FILES)


def _fill_engine_rates(workspace: Workspace, settings: Settings, may_start_programs: bool) -> dict[str, str]:
    """Returns where they came from."""
    if not settings.runs("nonroad"):
        return {}
    return {"engine_rate_source": fill_engine_rates(workspace, settings, may_start_program=may_start_programs)}


def _fill_hauling(
    workspace: Workspace, settings: Settings, may_start_programs: bool, keeps_routes: bool
) -> dict[str, str]:
    """Returns where the routes and truck rates came from."""
    sources = {}
    store_ahead = partial(workspace.store_ahead_of, _FILLED_LATER)
    if route_source := fill_routes(workspace, settings, may_reuse=keeps_routes, meanwhile=store_ahead):
        sources["route_source"] = route_source
    workspace.clear("staging.truck_rate")
    if settings.runs("moves") and (may_start_programs or not counties_to_run(workspace, settings)):
        sources["truck_rate_source"] = fill_truck_rates(workspace, settings)
    return sources


def _refuse_overflow(workspace: Workspace) -> None:
    """Inputs that are each in range can still be out of all reason together, as an exponent can."""
    for name in workspace.execute(_OVERFLOWING).scalars():
        raise refuse(f"the total of {name} is too large to be a number", "Check its factors, especially any exponent.")


def run(workspace: Workspace, inputs: Inputs | None, *, keeps_routes: bool = True) -> None:
    """All or nothing. With no inputs, those that are loaded."""
    if inputs is not None:
        run_together(workspace.backend, [inputs], keeps_routes=keeps_routes)
        return
    with workspace.backend.transaction():
        workspace.forget(catalog.stored())
        calculate(workspace, keeps_routes=keeps_routes)


def run_together(backend: Backend, scenarios: Sequence[Inputs], *, keeps_routes: bool = True) -> None:
    """All or nothing, as one batch."""
    workspaces = Workspace.batch(backend, (inputs.settings.scenario for inputs in scenarios))
    with router_prepared_meanwhile(scenarios[0].settings, workspaces[0]), backend.transaction():
        _load(dict(zip(workspaces, scenarios, strict=True)))
        calculate(*workspaces, keeps_routes=keeps_routes)


def check(workspace: Workspace, inputs: Inputs) -> pd.DataFrame:
    """The findings of a run that starts none of EPA's programs."""
    load(workspace, inputs)
    calculate(workspace, may_start_programs=False)
    findings = workspace.frame(FINDINGS)
    if not (waiting := counties_to_run(workspace, inputs.settings)):
        return findings
    message = (
        f"MOVES has {counted(waiting, 'county')} still to run, so truck rates were not checked. See `fpeam moves plan`."
    )
    note = pd.DataFrame([["note", "moves_not_run", "truck rates", message]], columns=findings.columns[:4])
    return pd.concat([findings[findings["check_name"] != "county_without_truck_rate"], note], ignore_index=True)


def _record_run(workspace: Workspace, sources: Mapping[str, str]) -> None:
    files = workspace.execute("SELECT f.dataset, f.file_name, f.sha256 FROM staging.input_file AS f ORDER BY 1, 2")
    file_list = [row._asdict() for row in files]
    settings: dict[str, str] = {}
    for name, text in workspace.execute("SELECT s.name, s.text_value FROM staging.setting AS s ORDER BY 1, s.item"):
        settings[name] = f"{settings[name]}, {text}" if name in settings else text
    record = {
        "run_at": now(),
        "product_version": __version__,
        "product_digest": bundled.digest(),
        "fingerprint": workspace.execute("SELECT s.fingerprint FROM staging.scenario AS s").scalar_one(),
        "input_files": json.dumps(file_list, ensure_ascii=False),
        "settings": json.dumps(settings, ensure_ascii=False),
        **sources,
    }
    workspace.replace("results.run", pd.DataFrame([record]))


def require_results(workspace: Workspace, *, with_steps: bool = False) -> Settings:
    """The settings of a scenario's last run."""
    settings = staged_settings(workspace)
    is_current = workspace.execute(
        "SELECT r.fingerprint = s.fingerprint FROM results.run AS r CROSS JOIN staging.scenario AS s"
    ).scalar()
    if is_current is None:
        raise refuse(f"'{workspace.scenario}' is loaded but has not been run", "Run it with `fpeam run`.")
    if not is_current:
        log.warning("%s was loaded again after its last run. These are that run's results.", workspace.scenario)
    if not workspace.is_empty("model.run_setting"):
        return staged_settings(workspace, "model.run_setting")
    if with_steps:
        raise refuse(
            "the scenario was run by an earlier release, and its intermediate tables could not be rebuilt",
            "Run it again with `fpeam run`.",
        )
    return settings


def output_folder(settings: Settings, out: Path | None) -> Path:
    return out or settings.path("run_config.project_path")


def check_output_folder(settings: Settings, out: Path | None, endings: Sequence[str] = _ENDINGS) -> None:
    if out is None and paths.is_foreign(settings.text("run_config.project_path")):
        cause = f"{settings.text('run_config.project_path')} is a Windows path"
        raise settings.refuse("run_config.project_path", cause, "Change it, or pass --out.")
    folder = output_folder(settings, out)
    refuse_if_open(folder / (stem_in(folder, settings.scenario, _PAGE) + ending) for ending in endings)


def write_report(workspace: Workspace, out: Path | None) -> list[Path]:
    settings = require_results(workspace)
    check_output_folder(settings, out)
    folder = output_folder(settings, out)
    stem = stem_in(folder, workspace.scenario, _PAGE)
    files, page = {stem + ending: query for ending, query in csv_files(workspace).items()}, stem + _PAGE
    queries = {name: query for name, query in files.items() if query}
    names = [*queries, stem + _WORKBOOK, page]
    with (
        step("Writing the report"),
        writing_together(folder, removing=files.keys() - queries.keys()) as temporary_path,
        workspace.writing_csv({temporary_path(name): query for name, query in queries.items()}),
    ):
        facts = Facts(workspace)
        temporary_path(page).write_text(report_page(facts), encoding="utf-8")
        temporary_path(stem + _WORKBOOK).write_bytes(workbook(facts))
        if settings.flag("fpeam.inmap_county_export"):
            names += write_inmap(workspace, stem + SUFFIXES["inmap"], temporary_path)
    shapefile = folder / (stem + SUFFIXES["inmap"])
    run_at = workspace.execute("SELECT r.run_at FROM results.run AS r").scalar_one().replace(tzinfo=UTC)
    # It may be the user's own export, so it stays.
    if shapefile.is_file() and shapefile.stat().st_mtime < run_at.timestamp():
        log.warning("%s is from an earlier run. `fpeam export --format inmap` writes a new one.", shapefile)
    return [folder / name for name in names]
