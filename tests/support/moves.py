"""A MOVES server loaded with real default tables, and an install that holds the stand-in."""

import itertools
import json

import pandas as pd
import sqlalchemy as sa

from tests.support.moves_output import add_run
from tests.support.programs import install_stand_in

DEFAULT_DB = "movesdb20241112"
COUNTIES = (19001, 19003, 19005, 20001)
_numbers = itertools.count(1)


def real_table(reference, name):
    """From MOVES5's default database, or else from one county's inputs, which have a full year of fractions."""
    paths = [reference / "data/moves" / folder / f"{name}.csv" for folder in ("default_db_moves5", "county_db_moves4")]
    return pd.read_csv(next(path for path in paths if path.exists()))


def load_default_database(server, reference):
    """One real county's fuel and weather stand for every county's."""
    server.execute(f"CREATE DATABASE {DEFAULT_DB}")
    names = {path.stem for path in (reference / "data/moves").glob("*_db_moves?/*.csv")} - {"county", "pollutant"}
    with sa.create_engine(server.url(DEFAULT_DB), poolclass=sa.NullPool).begin() as connection:
        for name in names:
            rows = real_table(reference, name)
            if name in ("regioncounty", "fuelusagefraction"):
                rows = pd.concat(rows.assign(countyID=county) for county in COUNTIES)
            if name == "zonemonthhour":
                rows = pd.concat(rows.assign(zoneID=10 * county) for county in COUNTIES)
            rows.to_sql(name, connection, index=False)


class Moves:
    """One test's output database and install."""

    def __init__(self, server, reference, folder):
        self.server, self.logs = server, reference / "data/moves/logs"
        self.output_db = f"moves_output{next(_numbers)}"
        self.install = folder / "EPA MOVES & co"
        install_stand_in(self.install / "ant/bin/ant", "tests.support.moves_stand_in")
        (self.install / "build.xml").touch()
        (self.install / "events.txt").touch()
        self.behave()

    def behave(self, behaviours=None):
        config = {"port": self.server.port, "logs": str(self.logs), "behaviours": behaviours or {}}
        (self.install / "stand_in.json").write_text(json.dumps(config), "utf-8")

    def settings(self, *, installed=False, **others):
        """`others` are keys of [moves], or `section__key`."""
        return {
            "run_config.modules": "MOVES",
            "run_config.year": 2025,
            "moves.moves_database": DEFAULT_DB,
            "moves.moves_output_db": self.output_db,
            "moves.moves_db_host": "127.0.0.1",
            "moves.moves_db_port": self.server.port,
            "moves.moves_path": self.install if installed else None,
            "moves.moves_datafiles_path": self.install.parent / "job files",
            "moves_timespan.month": 7,
            "moves_timespan.beginning_hour": 8,
            "moves_timespan.ending_hour": 9,
            **{key.replace("__", ".") if "__" in key else f"moves.{key}": value for key, value in others.items()},
        }

    def add_run(self, county=19001, **options):
        with self.server.connect() as connection, connection.cursor() as cursor:
            return add_run(cursor, self.output_db, county, **options)

    def execute(self, *statements):
        return self.server.execute(f"USE {self.output_db}", *statements)

    def events(self):
        return (self.install / "events.txt").read_text("utf-8").splitlines()

    def started(self):
        return [event.split()[1] for event in self.events() if event.startswith("start")]
