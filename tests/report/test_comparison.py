from pathlib import Path

from pytest import approx

import fpeam_sql
from fpeam_sql._warehouse import catalog
from fpeam_sql._warehouse.opening import scratch_warehouse
from tests.support.scenarios import crop


def test_changes_add_up_every_way_and_name_what_differs(run, fpeam):
    a = run([crop(), crop("flax", "19001")])
    b = run([crop(), crop("kenaf", "19003")], settings={"run_config.vmt_short_haul": 30})
    comparison = fpeam_sql.compare(a.scenario, b.scenario, db=a.db)
    change = (b.pounds(pollutant="nox") - a.pounds(pollutant="nox")) / 2000
    for frame in (comparison.by_pollutant, comparison.by_module, comparison.by_feedstock, comparison.by_county):
        assert frame.query("pollutant == 'nox'")["change_short_tons"].sum() == approx(change)
    assert comparison.by_county.query("pollutant == 'co'")["change_pct"].tolist()[::2] == approx([-100, 50])
    assert comparison.differences["name"].tolist() == ["production", "run_config.vmt_short_haul", "route_source"]
    printed = fpeam("compare", a.scenario, b.scenario, "--db", a.db).out
    assert "kenaf" in printed and "Adair, IA" in printed
    assert "run_config.vmt_short_haul: a has 20; b has 30" in printed
    assert Path(f"{b.scenario}_vs_{a.scenario}.html").exists()


def test_the_spread_is_over_regions_and_the_bars_over_tons(run):
    crops = [crop("corn stover", f"190{number:02}", harvested=number, production=10) for number in range(1, 21, 2)]
    result = run(crops, settings={"run_config.modules": "fugitivedust"})
    sources = (
        result.rows("model.intensity_by_source").query("pollutant == 'pm10'").set_index("source")["lb_per_dry_ton"]
    )
    kept = 0.88 * 0.98
    assert sources["field dust"] == approx(100 * 1.7 / (100 * kept))
    [spread] = result.rows("model.intensity_spread").query("pollutant == 'pm10'").to_dict("records")
    percentiles = [spread[f"p{pct}_lb_per_dry_ton"] - sources["road dust"] for pct in (10, 50, 90)]
    assert percentiles == approx([0.17 * acres / kept for acres in (1, 9, 17)])


def test_scenarios_are_listed_and_dropped(run, fpeam):
    kept, dropped = run(), run()
    assert fpeam("drop", dropped.scenario, "--db", kept.db).status == 0
    listed = fpeam_sql.scenarios(db=kept.db).set_index("scenario")["results"]
    assert (listed[kept.scenario], dropped.scenario in listed) == ("current", False)
    assert kept.scenario in fpeam("list", "--db", kept.db).out
    assert dropped.rows("results.emission").empty
    assert not kept.rows("results.emission").empty
    assert fpeam("drop", dropped.scenario, "--db", kept.db).status == 2


def test_a_drop_reaches_every_table():
    with scratch_warehouse() as backend:
        listing = (
            "SELECT table_schema || '.' || table_name FROM information_schema.columns WHERE column_name = 'scenario'"
        )
        kinds = backend.objects()
        tables = [name for name in backend.execute(listing).scalars() if kinds[name] == "TABLE"]
        assert sorted(tables) == catalog.scenario_tables()
