"""Judges the runs in a MOVES output database: which are finished, and hold all that a study needs."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

import pandas as pd

from fpeam_sql._moves.own_tables import NO_OWN_TABLES
from fpeam_sql._moves.source import Source
from fpeam_sql._moves.study import Study

MASS_UNITS = {"g": "gram", "kg": "kilogram", "lb": "pound", "ton": "short ton"}
DISTANCE_UNITS = {"mi": "mile", "km": "kilometer"}
START_TABLES = {"rateperstart": "ratePerStart", "ratepervehicle": "ratePerVehicle"}
_SPEED_BINS = 16
_OWN_LABEL = re.compile(r"\d{5}_fpeamsql_(\w+)_\w+")


@dataclass(frozen=True)
class Run:
    run_id: int
    fips: str
    fault: str | None
    """Why it cannot be used."""
    mass_unit: str = ""
    distance_unit: str = ""
    version: str = ""
    is_unsplit: bool = False


def run_label(study: Study, fips: str, attempt: str) -> str:
    """The RunSpec's scenario ID. It starts with the county, where FPEAM looks for it."""
    return f"{fips}_fpeamsql_{study.own_tables.digest(fips)}_{attempt}"


def listed(numbers: Iterable[int]) -> str:
    return "(" + ", ".join(str(int(number)) for number in numbers) + ")"


def wanted_rows(study: Study, run_ids: Iterable[int], *, or_whole_year: bool = False) -> str:
    """A condition on any rate table. A dimension that a run did not split holds 0."""
    periods = f"monthID IN {listed(study.months)} AND dayID IN {listed(study.days)} AND hourID IN {listed(study.hours)}"
    return (
        f"MOVESRunID IN {listed(run_ids)} AND yearID = {study.year:d}"
        f" AND COALESCE(sourceTypeID, 0) IN (0, {study.source_type:d})"
        f" AND COALESCE(fuelTypeID, 0) IN (0, {study.fuel_type:d})"
        f" AND ({periods}{' OR monthID = 0 AND hourID = 0' if or_whole_year else ''})"
    )


def last_run_id(source: Source) -> int:
    if "movesrun" not in source.tables_in(source.study.output_db):
        return 0
    return int(
        source.frame(f"SELECT COALESCE(MAX(MOVESRunID), 0) FROM `{source.study.output_db}`.movesrun").iloc[0].item()
    )


def _distance_cells(source: Source, run_ids: list[int]) -> pd.DataFrame:
    study = source.study
    return source.frame(
        f"""SELECT
            MOVESRunID AS run_id, pollutantID AS pollutant_id, roadTypeID AS road_type_id,
            COUNT(DISTINCT monthID, dayID, hourID, IF(roadTypeID = 1, 0, avgSpeedBinID)) AS cells,
            MIN(MOVESScenarioID) AS label, MIN(linkID) DIV 10000 AS county,
            MIN(COALESCE(sourceTypeID * fuelTypeID, 0)) = 0 AS is_unsplit
        FROM `{study.output_db}`.rateperdistance
        WHERE {wanted_rows(study, run_ids)} AND ratePerDistance IS NOT NULL AND roadTypeID IN {listed(study.road_types)}
            AND pollutantID IN {listed(part.id for part in study.components)}
        GROUP BY 1, 2, 3"""
    )


def _complete_starts(source: Source, run_ids: list[int], tables: set[str]) -> set[tuple[int, int]]:
    """Each run and pollutant that has a start rate, and starts, for every period."""
    study = source.study

    def complete(table: str, pollutant: str, condition: str) -> set[tuple[int, int]]:
        rows = source.frame(
            f"""SELECT MOVESRunID, {pollutant} AS pollutant_id FROM `{study.output_db}`.{table}
            WHERE {wanted_rows(study, run_ids, or_whole_year=True)} AND {condition} GROUP BY 1, 2
            HAVING MAX(monthID) = 0 OR COUNT(DISTINCT monthID, dayID, hourID) >= {study.period_count}"""
        )
        return {(int(run_id), int(pollutant_id)) for run_id, pollutant_id in rows.itertuples(index=False)}

    counted = complete("startspervehicle", "0", "TRUE") if "startspervehicle" in tables else set()
    rated = [complete(table, "pollutantID", "processID = 2") for table in START_TABLES.keys() & tables]
    return {(run_id, pollutant_id) for pairs in rated for run_id, pollutant_id in pairs if (run_id, 0) in counted}


