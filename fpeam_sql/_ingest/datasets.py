"""Every input table of the inventory, declared once. The reader and docs/inputs.md come from these."""

import math

from fpeam_sql._ingest.declaration import (
    FEEDSTOCK,
    FRACTION,
    LATITUDE,
    LONGITUDE,
    MASS,
    POLLUTANT,
    POSITIVE,
    SOURCE,
    TILLAGE,
    YEAR,
    Blank,
    Code,
    Column,
    Dataset,
    Name,
    Number,
    Unit,
    amount,
    optional,
)
from fpeam_sql._ingest.road_datasets import HAUL_DISTANCES

_CROP_UNITS = ("pound", "wet short ton", "bushel")
# Checked in SQL, which sees both columns and knows whether the router is on.
_DEGREES = Number(low=-math.inf)
_FEEDSTOCK = Column("feedstock", FEEDSTOCK, "What is grown.")
_TILLAGE = Column("tillage_type", TILLAGE, "How it is tilled.")
_GROUP = Column("equipment_group", Code.GROUP, "Links a crop to its budget.")
_POLLUTANT = Column("pollutant", POLLUTANT, "What is emitted.")
_RESOURCE = Column("resource", Name(), "What is used, as the budgets name it.")
_ONLY_FEEDSTOCK = optional("feedstock", FEEDSTOCK, "Only for this feedstock. Blank: all.")
_ONLY_REGION = optional(
    "region", Code.REGION, "Only for this production region. Blank: all.", also=("region_production",)
)
_CATEGORY = optional("source_category", Name(), "Rows that differ only in this are parts of a factor, and add up.")
_POUNDS = Column("unit_numerator", MASS, "The unit of the pollutant.")

PRODUCTION = Dataset(
    "production",
    "What is grown where, and where it goes. One row for each measure of a crop.",
    (
        _FEEDSTOCK,
        _TILLAGE,
        Column("region_production", Code.REGION, "Where it is grown."),
        optional("region_destination", Code.REGION, "Where it is hauled."),
        _GROUP,
        Column(
            "feedstock_measure",
            Name("measure", ("harvested", "planted", "production", "yield")),
            "What the amount measures.",
        ),
        amount("feedstock_amount", "The amount, in a year."),
        Column(
            "unit_numerator",
            Unit(("acre", *_CROP_UNITS)),
            "The amount's unit. Mass is dry unless called wet.",
        ),
        optional("unit_denominator", Unit(), "For a yield, the unit of area."),
        optional("source_lon", _DEGREES, "The longitude where the haul starts. Blank: the county's centre."),
        optional("source_lat", _DEGREES, "Its latitude."),
        optional("destination_lon", _DEGREES, "The longitude where it ends. Blank: the county's centre."),
        optional("destination_lat", _DEGREES, "Its latitude."),
    ),
)

EQUIPMENT = Dataset(
    "equipment",
    "The budgets: machine hours, fuel and chemicals. Identical rows are repeated passes, and add up.",
    (
        _FEEDSTOCK,
        _TILLAGE,
        _GROUP,
        Column("rotation_year", Number(1, 200, whole=True), "The year of the rotation in which it is done."),
        Column("activity", Name(), "Such as establishment, maintenance, harvest or loading."),
        optional("equipment_name", Name(), "The machine, if any."),
        optional("equipment_horsepower", Number(), "Its rated horsepower."),
        Column("resource", Name(), "What is used: `time`, `diesel`, `nitrogen`, `herbicide` or any other."),
        amount("rate", "How much is used."),
        Column("unit_numerator", Unit(), "The resource's unit."),
        Column("unit_denominator", Unit(("acre", *_CROP_UNITS)), "Per area, or per amount of the crop."),
    ),
    modules=("emissionfactors", "nonroad"),
)

ALIASES = Dataset(
    "aliases",
    "Other spellings of names. Unlike other files, yours is added to the default.",
    (
        Column(
            "kind",
            Name(
                choices=(
                    "feedstock",
                    "tillage",
                    "pollutant",
                    "measure",
                    "subtype",
                    "stage",
                    "road",
                    "constant",
                    "unit",
                    "name",
                )
            ),
            "Which names it applies to. `name` covers activities, resources and machines.",
        ),
        Column("alias", Name(), "The other spelling."),
        Column("name", Name(), "The name that it stands for."),
    ),
    key=("kind", "alias"),
)

UNITS = Dataset(
    "units",
    "The units that convert.",
    (
        Column("unit", Name(), "The unit."),
        Column("base_unit", Name(), "The unit that it converts to."),
        Column("base_per_unit", POSITIVE, "Base units in one of it."),
        SOURCE,
    ),
    key=("unit",),
)

