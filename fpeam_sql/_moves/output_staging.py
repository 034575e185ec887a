"""Stages finished MOVES runs a few at a time, with their weights, and keeps the rates that the views give."""

from collections.abc import Iterator
from itertools import groupby

import pandas as pd

from fpeam_sql._errors import FpeamError
from fpeam_sql._moves.finished_runs import START_TABLES, Run, listed, wanted_rows
from fpeam_sql._moves.source import Source, open_source
from fpeam_sql._moves.study import Study
from fpeam_sql._moves.tables import AGES, DAYS, HOURS, MONTHS, SPEEDS, CountyTable
from fpeam_sql._progress import log
from fpeam_sql._warehouse.workspace import Workspace

# A run is some 100,000 rows, and 3,000 of them would not fit.
_RUNS_AT_ONCE = 25
_WEIGHT_TABLES = (SPEEDS, MONTHS, DAYS, HOURS, AGES)
_CELL = """MOVESRunID AS run_id, monthID AS month_id, dayID AS day_id, hourID AS hour_id,
    COALESCE(regClassID, 0) AS reg_class_id, COALESCE(modelYearID, 0) AS model_year"""
_NAMES = {
    "roadTypeID": "road_type_id",
    "monthID": "month_id",
    "dayID": "day_id",
    "hourID": "hour_id",
    "avgSpeedBinID": "speed_bin_id",
    "avgSpeedFraction": "time_fraction",
    "monthVMTFraction": "month_fraction",
    "dayVMTFraction": "day_fraction",
    "hourVMTFraction": "hour_fraction",
    "ageFraction": "age_fraction",
}


def _weights(source: Source, fips: str) -> dict[str, pd.DataFrame]:
    study = source.study

    def rows(table: CountyTable) -> pd.DataFrame:
        frame = source.table(table, fips)
        return frame[frame["sourceTypeID"] == study.source_type].drop(columns="sourceTypeID").rename(columns=_NAMES)

    speeds = rows(SPEEDS)
    speeds["hour_id"], speeds["day_id"] = divmod(speeds.pop("hourDayID"), 10)
    fleet = pd.DataFrame()
    if {"samplevehiclepopulation", AGES.name.lower()} <= source.tables_in(study.default_db):
        fleet = source.frame(
            f"""SELECT v.regClassID AS reg_class_id, v.modelYearID AS model_year,
                a.ageFraction AS age_fraction, v.stmyFraction AS class_fraction
            FROM `{study.default_db}`.samplevehiclepopulation AS v
            JOIN `{study.default_db}`.sourcetypeagedistribution AS a
                ON a.sourceTypeID = v.sourceTypeID AND a.yearID = v.modelYearID + a.ageID
            WHERE v.sourceTypeID = :source_type AND v.fuelTypeID = :fuel AND a.yearID = :year AND v.regClassID > 0""",
            source_type=study.source_type,
            fuel=study.fuel_type,
            year=study.year,
        )
    periods = rows(MONTHS).merge(rows(DAYS)).merge(rows(HOURS))
    return {"staging.moves_speed": speeds, "staging.moves_period": periods, "staging.moves_fleet": fleet}


def _selects(source: Source, run_ids: list[int]) -> Iterator[tuple[str, str]]:
    """Each staging table, and a query on the output database that has its columns."""
    study = source.study
    output, pollutants = f"`{study.output_db}`", f"pollutantID IN {listed(part.id for part in study.components)}"
    starts = wanted_rows(study, run_ids, or_whole_year=True)
    yield (
        "staging.moves_distance",
        f"""SELECT {_CELL}, pollutantID AS pollutant_id, roadTypeID AS road_type_id,
            COALESCE(avgSpeedBinID, 0) AS speed_bin_id, ratePerDistance + 0e0 AS rate
        FROM {output}.rateperdistance
        WHERE {wanted_rows(study, run_ids)} AND {pollutants} AND roadTypeID IN {listed(study.road_types)}""",
    )
    yield (
        "staging.moves_start_count",
        f"SELECT {_CELL}, startsPerVehicle + 0e0 AS starts_per_vehicle FROM {output}.startspervehicle WHERE {starts}",
    )
    for table in sorted(START_TABLES.keys() & source.tables_in(study.output_db)):
        yield (
            "staging.moves_start",
            f"""SELECT {_CELL}, pollutantID AS pollutant_id, {table == "ratepervehicle":d} AS is_per_vehicle,
                {START_TABLES[table]} + 0e0 AS rate
            FROM {output}.{table} WHERE {starts} AND {pollutants} AND processID IN (2, 16)""",
        )


def _groups(study: Study, runs: list[Run]) -> Iterator[list[Run]]:
    def weights(run: Run) -> str:
        return study.own_tables.digest(run.fips, _WEIGHT_TABLES)

    for _, group in groupby(sorted(runs, key=weights), key=weights):
        alike = list(group)
        yield from (alike[start : start + _RUNS_AT_ONCE] for start in range(0, len(alike), _RUNS_AT_ONCE))


def stage_rates(workspace: Workspace, study: Study, runs: list[Run]) -> None:
    """The last few runs' rows stay in staging, where an analyst can follow them through the views."""
    components = [(part.id, part.pollutant, int(part.is_wear)) for part in study.components]
    workspace.replace(
        "staging.moves_pollutant", pd.DataFrame(components, columns=["pollutant_id", "pollutant", "is_wear"])
    )
    described = [
        (
            run.run_id,
            run.fips,
            run.mass_unit,
            run.distance_unit,
            int(run.is_unsplit),
            f"{run.version} run {run.run_id} of {study.output_db}, county {run.fips}",
        )
        for run in runs
    ]
    columns = ["run_id", "fips", "mass_unit", "distance_unit", "is_unsplit", "description"]
    workspace.replace("staging.moves_run", pd.DataFrame(described, columns=columns))
    workspace.clear("staging.moves_rate")
    for group in _groups(study, runs):
        log.debug("Reading MOVES runs of %s", ", ".join(run.fips for run in group))
        with open_source(study) as source:
            for table, frame in _weights(source, group[0].fips).items():
                workspace.replace(table, frame)
            selects = list(_selects(source, [run.run_id for run in group]))
            for table in dict(selects):
                workspace.clear(table)
            for table, select in selects:
                workspace.backend.copy_from(source.connection, select, table, workspace.scenario)
        workspace.append("staging.moves_rate", "moves_run_rate")
    rated = "SELECT COUNT(DISTINCT m.run_id), COUNT(*) - COUNT(m.grams_per_mile) FROM staging.moves_rate AS m"
    if tuple(workspace.execute(rated).one()) != (len(runs), 0):
        raise FpeamError(
            f"The speed and VMT fractions of {study.default_db} or county_tables give no weight to the months and "
            "hours that were run. Check those tables."
        )
