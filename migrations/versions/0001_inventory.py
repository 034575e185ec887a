"""The inventory: its inputs, rate tables and results."""

from fpeam_sql._warehouse.ddl import Columns, codes, create_table, integers, names, numbers, texts, times

revision = "0001"
down_revision = None

UNITS = ("unit_numerator", "unit_denominator")


def upgrade() -> None:
    create_table("model.installed_view", names("view_name", "sha256"), key=None)
    _create_provenance()
    _create_supply_inputs()
    _create_factor_inputs()
    _create_nonroad_data()
    _create_rate_tables()
    _create_results()


def _create_provenance() -> None:
    create_table("staging.scenario", times("loaded_at"), names("fingerprint"))
    create_table(
        "staging.setting",
        names("name"),
        integers("item"),
        texts("text_value"),
        numbers("number_value"),
        texts("origin"),
    )
    create_table("staging.input_file", names("dataset"), texts("file_name"), names("sha256"), integers("row_count"))
    create_table("staging.load_note", codes("severity"), names("check_name"), texts("subject", "message"))
    create_table("staging.blank_cell", names("dataset", "column_name"), integers("line"))


def _create_supply_inputs() -> None:
    create_table(
        "staging.production",
        integers("line"),
        names("feedstock", "tillage_type", "region_production", "region_destination", "equipment_group"),
        codes("feedstock_measure"),
        numbers("feedstock_amount"),
        names(*UNITS),
        numbers("source_lon", "source_lat", "destination_lon", "destination_lat"),
        key=["line"],
    )
    create_table(
        "staging.equipment",
        integers("line"),
        names("feedstock", "tillage_type", "equipment_group"),
        integers("rotation_year"),
        names("activity", "equipment_name"),
        numbers("equipment_horsepower"),
        names("resource"),
        numbers("rate"),
        names(*UNITS),
        key=["feedstock", "tillage_type", "equipment_group"],
    )
    create_table(
        "staging.region_fips_map",
        integers("line"),
        names("region"),
        codes("fips"),
        numbers("share"),
        key=["region"],
    )
    for table, text_columns, number in [
        ("feedstock_loss_factors", ["supply_chain_stage"], "dry_matter_loss"),
        ("truck_capacity", UNITS, "truck_capacity"),
        ("moisture_content", [], "moisture_content"),
        ("bushel_conversion", [], "dry_short_tons_per_bushel"),
    ]:
        create_table(
            f"staging.{table}",
            integers("line"),
            names("feedstock", *text_columns),
            numbers(number),
            texts("source"),
        )
    create_table(
        "staging.units",
        integers("line"),
        names("unit", "base_unit"),
        numbers("base_per_unit"),
        texts("source"),
    )
    create_table(
        "staging.counties",
        integers("line"),
        codes("fips", "current_fips", "state"),
        names("county_name"),
        numbers("lon", "lat", "land_square_miles"),
        key=["fips"],
    )


def _create_factor_inputs() -> None:
    def factor_table(table: str, *groups: Columns) -> None:
        create_table(f"staging.{table}", integers("line"), *groups, texts("source"))

    resource = ("feedstock", "region", "resource", "resource_subtype")
    factor_table(
        "emission_factors",
        names(*resource, "activity", "source_category", "pollutant"),
        numbers("rate"),
        names(*UNITS),
    )
    factor_table("resource_distribution", names(*resource), numbers("distribution"))
    factor_table("scc_codes", names("resource", "resource_subtype"), codes("scc"))
    factor_table(
        "fugitive_dust_factors",
        names("feedstock", "tillage_type", "region", "source_category", "pollutant"),
        numbers("rate"),
        names(*UNITS),
    )
    factor_table("silt_content", codes("st_fips"), numbers("uprsm_pct_silt"))
    factor_table(
        "fugitive_dust_onroad_constants",
        names("constant", "road_type", "pollutant"),
        numbers("value"),
        names(*UNITS),
    )
    factor_table("nonroad_equipment", names("equipment_name"), codes("nonroad_equipment_scc"))
    factor_table(
        "irrigation",
        names("feedstock"),
        codes("state_fips"),
        names("equipment_name", "irrigation_water_source"),
        numbers("equipment_horsepower", "acreage_fraction"),
        names("resource"),
        numbers("rate"),
        names(*UNITS),
    )
    factor_table("irrigated_share", names("feedstock"), codes("fips"), numbers("irrigated_share"))
    factor_table(
        "engine_fuels",
        codes("scc_prefix"),
        names("fuel"),
        numbers("voc_per_thc", "pm25_per_pm10", "nh3_g_per_gal"),
    )
    factor_table(
        "truck_rates",
        names("pollutant"),
        integers("year"),
        codes("fips"),
        numbers("grams_per_mile", "grams_per_start"),
    )


def _create_nonroad_data() -> None:
    def by_class(table: str, *groups: Columns, key: tuple[str, ...] = ("scc",)) -> None:
        columns = (integers("line"), codes("scc"), numbers("hp_min", "hp_max"))
        create_table(f"staging.{table}", *columns, *groups, key=key)

    by_class("nonroad_class", numbers("hp_avg", "median_life_hours"))
    by_class("nonroad_activity", numbers("load_factor", "hours_per_year"))
    by_class("nonroad_indicator", codes("indicator"))
    by_class(
        "nonroad_technology",
        integers("first_model_year"),
        codes("technology"),
        numbers("share"),
        key=("line",),
    )
    by_class(
        "nonroad_factor",
        integers("first_model_year"),
        codes("technology", "quantity"),
        numbers("factor"),
        key=("scc", "technology"),
    )
    create_table("staging.nonroad_growth", integers("line", "year"), codes("indicator"), numbers("level"))
    create_table("staging.nonroad_scrappage", integers("line"), numbers("life_fraction", "scrapped_pct"))
    create_table(
        "staging.nonroad_deterioration",
        integers("line"),
        codes("technology", "quantity"),
        numbers("coefficient", "exponent", "cap"),
        key=["technology"],
    )


def _create_rate_tables() -> None:
    create_table(
        "staging.engine_rate",
        codes("scc"),
        numbers("hp_min", "hp_max", "hp_avg"),
        numbers(*(f"{name}_g_per_hour" for name in ("thc", "co", "nox", "co2", "so2", "pm10", "crankcase_thc"))),
        numbers("fuel_gal_per_hour"),
        texts("source"),
        key=["scc"],
    )
    create_table(
        "staging.truck_rate",
        codes("fips"),
        names("pollutant"),
        integers("year"),
        numbers("grams_per_mile", "grams_per_start", "grams_per_idle_hour"),
        codes("scc"),
        texts("source"),
        key=["fips"],
    )


def _create_results() -> None:
    create_table(
        "results.emission",
        names("feedstock", "region_production", "region_destination", "tillage_type", "activity", "module"),
        names("resource", "resource_subtype", "pollutant", "region_transportation"),
        numbers("pollutant_amount"),
        codes("fips", "scc"),
    )
    create_table(
        "results.supply",
        names("feedstock", "tillage_type", "region_production"),
        codes("fips"),
        numbers("harvested_acres", "planted_acres", "produced_dry_tons", "hauled_dry_tons", "delivered_dry_tons"),
    )
    create_table(
        "results.finding",
        codes("severity"),
        names("check_name"),
        texts("subject", "message"),
        numbers("dry_tons", "tonnage_share"),
    )
    create_table(
        "results.run",
        times("run_at"),
        names("product_version", "fingerprint"),
        texts("engine_rate_source", "truck_rate_source", "route_source", "input_files", "settings"),
    )