COUNTIES = Dataset(
    "counties",
    "The Census Bureau's counties of 2016, and retired codes that data still uses.",
    (
        Column("fips", Code.TEXT, "The county's code."),
        Column("current_fips", Code.TEXT, "The code that replaced it, or the same."),
        Column("state", Code.TEXT, "The state's abbreviation."),
        Column("county_name", Code.TEXT, "Its name."),
        Column("lon", LONGITUDE, "Its centre."),
        Column("lat", LATITUDE, "Its centre."),
        Column("land_square_miles", POSITIVE, "Its land area."),
    ),
)

ENGINE_FUELS = Dataset(
    "engine_fuels",
    "The ratios that give VOC, PM2.5 and NH3 for each engine fuel. Diesel's are settings.",
    (
        Column("scc_prefix", Code.TEXT, "The first four digits of the engine's SCC."),
        Column("fuel", Name(), "The fuel."),
        optional("voc_per_thc", Number(), "VOC per exhaust THC."),
        optional("pm25_per_pm10", FRACTION, "PM2.5 per PM10."),
        optional("nh3_g_per_gal", Number(), "Grams of NH3 a gallon."),
        SOURCE,
    ),
    key=("scc_prefix",),
    modules=("nonroad",),
)

_SUPPLY = (
    Dataset(
        "region_fips_map",
        "The county of each region that is not itself a FIPS code.",
        (
            Column("region", Code.REGION, "A production or destination region."),
            Column("fips", Code.COUNTY, "Its county."),
            optional("share", FRACTION, "The part of the region in this county, if it spans several."),
        ),
        key=("region", "fips"),
    ),
    Dataset(
        "feedstock_loss_factors",
        "Dry matter lost at each stage of the supply chain.",
        (
            _FEEDSTOCK,
            Column(
                "supply_chain_stage",
                Name("stage"),
                "`farm gate`, `harvest`, `field treatment`, `field drying` and `on farm transport` come before "
                "the road; any other comes after it.",
            ),
            amount("dry_matter_loss", "The fraction lost.", FRACTION),
            SOURCE,
        ),
        key=("feedstock", "supply_chain_stage"),
    ),
    Dataset(
        "truck_capacity",
        "What one truck carries.",
        (
            _FEEDSTOCK,
            Column("truck_capacity", POSITIVE, "One load."),
            optional("unit_numerator", Unit(_CROP_UNITS), "Its unit.", "dry short ton"),
            optional("unit_denominator", Name("unit", ("trip",)), "Always per trip."),
            SOURCE,
        ),
        key=("feedstock",),
    ),
    Dataset(
        "moisture_content",
        "Converts wet tons to dry.",
        (
            _FEEDSTOCK,
            Column("moisture_content", Number(high=0.99, is_fraction=True), "Water per wet mass."),
            SOURCE,
        ),
        key=("feedstock",),
    ),
    Dataset(
        "bushel_conversion",
        "Converts bushels to dry tons.",
        (_FEEDSTOCK, Column("dry_short_tons_per_bushel", POSITIVE, "The dry mass of a bushel."), SOURCE),
        key=("feedstock",),
    ),
)

_EMISSION_FACTORS = (
    Dataset(
        "emission_factors",
        "Pollutant per unit of a resource. A factor per mile, of a resource in no budget, applies to truck miles.",
        (
            _ONLY_FEEDSTOCK,
            _ONLY_REGION,
            _RESOURCE,
            optional("resource_subtype", Name("subtype"), "Only for this share of it. Blank: all of it."),
            optional("activity", Name(), "Labels the result. Blank: chemical application, or transportation."),
            _CATEGORY,
            _POLLUTANT,
            amount("rate", "The factor.", also=("emission_factor",)),
            _POUNDS,
            Column("unit_denominator", Unit(), "The resource's unit, or one that converts to it."),
            SOURCE,
        ),
        key=(
            "feedstock",
            "region",
            "resource",
            "resource_subtype",
            "activity",
            "source_category",
            "pollutant",
        ),
        modules=("emissionfactors",),
    ),
    Dataset(
        "resource_distribution",
        "How a resource divides among its subtypes.",
        (
            _ONLY_FEEDSTOCK,
            _ONLY_REGION,
            _RESOURCE,
            Column("resource_subtype", Name("subtype"), "Such as a kind of fertilizer."),
            amount("distribution", "Its share of the resource.", FRACTION, also=("share",)),
            SOURCE,
        ),
        key=("feedstock", "region", "resource", "resource_subtype"),
        modules=("emissionfactors",),
    ),
    Dataset(
        "scc_codes",
        "The source classification code of each resource's emissions.",
        (
            optional("resource", Name(), "What is used.", "nitrogen"),
            optional("resource_subtype", Name("subtype"), "Only for this subtype. Blank: all."),
            Column("scc", Code.SCC, "The code."),
            SOURCE,
        ),
        key=("resource", "resource_subtype"),
        modules=("emissionfactors",),
    ),
)

