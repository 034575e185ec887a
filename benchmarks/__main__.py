"""Usage: python -m benchmarks [NAME ...]"""

import os
import sys
import tempfile
from pathlib import Path

from benchmarks.beside_fpeam import beside_fpeam
from benchmarks.commands import routing, start, trajectories, uncertainty
from benchmarks.queries import queries
from benchmarks.questions import siting, sweep
from benchmarks.scale import crowded, mariadb, national, tenfold

BENCHMARKS = {
    benchmark.__name__: benchmark
    for benchmark in (
        start,
        national,
        siting,
        sweep,
        queries,
        routing,
        uncertainty,
        trajectories,
        tenfold,
        crowded,
        mariadb,
        beside_fpeam,
    )
}


def main(names: list[str]) -> None:
    if not BENCHMARKS.keys() >= set(names):
        raise SystemExit(f"The benchmarks are: {', '.join(BENCHMARKS)}")
    with tempfile.TemporaryDirectory() as cache:
        os.environ["FPEAM_CACHE"] = cache
        for name in names or BENCHMARKS:
            with tempfile.TemporaryDirectory() as scratch:
                for line in BENCHMARKS[name](Path(scratch)):
                    print(line, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
