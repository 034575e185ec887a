"""Times a command in a process of its own."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

REFERENCE = Path(os.environ.get("FPEAM_TEST_DATA", "../shared")).resolve()
SCENARIOS = REFERENCE / "data" / "scenarios"
FPEAM = (sys.executable, "-m", "fpeam_sql")


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_mb: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.peak_mb:,.0f} MB"


def measure(command: Sequence[object]) -> Cost:
    started = time.perf_counter()
    process = subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {command}")
    return Cost(time.perf_counter() - started, usage.ru_maxrss / 1024)


def median(attempt: Callable[[], Cost], times: int) -> Cost:
    costs = [attempt() for _ in range(times)]
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.peak_mb for cost in costs))


def from_files(config: Path, scratch: Path) -> Cost:
    """From input files to every report file, in a new warehouse."""
    warehouse = scratch / "new.duckdb"
    warehouse.unlink(missing_ok=True)
    return measure([*FPEAM, config, "--quiet", "--db", warehouse, "--out", scratch / "out"])
