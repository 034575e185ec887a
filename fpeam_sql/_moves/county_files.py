"""Writes everything that MOVES needs for one county into the job's folder."""

from pathlib import Path

import pandas as pd

from fpeam_sql._moves import xml_files
from fpeam_sql._moves.source import Source
from fpeam_sql._moves.study import Study
from fpeam_sql._moves.tables import AVFT, COUNTY_TABLES, HPMS_MILES, INSPECTIONS, SOURCE_TYPE_MILES, CountyTable

_AVFT_KEY = ["sourceTypeID", "modelYearID", "fuelTypeID", "engTechID"]


def _completed_avft(own: pd.DataFrame, default: pd.DataFrame) -> pd.DataFrame:
    """MOVES wants a row for every model year and fuel of its own fleet.

    A fuel that the user left out of a model year is 0, and a model year left out keeps the default mix.
    """
    own = own[own["sourceTypeID"].isin(default["sourceTypeID"])].astype(dict.fromkeys(_AVFT_KEY, int))
    filler = default.assign(
        fuelEngFraction=default["fuelEngFraction"].mask(default["modelYearID"].isin(own["modelYearID"]), 0)
    )
    return pd.concat([own, filler]).drop_duplicates(_AVFT_KEY).sort_values(_AVFT_KEY)


def _no_inspections(study: Study, fips: str) -> pd.DataFrame:
    """MOVES refuses an empty I/M table, so a county with no program gets one that is switched off."""
    nox_running, gasoline, idle_test = 301, 1, 11
    place = [nox_running, int(fips[:2]), int(fips), study.year, study.source_type, gasoline]
    return pd.DataFrame([[*place, 1, 1, idle_test, study.year, study.year, "N", 0]], columns=INSPECTIONS.column_names)


def _tables(source: Source, fips: str) -> dict[CountyTable, pd.DataFrame]:
    own = source.study.own_tables
    unused = SOURCE_TYPE_MILES if own.get(fips, SOURCE_TYPE_MILES) is None else HPMS_MILES
    tables = {table: source.table(table, fips) for table in COUNTY_TABLES if table is not unused}
    if own.get(fips, AVFT) is not None:
        tables[AVFT] = _completed_avft(tables[AVFT], source.default_table(AVFT, fips))
    if tables[INSPECTIONS].empty:
        tables[INSPECTIONS] = _no_inspections(source.study, fips)
    return tables


def write_county_files(source: Source, fips: str, label: str, folder: Path) -> tuple[Path, Path]:
    """Returns the importer file and the RunSpec."""
    study, tables = source.study, _tables(source, fips)
    folder.mkdir(parents=True, exist_ok=True)
    files = {table: folder / f"{table.name.lower()}.csv" for table in tables}
    for table, rows in tables.items():
        rows.to_csv(files[table], index=False, float_format="%.12g", encoding="utf-8")
    # MOVES4 and 5 add a source type's other fuels themselves, and earlier versions would drop their miles.
    fuels = sorted({study.fuel_type, *tables[AVFT]["fuelTypeID"]} & xml_files.FUELS.keys())
    county_db = f"fpeam_c{fips}_y{study.year}_s{study.source_type}_v{study.version}_{study.own_tables.digest(fips)}_in"
    return (
        xml_files.write_xml(xml_files.importer(study, fips, fuels, county_db, files), folder / "importer.xml"),
        xml_files.write_xml(xml_files.runspec(study, fips, fuels, county_db, label), folder / "runspec.mrs"),
    )
