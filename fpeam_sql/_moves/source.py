"""Reads MOVES's databases, with plain SELECTs that MySQL 5.7 takes too. Nothing here writes to them."""

from collections.abc import Iterator
from contextlib import contextmanager

import pandas as pd
import sqlalchemy as sa

from fpeam_sql._errors import FpeamError, suggest
from fpeam_sql._moves.study import Study
from fpeam_sql._moves.tables import CountyTable
from fpeam_sql._warehouse.backend import frame_of
from fpeam_sql._warehouse.server_backend import server_engine, server_error


class Source:
    def __init__(self, study: Study, connection: sa.Connection) -> None:
        self.study = study
        self.connection = connection

    def frame(self, sql: str, **parameters: object) -> pd.DataFrame:
        return frame_of(self.connection.execute(sa.text(sql), parameters))

    def tables_in(self, database: str) -> set[str]:
        listing = "SELECT LOWER(table_name) AS name FROM information_schema.tables WHERE table_schema = :database"
        return set(self.frame(listing, database=database)["name"])

    def require(self, database: str, setting: str) -> None:
        if not self.tables_in(database):
            known = [name for name in self.frame("SHOW DATABASES").iloc[:, 0] if "moves" in name.lower()]
            mend = suggest(database, known) if known else f"Check {setting}, and that the user may read it."
            raise FpeamError(f"{_label(self.study)} has no database {database} ({setting}). {mend}")

    def table(self, table: CountyTable, fips: str) -> pd.DataFrame:
        """The user's own, or else the default database's rows for this county, year and source type."""
        study = self.study
        own = study.own_tables.get(fips, table)
        return self.default_table(table, fips) if own is None else own

    def default_table(self, table: CountyTable, fips: str) -> pd.DataFrame:
        study = self.study
        rows = self.frame(
            table.query(study.default_db), county=int(fips), year=study.year, source_type=study.source_type
        )
        if rows.empty and not table.may_be_empty:
            raise FpeamError(
                f"{study.default_db} has no {table.name} rows for county {fips}, {study.year} and source type "
                f"{study.source_type}. Check the year and the county, or supply that table in county_tables."
            )
        return rows.set_axis(table.column_names, axis="columns")


def _label(study: Study) -> str:
    return f"The MOVES server at {study.server.host}:{study.server.port or 3306}"


@contextmanager
def open_source(study: Study) -> Iterator[Source]:
    """A connection for one step, since hours may pass before the next."""
    try:
        with server_engine(study.server).connect() as connection:
            connection.execute(sa.text("SET SESSION TRANSACTION READ ONLY"))
            yield Source(study, connection)
    except sa.exc.DBAPIError as error:
        # The warehouse's own errors pass through here too while rows are being copied.
        if "staging" in (error.statement or ""):
            raise
        raise FpeamError(f"{server_error(error, _label(study))} Its settings are under [moves].") from None
