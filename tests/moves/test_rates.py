"""From a MOVES output database to grams per mile and per start, with no MOVES install."""

import numpy as np
import pytest
from pytest import approx

from fpeam_sql import FpeamError
from fpeam_sql._warehouse.backend import Backend
from tests.support import moves_defaults as defaults
from tests.support.roads import SMALL_NETWORK
from tests.support.scenarios import GRAMS_PER_POUND, Result, crop, stored_text, write_scenario
from tools.private_mariadb import free_port

LOAD = [crop(region="19001", harvested=1, production=1)]
ROAD_MIX = {2: 0.30, 3: 0.28, 4: 0.21, 5: 0.21}


def rates(result, fips="19001"):
    rows = result.rows("staging.truck_rate")
    return rows[(rows["fips"] == fips) & (rows["feedstock"] == "")].set_index("pollutant")


@pytest.mark.parametrize(
    ("months", "days", "first", "last"), [("7", "5", 3, 3), ("1, 7", "2, 5", 1, 24), ("1, 4, 7, 10", "5", 8, 20)]
)
def test_a_constant_rate_comes_out_unchanged(run_once, moves, months, days, first, last):
    moves.add_run(months=(1, 4, 7, 10), days=(2, 5), hours=range(1, 25), per_start="3", starts="hour / 10")
    span = {"month": months, "day": days, "beginning_hour": first, "ending_hour": last}
    result = run_once(LOAD, settings=moves.settings(**{f"moves_timespan__{key}": value for key, value in span.items()}))
    assert rates(result).loc["nox", ["grams_per_mile", "grams_per_start"]].tolist() == approx([1, 3])
    assert result.pounds() * GRAMS_PER_POUND == approx(20 + 3)
    assert result.summary.sources["truck rates"].startswith("moves: 1 county run of MOVES5.0.0")


def test_a_speed_curve_is_weighted_by_miles_hours_and_roads(run, moves):
    moves.add_run(months=(1, 7), per_mile="(20 / (bin + 1) + road) * hour * IF(month = 1, 2, 1)")
    bins, mph = np.arange(1, 17), np.array([2.5, *range(5, 80, 5)])
    expected = 0
    for road, share in ROAD_MIX.items():
        means, weights = [], []
        for month, hour in [(1, 8), (1, 9), (7, 8), (7, 9)]:
            time_shares = [defaults.time_fraction(road, 5, hour, speed_bin) for speed_bin in bins]
            means.append(
                np.average(20 / (bins + 1) + road, weights=time_shares * mph) * hour * (2 if month == 1 else 1)
            )
            by_day, by_hour = defaults.day_fraction(road, month, 5), defaults.hour_fraction(road, 5, hour)
            weights.append(defaults.month_fraction(month) * by_day * by_hour)
        expected += share * np.average(means, weights=weights)
    result = run(LOAD, settings=moves.settings(moves_timespan__month="1, 7"))
    assert rates(result).loc["nox", "grams_per_mile"] == approx(expected, rel=1e-5)


def test_start_rates_are_weighted_by_fleet_and_starts_from_either_table(run, moves):
    for county in (19001, 19003):
        moves.add_run(
            county,
            reg_classes=(46, 47),
            per_start="IF(class = 46, 10, 20)",
            starts="IF(class = 46, 4, 1)",
            units=("ton", "mi"),
        )
    moves.execute("DELETE FROM ratepervehicle WHERE MOVESRunID = 1", "DELETE FROM rateperstart WHERE MOVESRunID = 2")
    # Each model year's share of the fleet, times the share of it that is diesel and of that class.
    light, heavy = 0.5 * 0.1 + 0.3 * 0.3, 0.5 * 0.7 + 0.3 * 0.6 + 0.2 * 0.5
    tons_per_start = (light * 4 * 10 + heavy * 20) / (light * 4 + heavy)
    result = run([*LOAD, crop(region="19003")], settings=moves.settings())
    for fips in ("19001", "19003"):
        found = rates(result, fips).loc["nox", ["grams_per_start", "grams_per_mile"]] / 907_184.74
        assert found.tolist() == approx([tons_per_start, 1])


def test_wear_and_processes_add_up_and_prerequisites_other_fuels_and_idling_stay_out(run, moves):
    moves.add_run(
        pairs=[(100, 1), (100, 15), (100, 2), (100, 16), (106, 9), (107, 10), (118, 1), (91, 1)],
        vehicles=[(61, 2), (61, 1), (62, 2)],
        per_mile="IF(source_type = 61 AND fuel = 2, IF(road = 1, 50, 1), 999)",
        per_start="hour",
        starts="IF(hour = 8, 3, 1)",
        units=("kg", "km"),
    )
    expected = {"grams_per_mile": 4000 * 1.609344, "grams_per_start": 2000 * (3 * 8 + 9) / 4}
    result = run(LOAD, settings=moves.settings(idle_hours_per_load=0.5))
    assert rates(result)[list(expected)].to_dict("index") == {"pm10": approx(expected)}
    assert "no rate for ch4, co, co2, n2o, nh3, nox, pm25," in result.findings("moves_run_is_partial")["subject"].item()
    driving = 20 * expected["grams_per_mile"] + expected["grams_per_start"]
    assert result.pounds() * GRAMS_PER_POUND - driving == approx(0.5 * 2 * 50_000)


