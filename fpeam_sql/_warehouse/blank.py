"""Starts a new DuckDB warehouse as a copy of an empty one, since installing the views takes over a second.

The copy appears under its name whole, so a kill at any point leaves either no warehouse or a sound one.
"""

import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

import duckdb

from fpeam_sql._cache import cache_folder
from fpeam_sql._warehouse import schema
from fpeam_sql._warehouse.duckdb_backend import DuckDbBackend


def _build(path: Path) -> None:
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".fpeam-") as scratch:
        backend = DuckDbBackend(Path(scratch) / "blank.duckdb")
        with backend.connected(write=True):
            schema.bring_up_to_date(backend)
            backend.execute("CHECKPOINT")
        (Path(scratch) / "blank.duckdb").replace(path)


def _blank() -> Path:
    path = cache_folder() / "blank" / f"{duckdb.__version__}-{schema.digest()[:16]}.duckdb"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        for outdated in set(path.parent.glob("*.duckdb")) - {path}:
            outdated.unlink(missing_ok=True)
        _build(path)
    return path


def start_from_blank(path: Path) -> None:
    """Does nothing where that is not possible; the warehouse is then set up in place."""
    with suppress(OSError), tempfile.TemporaryDirectory(dir=path.parent, prefix=".fpeam-") as scratch:
        # Unlike a rename, a link never replaces a warehouse that another process has just made.
        os.link(shutil.copyfile(_blank(), Path(scratch) / "copy"), path)
