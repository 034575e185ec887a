"""Kills, full disks and dropped connections leave the old scenario or the new one, and the next run works."""

import os
import random
from functools import partial
from pathlib import Path

import pandas as pd
import pytest

import fpeam_sql
from fpeam_sql import FpeamError
from fpeam_sql._support.bundled import seed_rows
from fpeam_sql._warehouse import catalog, schema
from fpeam_sql._warehouse.opening import backend_for, open_warehouse
from tests.support.mishaps import attempt, die, drop_connections, limit_files
from tests.support.scenarios import crop, use, write_scenario
from tools.private_mariadb import WITHOUT_SYNCING, running_server

# Steps to try at random, beside the chosen ones. 1000 is every step.
RANDOM_STEPS = int(os.environ.get("FPEAM_TEST_KILLS", 0))
MANY_COUNTIES = [crop("flax", row["fips"]) for row in seed_rows("counties")[:400]]


class Change:
    """A scenario that is about to be replaced."""

    def __init__(self, folder, db, crops=None):
        self.name, self.db, self.out = f"{folder.name}", db, folder / "out"
        self.old = write_scenario(folder, name=self.name)
        self.new = write_scenario(folder, crops or [crop("flax", harvested=3, production=5)], name=self.name)
        self.states = [self.settle(self.new), self.settle(self.old)]

    def settle(self, config):
        summary = fpeam_sql.refresh(config, db=self.db, out=self.out)
        assert sorted(self.out.iterdir()) == sorted(summary.files)
        return self.stored(), self.files()

    def stored(self):
        counts = [
            f"(SELECT COUNT(*) FROM {table} WHERE scenario = '{self.name}') AS n{at}"
            for at, table in enumerate(sorted(set(catalog.scenario_tables()) - {"staging.report_file"}))
        ]
        marks = [
            f"(SELECT MIN({column}) FROM {table} WHERE scenario = '{self.name}') AS m{at}"
            for at, (table, column) in enumerate(
                [("staging.production", "feedstock"), ("results.emission", "feedstock"), ("results.run", "fingerprint")]
            )
        ]
        return fpeam_sql.query(f"SELECT {', '.join(counts + marks)}", db=self.db).iloc[0].tolist()

    def files(self):
        assert next(self.out.glob("*.html")).read_text("utf-8").endswith("</html>\n")
        return {path.name: pd.read_csv(path).count().tolist() for path in self.out.glob("*.csv")}

    def attempt(self, **harm):
        return attempt("refresh", self.new, db=self.db, out=self.out, **harm)

    def check_and_restore(self):
        """Returns whether the warehouse had the new scenario."""
        (new_rows, new_files), (old_rows, old_files) = self.states
        stored = self.stored()
        assert stored in (old_rows, new_rows)
        assert all(cells in (old_files[name], new_files[name]) for name, cells in self.files().items())
        assert self.settle(self.old) == self.states[1]
        return stored == new_rows


