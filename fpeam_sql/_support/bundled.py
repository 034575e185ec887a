"""Where the bundled folders are: inside the package in a wheel, beside it in a checkout."""

import csv
import hashlib
import os
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
_ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent

SQL = _ROOT / "sql"
MIGRATIONS = _ROOT / "migrations"
SEEDS = _ROOT / "seeds"
OUTLINES = SEEDS / "county_outlines.json.gz"


def _names_in(folder: Path) -> list[str]:
    """Each file's path within the folder, in order. Every run lists the product, and pathlib is slow at that."""
    names = []
    for inner, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if name != "__pycache__"]
        prefix = Path(inner).relative_to(folder).as_posix()
        names += [f"{prefix}/{name}".removeprefix("./") for name in files if Path(inner, name).is_file()]
    return sorted(names)


def files_in(folder: Path) -> list[Path]:
    return [folder / name for name in _names_in(folder)]


@cache
def digest(*folders: Path) -> str:
    """Of the files in these folders, or else of the whole product. It is the same wherever they are installed."""
    total = hashlib.sha256()
    for folder in folders or (PACKAGE, SQL, MIGRATIONS, SEEDS):
        for name in _names_in(folder):
            total.update(name.encode() + (folder / name).read_bytes())
    return total.hexdigest()


@cache
def seed_rows(name: str) -> list[dict[str, str]]:
    with (SEEDS / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def seed_sources(name: str) -> set[str]:
    """What a seed's rows cite. One with no source column is not read, since it may be long."""
    with (SEEDS / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        has_sources = "source" in next(csv.reader(file))
    return {row["source"] for row in seed_rows(name) if row["source"]} if has_sources else set()
