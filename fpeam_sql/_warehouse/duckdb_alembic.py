"""Lends a DuckDB connection to Alembic. Only a migration needs SQLAlchemy there, and it is slow to import."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb
import duckdb_sqlalchemy.alembic_impl  # noqa: F401  (registers the dialect with Alembic)
import sqlalchemy as sa
from duckdb_sqlalchemy import ConnectionWrapper


class _Borrowed(ConnectionWrapper):
    """Its owner begins and ends the transaction, so that an upgrade is all or nothing."""

    def _leave_to_owner(self) -> None:
        pass

    begin = commit = rollback = close = _leave_to_owner


@contextmanager
def lent(driver: duckdb.DuckDBPyConnection) -> Iterator[sa.Connection]:
    engine = sa.create_engine("duckdb://", creator=lambda: _Borrowed(driver), poolclass=sa.NullPool)
    try:
        with engine.connect() as connection:
            yield connection
    except sa.exc.DBAPIError as error:
        raise error.orig or error from None