def steps_to_try(steps):
    """Around the run's commit, amid the moving of the files, and some others."""
    commit = steps.index("commit")
    chosen = random.Random(9).sample(range(len(steps)), min(RANDOM_STEPS, len(steps)))
    return sorted({commit // 2, commit, commit + 1, steps.index("move") + 3, len(steps) - 1, *chosen})


def test_a_refresh_killed_at_any_step(closed_db, tmp_path):
    change = Change(tmp_path, closed_db)
    steps = change.attempt()
    assert change.check_and_restore()
    for at in steps_to_try(steps):
        assert change.attempt(at=at, harm=die) is None
        assert change.check_and_restore() == (at > steps.index("commit")), at


def test_a_connection_dropped_at_any_step(server, tmp_path):
    change = Change(tmp_path, server.url("shared"))
    steps = change.attempt()
    change.check_and_restore()
    for at in steps_to_try(steps):
        outcome = change.attempt(at=at, harm=partial(drop_connections, server))
        # Before it has chosen a database, a connection is not found.
        assert outcome == steps or outcome.endswith("The connection dropped; run again."), at
        assert change.check_and_restore() == (at > steps.index("commit") or outcome == steps), at


def test_a_first_run_killed_leaves_no_warehouse_or_a_sound_one(tmp_path):
    config = write_scenario(tmp_path)
    # So that the empty warehouse is cached, and building it is not among the steps.
    with open_warehouse("earlier.duckdb", "create"):
        pass
    at = attempt("run", config, db="first.duckdb").index("move")
    Path("second.duckdb.wal").write_bytes(b"left by a warehouse that was deleted")
    for step in (at, at + 30):
        assert attempt("run", config, db="second.duckdb", at=step) is None
    assert fpeam_sql.scenarios(db="second.duckdb").empty
    assert not fpeam_sql.run(config, db="second.duckdb").totals.empty
    assert not list(tmp_path.glob(".fpeam-*"))


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
def test_a_full_disk_under_the_report_or_the_file(closed_db, tmp_path):
    is_file = "://" not in closed_db
    change = Change(tmp_path, closed_db, MANY_COUNTIES)
    full = partial(limit_files, 100_000)
    if is_file:
        assert "Free some disk space" in change.attempt(at=0, harm=full)
        change.check_and_restore()
        assert "cannot be made here" in attempt(
            "run", change.new, db="other.duckdb", at=0, harm=partial(limit_files, 9000)
        )
        assert not Path("other.duckdb").exists()
    fpeam_sql.run(change.new, db=closed_db)
    failure = attempt("report", change.name, db=closed_db, out=change.out, at=0, harm=full)
    assert failure.startswith("FpeamError") and " space" in failure
    assert change.files() == change.states[1][1]
    assert change.check_and_restore()


def test_a_full_disk_under_the_server(server, tmp_path):
    with running_server(*WITHOUT_SYNCING, "--innodb-data-file-path=ibdata1:24M") as small:
        change = Change(tmp_path, small.url("small"))
        crops = [crop("corn stover", row["fips"]) for row in seed_rows("counties")]
        change.new = write_scenario(tmp_path, crops, [use("nitrogen", 1, feedstock="corn stover")], name=change.name)
        with pytest.raises(FpeamError, match="Free some disk space on the server"):
            fpeam_sql.refresh(change.new, db=change.db, out=change.out)
        assert not change.check_and_restore()
        assert not fpeam_sql.run(change.old, db=change.db).totals.empty


def fill_first_format(db):
    """Three made-up rows in every table. Returns them by table."""
    backend, filled = backend_for(db), {}
    with backend.connected(write=True), backend.transaction():
        schema.migrate(backend, "0001")
        listing = "SELECT table_name, column_name, data_type FROM information_schema.columns WHERE table_schema = :name"
        for part in ("staging", "results"):
            for table, column, kind in backend.execute(listing, {"name": backend.schema_name(part)}):
                cells = {"int": [1, 2, 3], "dou": [0.1, 1e300, None], "dat": None, "tim": None}.get(
                    kind.lower()[:3], ["a", "b'é", "c"]
                )
                times = pd.date_range("2026-01-01", periods=3).to_pydatetime()
                filled.setdefault(f"{part}.{table}", {})[column] = cells or times
        frames = {table: pd.DataFrame(columns) for table, columns in filled.items()}
        for table, frame in frames.items():
            backend.insert(table, frame)
    return frames


def test_the_first_format_keeps_every_row_through_an_upgrade_that_is_killed(new_db):
    frames = fill_first_format(new_db)
    assert len(frames) > 30

    def assert_every_row_is_there():
        with open_warehouse(new_db, "inspect") as backend:
            for table, frame in frames.items():
                found = backend.frame(f"SELECT {', '.join(frame.columns)} FROM {table} ORDER BY scenario")
                pd.testing.assert_frame_equal(found, frame, check_dtype=False, obj=table)
            return schema.is_current(backend)

    for at in (30, 90, 260):
        assert attempt("scenarios", db=new_db, at=at) is None
        assert not assert_every_row_is_there()
    assert fpeam_sql.scenarios(db=new_db)["scenario"].tolist() == ["a", "b'é", "c"]
    assert assert_every_row_is_there()
