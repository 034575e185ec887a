"""Usage: python -m benchmarks [NAME ...]"""

import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.measure import FPEAM, SCENARIOS, from_files, measure, median
from fpeam_sql._paths import SEEDS


def forestry(scratch: Path) -> Iterator[str]:
    config = SCENARIOS / "forestry_2017.ini"
    yield f"forestry_2017, first run on a machine: {from_files(config, scratch)}"
    yield f"forestry_2017, files to report: {median(lambda: from_files(config, scratch), 5)}"


def national(scratch: Path) -> Iterator[str]:
    config = SCENARIOS / "national_routed.ini"
    yield f"national_routed, files to report: {median(lambda: from_files(config, scratch), 3)}"


def routing(scratch: Path) -> Iterator[str]:
    warehouse = scratch / "routing.duckdb"
    measure([*FPEAM, "load", SCENARIOS / "national_routed.ini", "--quiet", "--db", warehouse])
    command = [sys.executable, "-m", "benchmarks.routing", str(warehouse), "national_routed"]
    seconds = statistics.median(float(subprocess.check_output(command)) for _ in range(3))
    yield f"national_routed, every route, with importing SciPy and loading the network: {seconds:.2f} s"


def uncertainty(scratch: Path) -> Iterator[str]:
    warehouse, extra = scratch / "national.duckdb", scratch / "extra.ini"
    modules = "emissionfactors, MOVES, NONROAD, fugitivedust, lifecycle"
    extra.write_text(f"[run_config]\nmodules = {modules}\nuncertainty = {SEEDS / 'example/uncertainty.csv'}", "utf-8")
    measure([*FPEAM, "run", SCENARIOS / "national_routed.ini", "--fpeam_config", extra, "--quiet", "--db", warehouse])
    command = [*FPEAM, "uncertainty", "national_routed", "--by", "feedstock", "--by", "state", "--db", warehouse]
    yield f"national_routed, 1,000 trials by feedstock and state: {median(lambda: measure(command), 3)}"


BENCHMARKS: dict[str, Callable[[Path], Iterator[str]]] = {
    "forestry": forestry,
    "national": national,
    "routing": routing,
    "uncertainty": uncertainty,
}


def main(names: list[str]) -> None:
    for name in names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["FPEAM_CACHE"] = scratch
            for line in BENCHMARKS[name](Path(scratch)):
                print(line, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
