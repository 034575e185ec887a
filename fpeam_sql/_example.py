"""Copies out the example scenario."""

from pathlib import Path

from fpeam_sql import _paths
from fpeam_sql._report.files import write_new_files


def write_example(folder: Path) -> Path:
    """Returns the config's path."""
    files = {path.name: path.read_bytes() for path in sorted((_paths.SEEDS / "example").iterdir())}
    write_new_files(folder, files)
    return folder / "example.ini"
