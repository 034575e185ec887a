"""Reads and writes the rows of one scenario, and keeps its stored steps in line with them.

Changing a table makes the steps above it stale. A stale step is filled from its view when it is next read. A
workspace that changes nothing therefore reads what the last run stored.

Workspaces in one batch fill a step with one statement, since planning it takes longer than a small scenario's rows do.
"""

import dataclasses
import time
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

import pandas as pd

from fpeam_sql._support.errors import FpeamError
from fpeam_sql._support.progress import log
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.backend import Backend, CsvQuery
from fpeam_sql._warehouse.rows import Rows

_OWN_ROWS = "WHERE scenario = :scenario"


def _rows_of(workspaces: Sequence["Workspace"], column: str) -> tuple[str, dict[str, str]]:
    """A condition that picks their scenarios, and its parameters."""
    first, *others = sorted(workspace.scenario for workspace in workspaces)
    if not others:
        return f"{column} = :scenario", {"scenario": first}
    names = {f"scenario_{at}_": name for at, name in enumerate([first, *others])}
    marks = [f":{name}" for name in names]
    # DuckDB carries a range across joins, and not a list.
    return f"{column} BETWEEN {marks[0]} AND {marks[-1]} AND {column} IN ({', '.join(marks)})", names


class Workspace:
    def __init__(self, backend: Backend, scenario: str, *, checks_grain: bool = True) -> None:
        self.backend = backend
        self.scenario = scenario
        self._checks_grain = checks_grain
        self._stale: set[str] = set()
        self._has_rows: dict[str, bool] = {}
        self._part_rows: dict[str, dict[str, int]] = {}
        """For each table that is partly filled, the number of rows that each part has added."""
        self._own = {"scenario": scenario}
        self._batch = [self]

    @classmethod
    def batch(cls, backend: Backend, scenarios: Iterable[str]) -> list["Workspace"]:
        """Do each thing to all of them before doing the next, or they will fill steps in vain."""
        batch = [cls(backend, scenario) for scenario in scenarios]
        for workspace in batch:
            workspace._batch = batch
        return batch

    def _narrow(self, sql: str) -> str:
        """One of Python's own queries, over this scenario alone. Each table in it must have an alias."""
        self._bring_up_to_date(catalog.references(sql))
        return catalog.replace_references(sql, lambda name: f"(SELECT * FROM {name} {_OWN_ROWS})")

    def execute(self, sql: str, **parameters: object) -> Rows:
        return self.backend.execute(self._narrow(sql), self._own | parameters)

    def frame(self, sql: str, **parameters: object) -> pd.DataFrame:
        return self.backend.frame(self._narrow(sql), self._own | parameters)

    def listing(self, view: str) -> str:
        """The query for a view's rows in the order of its grain, without the scenario."""
        columns, grain = self.backend.columns()[f"model.{view}"][1:], catalog.views()[view].grain[1:]
        return f"SELECT {', '.join(columns)} FROM model.{view} AS listed ORDER BY {', '.join(grain)}"

    def is_empty(self, table: str) -> bool:
        return not self.execute(f"SELECT 1 FROM {table} AS own LIMIT 1")

    def writing_csv(self, queries: Mapping[Path, CsvQuery]) -> AbstractContextManager[None]:
        own = {path: dataclasses.replace(query, select=self._narrow(query.select)) for path, query in queries.items()}
        return self.backend.writing_csv(own, self._own)

    def take_as_new(self) -> None:
        """The scenario has no rows yet, so there are none to delete or to look for."""
        self._has_rows = dict.fromkeys(catalog.scenario_tables(), False)

    def clear(self, table: str) -> None:
        self._stale |= catalog.stored_above(table)
        for whole, parts in list(self._part_rows.items()):
            if any(table in catalog.beneath(f"model.{part}") for part in parts):
                del self._part_rows[whole]
        self._delete(table)

    def _delete(self, table: str) -> None:
        if self._has_rows.pop(table, True):
            self.backend.change(f"DELETE FROM {table} {_OWN_ROWS}", self._own)

    def can_have_rows(self, view: catalog.View) -> bool:
        """False if a table that its header says it needs is empty. Asking that is much quicker than running it."""
        for table in view.listed("Needs"):
            self._bring_up_to_date([table])
            if table not in self._has_rows:
                self._has_rows[table] = not self.is_empty(table)
            if not self._has_rows[table]:
                return False
        return True

    def replace(self, table: str, frame: pd.DataFrame) -> None:
        """Make a frame the scenario's rows of a table."""
        self.clear(table)
        self.backend.insert(table, frame, scenario=self.scenario)
        self._has_rows[table] = not frame.empty

    def copy_from(self, scenario: str, table: str) -> None:
        """Make another scenario's rows of a table this one's too."""
        self.clear(table)
        columns = ", ".join(self.backend.columns()[table][1:])
        rows = f"SELECT :scenario, {columns} FROM {table} WHERE scenario = :other"
        self.backend.change(f"INSERT INTO {table} (scenario, {columns}) {rows}", self._own | {"other": scenario})

    def materialise(self, table: str, view: str) -> None:
        """Make a view's rows the scenario's rows of a table that has the same columns."""
        self._bring_up_to_date([f"model.{view}"])
        self.clear(table)
        self._insert([self], table, catalog.views()[view])

    def forget(self, tables: Iterable[str]) -> None:
        """Take these stored tables to be stale, whatever has changed."""
        self._stale |= set(tables)
        self._part_rows.clear()

    def store(self) -> None:
        """Fill every stale table."""
        self._bring_up_to_date(catalog.stored())

    def store_ahead_of(self, changing: Collection[str]) -> None:
        """Fill the stale tables, and the parts of others, that do not depend on tables that are about to change."""
        for table, view in catalog.stored().items():
            if catalog.beneath(table).isdisjoint(changing):
                self._bring_up_to_date([table])
            elif table in self._stale:
                for part in view.parts:
                    if catalog.beneath(f"model.{part.name}").isdisjoint(changing):
                        self._fill_part(table, part)

    def _bring_up_to_date(self, names: Iterable[str]) -> None:
        for name in names if self._stale else ():
            if name in self._stale or name not in catalog.stored():
                self._bring_up_to_date(catalog.reads(name))
            if name in self._stale:
                self._fill(name, catalog.stored()[name])

    def _fill(self, table: str, view: catalog.View) -> None:
        waiting = [each for each in self._batch if table in each._stale]
        for part in view.parts or [view]:
            self._fill_part(table, part)
        rows = max(sum(each._part_rows.pop(table).values()) for each in waiting)
        if rows > 1 and view.is_step and self._checks_grain:
            self._check_grain(waiting, table, view)
        for each in waiting:
            each._has_rows[table] = rows > 0
            each._stale.remove(table)

    def _fill_part(self, table: str, part: catalog.View) -> None:
        waiting = [
            each for each in self._batch if table in each._stale and part.name not in each._part_rows.get(table, ())
        ]
        for each in waiting:
            each._bring_up_to_date(catalog.reads(f"model.{part.name}"))
            if table not in each._part_rows:
                each._delete(table)
        able = [each for each in waiting if each.can_have_rows(part)]
        rows = self._insert(able, table, part, defaults=catalog.stored()[table]) if able else 0
        for each in waiting:
            each._part_rows.setdefault(table, {})[part.name] = rows

    def _insert(
        self, workspaces: Sequence["Workspace"], table: str, view: catalog.View, defaults: catalog.View | None = None
    ) -> int:
        started, columns, sources = time.monotonic(), self.backend.columns(), f"{view.installed_as} AS given"
        values = {name: f"given.{name}" for name in columns[table]}
        if defaults and defaults.parts:
            labels = {"part": f"'{view.name}'", "check_name": f"'{view.name}'", "severity": f"'{view.severity}'"}
            absent = values.keys() - columns[view.installed_as]
            values |= {name: labels.get(name, f"defaults.{name}") for name in absent}
            sources += f" CROSS JOIN {defaults.installed_as} AS defaults"
        pieces = [""]
        if (size := self.backend.lots_a_piece) and (by_lot := view.listed("Pieces from")):
            sources, pieces = f"{by_lot[0]} AS given", self._pieces(workspaces, size)
        condition, scenarios = _rows_of(workspaces, "given.scenario")
        select = f"SELECT {', '.join(values.values())} FROM {sources} WHERE {condition}"
        insert = f"INSERT INTO {table} ({', '.join(values)}) {select}"
        rows = sum(self.backend.change(insert + piece, scenarios) for piece in pieces)
        log.debug("%s, row count %d: %.3f s", view.name, rows, time.monotonic() - started)
        return rows

    def _pieces(self, workspaces: Sequence["Workspace"], size: int) -> list[str]:
        """Further conditions, which between them pick each lot once."""
        condition, scenarios = _rows_of(workspaces, "scenario")
        lots = f"SELECT DISTINCT lot_id FROM model.lot WHERE {condition} ORDER BY 1"
        cuts = self.backend.execute(lots, scenarios).scalars()[size::size]
        starts = ["", *(f" AND given.lot_id >= {cut:d}" for cut in cuts)]
        ends = [*(f" AND given.lot_id < {cut:d}" for cut in cuts), ""]
        return [start + end for start, end in zip(starts, ends, strict=True)]

    def _check_grain(self, workspaces: Sequence["Workspace"], table: str, view: catalog.View) -> None:
        """A repeated row would be counted twice by every join to it. Digests rule that out at less cost."""
        condition, scenarios = _rows_of(workspaces, "scenario")
        grain, rows = ", ".join(view.grain), f"FROM {table} WHERE {condition}"
        alike = f"SELECT COUNT(*) - COUNT(DISTINCT {self.backend.row_digest.format(grain)}) {rows}"
        repeats = f"SELECT {grain} {rows} GROUP BY {grain} HAVING COUNT(*) > 1 LIMIT 1"
        if self.backend.execute(alike, scenarios).scalar() and (found := self.backend.execute(repeats, scenarios)):
            raise FpeamError(
                f"{table} has more than one row for {found[0]._asdict()}, so nothing was stored. This is a fault in "
                f"sql/{view.folder}/{view.name}.sql or what it reads, and not in your files. Please report it."
            )
