"""Steps that need no routes are filled while the routes are being found."""

import threading

import pandas as pd
import pytest
from pytest import approx

from fpeam_sql._support.background import side_by_side
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.opening import open_warehouse
from fpeam_sql._warehouse.workspace import Workspace
from tests.support.everything import write_everything
from tests.support.scenarios import Result, in_order

ROUTES = ["staging.route", "staging.route_mile"]
AMOUNTS = "SELECT a.part, SUM(a.amount) FROM model.activity AS a GROUP BY a.part"


@pytest.mark.parametrize("scale", [1, 3])
def test_a_part_that_was_filled_ahead_counts_once_and_follows_a_change_in_its_inputs(run, scale):
    result = run()
    with open_warehouse(result.db, "update") as backend:
        workspace = Workspace(backend, result.scenario)
        before = dict(workspace.execute(AMOUNTS))
        workspace.forget(catalog.stored())
        workspace.store_ahead_of(ROUTES)
        parts = "SELECT DISTINCT part FROM model.activity WHERE scenario = :own"
        ahead = set(backend.execute(parts, {"own": result.scenario}).scalars())
        assert "resource_activity" in ahead and "road_dust_activity" in before.keys() - ahead
        if scale != 1:
            budget = workspace.frame("SELECT e.* FROM staging.equipment AS e").drop(columns="scenario")
            workspace.replace("staging.equipment", budget.assign(rate=scale * budget["rate"]))
        expected = before | {"resource_activity": scale * before["resource_activity"]}
        assert dict(workspace.execute(AMOUNTS)) == approx(expected)


def test_a_run_that_fills_steps_ahead_stores_what_one_that_keeps_its_routes_does(db, tmp_path):
    config = write_everything(tmp_path)
    first, again = (Result(config, db) for _ in range(2))
    pd.testing.assert_frame_equal(in_order(first.emission), in_order(again.emission))
    assert list(first.summary.findings["message"]) == list(again.summary.findings["message"])


def test_a_view_needs_only_tables_that_it_reads():
    """One that needed any other could be skipped ahead of a change that gives it rows."""
    for name, view in catalog.views().items():
        assert set(view.listed("Needs")) <= catalog.beneath(f"model.{name}"), name


def test_both_sides_run_at_once_and_an_error_on_either_is_raised():
    meeting = threading.Barrier(2, timeout=30)
    assert side_by_side(lambda: (meeting.wait(), "found")[1], meeting.wait) == "found"
    for sides in ((lambda: 1 / 0, list), (list, lambda: 1 / 0)):
        with pytest.raises(ZeroDivisionError):
            side_by_side(*sides)


def test_ctrl_c_does_not_wait_for_the_other_side():
    released, finished = threading.Event(), threading.Event()

    def interrupt():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        side_by_side(lambda: (released.wait(30), finished.set()), interrupt)
    assert not finished.is_set()
    released.set()
