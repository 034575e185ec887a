"""Opens a table in any format that people save one in, and finds its header."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from fpeam_sql._ingest.ff10 import ff10_header
from fpeam_sql._support.errors import refuse
from fpeam_sql._support.text import Note, detect_encoding, identifier

Row = tuple[int, Sequence[str]]
"""A line number and its cells."""

HeaderScore = Callable[[Sequence[str]], int]
"""How many of a table's columns a row names, plus FITS if those are all that the table needs."""
FITS = 1000

MAX_ROWS = 20_000_000
_MAX_LINE_BYTES = 1_000_000
_THREE_DECIMALS = re.compile(r"-?\d+\.\d{3}")
_DELIMITERS = ",;\t|"
_HEADER_SEARCH_ROWS = 120


@dataclass
class Sheet:
    header_line: int
    header: Sequence[str]
    rows: Iterator[Row]
    above_header: dict[int, str]
    """The text of each line there that has any."""
    delimiter: str | None
    """None where cells have types of their own."""
    ends_mid_line: bool = False
    has_fixed_columns: bool = False
    plain_body: memoryview | None = None
    """The bytes below the header, if they are ASCII with no quote, and so hold one row a line."""
    typed_texts: set[str] | None = None
    """Where cells have types: those that are text, which fills as the rows are read."""


def cell_text(cell: object, texts: set[str]) -> str:
    """A typed cell as text. Those that were text already are added to `texts`."""
    if isinstance(cell, str):
        texts.add(cell)
        return cell
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell))
    text = "" if cell is None else str(cell)
    # A fourth decimal keeps a typed 1.234 from being taken for a thousand and more.
    return text + "0" if _THREE_DECIMALS.fullmatch(text) else text


def check_row_count(rows: int, path: Path) -> None:
    if rows > MAX_ROWS:
        raise refuse(f"the table has more than {MAX_ROWS:,} rows", "Split it into scenarios.", path)


def _check_size(data: bytes, path: Path) -> None:
    check_row_count(max(data.count(b"\n"), data.count(b"\r")) - 1, path)
    for end in range(_MAX_LINE_BYTES, len(data), _MAX_LINE_BYTES):
        if all(data.find(mark, end - _MAX_LINE_BYTES, end) < 0 for mark in b"\n\r"):
            cause = f"a line is longer than {_MAX_LINE_BYTES:,} bytes"
            raise refuse(cause, "Check that this is a table.", path, data.count(b"\n", 0, end) + 1)


def open_sheet(data: bytes, path: Path, score: HeaderScore, notes: list[Note]) -> Sheet:
    """The reading whose header names the most known columns."""
    _check_size(data, path)
    encoding = detect_encoding(data, path, notes)

    def rows(delimiter: str, strict: bool) -> Iterator[Row]:
        lines = io.TextIOWrapper(io.BytesIO(data), encoding=encoding, newline="")
        return _csv_rows(lines, delimiter, strict, path)

    if header := ff10_header(io.TextIOWrapper(io.BytesIO(data), encoding=encoding)):
        return _ff10_sheet(header, data, encoding, path)
    headers = {mark: best_header(rows(mark, strict=False), score) for mark in _DELIMITERS}
    delimiter = max(headers, key=lambda mark: headers[mark][0])
    line = headers[delimiter][1]
    sheet = split_at_header(rows(delimiter, strict=True), line, path)
    sheet.delimiter = delimiter
    sheet.ends_mid_line = not data.rstrip(b"\0").endswith((b"\n", b"\r"))
    if encoding in ("utf-8", "utf-8-sig", "cp1252"):
        sheet.plain_body = _plain_body(data, line)
    return sheet


def _ff10_sheet(header: Sequence[str], data: bytes, encoding: str, path: Path) -> Sheet:
    """FF10 has its columns by position. It may lack a header, and may have a remark on any line."""
    lines = io.StringIO(data.decode(encoding), newline=None).readlines()
    remarks = {number: line for number, line in enumerate(lines, start=1) if line.lstrip('" ').startswith("#")}
    records = ("" if number in remarks else line for number, line in enumerate(lines, start=1))
    delimiter = max(_DELIMITERS, key=lambda mark: "".join(lines[-20:]).count(mark))
    rows = (row for row in _csv_rows(records, delimiter, True, path) if row[1])
    first = list(islice(rows, 1))
    if first and "region_cd" in map(identifier, first[0][1]):
        header = first.pop()[1]
    body = ((line, cells[: len(header)]) for line, cells in chain(first, rows))
    return Sheet(max(remarks, default=1), header, body, remarks, delimiter, has_fixed_columns=True)


def _plain_body(data: bytes, header_line: int) -> memoryview | None:
    start = 0
    for _ in range(header_line):
        start = data.find(b"\n", start) + 1 or len(data)
    has_one_ending = data.count(b"\r") in (0, data.count(b"\r\n"))
    is_plain = has_one_ending and data.find(b'"', start) < 0 and (data.isascii() or data[start:].isascii())
    return memoryview(data)[start:] if is_plain else None


def _csv_rows(lines: Iterable[str], delimiter: str, strict: bool, path: Path) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=False)
    line = 1
    try:
        for cells in reader:
            if strict and reader.line_num > line:
                _refuse_swallowed_rows(cells, delimiter, path, line)
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        if strict:
            cause = f"a cell is longer than {csv.field_size_limit():,} characters, or its quote is never closed"
            raise refuse(cause, "Shorten the cell, or close the quote.", path, line) from error


def _refuse_swallowed_rows(cells: Sequence[str], delimiter: str, path: Path, line: int) -> None:
    """A cell may hold a line break, but one that holds whole rows comes from a stray quote."""
    for cell in cells:
        if any(part.count(delimiter) >= max(len(cells) - 1, 1) for part in cell.splitlines()[1:]):
            raise refuse("a quote opens here and runs over the next row", "Close or remove it.", path, line)


def best_header(rows: Iterable[Row], score: HeaderScore) -> tuple[int, int]:
    """The score and line of the likeliest header; the first row with any text if none names a column."""
    # VISSIM lists the columns in a remark, which starts with a star, before it gives the header.
    filled = ((line, cells) for line, cells in islice(rows, _HEADER_SEARCH_ROWS) if any(cells))
    candidates = [(0 if cells[0].startswith("* ") else score(cells), line) for line, cells in filled]
    return max(candidates, key=lambda candidate: candidate[0], default=(0, 0))


def split_at_header(rows: Iterator[Row], header_line: int, path: Path) -> Sheet:
    above: dict[int, str] = {}
    for line, cells in rows:
        if line == header_line:
            return Sheet(line, cells, rows, above, None)
        if any(cell.strip() for cell in cells):
            above[line] = " ".join(cells)
    raise refuse("the file is empty", "Give it a row of column names, then the data.", path)
