"""Reads the Census Bureau's 2016 county boundaries out of the plotly-geo wheel."""

import gzip
import io
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import shapefile
from shapely.geometry import shape

SEEDS = Path(__file__).resolve().parents[1] / "seeds"
SQUARE_METRES_PER_SQUARE_MILE = 1609.344**2


@dataclass(frozen=True)
class County:
    fips: str
    name: str
    state: str
    land_square_miles: float
    outline: Any


def wheel(folder: Path, distribution: str) -> zipfile.ZipFile:
    return zipfile.ZipFile(next(folder.glob(f"{distribution}-*.whl")))


def write_gzip(path: Path, text: str) -> None:
    """With no time stamp, so that the same text gives the same file."""
    path.write_bytes(gzip.compress(text.encode(), mtime=0))


def _layer(archive: zipfile.ZipFile, name: str) -> Any:
    stem = f"_plotly_geo/package_data/cb_2016_us_{name}_500k"
    return shapefile.Reader(**{part: io.BytesIO(archive.read(f"{stem}.{part}")) for part in ("shp", "shx", "dbf")})


def read_counties(wheel_folder: Path) -> list[County]:
    archive = wheel(wheel_folder, "plotly_geo")
    states = {record["STATEFP"]: record["STUSPS"] for record in _layer(archive, "state").records()}
    counties = [
        County(
            fips=item.record["GEOID"],
            name=item.record["NAME"],
            state=states[item.record["STATEFP"]],
            land_square_miles=item.record["ALAND"] / SQUARE_METRES_PER_SQUARE_MILE,
            outline=shape(item.shape.__geo_interface__),
        )
        for item in _layer(archive, "county").iterShapeRecords()
    ]
    return sorted(counties, key=lambda county: county.fips)
