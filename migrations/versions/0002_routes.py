"""Routes: the user's distances, and the router's."""

from fpeam_sql._warehouse.ddl import codes, create_table, integers, names, numbers, texts

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    create_table(
        "staging.haul_distances",
        integers("line"),
        names("region_production", "region_destination"),
        codes("fips"),
        numbers("miles"),
        texts("source"),
        key=["region_production"],
    )
    create_table(
        "staging.route",
        integers("route_id"),
        codes("origin_fips", "destination_fips"),
        numbers("origin_lon", "origin_lat", "destination_lon", "destination_lat", "straight_miles", "miles"),
        names("outcome", "fingerprint"),
        key=["origin_fips", "destination_fips"],
    )
    create_table(
        "staging.route_mile", integers("route_id", "position"), codes("fips"), numbers("miles"), key=["route_id"]
    )
