"""A table's headings and names as a person reads them. CSV and JSON keep the column names that programs use."""

from collections.abc import Collection

import pandas as pd

from fpeam_sql._cli.tables import aligned, frame_rows
from fpeam_sql._reports.summary_tables import NAMES_IN_WORDS
from fpeam_sql._support.display import in_order, label

_HEADINGS = {
    "fips": "County",
    "change_pct": "Change, %",
    "kg_co2e": "kg CO2e",
    "p5": "5th",
    "p50": "Median",
    "p95": "95th",
    "sd": "Std dev",
    "rows": "Ranges",
    "area_name": "Area",
    "threshold_short_tons": "Threshold",
}


def _heading(column: str) -> str:
    """As in `Short tons, a` for a_short_tons."""
    side, _, measure = column.partition("_")
    if column in _HEADINGS:
        return _HEADINGS[column]
    if side in ("a", "b") and measure:
        return f"{_heading(measure)}, {side}"
    if side == "change":
        return "Change"
    return column.replace("_", " ").capitalize() if column.islower() else column


def plain_table(rows: pd.DataFrame, *, pollutants: Collection[str] = (), keeps_order: bool = False) -> list[str]:
    """`pollutants` are the columns that are named for one. Rows are sorted by pollutant, unless they are ranked."""
    if "pollutant" in rows and not keeps_order:
        places = {name: at for at, name in enumerate(in_order(rows["pollutant"]))}
        rows = rows.sort_values("pollutant", key=lambda names: names.map(places), kind="stable")
    with_names = [column for column in NAMES_IN_WORDS if column in rows and column not in pollutants]
    named = {column: rows[column].map(NAMES_IN_WORDS[column]) for column in with_names}
    headings = [label(column) if column in pollutants else _heading(column) for column in rows.columns]
    return aligned(headings, frame_rows(rows.assign(**named)))
