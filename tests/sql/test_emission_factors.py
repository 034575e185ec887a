from pytest import approx

from tests.support.scenarios import FACTORS, SHARES, crop, table, use


def test_the_defaults_split_nitrogen_by_the_national_shares(run):
    result = run([crop(), crop("switchgrass")], [use("nitrogen", 10), use("nitrogen", 10, feedstock="switchgrass")])
    urea = result.where(feedstock="hemp", resource_subtype="urea")
    assert urea.set_index("pollutant")["pollutant_amount"].to_dict() == approx(
        {"nh3": 1000 * 0.2542 * 0.192, "nox": 1000 * 0.2542 * 0.009 * 46 / 14}
    )
    assert set(urea["scc"]) == {"2801700004"}
    assert set(urea["activity"]) == {"chemical application"}
    perennial = result.by("resource_subtype", feedstock="switchgrass", pollutant="nh3")
    assert perennial == approx({"nitrogen solutions": 97.1})


def test_a_regional_factor_overrides_only_its_own_pollutant_and_resource(run):
    factors = table(
        FACTORS,
        ",,nitrogen,urea,,nh3,0.1,pound,pound",
        ",,nitrogen,urea,,nox,0.01,pound,pound",
        ",,herbicide,,,voc,0.5,pound,pound",
        ",19001,nitrogen,urea,,nh3,0.3,pound,pound",
        "flax,,nitrogen,urea,,nh3,0.2,pound,pound",
    )
    result = run(
        [crop(), crop(region="19001"), crop("flax"), crop("flax", region="19001")],
        [use("nitrogen", 10), use("herbicide", 2), use("nitrogen", 10, feedstock="flax")],
        emission_factors=factors,
        resource_distribution=table(SHARES, ",,nitrogen,urea,1"),
    )

    def pounds(feedstock, region):
        return result.by("pollutant", module="emission factors", feedstock=feedstock, region_production=region)

    assert pounds("hemp", "19169") == approx({"nh3": 100, "nox": 10, "voc": 100})
    assert pounds("hemp", "19001") == approx({"nh3": 300, "nox": 10, "voc": 100})
    assert pounds("flax", "19169") == approx({"nh3": 200, "nox": 10})
    assert pounds("flax", "19001") == approx({"nh3": 300, "nox": 10})


def test_a_regional_share_overrides_only_its_own_subtype(run):
    shares = table(SHARES, ",,nitrogen,urea,0.5", ",,nitrogen,ammonium sulfate,0.5", ",19001,nitrogen,urea,0.25")
    result = run([crop(region="19001")], resource_distribution=shares)
    assert result.by("resource_subtype", pollutant="nh3") == approx({"urea": 48, "ammonium sulfate": 58})


def test_a_herbicide_subtype_does_not_take_nitrogens_factor(run):
    result = run(budget=[use("herbicide", 1)], resource_distribution=table(SHARES, ",,herbicide,anhydrous ammonia,1"))
    assert result.where(module="emission factors").empty
    assert len(result.findings("subtype_without_factor")) == 1


def test_units_convert_on_both_sides(run):
    factors = table(FACTORS, ",,lime,,,co,1,kg,pound", ",,diesel,,burning,co,2,pound,liter", ",,bag,,,co,3,lb,each")
    budget = [use("lime", 1), use("diesel", 4, "quart,acre"), use("bag", 1, "each,acre")]
    result = run(budget=budget, emission_factors=factors)
    assert result.by("resource") == approx({"lime": 220.462262, "diesel": 200 * 3.785411784, "bag": 300})


def test_a_factor_per_truck_mile_stands_in_for_moves(run):
    result = run(
        settings={"run_config.modules": "emissionfactors"},
        emission_factors=table(FACTORS, ",,truck,,,nox,0.01,pound,mile"),
        truck_capacity="feedstock,truck_capacity\nhemp,20",
    )
    [row] = result.emission.to_dict("records")
    assert row["pollutant_amount"] == approx(19 * 20 * 0.01)
    assert (row["activity"], row["region_transportation"]) == ("transportation", "19169")
