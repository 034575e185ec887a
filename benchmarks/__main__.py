"""Usage: python -m benchmarks [NAME ...]"""

import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.measure import FPEAM, SCENARIOS, from_files, measure, median


def forestry(scratch: Path) -> Iterator[str]:
    config = SCENARIOS / "forestry_2017.ini"
    yield f"forestry_2017, first run on a machine: {from_files(config, scratch)}"
    yield f"forestry_2017, files to report: {median(lambda: from_files(config, scratch), 5)}"


def routing(scratch: Path) -> Iterator[str]:
    warehouse = scratch / "routing.duckdb"
    measure([*FPEAM, "load", SCENARIOS / "national_routed.ini", "--quiet", "--db", warehouse])
    command = [sys.executable, "-m", "benchmarks.routing", str(warehouse), "national_routed"]
    seconds = statistics.median(float(subprocess.check_output(command)) for _ in range(3))
    yield f"national_routed, every route, with importing SciPy and loading the network: {seconds:.2f} s"


BENCHMARKS: dict[str, Callable[[Path], Iterator[str]]] = {"forestry": forestry, "routing": routing}


def main(names: list[str]) -> None:
    for name in names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["FPEAM_CACHE"] = scratch
            for line in BENCHMARKS[name](Path(scratch)):
                print(line, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
