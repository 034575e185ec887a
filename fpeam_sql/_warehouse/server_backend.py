"""A warehouse on a MariaDB or MySQL server: three databases whose names share a prefix."""

import logging
import re
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import replace
from pathlib import Path

import pandas as pd
import pymysql
import sqlalchemy as sa

from fpeam_sql._support.errors import FpeamError, refuse
from fpeam_sql._support.progress import log
from fpeam_sql._warehouse import read_only
from fpeam_sql._warehouse.backend import SCHEMAS, Answer, Backend, CsvQuery, NoWarehouseError, Parameters
from fpeam_sql._warehouse.catalog import replace_references
from fpeam_sql._warehouse.limits import lock_wait_seconds
from fpeam_sql._warehouse.rows import frame_of
from fpeam_sql._warehouse.server_csv import write_csv

_BATCH_ROWS = 20_000
_PIECE_ROWS = 100_000
_CONNECT_SECONDS = 10
# InnoDB allows 3,072 bytes in a key, and a name can take 400.
_MAX_KEY_COLUMNS = 6
_MAX_KEY_CHARACTERS = 100
_MEBIBYTE = 1024 * 1024
# MariaDB pads the names of a group to their full width, so a sum for many more lots would move to disk.
_LOTS_A_PIECE = 1000

_SESSION = (
    # Names are cleaned on loading, so they compare byte for byte, as on DuckDB.
    "SET NAMES utf8mb4 COLLATE utf8mb4_bin",
    "SET SESSION sql_mode = 'STRICT_ALL_TABLES,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION'",
    # The connection is idle for as long as MOVES runs. This is the most that Windows allows, 24 days.
    "SET SESSION wait_timeout = 2147483",
    "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ",
    # A group takes the full width of its names, and a national total is six times slower once it goes to disk.
    f"SET SESSION tmp_table_size = {1024 * _MEBIBYTE}, max_heap_table_size = {1024 * _MEBIBYTE},"
    f" sort_buffer_size = {64 * _MEBIBYTE}, group_concat_max_len = {_MEBIBYTE}",
)
# MySQL makes hash joins by itself. MariaDB would rather index a subquery, and can pick a column of one value.
_HASH_JOINS = (
    f"SET SESSION join_cache_level = 4, join_buffer_size = {64 * _MEBIBYTE},"
    f" join_buffer_space_limit = {256 * _MEBIBYTE}, optimizer_switch = 'derived_with_keys=off'"
)
_MENDS = {
    code: mend
    for codes, mend in (
        ((3, 1021, 1030, 1114), "Free some disk space on the server, then run again."),
        ((1044, 1142), "Ask for the grants in {grants}."),
        ((1045, 1698), "Check the user name and password."),
        ((1049,), "Check the database's name."),
        (
            (1205,),
            "Another client holds its tables, as SHOW PROCESSLIST shows. End it, or set FPEAM_LOCK_WAIT.",
        ),
        ((2003,), "Check that the server is running, and its host and port."),
        ((1053, 1927, 2006, 2013), "The connection dropped; run again."),
    )
    for code in codes
}

# SQLAlchemy logs a traceback when Ctrl-C interrupts a connection, which Python would print.
logging.getLogger("sqlalchemy").addHandler(logging.NullHandler())


def server_error(error: BaseException, label: str, grants: str = "docs/warehouse.md") -> FpeamError:
    """A driver's error in a line or two, without the statement and its values."""
    cause = error.orig if isinstance(error, sa.exc.DBAPIError) and error.orig else error
    code, message = cause.args[:2] if len(cause.args) >= 2 else (None, str(cause))
    mend = _MENDS.get(code or 0, "").format(grants=grants)
    return FpeamError(f"{label}: {message or 'the connection closed'}. {mend}".rstrip())


def server_engine(url: sa.URL) -> sa.Engine:
    # PyMySQL would send a password as Latin-1, and the server's own clients send UTF-8.
    password = {"password": url.password.encode()} if url.password else {}
    arguments = {"charset": "utf8mb4", "connect_timeout": _CONNECT_SECONDS, **password}
    return sa.create_engine(url, poolclass=sa.NullPool, hide_parameters=True, connect_args=arguments)


def in_pieces(connection: sa.Connection, sql: str, parameters: Parameters) -> Iterator[pd.DataFrame]:
    with connection.execute(sa.text(sql).execution_options(stream_results=True), parameters) as result:
        yield from (frame_of(result.keys(), rows) for rows in result.partitions(_PIECE_ROWS))


def _start_session(connection: sa.Connection) -> int:
    """Returns the server's number for the connection."""
    thread, version = connection.exec_driver_sql("SELECT CONNECTION_ID(), VERSION()").one()
    wait = max(lock_wait_seconds(), 1)
    waits = f"SET SESSION lock_wait_timeout = {wait}, innodb_lock_wait_timeout = {wait}"
    for statement in (*_SESSION, waits, *[_HASH_JOINS] * ("MariaDB" in version)):
        connection.exec_driver_sql(statement)
    return int(thread)


