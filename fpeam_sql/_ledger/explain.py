"""Prints the ledger's terms behind one county's pounds of a pollutant from a feedstock. It knows no source by name."""

import json
import math
from collections.abc import Iterator
from typing import Any

import pandas as pd

from fpeam_sql._ingest.amendments import LINES_A_FILE
from fpeam_sql._ingest.county_names import NO_COUNTY, find_county
from fpeam_sql._ingest.vocabulary import Vocabulary
from fpeam_sql._ledger.missing_sources import footnotes, missing_sources
from fpeam_sql._ledger.unused_rows import by_file, cited_lines
from fpeam_sql._support.errors import BadValueError, refuse, suggest
from fpeam_sql._support.text import in_digits
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.workspace import Workspace

_OWN = "t.fips = :fips AND t.feedstock = :feedstock"
_TERMS = f"SELECT t.* FROM model.explained_term AS t WHERE {_OWN} AND t.pollutant = :pollutant"
_STORED = f"SELECT SUM(t.pollutant_lb) FROM model.county_total AS t WHERE {_OWN} AND t.pollutant = :pollutant"
_HAULS = f"SELECT t.* FROM model.explained_haul AS t WHERE {_OWN} ORDER BY t.crop_id"
_HAUL = (
    "  {region_production} to {region_destination}: max(2 x {produced_dry_tons} tons x {hauled_share} hauled / "
    "{load_dry_tons} a load - 1, 1) = {legs} legs"
)
_CROPS = """
    SELECT CONCAT('production ', p.line) FROM staging.production AS p
    INNER JOIN model.lot AS l ON p.feedstock = l.feedstock AND p.tillage_type = l.tillage_type
        AND p.region_production = l.region_production
        AND COALESCE(p.region_destination, '') = COALESCE(l.region_destination, '')
    WHERE l.lot_id IN ({})"""


def county_asked(text: str) -> str:
    try:
        return NO_COUNTY if text == NO_COUNTY else find_county(text)
    except BadValueError as error:
        raise refuse(error.cause, f"{error.mend} 00000 stands for regions with no county.") from None


def known_name(workspace: Workspace, column: str, text: str) -> str:
    """The spelling that the results use."""
    table = "results.supply" if column == "feedstock" else "results.total_by_pollutant"
    names = sorted(workspace.execute(f"SELECT DISTINCT e.{column} FROM {table} AS e").scalars())
    vocabulary = Vocabulary()
    spellings = {vocabulary.name(name, column): name for name in names}
    if (name := spellings.get(vocabulary.name(text.strip(), column))) is None:
        raise refuse(f"{workspace.scenario} has no emissions of {column} '{text}'", suggest(text, names))
    return str(name)


def _arithmetic(term: Any) -> str:
    words = f"{in_digits(term.amount)} {term.unit}"
    if term.basis_amount:
        each = f"{in_digits(term.amount / term.basis_amount)} {term.unit}/{term.basis_unit}"
        words = f"({in_digits(term.basis_amount)} {term.basis_unit} x {each} = {words})"
    share = "" if term.share == 1 else f" x share {in_digits(term.share)}"
    what = ", ".join(filter(None, (term.what, term.resource_subtype)))
    adjustment = "" if term.multiplier == 1 else f" x adjustment {in_digits(term.multiplier)}"
    return f"{what}: {words}{share} x {in_digits(term.mass_per_unit)} {term.mass_unit}/{term.unit}{adjustment}"


def _sources(*parts: str | None) -> str:
    lines = (
        f"{name} line {', '.join(map(str, sorted(found)))}" for name, found in by_file(cited_lines(parts[:2])).items()
    )
    return "; ".join(filter(None, (*lines, *parts[2:])))


def _input_rows(workspace: Workspace, cited: dict[str, set[int]]) -> Iterator[str]:
    run = workspace.execute("SELECT r.input_files FROM results.run AS r").scalar_one()
    loaded = {tuple(row) for row in workspace.execute("SELECT f.dataset, f.sha256 FROM staging.input_file AS f")}
    for file in json.loads(run):
        dataset = file["dataset"]
        if dataset in cited and (dataset, file["sha256"]) not in loaded:
            yield from ("", f"{dataset}: {file['file_name']}, which has been loaded with other rows since")
        elif dataset in cited:
            yield from ("", f"{dataset}: {file['file_name']}")
            table, _, depth = dataset.partition(" beneath ")
            lines = ", ".join(str(line + int(depth or 0) * LINES_A_FILE) for line in cited[dataset])
            for _, line, *cells in workspace.execute(
                f"SELECT t.* FROM staging.{table} AS t WHERE t.line IN ({lines}) ORDER BY 2"
            ):
                texts = (f"{cell:.10g}" if isinstance(cell, float) else str(cell) for cell in cells if cell is not None)
                yield f"  line {line % LINES_A_FILE}: {' | '.join(texts)}"


