"""Rebuilds seeds/counties.csv. Usage: python -m tools.build_counties WHEEL_FOLDER"""

import csv
import sys
from pathlib import Path
from typing import Any

from tools.census_counties import SEEDS, read_counties

# Codes that the Census Bureau has retired and that agricultural data still uses.
SUCCESSORS = {"02270": "02158", "12025": "12086", "46113": "46102", "51515": "51019"}


def centre(outline: Any) -> Any:
    """The centroid of the largest piece, or a point inside it if the centroid falls outside."""
    mainland = max(getattr(outline, "geoms", [outline]), key=lambda piece: piece.area)
    return mainland.centroid if mainland.contains(mainland.centroid) else mainland.representative_point()


def main(wheel_folder: Path) -> None:
    rows = {}
    for county in read_counties(wheel_folder):
        point = centre(county.outline)
        place = [f"{point.x:.5f}", f"{point.y:.5f}", f"{county.land_square_miles:.2f}"]
        rows[county.fips] = [county.fips, county.state, county.name, *place]
    rows |= {retired: rows[current] for retired, current in SUCCESSORS.items()}
    with (SEEDS / "counties.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["fips", "current_fips", "state", "county_name", "lon", "lat", "land_square_miles"])
        writer.writerows([fips, *rows[fips]] for fips in sorted(rows))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