def _gap(study: Study, cells: pd.DataFrame, starts: set[int]) -> str | None:
    """The first thing that a run's rate tables lack."""
    if cells.empty:
        return f"it has no rates for {study.year} and these months, hours, source type and fuel"
    counts = {
        (pollutant, road): count for pollutant, road, count in cells[["pollutant_id", "road_type_id", "cells"]].values
    }
    for part in study.components:
        if part not in study.required and part.id not in set(cells["pollutant_id"]):
            continue
        for road in study.road_types:
            needed = study.period_count * (_SPEED_BINS if road > 1 else not part.is_wear)
            if counts.get((part.id, road), 0) < needed:
                return f"rateperdistance lacks some month, hour or speed of {part.name} on road type {road}"
        if part in study.required and not part.is_wear and part.id not in starts:
            return f"the start tables lack some month or hour of {part.name}"
    return None if starts else "the start tables lack some month or hour"


def _fault(study: Study, row: Any, fips: str, label: str, rejected: Collection[str]) -> str | None:
    own = _OWN_LABEL.fullmatch(label)
    if row.message:
        return f"MOVES reported: {row.message}"
    if label in rejected:
        return "MOVES printed an error"
    if not row.expected or row.expected != row.retrieved:
        return "it did not finish"
    if row.mass not in MASS_UNITS or row.distance not in DISTANCE_UNITS:
        return f"its units ({row.mass}, {row.distance}) are not known"
    if (own[1] if own else NO_OWN_TABLES) != study.own_tables.digest(fips):
        return "it was made with other avft or county_tables"
    if study.can_run and row.default_db.lower() not in ("", study.default_db.lower()):
        return f"it was made from {row.default_db}"
    return None


def judge_runs(source: Source, after_id: int = 0, rejected: Collection[str] = (), fips: str | None = None) -> list[Run]:
    """Oldest first. `rejected` are the labels of runs that printed an error, which the database does not show."""
    study, tables = source.study, source.tables_in(source.study.output_db)
    if not {"movesrun", "rateperdistance"} <= tables:
        return []
    first_error = (
        f"(SELECT MIN(errorMessage) FROM `{study.output_db}`.moveserror AS e WHERE e.MOVESRunID = r.MOVESRunID)"
    )
    runs = source.frame(
        f"""SELECT
            MOVESRunID AS run_id, COALESCE(domainCountyID, 0) AS county, COALESCE(expectedDONEFiles, 0) AS expected,
            retrievedDONEFiles AS retrieved, LOWER(massUnits) AS mass, LOWER(distanceUnits) AS distance,
            COALESCE(defaultDatabaseUsed, '') AS default_db, COALESCE(masterVersion, 'MOVES') AS version,
            COALESCE({first_error if "moveserror" in tables else "NULL"}, '') AS message
        FROM `{study.output_db}`.movesrun AS r
        WHERE MOVESRunID > :after_id AND (:county = 0 OR domainCountyID = :county) ORDER BY 1""",
        after_id=after_id,
        county=int(fips or 0),
    )
    if runs.empty:
        return []
    cells = _distance_cells(source, runs["run_id"].tolist())
    starts = _complete_starts(source, runs["run_id"].tolist(), tables)
    return [_judge(study, row, cells, starts, rejected) for row in runs.itertuples()]


def _judge(
    study: Study, row: Any, all_cells: pd.DataFrame, starts: set[tuple[int, int]], rejected: Collection[str]
) -> Run:
    cells = all_cells[all_cells["run_id"] == row.run_id]
    county = row.county or cells["county"].dropna().min()
    fips = f"{0 if pd.isna(county) else int(county):05}"
    started = {part.id for part in study.components if (row.run_id, part.id) in starts}
    label = "" if cells.empty else cells["label"].iloc[0]
    fault = (
        _gap(study, cells, started) if cells.empty and not row.message else _fault(study, row, fips, label, rejected)
    )
    if fault := fault or _gap(study, cells, started):
        return Run(row.run_id, fips, fault)
    units = MASS_UNITS[row.mass], DISTANCE_UNITS[row.distance]
    return Run(row.run_id, fips, None, *units, row.version, bool(cells["is_unsplit"].any()))