def test_fpeams_own_database_serves_with_findings_for_what_it_lacks(run, moves):
    moves.add_run(19005, vehicles=[(0, 0)], pairs=[(3, 1), (3, 2), (100, 1)], label="19005_2025_7_5")
    result = run(LOAD, settings=moves.settings())
    assert result.by("pollutant") == approx(dict.fromkeys(["nox", "pm10"], 20 / GRAMS_PER_POUND))
    assert len(result.findings("moves_run_is_partial")) == 4
    assert result.findings("other_county_stood_in")["dry_tons"].tolist() == [1]


def test_each_county_takes_its_own_rate_else_its_states_else_the_production_countys(run, moves):
    for county in (19001, 19003):
        moves.add_run(county, per_mile=county % 100)
    network = SMALL_NETWORK | {
        "transportation_graph": SMALL_NETWORK["transportation_graph"].replace("19,003", "20,001")
    }
    crops = [crop(region="19001", to="19005"), crop(region="19003", to="", harvested=1, production=999)]
    result = run(crops, **network | {"settings": network["settings"] | moves.settings()})
    choices = result.rows("results.truck_rate_choice").set_index("fips")
    assert choices["basis"].to_dict() == {
        "19001": "own county",
        "19003": "own county",
        "19005": "state",
        "20001": "production county",
    }
    assert choices.loc["19005", "source"].endswith("county 19003")
    legs = 2 * 200 / 17.28 - 1
    grams = {fips: lb * GRAMS_PER_POUND / legs for fips, lb in result.by("fips", region_production="19001").items()}
    assert grams == approx({"19001": 10 * 1, "20001": 20 * 1, "19005": 30 * 3})


def test_each_feedstock_has_its_own_representative_and_exported_rates_give_the_same_result(run, run_once, moves, fpeam):
    for county in (19001, 19003):
        moves.add_run(county, per_mile=county % 100, per_start="7")
    small = {"harvested": 1, "production": 1}
    crops = [crop(region="19001"), crop("flax", "19003"), crop(region="19005", **small), crop("flax", "19005", **small)]
    result = run(crops, settings=moves.settings(moves_by_state_and_feedstock=True))
    assert result.by("feedstock", fips="19005") == approx({"hemp": 27 / GRAMS_PER_POUND, "flax": 67 / GRAMS_PER_POUND})
    exported = fpeam("moves", "rates", result.scenario, "--db", result.db).out
    again = run_once(crops, settings={"run_config.modules": "MOVES", "run_config.year": 2025}, truck_rates=exported)
    assert again.by(["feedstock", "fips"]) == approx(result.by(["feedstock", "fips"]))


@pytest.mark.parametrize(
    ("damage", "reason"),
    [
        ("DELETE FROM startspervehicle", "start tables lack"),
        ("DELETE rateperstart, ratepervehicle FROM rateperstart, ratepervehicle", "start tables lack"),
        ("DELETE FROM rateperdistance WHERE hourID = 9", "lacks some month, hour or speed"),
        ("DELETE FROM rateperdistance WHERE roadTypeID = 4", "road type 4"),
        (
            "DELETE rateperstart, ratepervehicle FROM rateperstart JOIN ratepervehicle USING (hourID) WHERE hourID = 9",
            "start tables lack",
        ),
        ("UPDATE rateperdistance SET ratePerDistance = NULL", "all its rates for this truck are NULL"),
        ("UPDATE rateperdistance SET ratePerDistance = NULL WHERE hourID = 9", "has NULL rates for"),
        ("UPDATE rateperdistance SET processID = 15 WHERE hourID = 9", "lacks some month, hour or speed"),
        ("UPDATE rateperdistance SET yearID = 2030", "no rates for 2025"),
    ],
)
def test_an_incomplete_run_is_not_taken_as_cached(moves, damage, reason):
    moves.add_run()
    moves.execute(damage)
    with pytest.raises(FpeamError, match=f"no usable run of 2025.*19001.*{reason}.*moves_path"):
        moves.plan().run()


def test_a_later_run_for_another_year_does_not_hide_an_earlier_one(run_once, moves):
    for year, rate in [(2025, 1), (2025, 2), (2030, 3)]:
        moves.add_run(year=year, per_mile=rate)
    assert rates(run_once(LOAD, settings=moves.settings())).loc["nox", "grams_per_mile"] == approx(2)


def test_on_the_same_server_select_rights_suffice_and_no_row_leaves_it(moves, tmp_path, monkeypatch):
    moves.add_run()
    moves.execute(
        "CREATE USER bo@localhost IDENTIFIED BY 'p@ss'",
        r"GRANT ALL ON `shared\_%`.* TO bo@localhost",
        "GRANT SELECT ON `moves%`.* TO bo@localhost",
    )
    monkeypatch.delattr(Backend, "copy_from")
    config = write_scenario(tmp_path, LOAD, settings=moves.settings(moves_db_host=None, moves_db_port=None))
    assert Result(config, moves.server.url("shared", "bo:p%40ss")).pounds() * GRAMS_PER_POUND == approx(20)


