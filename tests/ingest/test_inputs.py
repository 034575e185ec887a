import pytest

from fpeam_sql import InputError
from tests.support.scenarios import crop, use


def test_a_missing_file_suggests_its_neighbour(run_once):
    with pytest.raises(InputError, match=r"run\.ini, line \d+: production: there is no file .*Did you mean production"):
        run_once(settings={"run_config.production": "prodution.csv"})


def test_a_path_to_fpeams_own_copy_takes_the_default(run_once):
    result = run_once([crop("corn stover")], settings={"moves.truck_capacity": "../data/inputs/truck_capacity.csv"})
    assert len(result.findings("default_for_fpeam_file")) == 1
    assert result.findings("truck_capacity_assumed").empty


def test_the_problems_of_several_files_come_together(run_once):
    with pytest.raises(InputError, match=r"(?s)2 problems.*production\.csv, line 2.*equipment\.csv, line 2"):
        run_once([crop(harvested=-1)], [use("lime", -1)])


def test_a_blank_rate_is_refused_without_backfill(run_once):
    with pytest.raises(InputError, match=r"equipment\.csv, line 3, column rate: the cell is blank"):
        run_once(budget=[use("lime", 1), use("lime", "")], settings={"run_config.backfill": False})


def test_a_users_aliases_add_to_the_defaults(run_once):
    result = run_once(
        [crop("Beans")],
        [use("nitrogen", 1, feedstock="soybean")],
        aliases="kind,alias,name\nfeedstock,beans,soybeans",
    )
    assert set(result.where(module="emission factors")["feedstock"]) == {"beans"}


def test_a_module_that_is_off_needs_no_files_and_gives_no_rows(run_once):
    settings = {
        "run_config.modules": "fugitivedust",
        "run_config.equipment": None,
        "nonroad.nonroad_path": "absent",
    }
    assert set(run_once(settings=settings).emission["module"]) == {"fugitive dust"}
