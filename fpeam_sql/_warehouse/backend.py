"""What the rest of the product may ask of a database. The two subclasses hold every engine difference."""

import logging
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd
import sqlalchemy as sa

from fpeam_sql._support.errors import InputError, Problem

SCHEMAS = ("staging", "model", "results")
_PIECE_ROWS = 100_000

Parameters = Mapping[str, object]
Rows: TypeAlias = "sa.CursorResult[*tuple[Any, ...]]"

# SQLAlchemy logs a traceback when Ctrl-C interrupts a connection, which Python would print.
logging.getLogger("sqlalchemy").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class CsvQuery:
    select: str
    is_ordered: bool = True
    has_only_labels: bool = False
    """Whether its only text from a user is the labels of results.emission."""


class NoWarehouseError(InputError):
    def __init__(self, label: str) -> None:
        super().__init__(Problem("there is no warehouse here", "Run a scenario first, or pass --db.", label))


def frame_of(result: Rows) -> pd.DataFrame:
    return pd.DataFrame.from_records(
        list(map(tuple, result.fetchall())), columns=list(result.keys()), coerce_float=True
    )


def _in_pieces(connection: sa.Connection, sql: str, parameters: Parameters) -> Iterator[pd.DataFrame]:
    with connection.execute(sa.text(sql).execution_options(stream_results=True), parameters) as result:
        yield from (
            pd.DataFrame.from_records(list(map(tuple, rows)), columns=list(result.keys()))
            for rows in result.partitions(_PIECE_ROWS)
        )


class Backend(ABC):
    connection: sa.Connection
    label: str
    """The warehouse's name for messages, with no password."""

    server_url: sa.URL | None = None
    is_held = False
    """Whether it stays open for writing across calls."""
    row_digest: str
    """The SQL for a digest of the columns at {}."""
    lots_a_piece: int | None = None
    """How many lots to sum in one statement, if all at once would be slower."""
    bad_data_errors: tuple[type[Exception], ...]
    """What a statement raises on a value that it cannot work with."""
    _columns: dict[str, list[str]] | None = None

    @abstractmethod
    def connected(self, *, write: bool) -> AbstractContextManager[None]:
        """Hold a connection, alone if writing, and turn the driver's errors into the product's."""

    @abstractmethod
    def guarded(self) -> AbstractContextManager[None]:
        """Turn the driver's errors into the product's."""

    @abstractmethod
    def schema_name(self, schema: str) -> str:
        """The name that staging, model or results has in this database."""

    @abstractmethod
    def create_schemas(self) -> None: ...

    @abstractmethod
    def insert(self, table: str, frame: pd.DataFrame, **constants: str) -> None:
        """Append the rows of a frame in bulk, with the same value in each row for the columns among `constants`."""

    @abstractmethod
    def create_step(self, table: str, view: str, indexes: Sequence[Sequence[str]]) -> None:
        """Make an empty table in the shape of a view."""

    @abstractmethod
    def writing_csv(self, queries: Mapping[Path, CsvQuery], parameters: Parameters) -> AbstractContextManager[None]:
        """Stream queries to files, by the time that the block ends. Text is guarded as `as_spreadsheet_text` does."""

    @abstractmethod
    def user_query(self, sql: str) -> tuple[list[str], Iterator[Sequence[Any]]]:
        """The column names and rows of a statement that a user wrote, if it only reads."""

    def objects(self) -> dict[str, str]:
        """TABLE or VIEW, by qualified name, for all that the three schemas hold."""
        return {
            name: "VIEW" if kind == "VIEW" else "TABLE" for name, kind in self._listing("table_type", "tables", "1")
        }

    def columns(self) -> dict[str, list[str]]:
        """By qualified name. They are read once, so the warehouse must be up to date."""
        if self._columns is None:
            self._columns = {}
            for name, column in self._listing("column_name", "columns", "ordinal_position"):
                self._columns.setdefault(name, []).append(column)
        return self._columns

    def _listing(self, column: str, of: str, order: str) -> list[tuple[str, str]]:
        query = f"SELECT table_name, {column} FROM information_schema.{of} WHERE table_schema = :name ORDER BY {order}"
        return [
            (f"{schema}.{table}", value)
            for schema in SCHEMAS
            for table, value in self.execute(query, {"name": self.schema_name(schema)})
        ]

    def qualify(self, sql: str) -> str:
        """The product's SQL as this engine needs it."""
        return sql

    def execute(self, sql: str, parameters: Parameters | None = None) -> Rows:
        return self.connection.execute(sa.text(self.qualify(sql)), parameters or {})

    def change(self, sql: str, parameters: Parameters) -> int:
        """Insert or delete, and return the number of rows."""
        return self.execute(sql, parameters).rowcount

    def define(self, sql: str) -> None:
        """Create or drop a table or view."""
        self.execute(sql)

    def frame(self, sql: str, parameters: Parameters | None = None) -> pd.DataFrame:
        return frame_of(self.execute(sql, parameters))

    def copy_from(self, source: sa.Connection, select: str, table: str, scenario: str) -> None:
        """Append the rows of a query on a MySQL server, whose columns are named as the table's."""
        for frame in _in_pieces(source, select, {}):
            self.insert(table, frame, scenario=scenario)

    def frames(self, sql: str, parameters: Parameters) -> Iterator[pd.DataFrame]:
        """A long result, a piece at a time."""
        return _in_pieces(self.connection, self.qualify(sql), parameters)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All or nothing: on any error, leaving `connected` rolls the work back."""
        self.connection.rollback()
        yield
        self.connection.commit()
