"""Tests here put a few made-up rows straight beneath one view, which takes a fiftieth of the time of a run."""

import csv

import pytest

from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.opening import open_warehouse
from fpeam_sql._warehouse.workspace import Workspace


@pytest.fixture(scope="session")
def _empty_warehouse(tmp_path_factory):
    with open_warehouse(tmp_path_factory.mktemp("one_view") / "empty.duckdb", "create") as backend:
        yield backend


def _qualified(table, view):
    """A name that two schemas share is the one that the view reads itself, or else is written `staging_setting`."""
    for names in (catalog.reads(f"model.{view}"), catalog.beneath(f"model.{view}")):
        if found := [name for name in names if table in (name.partition(".")[2], name.replace(".", "_"))]:
            return min(found)
    raise KeyError(f"{view} does not read {table}")


def _stand_in(backend, name, text):
    given = list(csv.DictReader(line.strip() for line in text.strip().splitlines()))
    types = {column: kind for column, kind, *_ in backend.execute(f"DESCRIBE {name}")}
    assert given[0].keys() <= types.keys(), f"{name} has only {list(types)}"
    rows = [row | {"scenario": row.get("scenario") or "own"} for row in given]
    rows += [row | {"scenario": "other"} for row in given if "scenario" not in row]
    literals = {"": "NULL", "''": "''"}
    values = ", ".join(f"({', '.join(literals.get(cell, repr(cell)) for cell in row.values())})" for row in rows)
    casts = ", ".join(f"CAST({key if key in rows[0] else 'NULL'} AS {kind}) AS {key}" for key, kind in types.items())
    is_table = not name.startswith("model.") or name in catalog.stored()
    backend.execute(f"DROP {'TABLE' if is_table else 'VIEW'} {name}")
    backend.execute(f"CREATE VIEW {name} AS SELECT {casts} FROM (VALUES {values}) AS given ({', '.join(rows[0])})")


@pytest.fixture
def view(_empty_warehouse):
    """Gives some columns of a view, sorted, from CSV text for the tables and views that it reads.

    An empty cell or a missing column is null, and '' is empty text. A second scenario gets the same rows, so a join
    that forgets the scenario doubles them. A table with a `scenario` column gives it only the rows marked `other`.
    """

    def rows(name, columns, /, **tables):
        try:
            for table, text in tables.items():
                _stand_in(_empty_warehouse, _qualified(table, name), text)
            query = f"SELECT {columns} FROM {catalog.views()[name].installed_as} AS tested ORDER BY ALL"
            found = Workspace(_empty_warehouse, "own").execute(query)
            return [tuple(pytest.approx(cell) if isinstance(cell, float) else cell for cell in row) for row in found]
        finally:
            _empty_warehouse.rollback()

    return rows
