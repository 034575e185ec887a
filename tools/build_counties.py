"""Rebuilds the county seeds. Usage: python -m tools.build_counties WHEEL_FOLDER"""

import csv
import json
import sys
from pathlib import Path
from typing import Any

import shapely

from tools.census_counties import SEEDS, County, read_counties, write_gzip

OUTLINE_TOLERANCE_DEGREES = 0.01
# Codes that the Census Bureau has retired and that agricultural data still uses.
SUCCESSORS = {"02270": "02158", "12025": "12086", "46113": "46102", "51515": "51019"}


def centre(outline: Any) -> Any:
    """The centroid of the largest piece, or a point inside it if the centroid falls outside."""
    mainland = max(getattr(outline, "geoms", [outline]), key=lambda piece: piece.area)
    return mainland.centroid if mainland.contains(mainland.centroid) else mainland.representative_point()


def write_outlines(counties: list[County]) -> None:
    """By FIPS code, polygons as lists of rings. Outer rings run clockwise, as shapefiles want them."""
    # Simplified together, so that neighbours keep a common border.
    outlines = shapely.coverage_simplify([county.outline for county in counties], OUTLINE_TOLERANCE_DEGREES)
    outlines = shapely.orient_polygons(shapely.set_precision(outlines, 1e-4), exterior_cw=True)
    polygons = {
        county.fips: [
            [shapely.get_coordinates(ring).round(4).tolist() for ring in shapely.get_rings(piece)]
            for piece in shapely.get_parts(outline)
        ]
        for county, outline in zip(counties, outlines, strict=True)
    }
    write_gzip(SEEDS / "county_outlines.json.gz", json.dumps(polygons, separators=(",", ":")))


def write_table(counties: list[County]) -> None:
    rows = {}
    for county in counties:
        point = centre(county.outline)
        place = [f"{point.x:.5f}", f"{point.y:.5f}", f"{county.land_square_miles:.2f}"]
        rows[county.fips] = [county.fips, county.state, county.name, *place]
    rows |= {retired: rows[current] for retired, current in SUCCESSORS.items()}
    with (SEEDS / "counties.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["fips", "current_fips", "state", "county_name", "lon", "lat", "land_square_miles"])
        writer.writerows([fips, *rows[fips]] for fips in sorted(rows))


if __name__ == "__main__":
    all_counties = read_counties(Path(sys.argv[1]))
    write_table(all_counties)
    write_outlines(all_counties)
