"""The download here is made up, in the layout that other projects' importers describe."""

from pathlib import Path

import pytest

import fpeam_sql
from fpeam_sql import InputError

TABLES = {
    "download": """Class,Resource,FIPS,Scenario Name,Price Offered,Production Total,Production Unit
ag,Corn stover,19169,near-term,50,100,dt
ag,Corn stover,19169,near-term,70,300,dt
ag,Corn stover,1001,near-term,70,40,dt
ag,Corn stover,19169,mature-market,70,999,dt
energy,Switchgrass,1001,near-term,70,80,dt
energy,Willow,36001,near-term,90,5,dt""",
    "yields": "resource,fips,yield\ncorn stover,,2\ncorn stover,IA,3",
    "tillage": "fips,tillage_type,share\n,no till,\n19169,no till,0.25\n19169,reduced tillage,0.75",
    "equipment_groups": "feedstock,fips,equipment_group\n,,1\nswitchgrass,AL,4",
    "destinations": "feedstock,region_destination\nswitchgrass,01073",
    "biorefineries": "name,fips,lon,lat\nnorth,19153,-93.6,41.6\nsouth,01101,,",
}


@pytest.fixture
def files():
    for name, text in TABLES.items():
        Path(f"{name}.csv").write_text(text, "utf-8")
    return {name: f"{name}.csv" for name in TABLES}


def test_one_scenario_and_price_become_a_production_file_that_runs(files, fpeam, run_once):
    options = [f"--{name.replace('_', '-')}={path}" for name, path in files.items() if name != "download"]
    outcome = fpeam("data", "import-bt23", "download.csv", "--scenario", "Near-Term", "--price", "70", *options)
    for assumed in ("were left out: willow", "3 crop(s) go to the biorefinery nearest", "1 crop(s) have no yield"):
        assert assumed in outcome.err
    crops = run_once(production=outcome.out).rows("model.crop").fillna({"harvested_acres": 0})
    columns = ["feedstock", "region_production", "tillage_type", "region_destination", "equipment_group"]
    assert sorted(crops[[*columns, "produced_dry_tons", "harvested_acres"]].values.tolist()) == [
        ["corn stover", "01001", "no tillage", "01101", "1", 40, 20],
        ["corn stover", "19169", "no tillage", "19153", "1", 75, 25],
        ["corn stover", "19169", "reduced tillage", "19153", "1", 225, 75],
        ["switchgrass", "01001", "no tillage", "01073", "4", 80, 0],
    ]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"scenario": None}, "several of scenario_name. Choose with --scenario. Use one of: mature-market, near-term"),
        ({"scenario": "nearterm"}, "Did you mean 'near-term'"),
        ({"price": None}, "Use one of: 50, 70, 90"),
        ({"price": 60}, "no price_offered 60"),
        ({"tillage": None}, "no tillage_type for corn stover, switchgrass.*fpeam template tillage"),
    ],
)
def test_a_choice_is_never_guessed(files, options, message):
    with pytest.raises(InputError, match=message):
        fpeam_sql.import_bt23(**{**files, "scenario": "near-term", "price": 70, **options})
