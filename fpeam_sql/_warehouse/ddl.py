"""Shorthand for migrations. Released migrations call these, so their behaviour must not change."""

from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa
from alembic import context, op

Columns = list[sa.Column[Any]]


def names(*columns: str, length: int = 100) -> Columns:
    return [sa.Column(column, sa.String(length)) for column in columns]


def codes(*columns: str) -> Columns:
    return names(*columns, length=10)


def texts(*columns: str) -> Columns:
    return [sa.Column(column, sa.Text) for column in columns]


def numbers(*columns: str) -> Columns:
    return [sa.Column(column, sa.Double) for column in columns]


def integers(*columns: str) -> Columns:
    return [sa.Column(column, sa.Integer) for column in columns]


def times(*columns: str) -> Columns:
    return [sa.Column(column, sa.DateTime) for column in columns]


def _locate(table: str) -> tuple[str, str]:
    short_schema, name = table.split(".")
    return context.config.attributes["backend"].schema_name(short_schema), name


def add_columns(table: str, *groups: Columns) -> None:
    """Those that are not there yet."""
    schema, name = _locate(table)
    present = context.config.attributes["backend"].execute(f"SELECT * FROM {table} LIMIT 0").columns
    for column in [column for group in groups for column in group if column.name not in present]:
        op.add_column(name, column, schema=schema)


def create_table(table: str, *groups: Columns, key: Sequence[str] | None = ()) -> None:
    """A table with a scenario column, indexed on a server by scenario and `key`; with neither if `key` is None.

    A server commits each table as it is made, so an interrupted migration must be able to start again.
    """
    schema, name = _locate(table)
    columns = [column for group in groups for column in group]
    if key is not None:
        columns.insert(0, sa.Column("scenario", sa.String(64), nullable=False))
    options: dict[str, Any] = {
        "mysql_engine": "InnoDB",
        "mysql_charset": "utf8mb4",
        "mysql_collate": "utf8mb4_bin",
    }
    op.create_table(name, *columns, schema=schema, if_not_exists=True, **options)
    bind = op.get_bind()
    # DuckDB skips other scenarios' rows by itself, and an index would only slow its inserts.
    if key is not None and bind.dialect.name != "duckdb" and not sa.inspect(bind).get_indexes(name, schema):
        op.create_index("by_scenario", name, ["scenario", *key], schema=schema)
