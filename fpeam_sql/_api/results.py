"""Tracing, comparing, exporting, listing and dropping results."""

import html
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import overload

import pandas as pd

from fpeam_sql._api.arguments import Given, ModuleConfigs, PathLike, optional_path, read_settings
from fpeam_sql._api.checking import checked
from fpeam_sql._exports import formats
from fpeam_sql._ingest.staging import staged_settings
from fpeam_sql._ledger.explain import explain_total, known_name
from fpeam_sql._ledger.missing_sources import lack_lines, missing_sources
from fpeam_sql._pipeline import steps
from fpeam_sql._pipeline.sweeping import combinations, run_each
from fpeam_sql._reports.comparison import Comparison, compare_scenarios
from fpeam_sql._reports.comparison_pages import comparison_page, overview_page
from fpeam_sql._reports.county_story import county_story
from fpeam_sql._reports.facts import Facts
from fpeam_sql._reports.overview import Overview, overview
from fpeam_sql._support import bundled
from fpeam_sql._support.errors import refuse, suggest
from fpeam_sql._support.files import comparison_name, stem_in, writing_together
from fpeam_sql._support.progress import log, step
from fpeam_sql._uncertainty.analysis import Uncertainty, analyse
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.backend import Backend
from fpeam_sql._warehouse.opening import Database, open_warehouse
from fpeam_sql._warehouse.workspace import Workspace

_SCENARIOS = """
    SELECT
        s.scenario, s.loaded_at, r.run_at,
        CASE
            WHEN r.scenario IS NULL THEN 'not run' WHEN r.fingerprint <> s.fingerprint THEN 'loaded since'
            WHEN r.product_digest = :product THEN 'current' ELSE 'stale'
        END AS results
    FROM staging.scenario AS s
    LEFT JOIN results.run AS r ON s.scenario = r.scenario
    ORDER BY s.scenario"""


@dataclass(frozen=True, eq=False, kw_only=True)
class Explanation:
    """How a total was calculated. Its text also lists the input rows."""

    stored_lb: float
    """The total being explained, in pounds a year. For a county's summary, that of its main pollutant."""
    terms: pd.DataFrame = field(repr=False)
    """Columns module, activity, arithmetic, sources and pollutant_lb. In a summary: feedstock, source, pollutant and
    pollutant_lb."""
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.text)}</pre>"


@checked
def explain(
    scenario: str, county: str, feedstock: str | None = None, pollutant: str | None = None, *, db: Database = None
) -> Explanation:
    """Explain a county's emissions. Name the county as in `Story, IA`, or by its FIPS code.

    With no feedstock, this is a summary that focuses on `pollutant`, or else on the one for which the county ranks
    highest. With a feedstock and a pollutant, it shows every term of that total, down to the input rows.
    """
    if feedstock is not None and pollutant is None:
        raise refuse("explaining a feedstock needs a pollutant too", "Name one, or leave the feedstock out.")
    with open_warehouse(db, "read") as backend:
        workspace = Workspace(backend, scenario)
        steps.require_results(workspace, with_steps=True)
        if feedstock is not None and pollutant is not None:
            terms, stored, text = explain_total(workspace, county, feedstock, pollutant)
        else:
            terms, stored, text = county_story(Facts(workspace), county, pollutant)
    return Explanation(stored_lb=stored, terms=terms, text=text)


def _finished(backend: Backend, scenarios: Sequence[str]) -> list[Workspace]:
    sides = [Workspace(backend, scenario) for scenario in scenarios]
    for side in sides:
        steps.require_results(side)
    return sides


@overload
def compare(a: str, b: str, *, db: Database = None, out: PathLike | None = None) -> Comparison: ...
@overload
def compare(a: str, b: str, *more: str, db: Database = None, out: PathLike | None = None) -> Comparison | Overview: ...
@checked
def compare(a: str, b: str, *more: str, db: Database = None, out: PathLike | None = None) -> Comparison | Overview:
    """Compare scenario b with a, or give an overview of three or more. `out` names an HTML page to write too."""
    with open_warehouse(db, "read") as backend:
        sides = _finished(backend, (a, b, *more))
        found = overview(sides) if more else compare_scenarios(*sides)
        if out is not None:
            page = overview_page(found) if isinstance(found, Overview) else comparison_page(found, overview(sides))
            _write_page(page, Path(out))
    return found


def _write_page(page: str, path: Path) -> None:
    with writing_together(path.parent) as temporary_path:
        temporary_path(path.name).write_text(page, encoding="utf-8")