_DUST = (
    Dataset(
        "fugitive_dust_factors",
        "Field dust per acre in an average year.",
        (
            _FEEDSTOCK,
            optional("tillage_type", TILLAGE, "Only for this tillage. Blank: all."),
            _ONLY_REGION,
            _CATEGORY,
            _POLLUTANT,
            amount("rate", "The factor.", also=("emission_factor",)),
            _POUNDS,
            Column("unit_denominator", Unit(("acre",)), "The unit of area."),
            SOURCE,
        ),
        key=("feedstock", "tillage_type", "region", "source_category", "pollutant"),
        modules=("fugitivedust",),
    ),
    Dataset(
        "silt_content",
        "Silt on unpaved roads, by state.",
        (
            Column("st_fips", Code.STATE, "Blank: every state not listed.", Blank.ALLOWED, also=("state_fips",)),
            amount("uprsm_pct_silt", "Per cent of the surface material.", Number(high=100), also=("silt_pct",)),
            SOURCE,
        ),
        key=("st_fips",),
        modules=("fugitivedust",),
        unused=("st_name",),
    ),
    Dataset(
        "fugitive_dust_onroad_constants",
        "The constants of AP-42's road dust equations.",
        (
            Column(
                "road_type",
                Name("road", ("unpaved", "paved primary", "paved secondary")),
                "Secondary is unused.",
            ),
            _POLLUTANT,
            Column("constant", Name("constant", ("k", "a", "b", "w", "s_l")), "Which constant."),
            Column("value", Number(), "Its value."),
            optional("unit_numerator", Unit(), "Blank: pounds for k, short tons for W, grams for s_L."),
            optional("unit_denominator", Unit(), "Blank: miles for k, square meters for s_L."),
            SOURCE,
        ),
        key=("road_type", "pollutant", "constant"),
        modules=("fugitivedust",),
        unused=("description",),
    ),
)

_ENGINES = (
    Dataset(
        "nonroad_equipment",
        "The NONROAD equipment type of each machine.",
        (
            Column("equipment_name", Name(), "The machine, as the budgets name it."),
            Column(
                "nonroad_equipment_scc",
                Code.SCC,
                "Its type and fuel.",
                Blank.ALLOWED,
                also=("scc", "source_characterization_code_(scc)"),
            ),
            SOURCE,
        ),
        key=("equipment_name",),
        modules=("nonroad",),
        unused=("equipment_description",),
    ),
    Dataset(
        "irrigation",
        "Irrigation pumps by state. Every row counts.",
        (
            _FEEDSTOCK,
            Column("state_fips", Code.STATE, "The state."),
            Column("equipment_name", Name(), "The pump. One named electric emits nothing.", Blank.ALLOWED),
            optional("irrigation_water_source", Name(), "A label."),
            Column("equipment_horsepower", Number(), "Its rated horsepower.", Blank.ALLOWED),
            amount("acreage_fraction", "The share of irrigated acres that it serves.", FRACTION),
            optional("resource", Name(), "Labels the result.", "time"),
            amount("rate", "Running time per area, in a year."),
            Column("unit_numerator", Unit(("hour",)), "The unit of time."),
            Column("unit_denominator", Unit(("acre",)), "The unit of area."),
            SOURCE,
        ),
        modules=("nonroad",),
        unused=("activity",),
    ),
    Dataset(
        "irrigated_share",
        "The share of a feedstock's acres that is irrigated. A county's row overrides its state's.",
        (
            _FEEDSTOCK,
            Column("fips", Code.PLACE, "Where.", also=("state_fips", "state", "region")),
            amount("irrigated_share", "The share.", FRACTION, also=("share",)),
            SOURCE,
        ),
        key=("feedstock", "fips"),
        modules=("nonroad",),
    ),
)

TRUCK_RATES = Dataset(
    "truck_rates",
    "Truck exhaust, and brake and tire wear. A county's row overrides its state's, and that the nation's.",
    (
        _POLLUTANT,
        optional("year", YEAR, "The calendar year that it holds for. Blank: any."),
        optional("fips", Code.PLACE, "Where it holds. Blank: everywhere."),
        _ONLY_FEEDSTOCK,
        amount("grams_per_mile", "Per mile driven."),
        optional("grams_per_start", Number(), "Per engine start, of which each leg has one."),
        optional("grams_per_idle_hour", Number(), "Per hour of `idle_hours_per_load`."),
        optional("scc", Code.SCC, "Blank: 2202610080, diesel combination short-haul trucks."),
        SOURCE,
    ),
    key=("pollutant", "year", "fips", "feedstock"),
    modules=("moves",),
)

# Production comes first, since its spellings of feedstocks and regions are the ones that results show.
USER_DATASETS = (PRODUCTION, EQUIPMENT, *_SUPPLY, HAUL_DISTANCES, *_EMISSION_FACTORS, *_DUST, *_ENGINES, TRUCK_RATES)
FIXED_DATASETS = (UNITS, COUNTIES, ENGINE_FUELS)
