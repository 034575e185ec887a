import os
import shutil

import pandas as pd
import pytest

from fpeam_sql import FpeamError
from tests.support.programs import install_stand_in
from tests.support.scenarios import Result, in_order, repeats_in_grain


def virginia(reference, tmp_path, *nonroad_lines):
    """The reference scenario, with EPA's data under a path too long for EPA's program."""
    data, folder = reference / "data", tmp_path / ("a long path " * 10).strip()
    shutil.copytree(data / "nonroad", folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    text = (data / "scenarios" / "virginia_2017.ini").read_text("utf-8")
    text = text.replace("'../nonroad'", "\n".join([str(folder), *nonroad_lines])).replace("'../", f"'{data}/")
    config = tmp_path / "virginia.ini"
    config.write_text(text.replace("'truck_rates", f"'{data}/scenarios/truck_rates"), "utf-8")
    return config


def with_stand_in(reference, tmp_path, *lines):
    program = install_stand_in(tmp_path / "EPA files" / "nonroad.exe", "tests.support.nonroad_stand_in")
    return virginia(reference, tmp_path, "engine = program", f"nonroad_exe = {program}", *lines)


def assert_same_as_sql(result, reference, tmp_path):
    assert result.summary.sources["engine rates"].startswith("program")
    assert repeats_in_grain("program_rate", result.rows("model.program_rate")).empty
    by_sql = Result(virginia(reference, tmp_path), result.db)
    pd.testing.assert_frame_equal(in_order(result.emission), in_order(by_sql.emission), rtol=1e-4, atol=0)


def test_replayed_output_gives_the_sql_engines_result(reference, tmp_path, db, monkeypatch):
    monkeypatch.setenv("NONROAD_STAND_IN", "success")
    assert_same_as_sql(Result(with_stand_in(reference, tmp_path), db), reference, tmp_path)


@pytest.mark.parametrize(
    ("ending", "message"),
    [
        ("error", "ERROR: Input file not found: data/activity/missing.dat"),
        ("silent", "stopped without finishing"),
        ("empty", "output file is missing, empty or cut short"),
        ("hang", "still running"),
    ],
)
def test_a_failure_that_exits_with_0_fails_the_run(reference, tmp_path, duckdb_file, monkeypatch, ending, message):
    monkeypatch.setenv("NONROAD_STAND_IN", ending)
    config = with_stand_in(reference, tmp_path, f"nonroad_timeout_minutes = {0.01 if ending == 'hang' else 5}")
    with pytest.raises(FpeamError, match=f"NONROAD failed: .*{message}"):
        Result(config, duckdb_file)


@pytest.mark.skipif("FPEAM_TEST_NONROAD_EXE" not in os.environ, reason="set FPEAM_TEST_NONROAD_EXE to EPA's program")
def test_epas_own_program_gives_the_sql_engines_result(reference, tmp_path, duckdb_file):
    lines = [f"nonroad_exe = {os.environ['FPEAM_TEST_NONROAD_EXE']}", "engine = program"]
    launcher = [f"nonroad_launcher = {os.environ.get('FPEAM_TEST_NONROAD_LAUNCHER', '')}"]
    assert_same_as_sql(Result(virginia(reference, tmp_path, *lines, *launcher), duckdb_file), reference, tmp_path)
