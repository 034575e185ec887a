"""NONROAD's equations, on the one made-up engine of tests/support/epa_files.py: 50 hp at work."""

from math import exp

import pytest
from pytest import approx

from tests.support.epa_files import write_epa_files

FUEL_G = 453.6 * 0.4


@pytest.fixture
def rate(run, tmp_path):
    def calculate(settings=None, scc="2270005015", **engine):
        folder = write_epa_files(tmp_path / "epa", scc, **engine)
        result = run(
            settings={"nonroad.nonroad_path": folder, **(settings or {})},
            nonroad_equipment=f"equipment_name,nonroad_equipment_scc\ntractor,{scc}",
        )
        assert result.summary.sources["engine rates"].startswith("sql")
        [row] = result.rows("staging.engine_rate").to_dict("records")
        return row

    return calculate


def test_a_diesel_fleet_of_new_and_old_engines(rate):
    row = rate({"nonroad.diesel_sulfur_pct": 0.05})
    assert row["hp_avg"] == 100
    assert row["nox_g_per_hour"] == approx(50 * (0.4 * 5 + 0.6 * 10))
    assert row["co2_g_per_hour"] == approx(50 * (FUEL_G - 1) * 0.87 * 44 / 12)
    assert row["so2_g_per_hour"] == approx(50 * (FUEL_G * (1 - 0.4 * 0.3 - 0.6 * 0.02247) - 1) * 0.02 * 0.05)
    new_pm = 0.1 - FUEL_G * 7 * 0.3 * 0.01 * (0.0015 - 0.05)
    old_pm = 0.5 - FUEL_G * 7 * 0.02247 * 0.01 * (0.33 - 0.05)
    assert row["pm10_g_per_hour"] == approx(50 * (0.4 * new_pm + 0.6 * old_pm))
    assert row["crankcase_thc_g_per_hour"] == approx(50 * 0.6 * 0.02)
    assert row["fuel_gal_per_hour"] == approx(50 * 0.4 / 7.044)


def test_wear_grows_with_age_up_to_its_cap(rate):
    row = rate({"nonroad.year": 2020}, wear=0.2)
    assert row["nox_g_per_hour"] == approx(50 * 10 * (0.4 * 1.1 + 0.6 * 1.2))


def test_growth_makes_the_fleet_younger(rate):
    row = rate(growth=((2020, 600), (2022, 800)))
    growth = 1100 / 1000 - 1
    sales = growth / (1 - 1.4306 * growth * 2 - 0.24 * growth)
    new, older = 1 + 3 * sales, (1 + 2 * sales) + (1 + sales) * 0.5
    assert row["nox_g_per_hour"] == approx(50 * (new * 5 + older * 10) / (new + older))


@pytest.mark.parametrize(
    ("scc", "temperature", "multiplier"),
    [
        ("2260005035", 90, 1 - 0.065 * 2),
        ("2265005015", 90, (1 - 0.062 * 2) * exp(0.00375 * 15)),
        ("2265005015", 60, (1 - 0.062 * 2) * exp(0.0015784 * -15)),
    ],
)
def test_oxygen_and_temperature_change_gasoline_exhaust(rate, scc, temperature, multiplier):
    row = rate({"nonroad.oxygen_pct": 2, "nonroad.nonroad_temp_mean": temperature}, scc)
    assert row["co_g_per_hour"] == approx(50 * 2 * multiplier)
    assert row["pm10_g_per_hour"] == approx(50 * (0.4 * 0.1 + 0.6 * 0.5))
    assert row["crankcase_thc_g_per_hour"] == approx(50 * 0.6 * 0.02)
