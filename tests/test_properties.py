import random

import pandas as pd
import pytest

from tests.support.scenarios import crop, in_order, machine, use

FEEDSTOCKS = ("corn grain", "switchgrass", "forest residues")


def random_scenario(seed, scale=1):
    chance = random.Random(seed)
    crops = [
        crop(
            chance.choice(FEEDSTOCKS),
            chance.choice(["19001", "19003", "20001"]),
            group=chance.choice("12"),
            **{measure: scale * chance.uniform(1, 999) for measure in ("harvested", "planted", "production")},
        )
        for _ in range(12)
    ]
    budget = []
    for _ in range(30):
        place = {
            "feedstock": chance.choice(FEEDSTOCKS),
            "group": chance.choice("12"),
            "year": chance.randint(1, 4),
        }
        per = chance.choice(["acre", "dry short ton"])
        budget.append(use(chance.choice(["nitrogen", "herbicide"]), chance.random(), f"pound,{per}", **place))
        budget.append(machine("tractor", chance.randint(20, 500), chance.random(), f"hour,{per}", **place))
    return "\n".join(crops).splitlines(), budget


@pytest.mark.parametrize("seed", range(3))
def test_doubling_production_doubles_field_emissions(run_once, seed):
    once, twice = (run_once(*random_scenario(seed, scale)).emission for scale in (1, 2))
    once, twice = (in_order(rows[rows["region_transportation"].isna()]) for rows in (once, twice))
    assert set(once["module"]) == {"emission factors", "fugitive dust", "nonroad"}
    pd.testing.assert_frame_equal(once.assign(pollutant_amount=2 * once["pollutant_amount"]), twice, rtol=1e-9)


@pytest.mark.parametrize("seed", range(3))
def test_row_order_changes_nothing(run_once, seed):
    tables = random_scenario(seed)
    shuffled = [random.Random(seed).sample(rows, len(rows)) for rows in tables]
    pd.testing.assert_frame_equal(
        in_order(run_once(*tables).emission), in_order(run_once(*shuffled).emission), rtol=1e-9
    )
