import duckdb
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fpeam_sql
from fpeam_sql._support.files import file_stem
from fpeam_sql._warehouse.backend import CsvQuery
from fpeam_sql._warehouse.duckdb_csv import are_plain, write_csv
from tests.support.everything import write_everything
from tests.support.scenarios import crop, write_scenario


def read_files(paths, scenario):
    paths = [path for path in paths if path.suffix == ".csv"]
    return {path.stem.removeprefix(f"{file_stem(scenario)}_"): pd.read_csv(path) for path in paths}


def test_every_pound_is_counted_once_in_each_file(db, tmp_path):
    summary = fpeam_sql.refresh(write_everything(tmp_path), db=db, out=tmp_path / "out")
    files = read_files(summary.files, summary.scenario)
    raw = files["raw"]
    total = pytest.approx(summary.totals["pollutant_short_tons"].sum() * 2000)
    assert len(raw.columns) == 13
    for name in ("raw", "total_emissions_by_module", "total_emissions_by_production_region"):
        assert files[name]["pollutant_amount"].sum() == total
    hauling = raw[raw["activity"].str.contains("road|transportation")]
    by_road = files["transportation_emissions_by_region"]
    assert by_road["pollutant_amount"].sum() == pytest.approx(hauling["pollutant_amount"].sum())
    normalized = files["normalized_total_emissions_by_production_region"]
    assert normalized.groupby("feedstock_measure")["pollutant_amount"].sum().tolist() == [total] * 4
    assert files["findings"]["message"].tolist() == summary.findings["message"].tolist()


def test_each_measure_normalizes_by_its_own_amount(db, tmp_path):
    summary = fpeam_sql.refresh(write_scenario(tmp_path, [crop("corn stover")]), db=db)
    rows = read_files(summary.files, summary.scenario)["normalized_total_emissions_by_production_region"]
    rows = rows[rows["pollutant"] == "pm10"].set_index("feedstock_measure")
    amounts = {"harvested": 100, "production": 200, "at farm gate": 176, "at biorefinery": 176 * 0.98}
    assert rows["feedstock_amount"].to_dict() == pytest.approx(amounts)
    ratios = rows["pollutant_amount"] / rows["feedstock_amount"]
    assert rows["normalized_pollutant_amount"].to_dict() == pytest.approx(ratios.to_dict())


def test_names_stay_text_in_sql_file_names_and_csv(db, tmp_path):
    name, feedstock = "=../<script>\"; DROP--:x %s's ü", "=1+1'; <script>\\"
    config = write_scenario(tmp_path, [crop(feedstock)], name=name)
    summary = fpeam_sql.refresh(config, db=db, out=tmp_path / "out")
    assert summary.scenario == name
    assert sorted(summary.files) == sorted((tmp_path / "out").iterdir())
    files = read_files(summary.files, name)
    assert set(files["raw"]["feedstock"]) == {"'" + feedstock}
    assert not files["findings"]["message"].str.startswith("=").any()


@given(st.text(min_size=1, max_size=64), st.text(min_size=1, max_size=64))
def test_different_scenarios_get_different_safe_file_names(one, other):
    assert (file_stem(one) == file_stem(other)) == (one == other)
    assert not set(file_stem(one)) & set('/\\:*?"<>|\0')
    assert len(file_stem(one).encode()) <= 160


@given(st.text("a é-=+@,\"'#\\;|\t\r\n", max_size=3) | st.none(), st.floats(allow_nan=False) | st.none())
def test_plain_text_is_written_the_same_the_quick_way(tmp_path, text, number):
    select = "SELECT CAST(:text AS VARCHAR) AS name, CAST(:number AS DOUBLE) AS amount"
    query, written = CsvQuery(select, has_only_labels=True), set()
    for is_plain in (False, are_plain([text])):
        write_csv(duckdb.default_connection(), query, {"text": text, "number": number}, tmp_path / "a.csv", is_plain)
        written.add((tmp_path / "a.csv").read_bytes())
    assert len(written) == 1
    assert are_plain(["corn grain", "a-b", None])


def test_both_engines_write_the_same_files(shared_server, duckdb_file, tmp_path):
    for names in (["hemp", "flax"], ['"a, ""b"""', "-c", "é"]):
        config = write_scenario(tmp_path, [crop(name, region) for name in names for region in ("19001", "north")])
        summaries = [
            fpeam_sql.refresh(config, db=db, out=str(at)) for at, db in enumerate((duckdb_file, shared_server))
        ]
        local, served = (read_files(summary.files, summary.scenario) for summary in summaries)
        for files in (local, served):
            files["raw"] = files["raw"].sort_values(list(files["raw"].columns), ignore_index=True)
        for name, rows in local.items():
            pd.testing.assert_frame_equal(rows, served[name], check_dtype=False, obj=name)
