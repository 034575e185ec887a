"""Says in a few lines why a county's emissions are what they are."""

from collections.abc import Iterator, Sequence
from statistics import median

import pandas as pd

from fpeam_sql._harm.results import damage_totals
from fpeam_sql._ingest.county_names import county_name
from fpeam_sql._ledger.explain import county_asked, known_name
from fpeam_sql._ledger.missing_sources import footnotes, lacks
from fpeam_sql._reports.facts import Facts, Grid, grid_of
from fpeam_sql._support.display import Cell, Share, Table, counted, label, model_label, rounded, share, table_lines
from fpeam_sql._support.errors import refuse
from fpeam_sql._support.text import some

_POLLUTANTS_SHOWN, _SOURCES_SHOWN = 5, 6
_SOURCES = "SELECT t.* FROM model.county_source AS t WHERE t.fips = :fips"


def _rank(tons: dict[str, float], fips: str) -> int:
    return 1 + sum(other > tons[fips] for other in tons.values())


def _source_rows(tons: Grid, names: Sequence[str], lead: str) -> Iterator[list[Cell]]:
    """The largest for the leading pollutant first, and then by their largest share of any other."""
    totals = {name: sum(each.get(name, 0) for each in tons.values()) for name in names}
    shares = {source: [each.get(name, 0) / totals[name] for name in (lead, *names)] for source, each in tons.items()}
    shown = sorted(tons, key=lambda source: (-max(shares[source]), source))[:_SOURCES_SHOWN]
    for source in sorted(shown, key=lambda source: -shares[source][0]):
        yield [source, *map(tons[source].get, names)]
    if rest := tons.keys() - shown:
        yield [
            counted(len(rest), "other source"),
            *(sum(tons[each].get(name, 0) for each in rest) or None for name in names),
        ]
    yield ["Total", *totals.values()]


def _standing_rows(facts: Facts, fips: str, names: Sequence[str], per_ton: Grid) -> Iterator[list[Cell]]:
    yield [
        "Rank among counties",
        *(f"{_rank(facts.by_county[name], fips):,} of {len(facts.by_county[name]):,}" for name in names),
    ]
    if facts.delivered.get(fips):
        yield ["Its crops, lb per dry ton delivered", *(per_ton.get(name, {}).get(fips) for name in names)]
        yield ["The median county's", *(median(per_ton[name].values()) if name in per_ton else None for name in names)]
    if facts.shares:
        year = int(facts.harm["county_context"]["inventory_year"].iloc[0])
        yield [f"Share of its {year} inventory", *(share(facts.shares.get(name, {}).get(fips)) for name in names)]


def _verdict(facts: Facts, fips: str, lead: str, per_ton: dict[str, float], through: Share) -> str:
    passing = f"{rounded(through)} of its {label(lead)} is from trucks that carry other counties' crops."
    if not (tons := facts.delivered.get(fips)):
        return f"It delivers no biomass. {passing}"
    size = tons / median(filter(None, facts.delivered.values()))
    supply, rate = f"It delivers {rounded(tons)} dry tons, {rounded(size)} times as many as the median county", ""
    if fips in per_ton:
        rate = f", with {rounded(per_ton[fips] / median(per_ton.values()))} times as much {label(lead)} per ton"
    return f"{supply}{rate}. {passing if through >= 0.005 else ''}".rstrip()


def _harm_lines(facts: Facts, fips: str) -> Iterator[str]:
    if deaths := [
        f"{rounded(each[fips])} by {model_label(model)}" for model, each in facts.deaths.items() if fips in each
    ]:
        yield f"Early deaths a year from what it emits{'*' * lacks(facts.missing, 'deaths')}: {', '.join(deaths)}."
    if not facts.harm["county_context"].empty:
        listed = "SELECT t.standard, t.is_nonattainment FROM model.area_county AS t WHERE t.fips = :fips"
        areas = facts.workspace.execute(listed, fips=fips)
        found = {
            word: some(name for name, flag in areas if flag == is_in)
            for word, is_in in (("nonattainment", 1), ("maintenance", 0))
        }
        statuses = [f"in {word} for {standards}" for word, standards in found.items() if standards]
        yield f"It is {', and '.join(statuses) or 'in no nonattainment or maintenance area'}."


def county_story(facts: Facts, county: str, pollutant: str | None) -> tuple[pd.DataFrame, float, str]:
    """Its sources, the pounds of the leading pollutant, and the text. Its highest-ranking pollutant leads."""
    fips = county_asked(county)
    rows = facts.workspace.frame(_SOURCES, fips=fips)
    emitted = [name for name in facts.pollutants if fips in facts.by_county[name]]
    asked = pollutant and known_name(facts.workspace, "pollutant", pollutant)
    if not emitted or (asked and asked not in emitted):
        mend = "The report's total_emissions_by_county file lists the counties that it emits in."
        raise refuse(
            f"{facts.scenario} emits {f'no {label(asked)}' if asked else 'nothing'} in {county_name(fips)}", mend
        )
    lead = asked or min(emitted[:_POLLUTANTS_SHOWN], key=lambda name: _rank(facts.by_county[name], fips))
    names = list(dict.fromkeys([lead, *emitted]))[:_POLLUTANTS_SHOWN]
    tons = grid_of(zip(rows["feedstock"] + ": " + rows["source"], rows["pollutant"], rows["short_tons"], strict=True))
    tons = {source: each for source, each in tons.items() if each.keys() & names}
    per_ton = grid_of(facts.rows("SELECT t.pollutant, t.fips, t.lb_per_dry_ton FROM model.county_intensity AS t"))
    own = rows[rows["pollutant"] == lead]
    missing = facts.missing[facts.missing["feedstock"].isin(rows["feedstock"])]
    headings = ["Short tons a year", *(label(name) + "*" * lacks(missing, name) for name in names)]
    lines = [
        f"{facts.scenario}, {facts.year}: {county_name(fips)} ({fips})",
        _verdict(
            facts, fips, lead, per_ton.get(lead, {}), Share(own["through_short_tons"].sum() / own["short_tons"].sum())
        ),
        "",
        *table_lines(
            Table("", "", headings, [*_source_rows(tons, names, lead), *_standing_rows(facts, fips, names, per_ton)])
        ),
        "",
        *_harm_lines(facts, fips),
        *footnotes([*names, *damage_totals(facts.harm["damage"])], missing),
    ]
    terms = rows[["feedstock", "source", "pollutant", "pollutant_lb"]]
    terms = terms.sort_values(["pollutant", "pollutant_lb"], ascending=[True, False], ignore_index=True)
    return terms, float(own["pollutant_lb"].sum()), "\n".join(lines).rstrip()
