import gc
import itertools
import os
import tempfile
from dataclasses import dataclass

import pymysql
import pytest
from hypothesis import HealthCheck, settings

from fpeam_sql._cli.app import run_command_line
from tests.support import needs
from tests.support.fetched import write_fetched
from tests.support.held import held_as
from tests.support.moves import Moves
from tests.support.moves_defaults import write_default_database
from tests.support.scenarios import Result, write_scenario
from tools.private_mariadb import WITHOUT_SYNCING, program, running_server

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
_numbers = itertools.count(1)


def pytest_collection_finish():
    # The collector would otherwise go through every library again and again.
    gc.freeze()
    gc.set_threshold(100_000)


@pytest.fixture(scope="session", autouse=True)
def _private_environment(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        for name in ("FPEAM_DB", "FPEAM_MOVES_DB_PASS", "FPEAM_LOCK_WAIT"):
            patch.delenv(name, raising=False)
        for name in ("MOVES_PATH", "DB_USER", "DB_PASS"):
            patch.delenv(f"FPEAM_WORKER_{name}", raising=False)
        # Under 2 GB DuckDB takes one thread, and the other core runs other tests.
        patch.setenv("FPEAM_MEMORY_LIMIT", "1.9GB")
        patch.setenv("FPEAM_CACHE", str(tmp_path_factory.mktemp("cache")))
        # The lock that allows one MOVES run a machine is kept here, and test processes must not share it.
        patch.setenv("TMPDIR", tempfile.mkdtemp(prefix="fpeam-", dir=tmp_path_factory.getbasetemp()))
        patch.setattr(tempfile, "tempdir", None)
        # PyMySQL would read the system's certificates at every connection, which takes longer than connecting.
        patch.setenv("SSL_CERT_FILE", os.devnull)
        patch.setenv("FPEAM_TEST_DATA", str(needs.REFERENCE))
        yield


@pytest.fixture(autouse=True)
def _own_working_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def _no_server_but_our_own(monkeypatch):
    """A config that names no port would otherwise reach whatever server this machine has."""
    connect = pymysql.connections.Connection.connect

    def guarded(self, *arguments):
        assert self.port != 3306, "a test tried to reach a server that it did not start"
        connect(self, *arguments)

    monkeypatch.setattr(pymysql.connections.Connection, "connect", guarded)


@pytest.fixture(scope="session")
def reference():
    return needs.reference_data()


@pytest.fixture(scope="session")
def public_data():
    """A folder with the files that `fpeam data fetch` brings, by their paths in seeds/downloads.csv. Only read it."""
    return needs.public_data()


@pytest.fixture(scope="session")
def server():
    needs.need(program("mariadbd"), "MariaDB is not installed")
    with running_server(*WITHOUT_SYNCING) as running:
        yield running


@pytest.fixture(scope="session")
def duckdb_file(tmp_path_factory):
    """In memory under a file's name, so a test of the file itself needs one of its own."""
    name = os.fspath(tmp_path_factory.mktemp("warehouse") / "shared.duckdb")
    with held_as(name, ":memory:"):
        yield name


@pytest.fixture(scope="session")
def shared_server(server):
    with held_as(server.url("held"), server.url("held")):
        yield server.url("held")


@pytest.fixture(params=["duckdb", "mariadb"])
def db(request):
    """A warehouse on each engine. Tests share it, each under a scenario name of its own, and it is held open."""
    if request.param == "duckdb":
        return request.getfixturevalue("duckdb_file")
    return request.getfixturevalue("shared_server")


@pytest.fixture(params=["duckdb", "mariadb"])
def closed_db(request, tmp_path):
    """A warehouse on each engine that no one holds open, so that other processes can use it."""
    if request.param == "duckdb":
        return os.fspath(tmp_path / "closed.duckdb")
    return request.getfixturevalue("server").url("shared")


@pytest.fixture(params=["duckdb", "mariadb"])
def new_db(request, tmp_path):
    """A warehouse on each engine that does not exist yet."""
    if request.param == "duckdb":
        return os.fspath(tmp_path / "new.duckdb")
    return request.getfixturevalue("server").url(f"new{next(_numbers)}")


@pytest.fixture
def run(db, tmp_path):
    """Writes a scenario and runs it on each engine."""
    return lambda *args, **kwargs: Result(write_scenario(tmp_path, *args, **kwargs), db)


@pytest.fixture
def run_once(duckdb_file, tmp_path):
    """The same on DuckDB alone, for what does not depend on the engine."""
    return lambda *args, **kwargs: Result(write_scenario(tmp_path, *args, **kwargs), duckdb_file)


@pytest.fixture(scope="session")
def _moves_defaults(server):
    write_default_database(server)


@pytest.fixture
def moves(server, tmp_path, _moves_defaults):
    return Moves(server, tmp_path)


@pytest.fixture
def fetched(tmp_path, monkeypatch):
    write_fetched(tmp_path, monkeypatch)


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def fpeam(capfd):
    """Runs a command line."""

    def call(*arguments):
        capfd.readouterr()
        status = run_command_line([str(argument) for argument in arguments])
        return Outcome(status, *capfd.readouterr())

    return call
