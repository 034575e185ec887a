"""Greenhouse gases from farm to hopper, and uncertainty."""

from fpeam_sql._warehouse.ddl import Columns, create_table, integers, names, numbers, texts

revision = "0004"
down_revision = "0003"


def _input(table: str, *groups: Columns) -> None:
    create_table(f"staging.{table}", integers("line"), *groups, texts("source"))


def upgrade() -> None:
    _input("lifecycle_factors", names("factor", "name"), numbers("value"))
    _input(
        "land_use",
        names("feedstock", "region", "baseline_ecosystem"),
        numbers("share", "soil_start", "soil_equilibrium", "root_start", "root_equilibrium"),
        numbers("above_ground", "stover_effect", "good_practices_factor"),
    )
    _input("land_use_periods", integers("first_year", "last_year"), numbers("soil_fraction", "root_fraction"))
    _input("long_haul", names("feedstock", "region", "mode"), numbers("share", "miles", "ton_miles_per_gallon"))
    _input(
        "processing", names("feedstock", "process"), numbers("btu_per_dry_ton", "target_moisture", "dryer_efficiency")
    )
    _input("fuel_mix", names("fuel"), numbers("share", "kg_co2e_per_mmbtu"))
    _input(
        "uncertainty",
        names("name", "module", "activity", "feedstock", "pollutant", "distribution"),
        numbers("minimum", "most_likely", "maximum", "cv"),
    )
    create_table(
        "results.greenhouse_gas",
        names("feedstock", "tillage_type", "region_production"),
        names("stage", "source"),
        numbers("kg_co2e"),
    )
