"""Files for other models: SMOKE's FF10, an InMAP shapefile, and Parquet."""

import csv
from collections.abc import Callable, Mapping
from pathlib import Path

import pandas as pd

from fpeam_sql._hauling.land import county_outlines
from fpeam_sql._ingest import ff10
from fpeam_sql._support.progress import log
from fpeam_sql._warehouse.backend import Backend
from fpeam_sql._warehouse.opening import scratch_warehouse
from fpeam_sql._warehouse.workspace import Workspace

TemporaryPath = Callable[[str], Path]

FF10_POLLUTANTS = {
    "co": "CO",
    "nh3": "NH3",
    "nox": "NOX",
    "so2": "SO2",
    "voc": "VOC",
    "pm10": "PM10-PRI",
    "pm25": "PM25-PRI",
}
INMAP_POLLUTANTS = {"voc": "VOC", "nox": "NOx", "nh3": "NH3", "so2": "SOx", "pm25": "PM2_5"}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_FF10_FIELDS = (
    *ff10.NONPOINT,
    *("ann_pct_red", "control_ids", "control_measures", "current_cost", "cumulative_cost", "projection_factor"),
    *("reg_codes", "calc_method", "calc_year", "date_updated", "data_set_id"),
    *(f"{month}_{what}" for what in ("value", "pctred") for month in _MONTHS),
    "comment",
)
_NAD83 = (
    'GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],'
    'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]'
)
_YEAR = """
    SELECT s.number_value FROM model.run_setting AS s
    WHERE s.name IN ('run_config.year', 'nonroad.year', 'moves.year')
    ORDER BY s.origin = 'default', s.name DESC"""


def _totals(workspace: Workspace, view: str, pollutants: Mapping[str, str]) -> pd.DataFrame:
    rows = workspace.frame(f"SELECT t.* FROM model.{view} AS t ORDER BY 2, 3, 4")
    lacking = ~rows["pollutant"].isin(list(pollutants))
    return _leave_out(rows, lacking, "a place in this format", "The parquet format holds every pollutant.")


def _leave_out(rows: pd.DataFrame, lacking: "pd.Series[bool]", what: str, mend: str) -> pd.DataFrame:
    if lacking.any():
        tons = rows[lacking].groupby("pollutant")["pollutant_short_tons"].sum()
        listed = ", ".join(f"{name} {amount:.6g}" for name, amount in tons.items())
        log.warning("Left out because they lack %s, in short tons a year: %s. %s", what, listed, mend)
    return rows[~lacking]


def _with_county(rows: pd.DataFrame) -> pd.DataFrame:
    return _leave_out(rows, rows["fips"].isna(), "a county", "Add their regions to a region_fips_map file.")


def write_ff10(workspace: Workspace, name: str, temporary_path: TemporaryPath) -> list[str]:
    rows = _with_county(_totals(workspace, "total_by_scc", FF10_POLLUTANTS))
    rows = _leave_out(
        rows, rows["scc"].isna(), "a source classification code (SCC)", "Add their resources to an scc_codes file."
    )
    year = int(workspace.execute(_YEAR).scalars()[0])
    with temporary_path(name).open("w", encoding="ascii", newline="") as file:
        file.write(f"#FORMAT=FF10_NONPOINT\n#COUNTRY=US\n#YEAR={year}\n")
        writer = csv.DictWriter(file, _FF10_FIELDS, lineterminator="\n")
        writer.writeheader()
        constant = {"country_cd": "US", "calc_year": year, "data_set_id": "fpeam-sql"}
        for fips, scc, pollutant, tons in rows[["fips", "scc", "pollutant", "pollutant_short_tons"]].itertuples(
            index=False
        ):
            writer.writerow(
                {
                    **constant,
                    "region_cd": fips,
                    "scc": scc,
                    "poll": FF10_POLLUTANTS[pollutant],
                    "ann_value": f"{tons:.15g}",
                }
            )
    return [name]


def write_inmap(workspace: Workspace, name: str, temporary_path: TemporaryPath) -> list[str]:
    import shapefile

    outlines = county_outlines()
    rows = _with_county(_totals(workspace, "total_by_county", INMAP_POLLUTANTS))
    rows = _leave_out(rows, ~rows["fips"].isin(list(outlines)), "a county outline", "Use the Census codes of 2016.")
    tons = rows.pivot_table("pollutant_short_tons", "fips", "pollutant", "sum").reindex(columns=list(INMAP_POLLUTANTS))
    names = {part: f"{name.removesuffix('.shp')}.{part}" for part in ("shp", "shx", "dbf", "prj")}
    with (
        temporary_path(names["shp"]).open("wb") as shp,
        temporary_path(names["shx"]).open("wb") as shx,
        temporary_path(names["dbf"]).open("wb") as dbf,
        shapefile.Writer(shp=shp, shx=shx, dbf=dbf, shapeType=shapefile.POLYGON) as writer,
    ):
        writer.field("FIPS", "C", 5)
        for column in INMAP_POLLUTANTS.values():
            writer.field(column, "N", 28, 15)
        for fips, *amounts in tons.fillna(0).itertuples():
            writer.poly([ring for polygon in outlines[fips] for ring in polygon])
            writer.record(fips, *amounts)
    temporary_path(names["prj"]).write_text(_NAD83, encoding="ascii")
    return list(names.values())


def write_parquet(workspace: Workspace, name: str, temporary_path: TemporaryPath) -> list[str]:
    backend, parameters = (
        workspace.backend,
        {"scenario": workspace.scenario, "path": str(temporary_path(name).resolve())},
    )
    rows = "SELECT * FROM results.emission WHERE scenario = :scenario"

    def copy(local: Backend) -> None:
        local.execute(f"COPY ({rows}) TO :path (FORMAT parquet, COMPRESSION zstd, USE_TMP_FILE false)", parameters)

    if backend.server_url is None:
        copy(backend)
        return [name]
    with scratch_warehouse() as local:
        for frame in backend.frames(rows, parameters):
            local.insert("results.emission", frame)
        copy(local)
    return [name]


WRITERS = {"ff10": write_ff10, "inmap": write_inmap, "parquet": write_parquet}
SUFFIXES = {"ff10": "_ff10.csv", "inmap": "_county_inmap.shp", "parquet": "_emission.parquet"}
