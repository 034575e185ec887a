"""Finds the rows of a table that only total the others."""

import re

import numpy as np
from numpy.typing import NDArray

from fpeam_sql._ingest.cells import Grid
from fpeam_sql._ingest.declaration import Blank, Code, Dataset, Number
from fpeam_sql._support.text import tidy

_TOTAL = re.compile(r"\s*(grand\s+|sub-?)?totals?:?\s*", re.IGNORECASE)
_HINT = re.compile(r"total|sum\b")
_ABOUT_A_TOTAL = re.compile(r"\b(sub)?totals?\b|^\s*sum:?\s*$", re.IGNORECASE)


def total_rows(dataset: Dataset, grid: Grid, positions: dict[str, int]) -> NDArray[np.bool_]:
    """Total is the first cell or a name that is needed; or it is part of a cell, and such a name is blank."""
    columns = sorted(
        (each for each in dataset.columns if each.name in positions), key=lambda each: positions[each.name]
    )
    is_total, is_first = np.zeros(len(grid.lines), np.bool_), np.ones(len(grid.lines), np.bool_)
    if not any(_HINT.search(" ".join(cells.texts).lower()) for cells in grid.columns.values()):
        return is_total
    mentions, lacks_name = is_total.copy(), is_total.copy()
    for column in columns:
        cells = grid.columns[column.name]
        is_name = column.blank is Blank.REFUSED and not isinstance(column.kind, Number) and column.kind is not Code.TEXT
        is_blank = ~cells.where(tidy)
        is_total |= cells.where(_TOTAL.fullmatch) & (is_first | is_name)
        mentions |= cells.where(_ABOUT_A_TOTAL.search) & is_first
        lacks_name |= is_blank & is_name
        is_first &= is_blank
    return is_total | (mentions & lacks_name)
