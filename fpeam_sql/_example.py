"""Copies out the example scenario."""

from pathlib import Path

from fpeam_sql import _paths
from fpeam_sql._errors import refuse
from fpeam_sql._report.files import writing_together


def write_example(folder: Path) -> Path:
    """Returns the config's path. A file that the user has edited is never overwritten."""
    files = {path.name: path.read_bytes() for path in sorted((_paths.SEEDS / "example").iterdir())}
    with writing_together(folder) as temporary_path:
        for name, data in files.items():
            if (folder / name).exists() and (folder / name).read_bytes() != data:
                raise refuse("this file is already here, and differs", "Choose another folder.", folder / name)
            temporary_path(name).write_bytes(data)
    return folder / "example.ini"
