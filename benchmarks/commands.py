"""Single commands, and the parts of a run that have targets of their own."""

import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

import numpy as np
import pandas as pd

from benchmarks.measure import FORESTRY, FPEAM, NATIONAL, Cost, from_files, measure, medians
from fpeam_sql._support.bundled import SEEDS

_DEPENDENCIES = (
    "configobj, duckdb, duckdb_sqlalchemy, pandas, scipy.sparse.csgraph, scipy.spatial, shapely, sqlalchemy, tabulate,"
    " typer, xlsxwriter"
)


def _median(times: int, *words: object) -> str:
    return str(medians(times, lambda: measure([*FPEAM, *words]))[0])


def _first_run(config: Path, scratch: Path) -> Cost:
    """As on a new machine, with nothing in the cache."""
    with tempfile.TemporaryDirectory() as cache, mock.patch.dict(os.environ, FPEAM_CACHE=cache):
        return from_files(config, scratch)


def start(scratch: Path) -> Iterator[str]:
    yield f"fpeam --help: {_median(5, '--help')}"
    measure([*FPEAM, "example", scratch / "example"])
    example = scratch / "example" / "example.ini"
    from_files(example, scratch)
    importing, later, first = medians(
        7,
        lambda: measure([sys.executable, "-c", f"import {_DEPENDENCIES}"]),
        lambda: from_files(example, scratch),
        lambda: _first_run(example, scratch),
    )
    yield f"Importing the main libraries: {importing}"
    yield f"The example, files to reports: {later}; {later.seconds / importing.seconds:.2f} times the import"
    yield f"The same, first run on a machine: {first}; {first.seconds / later.seconds:.2f} times a later one"
    yield f"forestry_2017, files to reports: {medians(5, lambda: from_files(FORESTRY, scratch))[0]}"


def routing(scratch: Path) -> Iterator[str]:
    warehouse = scratch / "routing.duckdb"
    measure([*FPEAM, "load", NATIONAL, "--db", warehouse])
    command = [sys.executable, "-m", "benchmarks.routing", str(warehouse), "national_routed"]
    seconds = statistics.median(float(subprocess.check_output(command)) for _ in range(3))
    yield f"national_routed, every route, with importing SciPy and loading the network: {seconds:.2f} s"


def uncertainty(scratch: Path) -> Iterator[str]:
    warehouse, extra = scratch / "national.duckdb", scratch / "extra.ini"
    modules = "emissionfactors, MOVES, NONROAD, fugitivedust, lifecycle"
    extra.write_text(f"[run_config]\nmodules = {modules}\nuncertainty = {SEEDS / 'example/uncertainty.csv'}", "utf-8")
    measure([*FPEAM, "run", NATIONAL, "--fpeam_config", extra, "--db", warehouse])
    cost = _median(3, "uncertainty", "national_routed", "--by", "feedstock", "--by", "state", "--db", warehouse)
    yield f"national_routed, 1,000 trials by feedstock and state: {cost}"


def trajectories(scratch: Path) -> Iterator[str]:
    """A made-up VISSIM record, in the order of time as VISSIM writes it: 2,000 vehicles for 500 seconds each."""
    vehicle, second = np.divmod(np.arange(1_000_000), 500)
    changes = np.random.default_rng(0).normal(0, 1, (2000, 500))
    columns = {
        "$VEHICLE:SIMSEC": second + vehicle * 3 // 2,
        "NO": vehicle + 1,
        "VEHTYPE": 100 + 100 * (vehicle % 2),
        r"LANE\LINK\NO": 1 + second // 25,
        "SPEED": np.abs(25 + changes.cumsum(axis=1)).ravel().clip(max=80),
        r"LANE\LINK\GRADIENT": (second // 25 % 5 - 2) * 1.5,
    }
    rows = pd.DataFrame(columns).sort_values("$VEHICLE:SIMSEC").to_csv(sep=";", index=False, float_format="%.2f")
    (scratch / "site.fzp").write_text(f"$VISION\n* SPEED: Speed, Speed [mph]\n{rows}", "utf-8", newline="")
    site = ("--county", 19169, "--year", 2025, "--vehicle-types", SEEDS / "example/site/vehicle_types.csv")
    cost = _median(3, "moves", "project", scratch / "site.fzp", "--out", scratch / "site", *site)
    yield f"A million trajectory rows to MOVES's project tables: {cost}"
