import pytest

import fpeam_sql
from fpeam_sql import FpeamError, InputError
from fpeam_sql._ingest.tables.supply import FIXED_DATASETS, USER_DATASETS
from fpeam_sql._warehouse.opening import open_warehouse
from tests.support.scenarios import Result, write_scenario
from tools.private_mariadb import free_port


def change(db, *statements):
    with open_warehouse(db, "create") as backend, backend.transaction():
        for statement in statements:
            backend.execute(statement)


def test_each_dataset_has_a_table_with_its_columns(db):
    with open_warehouse(db, "create") as backend:
        for dataset in (*USER_DATASETS, *FIXED_DATASETS):
            columns = backend.execute(f"SELECT * FROM {dataset.table} LIMIT 0").columns
            assert set(columns) == {"scenario", "line", *(column.name for column in dataset.columns)}


def test_views_that_differ_from_their_files_are_installed_again(new_db, tmp_path):
    result = Result(write_scenario(tmp_path), new_db)
    change(
        new_db,
        "DROP VIEW model.emission",
        "CREATE VIEW model.retired AS SELECT 1 AS one",
        "CREATE VIEW model.analysts_own AS SELECT 1 AS one",
        "INSERT INTO model.installed_view VALUES ('retired', 'x')",
    )
    fpeam_sql.report(result.scenario, db=new_db)
    with open_warehouse(new_db, "inspect") as backend:
        assert {
            "model.emission",
            "model.analysts_own",
        } <= backend.objects().keys() and "model.retired" not in backend.objects()
    assert len(result.rows("model.emission")) == len(result.emission)


def test_a_table_of_the_users_is_never_dropped_for_its_name(tmp_path):
    change("own.duckdb", "DELETE FROM model.installed_view WHERE view_name = 'lot'")
    with pytest.raises(FpeamError, match=r"your table model\.lot has a name"):
        fpeam_sql.scenarios(db="own.duckdb")


@pytest.mark.parametrize("name", ["results.duckdb", "staging.duckdb", "it's mine.db"])
def test_a_file_may_have_any_name(name, tmp_path):
    Result(write_scenario(tmp_path), name)
    assert fpeam_sql.query("SELECT DISTINCT feedstock FROM model.crop", db=name)["feedstock"].tolist() == ["hemp"]


def test_an_unusable_cache_only_slows_the_first_run(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("FPEAM_CACHE", str(tmp_path / "file"))
    assert not Result(write_scenario(tmp_path), "slow.duckdb").emission.empty


def test_a_file_that_is_not_a_warehouse_is_left_alone(tmp_path):
    config = write_scenario(tmp_path)
    before = config.read_bytes()
    with pytest.raises(InputError, match="not a DuckDB file"):
        fpeam_sql.run(config, db=config)
    assert config.read_bytes() == before


def test_reading_never_creates_a_warehouse(new_db):
    for read in (fpeam_sql.query, fpeam_sql.report, fpeam_sql.run):
        with pytest.raises(InputError, match="there is no warehouse here"):
            read("SELECT 1", db=new_db)


def test_a_password_with_url_characters_works_and_is_never_shown(server, tmp_path, fpeam):
    server.execute("CREATE USER ann@localhost IDENTIFIED BY 'p@ss%wörd'", r"GRANT ALL ON `ann\_%`.* TO ann@localhost")
    config = write_scenario(tmp_path)
    good = fpeam(config, "--db", server.url("ann", "ann:p%40ss%25w%C3%B6rd"), "-v", "--log", "log.txt")
    wrong = fpeam(config, "--db", server.url("ann", "ann:p%40ss%25word"), "-v")
    unescaped = fpeam(config, "--db", server.url("ann", "ann:p@ss%wörd"), "-v")
    assert (good.status, wrong.status, unescaped.status) == (0, 1, 2)
    assert "Check the user name and password" in wrong.err
    assert "%40" in unescaped.err
    assert "ss%" not in f"{good}{wrong}{unescaped}" + (tmp_path / "log.txt").read_text("utf-8")


def test_a_server_that_is_not_there_is_a_short_error():
    with pytest.raises(FpeamError, match="Check that the server is running"):
        fpeam_sql.query("SELECT 1", db=f"mysql+pymysql://root@127.0.0.1:{free_port()}/x")
