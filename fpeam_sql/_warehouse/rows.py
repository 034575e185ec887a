"""The answer to a query, alike on both engines."""

from collections import namedtuple
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import pandas as pd


@cache
def _row_type(columns: tuple[str, ...]) -> Any:
    return namedtuple("Row", columns, rename=True)


class Rows(list[Any]):
    """Named tuples. The methods are those of SQLAlchemy's results."""

    def __init__(self, columns: Iterable[str], rows: Iterable[Sequence[Any]]) -> None:
        self.columns = tuple(columns)
        super().__init__(map(_row_type(self.columns)._make, rows))

    def one(self) -> Any:
        [row] = self
        return row

    def scalar(self) -> Any:
        """The first cell, or None if there are no rows."""
        return self[0][0] if self else None

    def scalar_one(self) -> Any:
        return self.one()[0]

    def scalars(self) -> list[Any]:
        return [row[0] for row in self]


def frame_of(columns: Iterable[str], rows: Iterable[Sequence[Any]]) -> pd.DataFrame:
    return pd.DataFrame.from_records(list(map(tuple, rows)), columns=list(columns), coerce_float=True)
