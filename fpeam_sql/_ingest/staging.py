"""Puts a scenario's inputs into the staging schema, and refuses them if an error check finds a fault."""

import hashlib
from collections.abc import Collection, Sequence
from dataclasses import astuple
from datetime import UTC, datetime
from typing import Any

import pandas as pd

from fpeam_sql._ingest.amendments import LINES_A_FILE, layer_name
from fpeam_sql._ingest.cells import MAX_PROBLEMS
from fpeam_sql._ingest.inputs import InputFile, Inputs
from fpeam_sql._settings.settings import STAGED_COLUMNS, Settings
from fpeam_sql._support.errors import InputError, Problem, refuse, suggest
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.workspace import Workspace

# These are the last run's. The next one keeps those that are slow to fill, if they are still right.
_KEPT_ACROSS_LOADS = {"staging.route", "staging.route_mile", "staging.moves_mean", "staging.truck_rate"}
_NOTE_COLUMNS = ["severity", "check_name", "subject", "message"]


def now() -> datetime:
    """In UTC, without a zone, which both engines store alike."""
    return datetime.now(UTC).replace(tzinfo=None, microsecond=0)


def fingerprint(inputs: Inputs) -> str:
    parts = [astuple(file) for file in inputs.files] + list(inputs.settings.staged_rows())
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def _provenance(inputs: Inputs) -> dict[str, pd.DataFrame]:
    notes = {(note.severity, note.check_name, note.subject, str(note.problem)): None for note in inputs.notes}
    return {
        "staging.scenario": pd.DataFrame({"loaded_at": [now()], "fingerprint": [fingerprint(inputs)]}),
        "staging.input_file": pd.DataFrame(inputs.files),
        "staging.load_note": pd.DataFrame(list(notes), columns=_NOTE_COLUMNS),
        "staging.blank_cell": pd.concat(inputs.blank_cells or [pd.DataFrame()], ignore_index=True),
    }


def stage_settings(workspace: Workspace, settings: Settings) -> None:
    workspace.replace("staging.setting", pd.DataFrame(settings.staged_rows(), columns=STAGED_COLUMNS))


def stage(workspace: Workspace, inputs: Inputs) -> None:
    frames = inputs.frames | _provenance(inputs)
    if not is_staged(workspace):
        workspace.take_as_new()
    for table in catalog.scenario_tables():
        if table.startswith("staging.") and table not in {*frames, *_KEPT_ACROSS_LOADS}:
            workspace.clear(table)
    stage_settings(workspace, inputs.settings)
    for table, frame in frames.items():
        workspace.replace(table, frame)


def stage_alone(workspace: Workspace, inputs: Inputs, checks: Sequence[str]) -> pd.DataFrame:
    """Stage tables that are no scenario's, and try only these checks on them. Returns the findings."""
    stage_settings(workspace, inputs.settings)
    for table, frame in inputs.frames.items():
        workspace.replace(table, frame)
    refuse_faults(workspace, inputs, checks)
    found = [(note.severity, note.check_name, note.subject, str(note.problem)) for note in inputs.notes]
    for check in checks:
        if (severity := catalog.views()[check].severity) in ("warning", "note"):
            rows = workspace.execute(f"SELECT c.subject, c.message FROM model.{check} AS c ORDER BY 1")
            found += [(severity, check, subject, message) for subject, message in rows]
    return pd.DataFrame(sorted(found, key=lambda row: row[0] == "note"), columns=_NOTE_COLUMNS)


def refuse_faults(workspace: Workspace, inputs: Inputs, checks: Collection[str] = ()) -> None:
    """Try every error check, or those among `checks`."""
    file_names = {file.dataset: file.file_name for file in inputs.files}
    faults: list[Sequence[Any]] = []
    for name, view in catalog.views().items():
        if view.severity == "error" and name in (checks or [name]) and workspace.can_have_rows(view):
            query = f"SELECT e.dataset, e.line, e.message FROM model.{name} AS e ORDER BY 1, 2 LIMIT {MAX_PROBLEMS}"
            faults += workspace.execute(query)
    if faults:
        raise InputError(
            *(_problem(message, file_names, dataset, line) for dataset, line, message in sorted(map(tuple, faults)))
        )


def record_files(workspace: Workspace, files: list[InputFile]) -> None:
    """Add files that a run has read to those that the load read."""
    rows = workspace.execute("SELECT f.dataset, f.file_name, f.sha256, f.row_count FROM staging.input_file AS f")
    others = [InputFile(*row) for row in rows if row.dataset not in {file.dataset for file in files}]
    workspace.replace("staging.input_file", pd.DataFrame(others + files))


def _problem(message: str, file_names: dict[str, str], dataset: str, line: int) -> Problem:
    (cause, _, mend), (depth, line) = message.rpartition(". "), divmod(line, LINES_A_FILE)
    return Problem(cause, mend, file_names[layer_name(dataset, depth)], line)


def is_staged(workspace: Workspace) -> bool:
    return not workspace.is_empty("staging.scenario")


def staged_settings(workspace: Workspace, table: str = "staging.setting") -> Settings:
    if not is_staged(workspace):
        known = workspace.backend.execute("SELECT scenario FROM staging.scenario ORDER BY 1").scalars()
        mend = suggest(workspace.scenario, known) if known else "Load one with `fpeam load CONFIG`."
        raise refuse(f"there is no scenario '{workspace.scenario}'", mend, workspace.backend.label)
    rows = workspace.execute(f"SELECT s.name, s.text_value, s.number_value FROM {table} AS s ORDER BY s.item")
    return Settings.from_staged(rows)
