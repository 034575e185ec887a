"""Writes a DuckDB query to a CSV file.

DuckDB looks at each cell to see whether it needs quotes. If none can, the file is written in two thirds of the time by
joining the cells of each row into one text.
"""

import re
from collections.abc import Iterable
from pathlib import Path

import duckdb

from fpeam_sql._support.text import FORMULA_LEADS
from fpeam_sql._warehouse.backend import CsvQuery, Parameters
from fpeam_sql._warehouse.duckdb_parameters import native

# DuckDB also quotes empty text, and any with a #.
_QUOTED = re.compile(r'^$|[,"#\r\n]')


def are_plain(texts: Iterable[str | None]) -> bool:
    return not any(text.startswith(FORMULA_LEADS) or _QUOTED.search(text) for text in texts if text is not None)


def _guarded(name: str) -> str:
    leads = ", ".join(str(ord(lead)) for lead in FORMULA_LEADS)
    return f"CASE WHEN ASCII({name}) IN ({leads}) THEN '''' || {name} ELSE {name} END AS {name}"


def write_csv(
    cursor: duckdb.DuckDBPyConnection, query: CsvQuery, parameters: Parameters, path: Path, labels_are_plain: bool
) -> None:
    described = cursor.execute(*native(f"DESCRIBE {query.select}", parameters)).fetchall()
    kinds = {name: kind for name, kind, *_ in described}
    options = "FORMAT csv, HEADER, USE_TMP_FILE false"
    if query.has_only_labels and labels_are_plain:
        cells = ", ',', ".join(kinds)
        columns, options = f'CONCAT({cells}) AS "{",".join(kinds)}"', f"{options}, QUOTE ''"
    else:
        columns = ", ".join(_guarded(name) if kind == "VARCHAR" else name for name, kind in kinds.items())
    copy = f"COPY (SELECT {columns} FROM ({query.select})) TO :path ({options})"
    cursor.execute(*native(copy, {**parameters, "path": str(path.resolve())}))
