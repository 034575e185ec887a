"""Copies a finished run from a machine's own server to the central output database, whole or not at all.

MOVES's tables are MyISAM, which has no transactions. So the rows first go to temporary tables, which vanish with
the connection, and one statement then moves them in, which the server finishes even if the client dies. Should the
server itself stop, the run stays marked as unfinished, and the next copy removes it.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from fpeam_sql._moves.server import label
from fpeam_sql._moves.source import Source, open_source
from fpeam_sql._moves.study import Study
from fpeam_sql._support.errors import FpeamError
from fpeam_sql._warehouse.server_backend import server_engine, server_error

_RUN_ID = "movesrunid"
_UNDER_WAY = "fpeam copy under way"
_BATCH_ROWS = 20_000
_LOCK_SECONDS = 3600
_COLUMNS = """
    SELECT LOWER(table_name) AS table_name, LOWER(column_name) AS name, data_type = 'float' AS is_float,
        extra LIKE '%auto_increment%' AS is_numbered
    FROM information_schema.columns WHERE table_schema = :database AND (table_schema, table_name) IN (
        SELECT table_schema, table_name FROM information_schema.tables
        WHERE table_schema = :database AND table_type = 'BASE TABLE')
    ORDER BY 1, ordinal_position"""


@dataclass(frozen=True)
class _Table:
    name: str
    columns: dict[str, bool]
    """Those to copy, and whether each is a FLOAT. The central server gives the run's number and any other."""
    is_by_run: bool

    @property
    def names(self) -> str:
        return ", ".join(f"`{column}`" for column in self.columns)


def _tables(source: Source) -> dict[str, _Table]:
    tables = {}
    for name, columns in source.frame(_COLUMNS, database=source.study.output_db).groupby("table_name"):
        copied = columns[(columns["name"] != _RUN_ID) & (columns["is_numbered"] == 0)]
        kinds = dict(zip(copied["name"], copied["is_float"] == 1, strict=True))
        tables[str(name)] = _Table(str(name), kinds, _RUN_ID in set(columns["name"]))
    return tables


def _run(source: Source, sql: str) -> "sa.CursorResult[*tuple[Any, ...]]":
    return source.connection.exec_driver_sql(sql, execution_options={"no_parameters": True})


def _create_missing(local: Source, central: Source, tables: dict[str, _Table]) -> None:
    """As MOVES defines them, so that MOVES can write here too, but with transactions and an index on the run."""
    database, present = f"`{central.study.output_db}`", central.tables_in(central.study.output_db)
    if not present:
        _run(central, f"CREATE DATABASE IF NOT EXISTS {database}")
    _run(central, f"USE {database}")
    for name in sorted(tables.keys() - present):
        definition = str(_run(local, f"SHOW CREATE TABLE {database}.`{name}`").one()[1])
        body = re.split(r"\n\) ENGINE", definition)[0].replace("CREATE TABLE", "CREATE TABLE IF NOT EXISTS", 1)
        # InnoDB wants a numbered column to lead some key.
        keyed = {*re.findall(r"`(\w+)`.* AUTO_INCREMENT", body), *(["MOVESRunID"] if tables[name].is_by_run else [])}
        keys = "".join(f", KEY (`{column}`)" for column in sorted(keyed) if f"KEY (`{column}`" not in body)
        _run(central, f"{body}{keys}) ENGINE = InnoDB DEFAULT CHARSET = utf8mb4")


def _upload(local: Source, central: Source, table: _Table, run_id: int) -> None:
    _run(central, f"CREATE TEMPORARY TABLE `new_{table.name}` AS SELECT {table.names} FROM `{table.name}` LIMIT 0")
    # The server prints a FLOAT to six digits, and a DOUBLE in full.
    values = ", ".join(f"`{name}`{' + 0e0' if is_float else ''}" for name, is_float in table.columns.items())
    select = f"SELECT {values} FROM `{local.study.output_db}`.`{table.name}`"
    rows = _run(local, f"{select} WHERE {_RUN_ID} = {run_id:d}" if table.is_by_run else select)
    insert = f"INSERT INTO `new_{table.name}` VALUES ({', '.join(['%s'] * len(table.columns))})"
    for batch in rows.partitions(_BATCH_ROWS):
        central.connection.exec_driver_sql(insert, list(map(tuple, batch)))
    central.connection.commit()


