"""Writes a server's query to a CSV file.

PyMySQL takes longer over a cell than the server does over a row, so the server sends each row as one text.
A zero byte parts the cells, since no input may hold one.
"""

import csv
import re
from pathlib import Path

import sqlalchemy as sa
from pymysql import NUMBER
from pymysql.constants.FIELD_TYPE import DOUBLE, NEWDECIMAL

from fpeam_sql._support.text import FORMULA_LEADS, as_spreadsheet_text
from fpeam_sql._warehouse.backend import CsvQuery, Parameters

_BATCH_ROWS = 20_000
_FORMULA = re.compile(f"\0[{re.escape(''.join(FORMULA_LEADS))}]")
# The server writes whole and tiny numbers otherwise than DuckDB and Python do, so it marks them to be spelt again.
_DOUBLE = "COALESCE(IF({0} = FLOOR({0}) OR ABS({0}) NOT BETWEEN 1e-4 AND 1e14, CONCAT('\1', {0}), {0}), '')"
# A subquery keeps its order only if it has a limit.
_EVERY_ROW = " LIMIT 18446744073709551615"


def _respelt(text: str) -> str:
    return re.sub("\1([-.e0-9]+)", lambda number: repr(float(number[1])), text)


def _needs_care(lines: list[str]) -> bool:
    cells = "\0" + "\0".join(lines)
    return any(mark in cells for mark in ',"\r\n') or bool(_FORMULA.search(cells))


def write_csv(connection: sa.Connection, query: CsvQuery, parameters: Parameters, path: Path) -> None:
    with connection.execute(sa.text(f"{query.select} LIMIT 0"), parameters) as empty:
        kinds = {name: kind for name, kind, *_ in empty.cursor.description or ()}
    is_number = {name: kind in (*NUMBER, NEWDECIMAL) for name, kind in kinds.items()}
    cells = ", ".join(
        (_DOUBLE if kind == DOUBLE else "COALESCE({0}, '')").format(f"t.`{name}`") for name, kind in kinds.items()
    )
    joined = sa.text(rf"SELECT CONCAT_WS('\0', {cells}) FROM ({query.select}{_EVERY_ROW * query.is_ordered}) AS t")
    with (
        connection.execute(joined.execution_options(stream_results=True), parameters) as result,
        path.open("w", encoding="utf-8", newline="") as file,
    ):
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(is_number)
        for lines in map(list, result.scalars().partitions(_BATCH_ROWS)):
            if not _needs_care(lines):
                file.write(_respelt("\n".join(lines)).replace("\0", ",") + "\n")
                continue
            for line in map(_respelt, lines):
                pairs = zip(line.split("\0"), is_number.values(), strict=True)
                writer.writerow(cell if number else as_spreadsheet_text([cell])[0] for cell, number in pairs)
