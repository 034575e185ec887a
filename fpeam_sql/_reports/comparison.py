"""What differs between two scenarios' results, inputs and settings."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field

import pandas as pd

from fpeam_sql._harm.results import damage_totals
from fpeam_sql._ledger.missing_sources import missing_sources
from fpeam_sql._ledger.notebook import as_html
from fpeam_sql._reports.csv_files import FINDINGS
from fpeam_sql._uncertainty.analysis import for_reports
from fpeam_sql._warehouse.workspace import Workspace

_TONS = "SELECT {0}, SUM(t.pollutant_short_tons) AS short_tons FROM model.total_by_{1} AS t GROUP BY {0}"
_GREENHOUSE = "SELECT t.feedstock, t.source, t.kg_co2e FROM model.greenhouse_by_source AS t"
_IMPACTS = (
    "SELECT t.method, t.category, t.unit, SUM(t.score) AS score FROM model.impact_by_source AS t GROUP BY 1, 2, 3"
)
_SEASON_DAY = """
    SELECT t.pollutant, t.fips, t.year, t.total_tons_per_day AS tons_per_day FROM model.season_day_summary AS t"""
_DEATHS = "SELECT t.model, t.deaths FROM model.damage_by_model AS t"
_DOLLARS = "SELECT t.model, t.dollars FROM model.damage_by_model AS t"
_PER_TON = "SELECT t.feedstock, t.model, t.dollars_per_dry_ton FROM model.damage_by_feedstock AS t"
_SHARES = "SELECT t.pollutant, t.fips, t.inventory_year, t.share FROM results.county_context AS t"
_AREAS = """
    SELECT t.area_name, t.standard, t.pollutant, t.threshold_short_tons, t.scenario_short_tons AS short_tons
    FROM results.nonattainment AS t"""
_SOURCES = ("engine_rate_source", "truck_rate_source", "route_source", "product_version")
# These differ between any two scenarios and change no result. Files are compared by their contents.
_NOT_COMPARED = ("run_config.scenario_name", "run_config.project_path", "run_config.extends", "config")


@dataclass(frozen=True, eq=False, kw_only=True)
class Comparison:
    """How scenario b differs from scenario a. Amounts are short tons a year."""

    a: str
    b: str
    by_pollutant: pd.DataFrame = field(repr=False)
    by_module: pd.DataFrame = field(repr=False)
    by_feedstock: pd.DataFrame = field(repr=False)
    by_county: pd.DataFrame = field(repr=False)
    greenhouse_gas: pd.DataFrame = field(repr=False)
    """Kilograms of CO2e by feedstock and source, null where a scenario does not include that source."""
    impacts: pd.DataFrame = field(repr=False)
    """Scores by method and category, null where a scenario does not use that method."""
    season_day: pd.DataFrame = field(repr=False)
    """Tons a day from all sectors by pollutant, county and year, null where a scenario has no such total."""
    intervals: pd.DataFrame = field(repr=False)
    """Each scenario's 5th and 95th percentiles, for the totals to which a range applies."""
    differences: pd.DataFrame = field(repr=False)
    """Columns kind, name, a and b: the inputs, settings and rate sources that differ."""
    missing_sources: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Columns side (a or b), pollutant, module, source and feedstock: what each scenario's totals lack."""
    findings: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Columns severity, message and scenarios: the findings that only one of them has."""
    by_source: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """As by_module, under the plain names of the sources: chemicals, machines, trucks and so on."""
    damage: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Deaths and dollars a year by model, null where a scenario does not use that model."""
    damage_by_feedstock: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Dollars per dry ton delivered, by feedstock and model."""
    county_context: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Shares of the inventory by pollutant, county and the inventory's year, null where a scenario has none."""
    nonattainment: pd.DataFrame = field(repr=False, default_factory=pd.DataFrame)
    """Short tons a year by designated area, standard and pollutant, null where a scenario has none."""

    def _repr_html_(self) -> str:
        tables = {"Short tons a year": self.by_pollutant, "Health": self.damage, "Designated areas": self.nonattainment}
        tables |= {"What differs": self.differences, "Findings": self.findings}
        return as_html(f"From a = {self.a} to b = {self.b}", tables, self.missing_sources, *damage_totals(self.damage))


def _changes(a: Workspace, b: Workspace, key: str, view: str) -> pd.DataFrame:
    rows = _side_by_side(a, b, _TONS.format(key, view), absent=0).fillna({"a_short_tons": 0, "b_short_tons": 0})
    return rows.assign(
        change_pct=100 * rows["change_short_tons"] / rows["a_short_tons"].where(rows["a_short_tons"] > 0)
    )


