"""What holds for every view."""

import subprocess
from io import StringIO

import duckdb
import pandas as pd
import pytest
import sqlglot
from sqlglot import exp

from fpeam_sql import _paths
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.opening import open_warehouse
from fpeam_sql._warehouse.workspace import Workspace
from tests.support.everything import write_everything
from tests.support.mariadb import program
from tests.support.scenarios import Result, in_order, repeats_in_grain

VIEWS = catalog.views()


def test_no_two_files_share_a_name():
    names = [path.stem for path in _paths.SQL.rglob("*.sql")]
    assert len(names) == len(set(names))


@pytest.mark.parametrize("name", VIEWS)
def test_a_view_has_a_header_and_sqlglot_agrees_on_what_it_reads(name):
    view = VIEWS[name]
    assert list(view.header) == ["Purpose", "Grain", "Method"]
    assert view.grain[0] == "scenario"
    tables = [table for table in sqlglot.parse_one(view.select, read="mysql").find_all(exp.Table) if table.db]
    assert sorted((table.db, table.name) for table in tables) == sorted(view.references)
    assert all(table.alias for table in tables)


def test_every_view_is_unique_on_its_grain(db, tmp_path):
    scenario = Result(write_everything(tmp_path), db).scenario
    with open_warehouse(db, "update") as backend:
        workspace = Workspace(backend, scenario)
        for name, view in VIEWS.items():
            rows = workspace.frame(f"SELECT v.* FROM model.{name} AS v")
            assert repeats_in_grain(name, rows).empty, name
            # test_checks.py gives the checks their rows.
            assert len(rows) or view.severity or name == "error_check", name


def test_both_engines_give_the_same_rows_and_findings(server, duckdb_file, tmp_path):
    config = write_everything(tmp_path)
    file, served = Result(config, duckdb_file), Result(config, server.url("shared"))
    pd.testing.assert_frame_equal(in_order(file.emission), in_order(served.emission), rtol=1e-9)
    assert file.summary.findings["message"].tolist() == served.summary.findings["message"].tolist()


def test_plain_duckdb_gets_the_stored_numbers_from_the_views(duckdb_file, tmp_path):
    result = Result(write_everything(tmp_path), duckdb_file)
    Result(write_everything(tmp_path, truck_capacity="feedstock,truck_capacity\ncorn grain,3"), duckdb_file)
    with duckdb.connect(duckdb_file, read_only=True) as client:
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
