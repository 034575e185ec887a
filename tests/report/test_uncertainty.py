from math import sqrt

import pytest
from pytest import approx

import fpeam_sql
from fpeam_sql import InputError
from tests.sql.test_lifecycle import LAND, ON, PERIODS
from tests.support.scenarios import crop, table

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
    assert intervals.loc["nox", ["sd", "rows"]].tolist() == approx([0, 0], abs=1e-12)
    first, again, other = (analysis(result, by=["state"], seed=seed).intervals["p50"] for seed in (1, 1, 2))
    assert first.tolist() == approx(again.tolist())
    assert first.tolist() != approx(other.tolist())
    assert first[analysis(result, by=["state"]).intervals["pollutant"] == "nh3"].nunique() <= 2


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
        analysis(run_once())
