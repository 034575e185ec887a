"""The output of EPA's MOVES and NONROAD programs, and truck rates by feedstock and for idling."""

from fpeam_sql._warehouse.ddl import add_columns, codes, create_table, integers, names, numbers, texts

revision = "0003"
down_revision = "0002"

PERIOD = ("month_id", "day_id", "hour_id")
FLEET = ("reg_class_id", "model_year")


def upgrade() -> None:
    add_columns("staging.truck_rates", names("feedstock"), numbers("grams_per_idle_hour"), codes("scc"))
    add_columns("staging.truck_rate", names("feedstock"))
    quantities = ("thc", "co", "nox", "co2", "so2", "pm10", "crankcase_thc")
    create_table(
        "staging.nonroad_program_output",
        integers("line"),
        numbers(*(f"{name}_short_tons" for name in quantities), "fuel_gal", "hours"),
    )
    create_table("staging.moves_pollutant", integers("pollutant_id", "is_wear"), names("pollutant"))
    create_table(
        "staging.moves_run",
        integers("run_id", "is_unsplit"),
        codes("fips"),
        names("mass_unit", "distance_unit"),
        texts("description"),
        key=["run_id"],
    )
    create_table(
        "staging.moves_distance",
        integers("run_id", *PERIOD, *FLEET, "pollutant_id", "road_type_id", "speed_bin_id"),
        numbers("rate"),
    )
    create_table(
        "staging.moves_start", integers("run_id", *PERIOD, *FLEET, "pollutant_id", "is_per_vehicle"), numbers("rate")
    )
    create_table(
        "staging.moves_start_count",
        integers("run_id", *PERIOD, *FLEET),
        numbers("starts_per_vehicle"),
        key=["run_id", *PERIOD],
    )
    create_table(
        "staging.moves_speed", integers("road_type_id", "day_id", "hour_id", "speed_bin_id"), numbers("time_fraction")
    )
    create_table(
        "staging.moves_period",
        integers("road_type_id", *PERIOD),
        numbers("month_fraction", "day_fraction", "hour_fraction"),
        key=["road_type_id", "day_id", "hour_id"],
    )
    create_table("staging.moves_fleet", integers(*FLEET), numbers("age_fraction", "class_fraction"))
    create_table(
        "staging.moves_rate",
        integers("run_id", "has_wear", "is_split"),
        names("pollutant"),
        numbers("grams_per_mile", "grams_per_start", "grams_per_idle_hour"),
        key=["run_id"],
    )
    create_table(
        "results.truck_rate_choice", names("feedstock"), codes("fips", "rate_fips"), names("basis"), texts("source")
    )
