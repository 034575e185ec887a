"""Finds and reads the server that holds MOVES's databases, with plain SELECTs that MySQL 5.7 takes too."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

import pandas as pd
import sqlalchemy as sa

from fpeam_sql._settings.settings import Settings
from fpeam_sql._support.errors import FpeamError, suggest
from fpeam_sql._warehouse.rows import frame_of
from fpeam_sql._warehouse.server_backend import server_engine, server_error

DEFAULT_PORT = 3306
SETTINGS_MEND = "Its settings are under [moves]."
# A table that each kind of database has, and one that marks another kind. County databases have an audit log.
_MARKS = {"default": ("avgspeeddistribution", "auditlog"), "output": ("movesrun", "avgspeeddistribution")}


def server_url(warehouse: sa.URL | None, settings: Settings, password: str | None) -> sa.URL:
    """Whatever the settings leave out is as for the warehouse, if that is on the same server."""
    own = warehouse or sa.URL.create("mysql+pymysql", "root", host="localhost")
    host = settings.text("moves.moves_db_host") or own.host
    port = settings.whole("moves.moves_db_port") if settings.has("moves.moves_db_port") else own.port
    if (host, port or DEFAULT_PORT) != (own.host, own.port or DEFAULT_PORT):
        own = sa.URL.create("mysql+pymysql", "root", host=host, port=port)
    user = settings.text("moves.moves_db_user") or own.username
    password = os.environ.get("FPEAM_MOVES_DB_PASS", password)
    if password is None and user == own.username:
        password = own.password
    return sa.URL.create(own.drivername, user, password, own.host, own.port, query=own.query)


def label(url: sa.URL) -> str:
    return f"The MOVES server at {url.host}:{url.port or DEFAULT_PORT}"


class Server:
    def __init__(self, connection: sa.Connection) -> None:
        self.connection = connection

    def frame(self, sql: str, **parameters: object) -> pd.DataFrame:
        result = self.connection.execute(sa.text(sql), parameters)
        return frame_of(result.keys(), result)

    def tables_in(self, database: str) -> set[str]:
        listing = "SELECT LOWER(table_name) AS name FROM information_schema.tables WHERE table_schema = :database"
        return set(self.frame(listing, database=database)["name"])

    def identity(self) -> tuple[object, ...]:
        """The same by whatever name the server is reached."""
        return tuple(self.connection.execute(sa.text("SELECT @@hostname, @@port, @@datadir")).one())

    def require(self, database: str, setting: str, kind: Literal["default", "output"]) -> None:
        if self.tables_in(database):
            return
        has, lacks = _MARKS[kind]
        known = self.frame(
            """SELECT table_schema AS name FROM information_schema.tables WHERE LOWER(table_name) IN (:has, :lacks)
            GROUP BY 1 HAVING MAX(LOWER(table_name) = :lacks) = 0 ORDER BY 1""",
            has=has,
            lacks=lacks,
        )["name"].tolist()
        none = f"This account sees no MOVES {kind} database there. Check the server, and the account's rights."
        mend = suggest(database, known) if known else none
        raise FpeamError(f"{label(self.connection.engine.url)} has no database {database} ({setting}). {mend}")


@contextmanager
def open_server(url: sa.URL, mend: str = SETTINGS_MEND) -> Iterator[Server]:
    """Read-only, and for one step, since hours may pass before the next."""
    try:
        with server_engine(url).connect() as connection:
            connection.execute(sa.text("SET SESSION TRANSACTION READ ONLY"))
            yield Server(connection)
    except sa.exc.DBAPIError as error:
        # The warehouse's own errors pass through here too while rows are being copied.
        if "staging" in (error.statement or ""):
            raise
        raise FpeamError(f"{server_error(error, label(url))} {mend}") from None
