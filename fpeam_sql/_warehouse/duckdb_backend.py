"""A warehouse in a DuckDB file."""

import os
import re
import time
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb
import pandas as pd

from fpeam_sql._support.errors import FpeamError, refuse
from fpeam_sql._support.progress import log
from fpeam_sql._warehouse.backend import SCHEMAS, Answer, Backend, CsvQuery, NoWarehouseError, Parameters
from fpeam_sql._warehouse.duckdb_csv import are_plain, write_csv
from fpeam_sql._warehouse.duckdb_parameters import native
from fpeam_sql._warehouse.limits import lock_wait_seconds, memory_limit_bytes
from fpeam_sql._warehouse.read_only import NOT_A_QUERY
from fpeam_sql._warehouse.rows import Rows

if TYPE_CHECKING:
    import sqlalchemy as sa

# DuckDB would name the catalog after the file, and results.duckdb would then clash with a schema.
_CATALOG = "fpeam_warehouse"
NO_DOWNLOADS: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
_FILES_AT_ONCE = 2
# The rest is for Python, the inputs, and what DuckDB does not count.
_OWN_MEMORY_SHARE = 0.65
_BYTES_PER_THREAD = 1e9
_MENDS = {
    "No space left|not enough space|quota exceeded|File too large": "Free some disk space, then run again.",
    "Out of Memory": "Raise FPEAM_MEMORY_LIMIT, or free some disk space for temporary files.",
}
_EXPLAIN = re.compile(r"(?is)(\s|--[^\n]*|/\*.*?\*/)*explain\s*(analy[sz]e\b|\(\s*(analy|format)[^)]*\))?")
_LOCKED = re.compile(r"Could not set lock|already open in|being used by another process")
_HOLDER = re.compile(r"(?:held in|already open in)\s+(.+?\(PID \d+\))", re.DOTALL)


def _literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def _columns_of(result: duckdb.DuckDBPyConnection) -> list[str]:
    return [column[0] for column in result.description or ()]


