"""What holds for every view."""

import re
import subprocess
from io import StringIO

import duckdb
import pandas as pd
import pytest
import sqlglot
from sqlglot import exp

from fpeam_sql._support import bundled
from fpeam_sql._warehouse import catalog, opening
from fpeam_sql._warehouse.opening import open_warehouse
from fpeam_sql._warehouse.workspace import Workspace
from tests.support.everything import write_everything
from tests.support.scenarios import Result, crop, in_order, repeats_in_grain, write_scenario
from tests.support.view_inputs import needed_by
from tools.private_mariadb import program

VIEWS = catalog.views()
MOVES_VIEWS = {name for name, view in VIEWS.items() if name.startswith("moves_") and not view.severity}


def test_no_two_files_share_a_name():
    names = [path.stem for path in bundled.SQL.rglob("*.sql")]
    assert len(names) == len(set(names))


@pytest.mark.parametrize("name", VIEWS)
def test_a_view_has_a_header_and_sqlglot_agrees_on_what_it_reads(name):
    view = VIEWS[name]
    assert list(view.header)[:3] == ["Purpose", "Grain", "Method"]
    assert view.grain[0] == "scenario" or name == "constant"
    tables = [table for table in sqlglot.parse_one(view.select, read="mysql").find_all(exp.Table) if table.db]
    assert sorted(f"{table.db}.{table.name}" for table in tables) == sorted(catalog.references(view.select))
    assert not re.search(r"(FROM|JOIN) [\w.]+ AS \w\w?\b", view.text), "an alias should be a word"
    assert name == "constant" or not re.search(r"453\.59|0\.4535|[/*] 2000", view.text), "see model.constant"


def test_a_view_is_skipped_only_for_want_of_a_table_that_it_joins():
    needs = {(name, table) for name, view in VIEWS.items() for table in view.listed("Needs")}
    assert len(needs) > 50
    assert [(name, table) for name, table in needs if table not in needed_by(name)] == []
    assert "model.rate_adjustment" not in needed_by("rate"), "a left join needs no rows"
    assert "model.area_day" not in needed_by("base_day"), "nor does one branch of a union"


def views_with_rows(result, names):
    """Each of which is unique on its grain."""
    with open_warehouse(result.db, "update") as backend:
        workspace = Workspace(backend, result.scenario)
        frames = {name: workspace.frame(f"SELECT v.* FROM model.{name} AS v") for name in {*names} - {"constant"}}
    assert [name for name, rows in frames.items() if not repeats_in_grain(name, rows).empty] == []
    return {name for name, rows in frames.items() if len(rows)}


def test_every_view_is_unique_on_its_grain(db, tmp_path):
    # The checks, and the views on EPA's output and on trajectories, get their rows in their own tests.
    elsewhere = {*MOVES_VIEWS, "constant", "allocated_ghg", "program_rate", "inventory_impact", "inventory_road_rate"}
    elsewhere |= {name for name, view in VIEWS.items() if view.severity or view.folder.startswith("trajectories")}
    assert views_with_rows(Result(write_everything(tmp_path), db), VIEWS) >= VIEWS.keys() - elsewhere


def test_summing_a_few_lots_at_a_time_stores_the_same_rows(db, tmp_path, monkeypatch):
    config = write_scenario(tmp_path, [crop(region=f"1900{digit}") for digit in "13579"])
    whole = Result(config, db).emission
    monkeypatch.setattr(opening.backend_for(db), "lots_a_piece", 2)
    pd.testing.assert_frame_equal(in_order(Result(config, db).emission), in_order(whole))
    assert whole["region_production"].nunique() == 5


def test_every_moves_view_is_unique_on_its_grain(run, moves):
    for county in (19001, 19003):
        moves.add_run(county, pairs=[(100, 1), (100, 2), (100, 15), (106, 9), (3, 1), (3, 2)])
    settings = moves.settings(moves_by_state_and_feedstock=True, idle_hours_per_load=1)
    result = run([crop(region="19001"), crop("flax", "19003"), crop("flax", "19005")], settings=settings)
    assert views_with_rows(result, VIEWS) >= MOVES_VIEWS


def test_both_engines_give_the_same_rows_and_findings(shared_server, duckdb_file, tmp_path):
    config = write_everything(tmp_path)
    file, served = Result(config, duckdb_file), Result(config, shared_server)
    pd.testing.assert_frame_equal(in_order(file.emission), in_order(served.emission), rtol=1e-9)
    assert file.summary.findings["message"].tolist() == served.summary.findings["message"].tolist()


def test_plain_duckdb_gets_the_stored_numbers_from_the_views(tmp_path):
    result = Result(write_everything(tmp_path), tmp_path / "plain.duckdb")
    Result(write_everything(tmp_path, truck_capacity="feedstock,truck_capacity\ncorn grain,3"), result.db)
    with duckdb.connect(result.db, read_only=True) as client:
        live = client.execute("SELECT * FROM model.emission WHERE scenario = ?", [result.scenario]).df()
        findings = client.execute("SELECT message FROM model.finding WHERE scenario = ?", [result.scenario]).df()
    pd.testing.assert_frame_equal(in_order(live), in_order(result.emission), rtol=1e-9)
    assert sorted(findings["message"]) == sorted(result.summary.findings["message"])


def test_the_plain_mariadb_client_gets_the_stored_numbers_from_the_views(server, tmp_path):
    result = Result(write_everything(tmp_path), server.url("plain"))
    Result(write_everything(tmp_path, truck_capacity="feedstock,truck_capacity\ncorn grain,3"), result.db)
    query = f"SELECT * FROM plain_model.emission WHERE scenario = '{result.scenario}' AND module <> 'none'"
    client = [program("mariadb"), "--no-defaults", "-h127.0.0.1", f"-P{server.port}", "-uroot", "-Be", query]
    printed = subprocess.run(client, check=True, capture_output=True, text=True).stdout
    live = pd.read_csv(StringIO(printed), sep="\t", dtype=str).astype({"pollutant_amount": float})
    pd.testing.assert_frame_equal(in_order(live), in_order(result.emission), rtol=1e-9)
