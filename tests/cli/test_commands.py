import json
import subprocess
import sys
from pathlib import Path

import pytest

import fpeam_sql
from fpeam_sql._warehouse.opening import open_warehouse
from tests.support.scenarios import crop, write_scenario


def test_the_example_gives_every_pollutant_from_every_module_with_no_warning(fpeam):
    config = fpeam("example", "demo").out.strip()
    outcome = fpeam(config, "--strict")
    assert outcome.status == 0
    assert "example: short tons a year" in outcome.out
    assert "Calculating emissions" in outcome.err
    assert Path("demo/out/example_raw.csv").exists()
    rows = fpeam_sql.query("SELECT DISTINCT module, pollutant FROM results.emission")
    assert set(rows["module"]) == {"emission factors", "fugitive dust", "moves", "nonroad"}
    assert set(rows["pollutant"]) >= {"co", "nh3", "nox", "so2", "voc", "pm10", "pm25", "co2"}


def test_the_example_never_overwrites_an_edit(fpeam):
    fpeam("example", "demo")
    assert fpeam("example", "demo").status == 0
    Path("demo/production.csv").write_text("mine", "utf-8")
    assert fpeam("example", "demo").status == 2
    assert Path("demo/production.csv").read_text("utf-8") == "mine"


def test_load_run_report_and_query_in_turn(fpeam, tmp_path, monkeypatch):
    monkeypatch.setenv("FPEAM_DB", "mine.duckdb")
    Path("moves.ini").write_text("[moves]\nvmt_short_haul = 7", "utf-8")
    config = write_scenario(tmp_path, name="steps")
    assert fpeam("load", config, "--moves_config", "moves.ini").out == "steps\n"
    assert "has not been run" in fpeam("report", "steps").err
    assert "7 miles one way" in fpeam("run", "steps").out
    assert fpeam("run", "steps", "--strict").status == 3
    assert "Did you mean 'steps'?" in fpeam("run", "step").err
    assert {Path(line).parent for line in fpeam("report", "steps", "--out", "there").out.split()} == {Path("there")}

    sql = "SELECT fips, planted_acres, produced_dry_tons AS tons FROM results.supply"
    assert json.loads(fpeam("query", sql, "--format", "json").out) == [
        {"fips": "19169", "planted_acres": None, "tons": 200}
    ]
    assert fpeam("query", sql, "--format", "csv").out == "fips,planted_acres,tons\n19169,,200.0\n"
    assert fpeam("query", sql).out.splitlines()[2].split() == ["19169", "200.0"]

    fpeam("load", config)
    assert "loaded again after its last run" in fpeam("report", "steps").err
    assert Path("mine.duckdb").exists()


def test_options_may_come_before_fpeams_own_command_line(fpeam, tmp_path):
    assert fpeam("-v", "--l", "run.log", write_scenario(tmp_path), "--out", "report").status == 0
    assert fpeam("--db", "fpeam.duckdb", "list").status == 0
    assert "Calculating emissions took" in Path("run.log").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["absent.ini"], "absent.ini: the file cannot be read"),
        (["run", "absent.ini"], "absent.ini: the file cannot be read"),
        (["reprot", "x"], "No such command"),
        (["query", "SELECT 1", "--db", "postgresql://x@127.0.0.1/y"], "not a supported database"),
        (["nonroad", "rates", "--data", ".", "--year", "1950"], "1970 to 2060"),
    ],
)
def test_bad_usage_exits_with_2(fpeam, arguments, message):
    outcome = fpeam(*arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


def test_bad_input_makes_no_warehouse_and_shows_no_traceback(tmp_path):
    config = write_scenario(tmp_path, [crop(harvested=-1)])
    process = subprocess.run([sys.executable, "-m", "fpeam_sql", config, "-q"], capture_output=True, text=True)
    assert process.returncode == 2
    assert process.stderr.startswith("Error: ")
    assert len(process.stderr.splitlines()) == 1
    assert not Path("fpeam.duckdb").exists()


def imported_by(*words):
    command = [sys.executable, "-X", "importtime", "-m", "fpeam_sql", *words]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    return {line.split("|")[-1].strip() for line in printed.splitlines()}


def test_help_imports_nothing_heavy():
    imported = imported_by("--help")
    assert "typer" in imported
    assert not imported & {"pandas", "numpy", "sqlalchemy", "duckdb", "rich"}


def test_a_duckdb_warehouse_that_needs_no_migration_is_used_without_sqlalchemy(tmp_path):
    with open_warehouse("fpeam.duckdb", "create"):
        pass
    imported = imported_by(write_scenario(tmp_path))
    assert "xlsxwriter" in imported
    assert not imported & {"sqlalchemy", "alembic", "pymysql"}


@pytest.mark.parametrize("module", ["typer", "pandas", "duckdb"])
def test_ctrl_c_while_it_starts_prints_no_traceback(module):
    program = f"""
import signal, sys
sys.addaudithook(lambda event, what: event == "import" and what[0] == {module!r} and signal.raise_signal(signal.SIGINT))
sys.argv = ["fpeam", "list"]
from fpeam_sql.__main__ import main
main()"""
    outcome = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert (outcome.returncode, "Traceback" in outcome.stderr, "Interrupted" in outcome.stderr) == (130, False, True)