class DuckDbBackend(Backend):
    row_digest = "HASH({})"
    bad_data_errors = (duckdb.DataError,)
    # The groups of a national sum would otherwise be a sixth of a run's memory.
    lots_a_piece = 10_000
    is_new = False

    def __init__(self, path: Path | None) -> None:
        """With no path, the warehouse lives in memory."""
        self.path = path
        self.label = str(path or "memory")

    @contextmanager
    def connected(self, *, write: bool) -> Iterator[None]:
        if not write and self.path and not self.path.exists():
            raise NoWarehouseError(self.label)
        self._driver, self._is_in_transaction = duckdb.connect(config=NO_DOWNLOADS), False
        try:
            with self.guarded():
                self._attach(write)
                yield
        finally:
            with suppress(duckdb.Error):
                self._driver.close()

    @contextmanager
    def guarded(self) -> Iterator[None]:
        try:
            yield
        except (duckdb.Error, RuntimeError) as error:
            if isinstance(error, duckdb.InterruptException) or str(error) == "Query interrupted":
                raise KeyboardInterrupt from None
            if isinstance(error, RuntimeError):
                raise
            mend = next((mend for words, mend in _MENDS.items() if re.search(words, str(error))), "")
            message = f"{self.label}: {str(error).splitlines()[0]}\nNothing is half written. {mend}"
            raise FpeamError(message.rstrip()) from error

    def copy_in(self, path: Path) -> None:
        """Fill an empty warehouse from another."""
        self._driver.execute(f"ATTACH {_literal(path)} AS original (TYPE duckdb, READ_ONLY)")
        self._driver.execute(f"COPY FROM DATABASE original TO {_CATALOG}")
        self._driver.execute("DETACH original")

    def _attach(self, write: bool) -> None:
        self._driver.execute("SET enable_progress_bar = false")
        # The views list their joins in a good order, and searching for another takes longer than they do.
        self._driver.execute("SET disabled_optimizers = 'join_order'")
        self._driver.execute("SET python_scan_all_frames = true")
        if limit := memory_limit_bytes():
            self._driver.execute(f"SET memory_limit = '{_OWN_MEMORY_SHARE * limit:.0f} bytes'")
            self._driver.execute(f"SET threads = {max(1, min(os.cpu_count() or 1, int(limit / _BYTES_PER_THREAD)))}")
        if self.path is None:
            self._driver.execute(f"ATTACH ':memory:' AS {_CATALOG}")
        else:
            self._attach_file(self.path.resolve(), write)
        self._driver.execute(f"USE {_CATALOG}")

    def _attach_file(self, path: Path, write: bool) -> None:
        if not path.parent.is_dir() or path.is_dir():
            raise refuse("a warehouse cannot be made here", "Name a file in a folder that exists.", self.label)
        # A run's results go straight into the file, and not into the log first.
        self._driver.execute("SET checkpoint_threshold = '1MB'")
        self._driver.execute(f"SET temp_directory = {_literal(f'{path}.tmp')}")
        if self.is_new:
            # There are no deleted rows to clear out, and merging a run's half-full row groups writes them twice.
            self._driver.execute("SET max_vacuum_tasks = 0")
        options = "TYPE duckdb" if write else "TYPE duckdb, READ_ONLY"
        if not path.exists():
            # This format's compression writes results twice as fast as the default's.
            options += ", STORAGE_VERSION 'v1.3.0'"
        deadline, announced = time.monotonic() + lock_wait_seconds(), False
        while holder := self._try_attach(f"ATTACH {_literal(path)} AS {_CATALOG} ({options})"):
            if time.monotonic() >= deadline:
                raise FpeamError(
                    f"{self.label} is open in {holder}. Close it there, or set FPEAM_LOCK_WAIT to wait longer."
                )
            if not announced:
                log.warning("Waiting for %s, which is open in %s", self.label, holder)
                announced = True
            time.sleep(0.2)

    def _try_attach(self, statement: str) -> str | None:
        """None once attached, or else who holds the file."""
        try:
            self._driver.execute(statement)
        except duckdb.Error as error:
            if "file handle conflict" in str(error):
                raise FpeamError(
                    f"{self.label} is already open in this Python process. Close that connection first."
                ) from error
            if "not a valid DuckDB database" in str(error):
                raise refuse("this is not a DuckDB file", "Pass --db another name.", self.label) from error
            if not _LOCKED.search(str(error)):
                raise
            holder = _HOLDER.search(str(error))
            return holder[1] if holder else "another program"
        return None

    def schema_name(self, schema: str) -> str:
        return schema

    def _listing(self, column: str, of: str, order: str) -> Rows:
        # DuckDB goes through its whole catalog for each query, whichever schema is asked for.
        own = f"table_schema IN ({', '.join(map(_literal, SCHEMAS))})"
        names = f"SELECT table_schema || '.' || table_name, {column} FROM information_schema.{of}"
        return self.execute(f"{names} WHERE {own} ORDER BY {order}")

    def create_schemas(self) -> None:
        for schema in SCHEMAS:
            self.execute(f"CREATE SCHEMA IF NOT EXISTS {schema}")

    def _begin(self) -> None:
        if not self._is_in_transaction:
            self._driver.begin()
            self._is_in_transaction = True

    def _commit(self) -> None:
        self._is_in_transaction = False
        self._driver.commit()

    def rollback(self) -> None:
        if self._is_in_transaction:
            self._is_in_transaction = False
            self._driver.rollback()

    def for_alembic(self) -> AbstractContextManager["sa.Connection"]:
        from fpeam_sql._warehouse.duckdb_alembic import lent

        self._begin()
        return lent(self._driver)

    def _run(self, sql: str, parameters: Parameters) -> duckdb.DuckDBPyConnection:
        self._begin()
        return self._driver.execute(*native(sql, parameters))

    def _answer(self, sql: str, parameters: Parameters) -> Answer:
        result = self._run(sql, parameters)
        return _columns_of(result), result.fetchall()

    def change(self, sql: str, parameters: Parameters) -> int:
        return int(self._run(sql, parameters).fetchall()[0][0])

    def insert(self, table: str, frame: pd.DataFrame, **constants: str) -> None:
        if not frame.empty:
            added = "".join(f", :{name} AS {name}" for name in constants)
            # DuckDB finds `frame` by name in the caller's variables, which converts it once; a view would, twice.
            self.change(f"INSERT INTO {table} BY NAME SELECT *{added} FROM frame", constants)

    def create_step(self, table: str, view: str, indexes: Sequence[Sequence[str]]) -> None:
        # DuckDB skips other scenarios' rows by itself, and an index would only slow its inserts.
        self.execute(f"CREATE TABLE {table} AS SELECT * FROM {view} LIMIT 0")

    @contextmanager
    def writing_csv(self, queries: Mapping[Path, CsvQuery], parameters: Parameters) -> Iterator[None]:
        """Side by side with the caller's own work, since DuckDB gives a small result only one core."""
        labels = " UNION ALL ".join(
            f"SELECT DISTINCT {name} FROM results.emission WHERE scenario = :scenario"
            for name in self.columns()["results.emission"]
            if name not in ("scenario", "pollutant_amount")
        )
        labels_are_plain = are_plain(self.execute(labels, parameters).scalars())
        cursors = {path: self._driver.duplicate().execute(f"USE {_CATALOG}") for path in queries}
        pool = ThreadPoolExecutor(_FILES_AT_ONCE)
        try:
            writes = [
                pool.submit(write_csv, cursor, queries[path], parameters, path, labels_are_plain)
                for path, cursor in cursors.items()
            ]
            yield
            for write in writes:
                write.result()
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
            for cursor in cursors.values():
                cursor.interrupt()
            pool.shutdown()
            for cursor in cursors.values():
                cursor.close()

    def _only_reads(self, sql: str) -> bool:
        *before, last = self._driver.extract_statements(sql) or [None]  # type: ignore[list-item]
        # A PIVOT comes with statements of DuckDB's own making, which have no text.
        if last is None or any(each.type != duckdb.StatementType.CREATE or each.query.strip() for each in before):
            return False
        if last.type == duckdb.StatementType.EXPLAIN and (prefix := _EXPLAIN.match(sql)):
            return self._only_reads(sql[prefix.end() :])
        return bool(last.type == duckdb.StatementType.SELECT)

    def user_query(self, sql: str) -> Answer:
        self.rollback()
        # These cannot be undone, and a warehouse that is held open has more to do. The statement is checked anyway.
        if not self.is_held:
            self._driver.execute("RESET disabled_optimizers")
            self._driver.execute("SET python_enable_replacements = false")
            self._driver.execute("SET enable_external_access = false")
            # Without this, the warehouse's own file could still be opened again, and written over.
            self._driver.execute("SET disabled_filesystems = 'LocalFileSystem'")
            self._driver.execute("SET lock_configuration = true")
        try:
            if not self._only_reads(sql):
                raise refuse(*NOT_A_QUERY)
            cursor = self._driver.execute(sql)
        except duckdb.Error as error:
            raise refuse(f"the query failed: {str(error).rstrip('.')}", "") from error
        return _columns_of(cursor), (row for batch in iter(lambda: cursor.fetchmany(10_000), []) for row in batch)