def test_the_password_comes_from_the_config_or_the_environment_and_is_never_stored(moves, tmp_path, fpeam, monkeypatch):
    moves.add_run()
    moves.execute("CREATE USER cy@localhost IDENTIFIED BY 'p@ss%word'", "GRANT SELECT ON `moves%`.* TO cy@localhost")
    config = write_scenario(
        tmp_path, LOAD, name="s", settings=moves.settings(moves_db_user="cy", moves_db_pass="p@ss%word")
    )
    assert (fpeam("load", config).status, fpeam("run", "s").status) == (0, 0)
    assert b"p@ss" not in (tmp_path / "fpeam.duckdb").read_bytes()
    # DuckDB may compress text, so the rows are searched too.
    assert "p@ss" not in stored_text("fpeam.duckdb", "s")
    monkeypatch.setenv("FPEAM_MOVES_DB_PASS", "mistyped@one")
    outcome = fpeam("run", "s", "-v")
    assert outcome.status == 1
    assert "Check the user name and password" in outcome.err
    assert "mistyped" not in outcome.err


def test_a_missing_server_or_database_is_a_short_error(moves):
    moves.add_run()
    with pytest.raises(FpeamError, match=r"The MOVES server at 127\.0\.0\.1.*Check that the server is running"):
        moves.plan(moves_db_port=free_port())
    slip = moves.default_db[:-1]
    with pytest.raises(FpeamError, match=rf"no database {slip} \(moves_database\)\. Did you mean '{moves.default_db}'"):
        moves.plan(moves_database=slip)
    with pytest.raises(FpeamError, match=r"no database movesdb_output \(moves_output_db\).*moves_output\d"):
        moves.plan(moves_output_db="movesdb_output")
    with pytest.raises(FpeamError, match="moves_output_db") as error:
        moves.plan(moves_output_db=slip)
    assert moves.default_db not in str(error.value)


def test_an_electric_truck_has_wear_whether_its_exhaust_is_absent_null_or_zero(run, moves):
    wear, counties = [(106, 9), (107, 10), (116, 9), (117, 10)], {"19001": None, "19003": "NULL", "19005": "0"}
    for fips, exhaust in counties.items():
        pairs = wear + [(3, 1), (100, 1)] * bool(exhaust)
        moves.add_run(int(fips), pairs=pairs, per_mile=f"IF(process = 1, {exhaust or 0}, 0.25)")
    moves.execute("UPDATE rateperdistance SET fuelTypeID = 9")
    crops = [crop(region=fips, harvested=1, production=1) for fips in counties]
    result = run(crops, settings=moves.settings(fuel_type_id=9, idle_hours_per_load=1, moves_by_state=False))
    for fips in counties:
        assert result.by("pollutant", fips=fips) == approx(dict.fromkeys(["pm10", "pm25"], 0.5 * 20 / GRAMS_PER_POUND))
    assert not {"moves_run_is_partial", "idling_without_rate"} & set(result.summary.findings["check_name"])


def test_a_pollutant_that_moves_gave_only_for_another_fuel_is_a_warning_and_not_run_again(run_once, moves):
    moves.add_run(pairs=[(3, 1), (3, 2), (31, 1), (31, 2)], vehicles=[(61, 2), (61, 3)])
    moves.execute("DELETE FROM rateperdistance WHERE fuelTypeID = 3 AND pollutantID = 31")
    result = run_once(LOAD, settings=moves.settings(installed=True, fuel_type_id=3, pollutants="nox, so2"))
    assert "is no rate for so2," in result.findings("moves_run_is_partial")["message"].item()
    assert moves.started() == []


def test_a_runs_rows_are_copied_once_until_they_or_the_hours_change(run_once, moves, monkeypatch):
    moves.add_run(per_mile="road + 0.123")
    copies, copy = [], Backend.copy_from
    monkeypatch.setattr(Backend, "copy_from", lambda *arguments: copies.append(arguments[3]) or copy(*arguments))

    def grams_and_copies(**settings):
        result = run_once(LOAD, settings=moves.settings(**settings), name="copied_once")
        return rates(result).loc["nox", "grams_per_mile"], copies.count("staging.moves_distance")

    mean = sum(road * share for road, share in ROAD_MIX.items()) + 0.123
    assert grams_and_copies() == grams_and_copies() == approx((mean, 1))
    rural = {"vmt_fraction__rural_restricted": 0.5, "vmt_fraction__urban_restricted": 0.01}
    assert grams_and_copies(**rural) == approx((mean - 0.4, 1))
    assert rates(run_once(LOAD, settings=moves.settings())).loc["nox", "grams_per_mile"] == approx(mean)
    moves.execute("UPDATE rateperdistance SET ratePerDistance = 2 * ratePerDistance")
    assert grams_and_copies() == approx((2 * mean, 2))
    assert grams_and_copies(moves_timespan__ending_hour=8) == approx((2 * mean, 3))
