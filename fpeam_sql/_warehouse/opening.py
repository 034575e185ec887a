"""Opens the warehouse that a --db value names."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Literal, Self

from fpeam_sql._support.errors import refuse
from fpeam_sql._support.locks import scratch_folder
from fpeam_sql._warehouse import schema
from fpeam_sql._warehouse.backend import Backend, NoWarehouseError
from fpeam_sql._warehouse.blank import fill_from_blank, start_from_blank
from fpeam_sql._warehouse.duckdb_backend import DuckDbBackend

_URL_MEND = "Give a file name, or mysql+pymysql://user:password@host:port/name with any @ in the password as %40."


class HeldWarehouse:
    """A warehouse that stays open for writing until it is closed."""

    def __init__(self, db: str | os.PathLike[str] | None) -> None:
        self._stack = ExitStack()
        self._open: Backend | None = self._stack.enter_context(open_warehouse(db, "create"))
        self._open.is_held = True

    def close(self) -> None:
        """Let other programs at it. One in memory is lost."""
        self._open = None
        self._stack.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


Database = str | os.PathLike[str] | HeldWarehouse | None


@contextmanager
def _in_use(backend: Backend) -> Iterator[Backend]:
    with backend.guarded():
        try:
            yield backend
        finally:
            backend.rollback()


def backend_for(db: Database) -> Backend:
    if isinstance(db, HeldWarehouse):
        if db._open is None:
            raise refuse("this Warehouse has been closed", "Open another.")
        return db._open
    target = os.fspath(db or os.environ.get("FPEAM_DB") or "fpeam.duckdb")
    if "://" not in target:
        if target.startswith(("mysql", "mariadb")) and "@" in target:
            raise refuse("the --db URL has no ://", _URL_MEND)
        return DuckDbBackend(None if target == ":memory:" else Path(target).expanduser())
    return _backend_at_url(target)


def _backend_at_url(target: str) -> Backend:
    import sqlalchemy as sa

    from fpeam_sql._warehouse.server_backend import ServerBackend

    try:
        url = sa.make_url(target)
    except (sa.exc.ArgumentError, ValueError):
        # The parser's own message can quote the password.
        raise refuse("the --db URL cannot be read", _URL_MEND) from None
    if url.get_backend_name() == "duckdb":
        return backend_for(url.database or ":memory:")
    if url.get_backend_name() not in ("mysql", "mariadb"):
        raise refuse(f"{url.get_backend_name()} is not a supported database", _URL_MEND)
    return ServerBackend(url)


def _may_be_made(path: Path) -> bool:
    return not path.exists() and path.parent.is_dir()


@contextmanager
def open_warehouse(db: Database, purpose: Literal["create", "update", "read", "inspect"]) -> Iterator[Backend]:
    """Connect, with tables and views brought up to date unless the purpose is only to inspect.

    Only "create" makes a warehouse where there is none. "read" and "inspect" share it with other readers.
    """
    backend = backend_for(db)
    if backend.is_held:
        with _in_use(backend):
            yield backend
        return
    if purpose != "create":
        with backend.connected(write=False):
            current = schema.is_current(backend)
            if purpose == "inspect" or (purpose == "read" and current):
                yield backend
                return
    elif isinstance(backend, DuckDbBackend) and backend.path and _may_be_made(backend.path):
        start_from_blank(backend.path.resolve())
        backend.is_new = True
    with backend.connected(write=True):
        if isinstance(backend, DuckDbBackend) and backend.path is None:
            fill_from_blank(backend)
        schema.bring_up_to_date(backend)
        yield backend


@contextmanager
def current_warehouse(db: Database) -> Iterator[Backend | None]:
    """For reading, if it exists and needs no upgrade; otherwise None."""
    backend = backend_for(db)
    with ExitStack() as stack:
        try:
            stack.enter_context(_in_use(backend) if backend.is_held else backend.connected(write=False))
        except NoWarehouseError:
            yield None
        else:
            yield backend if schema.is_current(backend) else None


@contextmanager
def scratch_warehouse(beside: Database = ":memory:") -> Iterator[Backend]:
    """An empty warehouse that is thrown away. MOVES's server defaults to that of `beside`, which is not opened."""
    with (
        scratch_folder(Path(tempfile.gettempdir())) as folder,
        open_warehouse(folder / "scratch.duckdb", "create") as backend,
    ):
        backend.server_url = backend_for(beside).server_url
        yield backend
