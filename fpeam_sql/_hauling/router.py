"""Shortest paths for many hauls at once: one search from each destination."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.sparse.csgraph import dijkstra

from fpeam_sql._hauling.geometry import straight_miles
from fpeam_sql._hauling.network import NO_NODE, Floats, Network, Numbers

# Roads wind: the median route on the bundled network is 1.24 times the straight line.
WINDING = 1.25
NO_COUNTY = "00000"
ON_NETWORK = "road network"
_LAST = np.iinfo(np.int32).max
# Several searches are made and walked back together, as many as have this number of nodes between them.
_MOST_NODES_AT_ONCE = 2_000_000


@dataclass
class _End:
    fips: "pd.Series[str]"
    lon: Floats
    lat: Floats
    nodes: Numbers
    access_miles: Floats

    @classmethod
    def on(cls, network: Network, requests: pd.DataFrame, name: str) -> "_End":
        fips = requests[f"{name}_fips"]
        lon, lat = (requests[f"{name}_{axis}"].to_numpy(np.float64, na_value=np.nan) for axis in ("lon", "lat"))
        return cls(fips, lon, lat, *network.snap(fips, lon, lat))


def find_routes(network: Network, requests: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The rows of staging.route and staging.route_mile, for the rows of model.route_request."""
    origin, destination = (_End.on(network, requests, name) for name in ("origin", "destination"))
    straight = straight_miles(origin.lon, origin.lat, destination.lon, destination.lat)
    component = network.components
    on_network = (origin.nodes != NO_NODE) & (destination.nodes != NO_NODE)
    reachable = on_network & (component[origin.nodes] == component[destination.nodes])
    ids = np.flatnonzero(reachable)

    stretches = [_road_stretches(network, ids, origin.nodes, destination.nodes, straight)]
    # With no access legs, two ends that share a node would otherwise be no distance apart.
    half_way = np.where(origin.nodes == destination.nodes, np.nan_to_num(straight) / 2, 0)
    for end, position in ((origin, -1), (destination, _LAST)):
        miles = WINDING * (end.access_miles if network.counts_access else half_way)
        fips = end.fips.to_numpy(dtype=object)[ids]
        fips = np.where(fips == NO_COUNTY, network.county_at(end.nodes[ids]), fips)
        stretches.append(pd.DataFrame({"route_id": ids, "fips": fips, "miles": miles[ids], "position": position}))
    by_county = _sum_by_county(pd.concat(stretches, ignore_index=True))

    routes = requests.reset_index(drop=True).assign(
        route_id=np.arange(len(requests)),
        outcome=np.select([reachable, on_network], ["routed", "no path"], "off network"),
        straight_miles=straight,
        rule=np.where(reachable, ON_NETWORK, ""),
    )
    totals = by_county.groupby("route_id")["miles"].sum().reindex(ids, fill_value=0.0)
    return routes.assign(miles=totals), by_county


def _sum_by_county(stretches: pd.DataFrame) -> pd.DataFrame:
    """One row for each route and county, numbered in the order that the truck first enters them."""
    grouped = stretches[stretches["miles"] > 0].groupby(["route_id", "fips"], as_index=False)
    rows = grouped.agg(miles=("miles", "sum"), position=("position", "min")).sort_values(["route_id", "position"])
    return rows.assign(position=rows.groupby("route_id").cumcount() + 1)


def _road_stretches(
    network: Network, ids: Numbers, origins: Numbers, destinations: Numbers, straight: Floats
) -> pd.DataFrame:
    steps = [np.empty((4, 0), np.int64)]
    groups = [ids[destinations[ids] == destination] for destination in np.unique(destinations[ids])]
    # Those that are searched together go equally far, so they should be alike.
    groups.sort(key=lambda each: _reach(straight[each]))
    at_once = max(1, _MOST_NODES_AT_ONCE // network.node_count)
    for start in range(0, len(groups), at_once):
        some = groups[start : start + at_once]
        together, search = np.concatenate(some), np.repeat(np.arange(len(some)), [len(each) for each in some])
        ends = destinations[[each[0] for each in some]]
        toward = _search(network, ends, origins[together], search, _reach(straight[together]))
        steps += _walk(together, origins[together], search, toward)
    route_ids, positions, starts, ends = np.concatenate(steps, axis=1)
    arcs = network.arcs_between(starts, ends)
    stretches = pd.DataFrame({"route_id": route_ids, "position": positions}).assign(
        fips=arcs["fips"].array, miles=arcs["miles"].to_numpy()
    )
    grouped = stretches.groupby(["route_id", "fips"], as_index=False, observed=True)
    return grouped.agg(miles=("miles", "sum"), position=("position", "min")).astype({"fips": object})


def _reach(straight: Floats) -> float:
    """The road miles within which hauls of these straight lengths nearly always end."""
    return float(WINDING * straight.max() + 50) if np.isfinite(straight).all() else np.inf


def _search(network: Network, destinations: Numbers, origins: Numbers, search: Numbers, limit: float) -> Numbers:
    """For each destination, each node's next node toward it. `search` is each origin's place among the destinations.

    A search goes only as far as its origins need.
    """
    miles, toward = dijkstra(network.matrix, indices=destinations, limit=limit, return_predecessors=True)
    if (is_beyond := np.isinf(miles[search, origins])).any():
        again, places = np.unique(search[is_beyond], return_inverse=True)
        toward[again] = _search(network, destinations[again], origins[is_beyond], places, 1.5 * limit)
    return np.asarray(toward)


def _walk(ids: Numbers, here: Numbers, search: Numbers, toward: Numbers) -> Iterator[Numbers]:
    """Moves every route one edge at a time, giving rows of route, position, from node and to node.

    `search` is each route's row of `toward`.
    """
    position = 0
    while (moving := (ahead := toward[search, here]) >= 0).any():
        ids, search = ids[moving], search[moving]
        yield np.array([ids, np.full_like(ids, position), here[moving], ahead[moving]])
        here, position = ahead[moving], position + 1
