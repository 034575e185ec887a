"""The national scenario: against the floor, ten times over, on a server, and among other scenarios."""

import shutil
import string
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import pandas as pd

import fpeam_sql
from benchmarks.measure import (
    FORESTRY,
    FPEAM,
    NATIONAL,
    NATIONAL_PRODUCTION,
    REFERENCE,
    Cost,
    from_files,
    measure,
    medians,
)
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.opening import open_warehouse
from tools.private_mariadb import running_server

_EQUIPMENT = REFERENCE / "data/fpeam/equipment/bts16_equipment.csv"
_IRRIGATION = REFERENCE / "data/fpeam/inputs/irrigation.csv"
_OTHER_SCENARIOS = 20


def _result_rows(scratch: Path) -> int:
    return int(fpeam_sql.query("SELECT COUNT(*) FROM results.emission", db=scratch / "new.duckdb").iloc[0].item())


def national(scratch: Path) -> Iterator[str]:
    from_files(NATIONAL, scratch)
    rows, db = _result_rows(scratch), scratch / "new.duckdb"
    plain = [sys.executable, "-m", "benchmarks.floor", scratch, rows, NATIONAL_PRODUCTION, _EQUIPMENT]
    floor, ours, unchanged, alone = medians(
        3,
        lambda: measure(plain),
        lambda: from_files(NATIONAL, scratch),
        lambda: _refresh(NATIONAL, db, scratch),
        lambda: _outputs_alone(db, scratch),
    )
    yield f"The floor, for {rows:,} rows: {floor}"
    yield f"national_routed, files to reports: {ours}; {ours.seconds / floor.seconds:.2f} times the floor"
    yield f"The same with nothing changed: {unchanged}"
    yield f"Its outputs alone: {alone.seconds:.1f} s; {alone.seconds / floor.seconds:.2f} times the floor"


def _outputs_alone(db: Path | str, scratch: Path) -> Cost:
    """What a run would cost if reading, checking, routing and calculating were free."""
    totals = [f"total_by_{name}" for name in ("activity", "county", "production_region")]
    with open_warehouse(db, "update") as backend:
        if not backend.server_url:
            # As in a new warehouse, where a commit does not merge row groups.
            backend.execute("SET max_vacuum_tasks = 0")
        for table in catalog.scenario_tables():
            shape = f"LIKE {table}" if backend.server_url else f"AS FROM {table} LIMIT 0"
            with backend.transaction():
                backend.execute(f"CREATE TABLE {table}_copy {shape}")
        started = time.perf_counter()
        with backend.transaction():
            for table in catalog.scenario_tables():
                backend.execute(f"INSERT INTO {table}_copy SELECT * FROM {table}")
            for name in totals:
                backend.execute(f"SELECT COUNT(*) FROM {catalog.views()[name].installed_as} AS total")
        storing = time.perf_counter() - started
    shutil.rmtree(scratch / "out")
    report = measure([*FPEAM, "report", NATIONAL.stem, "--db", db, "--out", scratch / "out"])
    return replace(report, seconds=storing + report.seconds)


def _refresh(config: Path, db: object, scratch: Path, *options: str) -> Cost:
    return measure([*FPEAM, config, "--db", db, "--out", scratch / "out", *options])


def _write_tenfold(scratch: Path) -> Path:
    """Each county becomes ten regions, so that there are ten times the crops and ten times the results."""
    rows = pd.read_csv(NATIONAL_PRODUCTION, dtype=str)
    copies = pd.concat(
        rows.assign(fips=rows["region_production"], region_production=rows["region_production"] + letter)
        for letter in "abcdefghij"
    )
    copies.drop(columns="fips").to_csv(scratch / "production.csv", index=False)
    regions = copies[["region_production", "fips"]].drop_duplicates()
    regions.to_csv(scratch / "regions.csv", index=False, header=["region", "fips"])
    (scratch / "tenfold.ini").write_text(
        f"year = 2040\nproduction = production.csv\nregion_fips_map = regions.csv\nequipment = {_EQUIPMENT}\n"
        f"[nonroad]\nirrigation = {_IRRIGATION}\n",
        "utf-8",
    )
    return scratch / "tenfold.ini"


def tenfold(scratch: Path) -> Iterator[str]:
    config = _write_tenfold(scratch)
    [once] = medians(3, lambda: from_files(NATIONAL, scratch))
    ten = from_files(config, scratch)
    ratio = ten.seconds / once.seconds
    yield f"Ten times national_routed, {_result_rows(scratch):,} rows: {ten}; {ratio:.1f} times the time"


def mariadb(scratch: Path) -> Iterator[str]:
    [on_duckdb] = medians(3, lambda: from_files(NATIONAL, scratch))
    with running_server() as server:
        cost = _refresh(NATIONAL, server.url("bench"), scratch)
        ratio = cost.seconds / on_duckdb.seconds
        yield f"national_routed on MariaDB, files to reports: {cost}; {ratio:.1f} times DuckDB's time"
        yield f"The same with nothing changed: {_refresh(NATIONAL, server.url('bench'), scratch)}"
        alone = _outputs_alone(server.url("bench"), scratch).seconds
        yield f"Its outputs alone: {alone:.0f} s; {alone / on_duckdb.seconds:.1f} times DuckDB's whole run"


def _crowd(db: str) -> None:
    """Copies of the one scenario that the warehouse holds."""
    with open_warehouse(db, "update") as backend:
        scenario = backend.execute("SELECT scenario FROM staging.scenario").scalar_one()
        # The names fall on both sides of the scenario's own.
        for letter in string.ascii_lowercase[:_OTHER_SCENARIOS]:
            with backend.transaction():
                for table in catalog.scenario_tables():
                    columns = ", ".join([":copy", *backend.columns()[table][1:]])
                    rows = f"SELECT {columns} FROM {table} WHERE scenario = :scenario"
                    backend.change(f"INSERT INTO {table} {rows}", {"scenario": scenario, "copy": f"{letter}x"})


def _among_others(engine: str, config: Path, warehouses: list[str], scratch: Path, times: int) -> str:
    for db in warehouses:
        _refresh(config, db, scratch)
    _crowd(warehouses[1])
    alone, crowded = medians(times, *(partial(_refresh, config, db, scratch, "--force") for db in warehouses))
    among = f"{crowded} among {_OTHER_SCENARIOS} like it"
    return f"{config.stem} again on {engine}: {alone} alone, {among}; {crowded.seconds / alone.seconds:.2f} times"


def crowded(scratch: Path) -> Iterator[str]:
    yield _among_others("DuckDB", NATIONAL, [str(scratch / f"{name}.duckdb") for name in "ab"], scratch, 3)
    with running_server() as server:
        yield _among_others("MariaDB", FORESTRY, [server.url(name) for name in "ab"], scratch, 3)
