from math import sqrt
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis.strategies import floats
from pytest import approx

import fpeam_sql
from fpeam_sql import InputError
from fpeam_sql._uncertainty.distributions import draw
from tests.sql.test_lifecycle import LAND, ON, PERIODS
from tests.support.scenarios import crop, table, use

RANGES = "name,module,activity,pollutant,distribution,minimum,most_likely,maximum,cv"


def analysis(result, **options):
    return fpeam_sql.uncertainty(result.scenario, db=result.db, **options)


def test_one_triangular_matches_its_closed_form_and_a_seed_repeats(run):
    result = run([crop(), crop(region="20001")], uncertainty=table(RANGES, "a,,,nh3,triangular,0,1,4,"))
    tons = result.pounds(pollutant="nh3") / 2000
    intervals = analysis(result, trials=50_000).intervals.set_index("pollutant")
    closed_form = {"mean": 5 / 3, "sd": sqrt(13 / 18), "p5": sqrt(0.05 * 4), "p50": 4 - sqrt(6), "p95": 4 - sqrt(0.6)}
    assert (intervals.loc["nh3", list(closed_form)] / tons).to_dict() == approx(closed_form, abs=0.02)
    assert intervals.loc["nh3", ["low", "most_likely", "high"]].tolist() == approx([0, tons, 4 * tons])
    first, again, other = (analysis(result, by=["state"], seed=seed).intervals["p50"].dropna() for seed in (1, 1, 2))
    assert first.tolist() == approx(again.tolist())
    assert first.tolist() != approx(other.tolist())
    assert first.nunique() <= 2


def test_trials_lie_within_the_boundaries_even_where_carbon_is_stored(run_once):
    ranges = table(RANGES, "soil,lifecycle,land use change,,triangular,0.2,1,3,", "all,,,,triangular,0.9,1,1.1,")
    result = run_once(
        settings=ON, uncertainty=ranges, land_use=table(LAND, "hemp,,crops,,0,900,0,0,0"), land_use_periods=PERIODS
    )
    for seed in range(8):
        # Of two trials, the extremes are the mean less and plus sd / sqrt(2).
        rows = analysis(result, by=["feedstock", "county"], trials=2, seed=seed).intervals
        assert (rows["low"] <= rows["mean"] - rows["sd"] / sqrt(2)).all()
        assert (rows["mean"] + rows["sd"] / sqrt(2) <= rows["high"]).all()
    drivers = analysis(result).drivers.query("pollutant == 'ghg'")
    assert drivers["name"].tolist() == ["soil", "all"]
    assert drivers["at_high"].iloc[0] < drivers["at_low"].iloc[0]


def test_a_normal_is_cut_off_at_zero_and_stays_at_its_mean_in_the_boundaries(run_once, fpeam):
    result = run_once(uncertainty=table(RANGES, ",moves,,co,normal,,,,2"))
    row = analysis(result).intervals.set_index("pollutant").loc["co"]
    assert row["low"] == row["high"] == approx(result.pounds(pollutant="co") / 2000)
    assert 0 < row["p5"] < row["low"] < row["p95"]
    assert "line 2" in fpeam("uncertainty", result.scenario, "--drivers", "--db", result.db).out


def test_with_no_ranges_it_says_so(run_once):
    with pytest.raises(InputError, match="has no ranges"):
        analysis(run_once(uncertainty=RANGES))


def test_the_default_ranges_keep_their_skew_and_their_centre(run):
    result = run(
        [crop("corn stover")], [use("nitrogen", 10, feedstock="corn stover")], {"run_config.modules": "emissionfactors"}
    )
    found = analysis(result)
    nh3 = found.intervals.set_index("pollutant").loc["nh3"]
    assert (nh3[["low", "high", "mean"]] / nh3["most_likely"]).tolist() == approx([0.18, 3, 1], rel=0.01)
    assert nh3["p95"] - nh3["mean"] > 1.5 * (nh3["mean"] - nh3["p5"])
    per_ton = found.per_dry_ton.set_index("pollutant").loc["nh3"]
    assert per_ton["p95"] == approx(nh3["p95"] * 2000 / (200 * 0.88 * 0.98))


@given(low=floats(0.1, 0.95), high=floats(1.05, 4), place=floats(0.2, 0.8))
def test_a_lognormal_has_its_stated_mean_and_95_percent_interval(low, high, place):
    mean = sqrt(low * high) + place * ((low + high) / 2 - sqrt(low * high))
    row = SimpleNamespace(distribution="lognormal", minimum=low, most_likely=mean, maximum=high)
    draws = draw(row, 4000, np.random.default_rng(0))
    assert [*np.percentile(draws, [2.5, 97.5]), draws.mean()] == approx([low, high, mean], rel=0.01)


@pytest.mark.parametrize("ends", ["0,1,2", "1,1,5", "0.5,2,2"])
def test_a_lognormal_that_cannot_be_is_refused(run_once, ends):
    with pytest.raises(InputError, match=r"uncertainty\.csv, line 2: no lognormal"):
        run_once(uncertainty=table(RANGES, f"a,,,,lognormal,{ends},"))


def test_a_total_with_no_range_says_so(run_once, fpeam):
    result = run_once(uncertainty=table(RANGES, "a,,,nh3,lognormal,0.5,1,2,", "b,,,co,triangular,1,1,1,"))
    intervals = analysis(result, by=["county"]).intervals.set_index("pollutant")
    assert intervals.loc[["co", "pm10"], ["low", "sd", "p95"]].isna().all(axis=None)
    assert intervals.loc["co", "most_likely"] == approx(result.pounds(pollutant="co") / 2000)
    lines = fpeam("uncertainty", result.scenario, "--db", result.db).out.splitlines()
    assert [line.split()[0] for line in lines if "no range" not in line and "100%" in line] == ["NH3", "NH3"]
    assert sum(line.startswith("CO ") and "no range" in line for line in lines) == 2


def test_the_residue_credit_moves_with_soil_n2o(run_once):
    result = run_once([crop("corn stover")], [use("nitrogen", 10, feedstock="corn stover")], ON)
    gases = result.rows("results.greenhouse_gas").set_index("source")["kg_co2e"] / 1000
    ghg = analysis(result).intervals.set_index("pollutant").loc["ghg"]
    assert ghg["high"] - ghg["most_likely"] == approx(0.58224 * (gases["soil n2o"] + gases["residue n removed"]))