def _next(take: Callable[[], Path]) -> Path | None:
    try:
        return take()
    except IndexError:
        return None


class ServerBackend(Backend):
    row_digest = "UNHEX(SHA2(CONCAT_WS(' ', {}), 224))"
    bad_data_errors = (sa.exc.DataError, sa.exc.OperationalError)

    def __init__(self, url: sa.URL) -> None:
        if not re.fullmatch(r"[A-Za-z0-9_-]{1,50}", url.database or "") or "@" in (url.host or ""):
            raise refuse(
                "the --db URL does not end in a database name of up to 50 letters, digits, _ and -",
                "Write mysql+pymysql://user:password@host:port/name, with any @ or / in the password as %40 or %2F.",
            )
        self.prefix = url.database
        # The prefix need not be a database itself.
        self.server_url: sa.URL = url._replace(database=None, drivername="mysql+pymysql")
        self.label = url._replace(password=None, query={}).render_as_string()  # type: ignore[arg-type]

    @contextmanager
    def connected(self, *, write: bool) -> Iterator[None]:
        with self.guarded():
            self.connection = self._connect()
            thread, self._is_writer = None, write
            try:
                thread = _start_session(self.connection)
                self._prepare(write)
                yield
            except KeyboardInterrupt:
                if thread:
                    self._kill(thread)
                raise
            finally:
                with suppress(sa.exc.SQLAlchemyError, pymysql.Error):
                    self.connection.close()

    @contextmanager
    def guarded(self) -> Iterator[None]:
        try:
            yield
        except (sa.exc.DBAPIError, pymysql.Error) as error:
            raise server_error(error, self.label) from None

    def _connect(self) -> sa.Connection:
        try:
            return server_engine(self.server_url).connect()
        except (TypeError, ValueError):
            raise refuse("PyMySQL does not take an option after the ?", "Correct it.", self.label) from None

    def _prepare(self, write: bool) -> None:
        if "MariaDB" in self.execute("SELECT VERSION()").scalar_one():
            self.lots_a_piece = _LOTS_A_PIECE
        if write:
            self._lock()
        else:
            self.execute("SET SESSION TRANSACTION READ ONLY")
        self.rollback()
        if self.objects():
            self._use_model()
        elif not write:
            raise NoWarehouseError(self.label)

    def _lock(self) -> None:
        lock = {"name": f"fpeam_sql.{self.prefix}"}
        if self.execute("SELECT GET_LOCK(:name, 0)", lock).scalar_one():
            return
        thread = self.execute("SELECT IS_USED_LOCK(:name)", lock).scalar_one()
        who = "SELECT CONCAT(' of ', user, '@', host) FROM information_schema.processlist WHERE id = :thread"
        holder = f"connection {thread}{self.execute(who, {'thread': thread}).scalar() or ''}"
        log.warning("Waiting for %s, which %s is writing to", self.label, holder)
        if not self.execute(f"SELECT GET_LOCK(:name, {lock_wait_seconds()})", lock).scalar_one():
            raise FpeamError(
                f"{self.label} is being written to by {holder}. Let it finish, or set FPEAM_LOCK_WAIT to wait longer."
            )

    def _kill(self, thread: int) -> None:
        """The server would otherwise finish the statement, holding the lock all the while."""
        with suppress(sa.exc.SQLAlchemyError), self._connect() as other:
            other.execute(sa.text(f"KILL {thread:d}"))

    def _use_model(self) -> None:
        # A user's query may name a view without its schema.
        self.execute(f"USE `{self.schema_name('model')}`")

    def schema_name(self, schema: str) -> str:
        return f"{self.prefix}_{schema}"

    def _listing(self, column: str, of: str, order: str) -> Iterator[tuple[str, str]]:
        query = f"SELECT table_name, {column} FROM information_schema.{of} WHERE table_schema = :name ORDER BY {order}"
        for schema in SCHEMAS:
            for table, value in self.execute(query, {"name": self.schema_name(schema)}):
                yield f"{schema}.{table}", value

    def for_alembic(self) -> AbstractContextManager[sa.Connection]:
        return nullcontext(self.connection)

    def _answer(self, sql: str, parameters: Parameters) -> Answer:
        result = self.connection.execute(sa.text(self._qualify(sql)), parameters)
        return (list(result.keys()), result.all()) if result.returns_rows else ([], [])

    def change(self, sql: str, parameters: Parameters) -> int:
        return self.connection.execute(sa.text(self._qualify(sql)), parameters).rowcount

    def frames(self, sql: str, parameters: Parameters) -> Iterator[pd.DataFrame]:
        return in_pieces(self.connection, self._qualify(sql), parameters)

    def _commit(self) -> None:
        self.connection.commit()

    def rollback(self) -> None:
        self.connection.rollback()

    def _qualify(self, sql: str) -> str:
        # The server guesses the size of a view wildly wrong. The views list their joins in a good order.
        ordered = re.sub(r"\b(?:INNER|CROSS) JOIN\b", "STRAIGHT_JOIN", sql)
        return replace_references(ordered, lambda name: f"`{self.prefix}_{name.replace('.', '`.')}")

    def create_schemas(self) -> None:
        for schema in SCHEMAS:
            name = self.schema_name(schema)
            self.execute(f"CREATE DATABASE IF NOT EXISTS `{name}` CHARACTER SET utf8mb4 COLLATE utf8mb4_bin")
        self._use_model()

    def insert(self, table: str, frame: pd.DataFrame, **constants: str) -> None:
        frame = frame.assign(**constants)
        columns = ", ".join(f"`{column}`" for column in frame.columns)
        marks = ", ".join(["%s"] * len(frame.columns))
        statement = self._qualify(f"INSERT INTO {table} ({columns}) VALUES ({marks})")
        for start in range(0, len(frame), _BATCH_ROWS):
            batch = frame.iloc[start : start + _BATCH_ROWS].astype(object)
            rows = list(batch.where(batch.notna(), None).itertuples(index=False, name=None))
            self.connection.exec_driver_sql(statement, rows)

    def copy_from(self, source: sa.Connection, select: str, table: str, scenario: str) -> None:
        """Without leaving the server, if it is the same one and this account may read those tables."""
        identity = sa.text("SELECT @@hostname, @@port, @@datadir")
        columns = None
        if source.execute(identity).one() == self.connection.execute(identity).one():
            try:
                columns = ", ".join(self.connection.execute(sa.text(f"{select} LIMIT 0")).keys())
            except sa.exc.OperationalError as error:
                if error.connection_invalidated:
                    raise
        if columns is None:
            super().copy_from(source, select, table, scenario)
        else:
            insert = self._qualify(f"INSERT INTO {table} (scenario, {columns})")
            self.connection.execute(
                sa.text(f"{insert} SELECT :scenario, s.* FROM ({select}) AS s"), {"scenario": scenario}
            )

    def create_step(self, table: str, view: str, indexes: Sequence[Sequence[str]]) -> None:
        kinds = {name: str(kind) for name, kind, *_ in self.execute(f"SHOW COLUMNS FROM {view}")}

        def key_part(name: str) -> str:
            width = re.search(r"char\((\d+)", kinds[name])
            is_long = "text" in kinds[name] or (width and int(width[1]) > _MAX_KEY_CHARACTERS)
            return f"{name}({_MAX_KEY_CHARACTERS})" if is_long else name

        keys = ", ".join(f"INDEX ({', '.join(map(key_part, index[:_MAX_KEY_COLUMNS]))})" for index in indexes)
        self.execute(f"CREATE TABLE {table} ({keys}) ENGINE = InnoDB AS SELECT * FROM {view} LIMIT 0")

    @contextmanager
    def writing_csv(self, queries: Mapping[Path, CsvQuery], parameters: Parameters) -> Iterator[None]:
        """A server gives a query one core, so two connections take the files, from the two ends of the list."""
        waiting = deque(queries)

        def write(connection: sa.Connection, take: Callable[[], Path]) -> None:
            while path := _next(take):
                query = replace(queries[path], select=self._qualify(queries[path].select))
                write_csv(connection, query, parameters, path)

        with self._on_another_connection(lambda other: write(other, waiting.popleft)):
            yield
            write(self.connection, waiting.pop)

    @contextmanager
    def _on_another_connection(self, work: Callable[[sa.Connection], None]) -> Iterator[None]:
        """If one can be had. Only while no one else can write would both see the same rows."""
        other = None
        # An account may be allowed only one connection.
        with suppress(sa.exc.OperationalError):
            other = self._connect() if self._is_writer else None
        if other is None:
            yield
            return
        with other, ThreadPoolExecutor(1) as pool:
            thread = _start_session(other)
            working = pool.submit(work, other)
            try:
                yield
                working.result()
            except BaseException:
                self._kill(thread)
                raise

    def user_query(self, sql: str) -> Answer:
        statement = read_only.for_server(sql, {schema: self.schema_name(schema) for schema in SCHEMAS})
        if self.is_held:
            self.execute("START TRANSACTION READ ONLY")
        try:
            result = self.connection.exec_driver_sql(statement, execution_options={"no_parameters": True})
        except sa.exc.DBAPIError as error:
            if error.connection_invalidated:
                raise
            raise refuse(str(server_error(error, "the query failed")).rstrip("."), "") from None
        return list(result.keys()), iter(result)
