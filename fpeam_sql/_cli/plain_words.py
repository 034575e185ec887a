"""A table's headings and names as a person reads them. CSV and JSON keep the column names that programs use."""

from collections.abc import Callable, Collection

import pandas as pd

from fpeam_sql._cli.tables import aligned, frame_rows
from fpeam_sql._reports.summary_tables import place_name, source_label
from fpeam_sql._support.display import in_order, label, model_label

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
_NAMES: dict[str, Callable[[str], str]] = {
    "pollutant": label,
    "model": model_label,
    "source": source_label,
    "fips": place_name,
    "county": place_name,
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
    named = {column: rows[column].map(_NAMES[column]) for column in _NAMES.keys() & {*rows} - {*pollutants}}
    headings = [label(column) if column in pollutants else _heading(column) for column in rows.columns]
    return aligned(headings, frame_rows(rows.assign(**named)))
