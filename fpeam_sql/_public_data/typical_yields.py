"""Yields from the fetched Billion-Ton 2016 scenarios, for downloads that give only tons or only acres."""

import pandas as pd

from fpeam_sql._ingest.fetched import download_named
from fpeam_sql._ingest.reader import read_table
from fpeam_sql._ingest.tables.supply import PRODUCTION
from fpeam_sql._ingest.vocabulary import Vocabulary

# A feedstock takes the first of these that has it. The samples serve only where a mirror lacks the national files.
_SCENARIOS = ("2017_bc1060", "2040_bc1060", "2017_mhle", "sample_bc1060_mhle_2017", "sample_hh3060_hhle_2040")
_COLUMNS = ["feedstock", "fips", "yield", "planted_per_harvested", "basis"]


def typical_yields(vocabulary: Vocabulary) -> pd.DataFrame:
    """By feedstock and county, state (19000) or nation (blank): dry tons a harvested acre, and where it is from."""
    found, seen = [], set[str]()
    for name in _SCENARIOS:
        download = download_named(f"production_{name}.csv")
        if download is None or not download.target.exists():
            continue
        rows = read_table(PRODUCTION, download.target, vocabulary, backfill=True).frame
        rows = rows[rows["unit_numerator"].isin(["acre", "dry short ton"]) & ~rows["feedstock"].isin(seen)]
        key = [rows[column].astype(str) for column in ("feedstock", "region_production", "feedstock_measure")]
        sums = (
            rows["feedstock_amount"]
            .groupby(key)
            .sum()
            .unstack()
            .reindex(columns=["production", "harvested", "planted"])
        )
        sums = sums[(sums["production"] > 0) & (sums["harvested"] > 0)].reset_index()
        seen |= set(sums["feedstock"])
        county = sums.pop("region_production")
        for place, fips in (("the county", county), ("the state", county.str[:2] + "000"), ("all counties", "")):
            total = sums.assign(fips=fips).groupby(["feedstock", "fips"], as_index=False).sum(min_count=1)
            scope = "a sample of a few counties" if "sample" in name else place
            ratios = {"yield": total["production"], "planted_per_harvested": total["planted"]}
            total = total.assign(**{column: amounts / total["harvested"] for column, amounts in ratios.items()})
            found.append(total.assign(basis=f"{scope} in Billion-Ton 2016's {name}")[_COLUMNS])
    yields = pd.concat([part for part in found if len(part)] or [pd.DataFrame(columns=_COLUMNS)])
    return yields.astype({"yield": float, "planted_per_harvested": float})
