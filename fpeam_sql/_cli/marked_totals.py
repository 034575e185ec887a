"""Totals as they are printed, marked where they lack a source."""

from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING

from fpeam_sql._cli.findings import wrapped
from fpeam_sql._support.display import Table, table_lines

if TYPE_CHECKING:
    import pandas as pd


def marked_table(
    totals: "pd.DataFrame", missing: "pd.DataFrame", *, pollutants: Collection[str] = (), keeps_order: bool = False
) -> list[str]:
    from fpeam_sql._cli.plain_words import plain_table
    from fpeam_sql._ledger.missing_sources import marks

    column = marks(totals, missing)
    shown = totals.assign(**{" ": column}) if (column != "").any() else totals
    return plain_table(shown, pollutants=pollutants, keeps_order=keeps_order)


def paragraphs(texts: Iterable[str]) -> list[str]:
    return [line for text in texts for line in wrapped(text)]


def titled(table: Table, *, with_notes: bool = True) -> list[str]:
    heading = wrapped(f"{table.title}. {table.caption}")
    return [*heading, *["", *table_lines(table)] * bool(table.rows), "", *paragraphs(table.notes if with_notes else ())]