def _workings(workspace: Workspace, terms: list[Any], key: dict[str, str]) -> Iterator[str]:
    """How the amounts and rates of these terms were found."""
    yield from ("", "Methods")
    for part in dict.fromkeys(name for term in terms for name in (term.part, term.rate_part)):
        yield f"  {part}: {catalog.views()[part].header['Method']}"
    citations = [lines for term in terms for lines in (term.activity_lines, term.rate_lines)]
    if any(term.basis_unit in ("leg", "load") for term in terms):
        yield from ("", "Hauls that start in or cross the county")
        for haul in workspace.execute(_HAULS, **key):
            yield _HAUL.format_map(
                {name: in_digits(cell) if isinstance(cell, float) else cell for name, cell in haul._asdict().items()}
            )
            citations.append(haul.input_lines)
    citations += workspace.execute(_CROPS.format(", ".join({str(term.lot_id) for term in terms}))).scalars()
    yield from _input_rows(workspace, by_file(cited_lines(citations)))


def explain_total(workspace: Workspace, county: str, feedstock: str, pollutant: str) -> tuple[pd.DataFrame, float, str]:
    """The terms and the stored total in pounds, and the whole chain as text."""
    key = {"fips": county_asked(county), "feedstock": known_name(workspace, "feedstock", feedstock), "pollutant": "ghg"}
    if is_ghg := pollutant.lower() == "ghg":
        if workspace.is_empty("results.greenhouse_gas"):
            raise refuse(
                f"{workspace.scenario} has no greenhouse gas results", "Add lifecycle to its modules, and run it."
            )
        title, unit = "greenhouse gases from {feedstock} grown in county {fips}", "kg CO2e"
        scale = workspace.backend.execute("SELECT kg_per_lb FROM model.constant").scalar_one()
    else:
        key["pollutant"] = known_name(workspace, "pollutant", pollutant)
        title, unit, scale = "{pollutant} from {feedstock}, emitted in county {fips}", "lb", 1
    terms = sorted(
        workspace.execute(_TERMS, **key), key=lambda term: (term.module, term.activity, -abs(term.pollutant_lb))
    )
    rows = [
        (
            t.module,
            t.activity,
            _arithmetic(t),
            _sources(t.activity_lines, t.rate_lines, t.lot_label, t.activity_remark, t.rate_remark),
            t.pollutant_lb,
        )
        for t in terms
    ]
    if is_ghg:
        moved = workspace.execute(f"SELECT t.source, t.pollutant_lb FROM model.allocated_ghg AS t WHERE {_OWN}", **key)
        rows += [
            ("lifecycle", source, "moved between grain and stover by mass allocation", "corn_allocation", lb)
            for source, lb in moved
        ]
    frame = pd.DataFrame(rows, columns=["module", "activity", "arithmetic", "sources", "pollutant_lb"])
    stored, total = float(workspace.execute(_STORED, **key).scalar() or 0), float(frame["pollutant_lb"].sum())

    lines = [f"{workspace.scenario}: {title.format_map(key)}: {in_digits(stored * scale)} {unit} a year"]
    for (module, activity), group in frame.groupby(["module", "activity"]):
        lines += ["", f"{module}, {activity}: {in_digits(group['pollutant_lb'].sum() * scale)} {unit}"]
        for *_, arithmetic, sources, pounds in group.itertuples():
            lines += [f"  {in_digits(pounds * scale)} {unit} = {arithmetic}", f"      from {sources}"]
    missing = missing_sources(workspace)
    lines += [
        *(_workings(workspace, terms, key) if terms else ()),
        "",
        *footnotes([key["pollutant"]], missing[missing["feedstock"] == key["feedstock"]]),
    ]
    verdict = "the stored total" if math.isclose(total, stored, rel_tol=1e-9) else "NOT the stored total; run it again"
    lines.append(f"The terms add up to {in_digits(total * scale)} {unit}, which is {verdict}.")
    return frame, stored, "\n".join(lines)
