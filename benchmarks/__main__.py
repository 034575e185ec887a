"""Usage: python -m benchmarks [NAME ...]"""

import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.measure import SCENARIOS, from_files, median


def forestry(scratch: Path) -> Iterator[str]:
    config = SCENARIOS / "forestry_2017.ini"
    yield f"forestry_2017, first run on a machine: {from_files(config, scratch)}"
    yield f"forestry_2017, files to report: {median(lambda: from_files(config, scratch), 5)}"


BENCHMARKS: dict[str, Callable[[Path], Iterator[str]]] = {"forestry": forestry}


def main(names: list[str]) -> None:
    for name in names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["FPEAM_CACHE"] = scratch
            for line in BENCHMARKS[name](Path(scratch)):
                print(line, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
