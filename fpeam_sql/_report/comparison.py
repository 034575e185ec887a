"""What differs between two scenarios' results, inputs and settings."""

import json
from dataclasses import dataclass, field

import pandas as pd

from fpeam_sql._report.uncertainty import page_frames
from fpeam_sql._warehouse.workspace import Workspace

_TOTALS = {
    "pollutant": "total_by_pollutant",
    "module": "total_by_pollutant",
    "feedstock": "total_by_feedstock",
    "fips": "total_by_county",
}
_SOURCES = ("engine_rate_source", "truck_rate_source", "route_source", "product_version")
# These differ between any two scenarios and change no result. Files are compared by their contents.
_NOT_COMPARED = ("run_config.scenario_name", "run_config.project_path", "config")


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
    intervals: pd.DataFrame = field(repr=False)
    """Each scenario's 5th and 95th percentiles, for the totals to which a range applies."""
    differences: pd.DataFrame = field(repr=False)
    """Columns kind, name, a and b: the inputs, settings and rate sources that differ."""


def _changes(a: Workspace, b: Workspace, by: str) -> pd.DataFrame:
    key = list(dict.fromkeys(["pollutant", by]))
    columns = ", ".join(f"t.{name}" for name in key)
    query = f"SELECT {columns}, SUM(t.pollutant_short_tons) AS tons FROM model.{_TOTALS[by]} AS t GROUP BY {columns}"
    sides = [
        side.frame(query).astype({"tons": float, by: object}).rename(columns={"tons": name})
        for side, name in ((a, "a_short_tons"), (b, "b_short_tons"))
    ]
    rows = sides[0].merge(sides[1], how="outer", on=key).fillna({"a_short_tons": 0, "b_short_tons": 0})
    change = rows["b_short_tons"] - rows["a_short_tons"]
    # Sums taken in another order differ in their last digits.
    rows["change_short_tons"] = change.where(change.abs() > 1e-10 * rows["a_short_tons"].abs(), 0)
    rows["change_pct"] = 100 * rows["change_short_tons"] / rows["a_short_tons"].where(rows["a_short_tons"] > 0)
    return rows.sort_values(key, ignore_index=True)


def _greenhouse_changes(a: Workspace, b: Workspace) -> pd.DataFrame:
    query = "SELECT t.feedstock, t.source, t.kg_co2e FROM model.greenhouse_by_source AS t"
    old, new = (side.frame(query).set_index(["feedstock", "source"])["kg_co2e"].astype(float) for side in (a, b))
    rows = pd.DataFrame({"a_kg_co2e": old, "b_kg_co2e": new, "change_kg_co2e": new.sub(old, fill_value=0)})
    return rows.sort_index().reset_index()


def _intervals(a: Workspace, b: Workspace) -> pd.DataFrame:
    sides = [
        page_frames(side)["intervals"].reindex(columns=["pollutant", "p5", "p95"]).set_index("pollutant")
        for side in (a, b)
    ]
    return pd.concat([sides[0].add_prefix("a_"), sides[1].add_prefix("b_")], axis="columns").reset_index()


def _provenance(workspace: Workspace) -> dict[tuple[str, str], tuple[str, str]]:
    """By kind and name: what is compared, and what is shown."""
    run = workspace.execute("SELECT r.* FROM results.run AS r").mappings().one()
    facts = {("source", name): (run[name], run[name]) for name in _SOURCES if run[name]}
    for file in json.loads(run["input_files"]):
        digests = facts.get(("input", file["dataset"]), ("", ""))[0] + file["sha256"]
        facts["input", file["dataset"]] = digests, f"{file['file_name']} ({file['sha256'][:8]})"
    for name, value in json.loads(run["settings"]).items():
        if ("input", name.partition(".")[2]) not in facts:
            facts["setting", name] = value, value
    return {key: fact for key, fact in facts.items() if key[1] not in _NOT_COMPARED}


def compare_scenarios(a: Workspace, b: Workspace) -> Comparison:
    old, new, absent = _provenance(a), _provenance(b), ("", "(none)")
    pairs = {key: (old.get(key, absent), new.get(key, absent)) for key in sorted(old.keys() | new.keys())}
    differences = [(*key, one[1], other[1]) for key, (one, other) in pairs.items() if one[0] != other[0]]
    return Comparison(
        a=a.scenario,
        b=b.scenario,
        by_pollutant=_changes(a, b, "pollutant"),
        by_module=_changes(a, b, "module"),
        by_feedstock=_changes(a, b, "feedstock"),
        by_county=_changes(a, b, "fips"),
        greenhouse_gas=_greenhouse_changes(a, b),
        intervals=_intervals(a, b),
        differences=pd.DataFrame(differences, columns=["kind", "name", "a", "b"]),
    )