@checked
def figures(
    scenario: str,
    *others: str,
    pollutants: Sequence[str] = (),
    formats: Sequence[str] = ("svg", "pdf", "png"),
    out: PathLike | None = None,
    db: Database = None,
) -> list[Path]:
    """Write a scenario's maps and charts as files, or with `others` those that compare them. Returns their paths.

    They go into the folder `out`, or else the scenario's project_path. The default pollutant is NOx.
    """
    from fpeam_sql._reports import figures as drawing

    endings = list(dict.fromkeys(name.lower() for name in formats))
    for name in {*(endings or [""])} - drawing.FORMATS.keys():
        raise refuse(f"there is no format '{name}'", suggest(name, drawing.FORMATS))
    with open_warehouse(db, "read") as backend:
        first, *rest = sides = _finished(backend, (scenario, *others))
        settings = steps.require_results(first)
        steps.check_output_folder(settings, optional_path(out), endings=())
        names = list(dict.fromkeys(known_name(first, "pollutant", name) for name in pollutants))
        if first.is_empty("results.total_by_pollutant"):
            raise refuse(f"{scenario} has no emissions to draw", "Look at its findings to see why.")
        if rest:
            specs = dict(
                drawing.of_several(overview(sides), compare_scenarios(*sides) if len(rest) == 1 else None, names)
            )
        else:
            facts = Facts(first)
            specs = dict(drawing.of_one_run(facts, names or facts.pollutants[:1]))
    folder = steps.output_folder(settings, optional_path(out))
    stem = stem_in(
        folder, comparison_name(scenario, others) if others else scenario, f"_{next(iter(specs), '')}.{endings[0]}"
    )
    return drawing.write_figures(specs, stem, folder, endings)


@checked
def sweep(
    config: PathLike | None = None,
    *,
    vary: Mapping[str, Sequence[object]],
    db: Database = None,
    out: PathLike | None = None,
    module_configs: ModuleConfigs = None,
    settings: Given = None,
    **keywords: object,
) -> Overview:
    """Run each combination of the values in `vary` as a scenario, and compare them. `out` names an HTML page to write.

    Scenarios that an earlier sweep finished, and whose inputs have not changed, are not run again.
    """
    base = read_settings(config, module_configs, settings, keywords).settings.scenario
    configs = [read_settings(config, module_configs, settings, keywords, each) for each in combinations(base, vary)]
    # A mistake in the files is found before any warehouse is made.
    first = steps.read(configs[0])
    with open_warehouse(db, "create") as backend:
        found = overview(run_each(backend, first, configs[1:]))
    if out is not None:
        _write_page(overview_page(found), Path(out))
    return found


@checked
def uncertainty(
    scenario: str, *, by: Sequence[str] = (), trials: int = 1000, seed: int = 0, db: Database = None
) -> Uncertainty:
    """Low and high bounds and Monte Carlo percentiles by pollutant, and `by` any of feedstock, state and county."""
    with open_warehouse(db, "read") as backend:
        workspace = Workspace(backend, scenario)
        steps.require_results(workspace, with_steps=True)
        return analyse(workspace, by, trials, seed)


@checked
def export(scenario: str, format: str, out: PathLike, *, db: Database = None) -> list[Path]:
    """Write ff10, inmap or parquet to a file, or into a folder that exists. Returns the files' paths."""
    if format not in formats.WRITERS:
        raise refuse(f"there is no format '{format}'", suggest(format, formats.WRITERS))
    path, ending = Path(out), formats.SUFFIXES[format]
    path = path / (stem_in(path, scenario, ending) + ending) if path.is_dir() else path
    with open_warehouse(db, "read") as backend:
        workspace = Workspace(backend, scenario)
        steps.require_results(workspace, with_steps=format == "ff10")
        missing = missing_sources(workspace)
        for line in lack_lines(missing, {*missing["pollutant"]} - {"ghg", "deaths"}, "In this file, "):
            log.warning("%s", line)
        with step(f"Exporting {scenario}"), writing_together(path.parent) as temporary_path:
            return [path.parent / name for name in formats.WRITERS[format](workspace, path.name, temporary_path)]


@checked
def scenarios(*, db: Database = None) -> pd.DataFrame:
    """Each scenario, when it was loaded and run in UTC, and whether its results are current.

    They are stale if another version of fpeam-sql calculated them.
    """
    with open_warehouse(db, "read") as backend:
        return backend.frame(_SCENARIOS, {"product": bundled.digest()})


@checked
def drop(scenario: str, *, db: Database = None) -> None:
    """Remove a scenario's inputs and results from the warehouse. Its report files stay."""
    with open_warehouse(db, "update") as backend, backend.transaction():
        workspace = Workspace(backend, scenario)
        staged_settings(workspace)
        for table in catalog.scenario_tables():
            workspace.clear(table)
