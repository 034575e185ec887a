import pytest

import fpeam_sql
from fpeam_sql import InputError
from fpeam_sql._warehouse import server_backend
from fpeam_sql._warehouse.opening import open_warehouse
from tests.support.scenarios import write_scenario


def test_short_schema_names_work_and_text_is_left_alone(run, db):
    scenario = run().scenario
    sql = f"""SELECT 'results.run 100% :x' AS text, COUNT(*) AS n  -- a remark
        FROM Results . run WHERE scenario LIKE '{scenario}';"""
    assert fpeam_sql.query(sql, db=db).values.tolist() == [["results.run 100% :x", 1]]
    assert "pollutant_amount" in fpeam_sql.query("DESCRIBE results.emission", db=db).iloc[:, 0].tolist()
    assert "emission" in fpeam_sql.query("SHOW TABLES FROM results", db=db).iloc[:, 0].tolist()


def test_a_query_cannot_change_anything(run, db, tmp_path):
    result = run()
    target = tmp_path / "written"
    for sql in [
        "DELETE FROM results.emission",
        "DROP TABLE results.emission",
        "SELECT 1; DELETE FROM results.emission",
        "WITH t AS (SELECT 1) DELETE FROM results.emission",
        "EXPLAIN ANALYZE DELETE FROM results.emission",
        f"COPY results.emission TO '{target}'",
        f"EXPLAIN ANALYZE COPY results.emission TO '{target}'",
        f"SELECT 1 INTO OUTFILE '{target}'",
        f"ATTACH '{target}'",
        "SET GLOBAL max_connections = 1",
        "",
    ]:
        with pytest.raises(InputError):
            fpeam_sql.query(sql, db=db)
    assert len(fpeam_sql.query(f"SELECT 1 /*! INTO OUTFILE '{target}' */", db=db)) == 1
    assert not target.exists()
    assert len(result.rows("results.emission")) == len(result.emission)


def test_a_mistake_is_bad_input(run, db):
    run()
    with pytest.raises(InputError, match=r"the query failed.*emision"):
        fpeam_sql.query("SELECT * FROM results.emision", db=db)


def test_a_long_result_comes_from_a_server_a_piece_at_a_time(shared_server, monkeypatch):
    monkeypatch.setattr(server_backend, "_PIECE_ROWS", 2)
    with open_warehouse(shared_server, "create") as opened:
        pieces = opened.frames(" UNION ALL ".join(["SELECT 1 AS n"] * 5), {})
        assert [len(piece) for piece in pieces] == [2, 2, 1]


def test_a_query_cannot_write_over_its_own_warehouse(tmp_path):
    fpeam_sql.run(write_scenario(tmp_path))
    path = tmp_path / "fpeam.duckdb"
    before = path.read_bytes()
    for start in ("EXPLAIN ANALYZE", "/* */ explain (analyze, format json)", "PIVOT results.supply ON fips;"):
        for target in (path, "fpeam.duckdb", f"{path}.wal"):
            with pytest.raises(InputError):
                fpeam_sql.query(f"{start} COPY (SELECT 1) TO '{target}' (FORMAT csv, USE_TMP_FILE false)")
    with pytest.raises(InputError):
        fpeam_sql.query(f"SELECT * FROM enable_logging(storage = 'file', storage_path = '{path}.tmp')")
    assert path.read_bytes() == before and [file.name for file in tmp_path.glob("fpeam.*")] == [path.name]
    assert "moves" in fpeam_sql.query("PIVOT results.total_by_pollutant ON module USING SUM(pollutant_short_tons)")
    assert not fpeam_sql.query("EXPLAIN ANALYZE (SELECT * FROM results.run)").empty
