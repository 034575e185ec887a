"""Puts a scenario's inputs into the staging schema, and refuses them if an error check finds a fault."""

import hashlib
from dataclasses import astuple
from datetime import UTC, datetime

import pandas as pd

from fpeam_sql._errors import InputError, Problem, refuse, suggest
from fpeam_sql._ingest.cells import MAX_PROBLEMS
from fpeam_sql._ingest.inputs import InputFile, Inputs
from fpeam_sql._settings.settings import STAGED_COLUMNS, Settings
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.workspace import Workspace

# A run checks that these still answer its hauls, and routes again only if not.
_KEPT_ACROSS_LOADS = {"staging.route", "staging.route_mile"}


def now() -> datetime:
    """In UTC, without a zone, which both engines store alike."""
    return datetime.now(UTC).replace(tzinfo=None, microsecond=0)


def _fingerprint(inputs: Inputs) -> str:
    parts = [astuple(file) for file in inputs.files] + list(inputs.settings.staged_rows())
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def _provenance(inputs: Inputs) -> dict[str, pd.DataFrame]:
    notes = {(note.severity, note.check_name, note.subject, str(note.problem)): None for note in inputs.notes}
    return {
        "staging.scenario": pd.DataFrame({"loaded_at": [now()], "fingerprint": [_fingerprint(inputs)]}),
        "staging.input_file": pd.DataFrame(inputs.files),
        "staging.load_note": pd.DataFrame(list(notes), columns=["severity", "check_name", "subject", "message"]),
        "staging.blank_cell": pd.concat(inputs.blank_cells or [pd.DataFrame()], ignore_index=True),
    }


def stage_settings(workspace: Workspace, settings: Settings) -> None:
    workspace.replace("staging.setting", pd.DataFrame(settings.staged_rows(), columns=STAGED_COLUMNS))


def stage(workspace: Workspace, inputs: Inputs) -> None:
    frames = inputs.frames | _provenance(inputs)
    if is_staged(workspace):
        for table in catalog.tables("staging") - frames.keys() - _KEPT_ACROSS_LOADS:
            workspace.clear(table)
    stage_settings(workspace, inputs.settings)
    for table, frame in frames.items():
        workspace.replace(table, frame)
    file_names = {file.dataset: file.file_name for file in inputs.files}
    faults = workspace.execute(
        f"SELECT e.dataset, e.line, e.message FROM model.error_check AS e ORDER BY 1, 2 LIMIT {MAX_PROBLEMS}"
    ).all()
    if faults:
        raise InputError(*(_problem(message, file_names[dataset], line) for dataset, line, message in faults))


def record_files(workspace: Workspace, files: list[InputFile]) -> None:
    """Add files that a run has read to those that the load read."""
    rows = workspace.execute("SELECT f.dataset, f.file_name, f.sha256, f.row_count FROM staging.input_file AS f")
    others = [InputFile(*row) for row in rows if row.dataset not in {file.dataset for file in files}]
    workspace.replace("staging.input_file", pd.DataFrame(others + files))


def _problem(message: str, file_name: str, line: int) -> Problem:
    cause, _, mend = message.rpartition(". ")
    return Problem(cause, mend, file_name, line)


def is_staged(workspace: Workspace) -> bool:
    return bool(workspace.execute("SELECT COUNT(*) FROM staging.scenario AS s").scalar_one())


def staged_settings(workspace: Workspace) -> Settings:
    if not is_staged(workspace):
        known = workspace.backend.execute("SELECT scenario FROM staging.scenario ORDER BY 1").scalars().all()
        mend = suggest(workspace.scenario, known) if known else "Load one with `fpeam load CONFIG`."
        raise refuse(f"there is no scenario '{workspace.scenario}'", mend, workspace.backend.label)
    rows = workspace.execute("SELECT s.name, s.text_value, s.number_value FROM staging.setting AS s ORDER BY s.item")
    return Settings.from_staged(rows)
