"""Tells whether a refresh would only repeat the last one.

The files that the last run read are compared by their contents. One stamp covers the settings, the folders and the
product itself, and another MOVES's databases. Each is taken before what it covers is read, so that a change during
a run is noticed by the next.
"""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from fpeam_sql._ingest.fetched import data_folder
from fpeam_sql._nonroad.data_files import data_folder as nonroad_data_folder
from fpeam_sql._settings import kinds
from fpeam_sql._settings.keys import KEYS
from fpeam_sql._settings.paths import exists
from fpeam_sql._settings.reading import Config
from fpeam_sql._settings.settings import Settings
from fpeam_sql._support import bundled
from fpeam_sql._support.text import file_sha256
from fpeam_sql._warehouse.workspace import Workspace

if TYPE_CHECKING:
    from sqlalchemy import URL

REPORT_FILES = "staging.report_file"


def _state(path: Path) -> str | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return f"{status.st_size} bytes at {status.st_mtime_ns}"


def _sha256(path: Path) -> str | None:
    try:
        return file_sha256(path)
    except OSError:
        return None


def _files_in_reach(settings: Settings) -> Iterable[Path]:
    """Those that a run finds by looking in a folder."""
    yield from bundled.files_in(data_folder())
    if settings.has("moves.county_tables") and exists(settings.path("moves.county_tables")):
        yield from bundled.files_in(settings.path("moves.county_tables"))
    if settings.has("nonroad.nonroad_path") and (data := nonroad_data_folder(settings.path("nonroad.nonroad_path"))):
        yield from (*bundled.files_in(data), data.parent / settings.text("nonroad.nonroad_exe"))


def _digest(parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def local_stamp(config: Config, folder: Path) -> str:
    settings = config.settings
    named = [name for name, key in KEYS.items() if key.kind is kinds.FILE and settings.has(name)]
    parts: list[object] = [
        folder.resolve(),
        config.sha256s,
        list(settings.staged_rows()),
        [exists(settings.path(name)) for name in named],
        [(path, _state(path)) for path in _files_in_reach(settings)],
        bundled.digest(),
    ]
    return _digest(parts)


def moves_stamp(settings: Settings, warehouse: "URL | None") -> str:
    """This connects to MOVES's server, so it waits until the scenario's other inputs are known to be sound."""
    if not (settings.uses_moves or settings.uses_moves_inventory):
        return ""
    from fpeam_sql._moves.state import databases_state

    return _digest(databases_state(settings, warehouse))


def record(workspace: Workspace, files: Iterable[Path], stamp: str, moves: str) -> None:
    rows = [(position, path.name, _state(path)) for position, path in enumerate(files)]
    frame = pd.DataFrame(rows, columns=["position", "file_name", "state"])
    workspace.replace(REPORT_FILES, frame.assign(stamp=stamp, moves_stamp=moves))


def files_are_unchanged(workspace: Workspace) -> bool:
    read = workspace.execute("SELECT f.file_name, f.sha256 FROM staging.input_file AS f")
    # Seeds, DataFrames and databases have no folder in their names, and are in the stamps.
    return all(_sha256(Path(name)) == sha256 for name, sha256 in read if Path(name).is_absolute())


def unchanged_report(workspace: Workspace, settings: Settings, stamp: str, folder: Path) -> list[Path]:
    """The last refresh's files, if they and all behind them are as it left them; otherwise none."""
    listing = f"SELECT r.* FROM {REPORT_FILES} AS r WHERE r.stamp = :stamp ORDER BY r.position"
    written = workspace.execute(listing, stamp=stamp)
    if not written or any(_state(folder / row.file_name) != row.state for row in written):
        return []
    if not files_are_unchanged(workspace) or written[0].moves_stamp != moves_stamp(
        settings, workspace.backend.server_url
    ):
        return []
    return [folder / row.file_name for row in written]