def _side_by_side(a: Workspace, b: Workspace, query: str, absent: float | None = None) -> pd.DataFrame:
    """A query's last column in both scenarios. In the change, a row that one of them lacks counts as `absent`."""
    frames = [side.frame(query) for side in (a, b)]
    *key, name = frames[0].columns
    kinds = {**dict.fromkeys(key, object), name: float}
    old, new = (
        frame.astype(kinds).rename(columns={name: f"{side}_{name}"}) for side, frame in zip("ab", frames, strict=True)
    )
    rows = old.merge(new, how="outer", on=key)
    change = rows[f"b_{name}"].sub(rows[f"a_{name}"], fill_value=absent)
    # Sums taken in another order differ in their last digits.
    rows[f"change_{name}"] = change.mask(change.abs() <= 1e-10 * rows[f"a_{name}"].abs(), 0)
    return rows.sort_values(key, ignore_index=True)


def _intervals(a: Workspace, b: Workspace) -> pd.DataFrame:
    sides = [
        (found.intervals if found else pd.DataFrame())
        .reindex(columns=["pollutant", "p5", "p95"])
        .set_index("pollutant")
        for found in map(for_reports, (a, b))
    ]
    both = pd.concat([sides[0].add_prefix("a_"), sides[1].add_prefix("b_")], axis="columns")
    return both.dropna(how="all").reset_index()


def differing_findings(workspaces: Sequence[Workspace]) -> pd.DataFrame:
    """Those that some scenarios have and others do not, each in the words of the first that has it."""
    rows = pd.concat([side.frame(FINDINGS).assign(scenario=side.scenario) for side in workspaces])
    found = rows.groupby(["check_name", "subject"], sort=False).agg(
        severity=("severity", "first"), message=("message", "first"), scenarios=("scenario", "unique")
    )
    found = found[found["scenarios"].map(len) < len({side.scenario for side in workspaces})]
    found["scenarios"] = found["scenarios"].map("; ".join)
    return found.sort_values("severity", ascending=False, kind="stable", ignore_index=True)


def provenance(workspace: Workspace) -> dict[tuple[str, str], tuple[str, str]]:
    """By kind and name: what is compared, and what is shown."""
    run = workspace.execute("SELECT r.* FROM results.run AS r").one()._asdict()
    facts = {("source", name): (run[name], run[name]) for name in _SOURCES if run[name]}
    for file in json.loads(run["input_files"]):
        digests = facts.get(("input", file["dataset"]), ("", ""))[0] + file["sha256"]
        facts["input", file["dataset"]] = digests, f"{file['file_name']} ({file['sha256'][:8]})"
    for name, value in json.loads(run["settings"]).items():
        if ("input", name.partition(".")[2]) not in facts:
            facts["setting", name] = value, value
    return {key: fact for key, fact in facts.items() if key[1] not in _NOT_COMPARED}


def compare_scenarios(a: Workspace, b: Workspace) -> Comparison:
    old, new, absent = provenance(a), provenance(b), ("", "(none)")
    pairs = {key: (old.get(key, absent), new.get(key, absent)) for key in sorted(old.keys() | new.keys())}
    differences = [(*key, one[1], other[1]) for key, (one, other) in pairs.items() if one[0] != other[0]]
    return Comparison(
        a=a.scenario,
        b=b.scenario,
        by_pollutant=_changes(a, b, "pollutant", "pollutant"),
        by_module=_changes(a, b, "pollutant, module", "pollutant"),
        by_feedstock=_changes(a, b, "pollutant, feedstock", "feedstock"),
        by_county=_changes(a, b, "pollutant, fips", "county"),
        by_source=_changes(a, b, "pollutant, source", "source"),
        damage=_side_by_side(a, b, _DEATHS).merge(_side_by_side(a, b, _DOLLARS)),
        damage_by_feedstock=_side_by_side(a, b, _PER_TON),
        county_context=_side_by_side(a, b, _SHARES),
        nonattainment=_side_by_side(a, b, _AREAS),
        greenhouse_gas=_side_by_side(a, b, _GREENHOUSE, absent=0),
        impacts=_side_by_side(a, b, _IMPACTS),
        season_day=_side_by_side(a, b, _SEASON_DAY),
        intervals=_intervals(a, b),
        findings=differing_findings([a, b]),
        differences=pd.DataFrame(differences, columns=["kind", "name", "a", "b"]),
        missing_sources=pd.concat({"a": missing_sources(a), "b": missing_sources(b)}, names=["side", None])
        .reset_index("side")
        .reset_index(drop=True),
    )