def _remove_unfinished_copies(central: Source, tables: list[_Table]) -> None:
    marked = _run(central, f"SELECT {_RUN_ID} FROM movesrun WHERE masterIDNumber = '{_UNDER_WAY}'").scalars().all()
    for run_id in marked:
        for table in sorted(tables, key=lambda table: table.name == "movesrun"):
            if table.is_by_run:
                _run(central, f"DELETE FROM `{table.name}` WHERE {_RUN_ID} = {run_id}")
    central.connection.commit()


def _insert(table: _Table) -> str:
    rows = f"{table.names} FROM `new_{table.name}`"
    if table.is_by_run:
        return f"INSERT INTO `{table.name}` ({_RUN_ID}, {table.names}) SELECT @run_id, {rows}"
    return f"INSERT IGNORE INTO `{table.name}` ({table.names}) SELECT {rows}"


def _publish(central: Source, tables: list[_Table]) -> None:
    [run] = [table for table in tables if table.name == "movesrun"]
    marks = {"retrieveddonefiles": "NULL", "masteridnumber": f"'{_UNDER_WAY}'"}
    marked = ", ".join(marks.get(name, f"`{name}`") for name in run.columns)
    statements = [
        "START TRANSACTION",
        f"INSERT INTO movesrun ({run.names}) SELECT {marked} FROM new_movesrun",
        "SET @run_id = LAST_INSERT_ID()",
        *(_insert(table) for table in tables if table is not run),
        f"SELECT {', '.join(marks)} INTO @retrieved, @master FROM new_movesrun",
        f"UPDATE movesrun SET retrievedDONEFiles = @retrieved, masterIDNumber = @master WHERE {_RUN_ID} = @run_id",
        "COMMIT",
    ]
    # MySQL has no compound statement outside a stored program, and relies on the mark.
    if "MariaDB" in str(_run(central, "SELECT VERSION()").scalar_one()):
        statements = [f"BEGIN NOT ATOMIC {'; '.join(statements)}; END"]
    for statement in statements:
        _run(central, statement)


def _copy(local: Source, central: Source, run_id: int, unless: Callable[[Source], bool]) -> None:
    made = _tables(local)
    _create_missing(local, central, made)
    # The central tables may be those of another version of MOVES.
    kept = _tables(central)
    tables = [
        _Table(name, {column: kind for column, kind in table.columns.items() if column in kept[name].columns}, by_run)
        for name, table in made.items()
        if (by_run := table.is_by_run) or name.startswith("translate_")
    ]
    for table in tables:
        _upload(local, central, table, run_id)
    if not _run(central, f"SELECT GET_LOCK(CONCAT('fpeam_sql.', MD5(DATABASE())), {_LOCK_SECONDS})").scalar_one():
        raise FpeamError(
            f"another worker has been copying a run to {central.study.output_db} for an hour. To find it, run "
            "SHOW PROCESSLIST on that server."
        )
    _remove_unfinished_copies(central, tables)
    if not unless(central):
        _publish(central, tables)


def copy_run(local: Study, run_id: int, central: Study, *, unless: Callable[[Source], bool]) -> None:
    """`unless` is asked at the last moment, while no other copy can finish."""
    with open_source(local) as source:
        try:
            with server_engine(central.server).connect() as connection:
                _copy(source, Source(central, connection), run_id, unless)
        except sa.exc.DBAPIError as error:
            cause = server_error(error, label(central.server), grants="docs/moves.md")
            raise FpeamError(
                f"its run could not be copied to {central.output_db}. {cause} "
                "The run is kept, and will be copied next time."
            ) from None
