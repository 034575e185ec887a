"""What the rest of the product may ask of a database. The two subclasses hold every engine difference."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from fpeam_sql._support.errors import InputError, Problem
from fpeam_sql._warehouse.rows import Rows, frame_of

if TYPE_CHECKING:
    import sqlalchemy as sa

SCHEMAS = ("staging", "model", "results")

Parameters = Mapping[str, object]
Answer = tuple[list[str], Iterable[Sequence[Any]]]
"""A query's column names and rows."""


@dataclass(frozen=True)
class CsvQuery:
    select: str
    is_ordered: bool = True
    has_only_labels: bool = False
    """Whether its only text from a user is the labels of results.emission."""


class NoWarehouseError(InputError):
    def __init__(self, label: str) -> None:
        super().__init__(Problem("there is no warehouse here", "Run a scenario first, or pass --db.", label))


class Backend(ABC):
    label: str
    """The warehouse's name for messages, with no password."""

    server_url: "sa.URL | None" = None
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
    def for_alembic(self) -> AbstractContextManager["sa.Connection"]:
        """The same connection, in the same transaction."""

    @abstractmethod
    def _answer(self, sql: str, parameters: Parameters) -> Answer:
        """Run a statement of the product's own, beginning a transaction if none is under way."""

    @abstractmethod
    def change(self, sql: str, parameters: Parameters) -> int:
        """Insert or delete, and return the number of rows."""

    @abstractmethod
    def _commit(self) -> None: ...

    @abstractmethod
    def rollback(self) -> None: ...

    @abstractmethod
    def schema_name(self, schema: str) -> str:
        """The name that staging, model or results has in this database."""

    @abstractmethod
    def create_schemas(self) -> None: ...

    @abstractmethod
    def _listing(self, column: str, of: str, order: str) -> Iterable[tuple[str, str]]:
        """Qualified names in the three schemas, each with a column from this table of information_schema."""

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
    def user_query(self, sql: str) -> Answer:
        """Run a statement that a user wrote, if it only reads."""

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

    def execute(self, sql: str, parameters: Parameters | None = None) -> Rows:
        return Rows(*self._answer(sql, parameters or {}))

    def frame(self, sql: str, parameters: Parameters | None = None) -> pd.DataFrame:
        return frame_of(*self._answer(sql, parameters or {}))

    def frames(self, sql: str, parameters: Parameters) -> Iterator[pd.DataFrame]:
        """A long result, which a server gives a piece at a time."""
        yield self.frame(sql, parameters)

    def copy_from(self, source: "sa.Connection", select: str, table: str, scenario: str) -> None:
        """Append the rows of a query on a MySQL server, whose columns are named as the table's."""
        from fpeam_sql._warehouse.server_backend import in_pieces

        for frame in in_pieces(source, select, {}):
            self.insert(table, frame, scenario=scenario)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All or nothing: on any error, leaving `connected` rolls the work back."""
        self.rollback()
        yield
        self._commit()
