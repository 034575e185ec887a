"""Fills staging.route and staging.route_mile, unless they already answer the scenario's hauls."""

import hashlib
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path

import pandas as pd

from fpeam_sql._ingest.inputs import InputFile, missing_file
from fpeam_sql._ingest.staging import record_files
from fpeam_sql._ingest.tables.hauling import COUNTY_NODES, NODE_LOCATIONS, TRANSPORTATION_GRAPH
from fpeam_sql._settings.keys import TABLE_SETTINGS
from fpeam_sql._settings.paths import exists
from fpeam_sql._settings.settings import Settings
from fpeam_sql._support import bundled
from fpeam_sql._support.background import side_by_side
from fpeam_sql._support.display import counted
from fpeam_sql._support.progress import log, step
from fpeam_sql._support.text import file_sha256, read_file
from fpeam_sql._warehouse.workspace import Workspace

BUNDLED = {f"road_{name}": bundled.SEEDS / "roads" / f"{name}.csv.gz" for name in ("nodes", "edges")}
_ENDS = "r.origin_fips, r.origin_lon, r.origin_lat, r.destination_fips, r.destination_lon, r.destination_lat"
_IN_ORDER = "ORDER BY 1, 2, 3, 4, 5, 6"
_preparing: list[Future[None]] = []


def network_files(settings: Settings) -> dict[str, Path]:
    """By dataset: the user's graph and the file that places its nodes, or else the bundled pair."""
    graph = TABLE_SETTINGS[TRANSPORTATION_GRAPH.name]
    nodes = [dataset.name for dataset in (NODE_LOCATIONS, COUNTY_NODES) if settings.has(TABLE_SETTINGS[dataset.name])]
    if not settings.has(graph):
        if nodes:
            mend = "Name its transportation_graph too, or remove the line to use the bundled network."
            raise settings.refuse(TABLE_SETTINGS[nodes[0]], "there is no graph for these nodes", mend)
        return BUNDLED
    if not nodes:
        raise settings.refuse(graph, "nothing says where its nodes are", "Name node_locations or county_nodes too.")
    files = {name: settings.path(TABLE_SETTINGS[name]) for name in (TRANSPORTATION_GRAPH.name, nodes[0])}
    for name, path in files.items():
        if not exists(path):
            raise missing_file(settings, TABLE_SETTINGS[name])
    return files


def fill_routes(
    workspace: Workspace, settings: Settings, *, may_reuse: bool = True, meanwhile: Callable[[], None] = lambda: None
) -> str | None:
    """Returns where the hauls' miles came from, or None if there are no hauls.

    If there are routes to find, `meanwhile` is called while they are being found.
    """
    requests = workspace.frame(f"SELECT {_ENDS} FROM model.route_request AS r {_IN_ORDER}")
    if requests.empty:
        workspace.clear("staging.route")
        workspace.clear("staging.route_mile")
    else:
        _route(workspace, settings, requests, may_reuse, meanwhile)
    descriptions = {
        "given": f"file: {settings.text('run_config.haul_distances')}",
        "routed": f"road network: {settings.text('run_config.transportation_graph') or 'bundled, from OpenStreetMap'}"
        + ", and local roads where they are shorter" * _takes_local_roads(settings),
        "within county": "estimated from the county's area, for hauls within one county",
        "flat": f"flat: {settings.number('run_config.vmt_short_haul'):g} miles one way",
    }
    used = set(workspace.execute("SELECT DISTINCT h.distance_source FROM model.haul_route AS h").scalars())
    return "; ".join(text for source, text in descriptions.items() if source in used) or None


def _takes_local_roads(settings: Settings) -> bool:
    if settings.has("run_config.local_roads"):
        return settings.flag("run_config.local_roads")
    return not settings.has(TABLE_SETTINGS[TRANSPORTATION_GRAPH.name])


def _route(
    workspace: Workspace, settings: Settings, requests: pd.DataFrame, may_reuse: bool, meanwhile: Callable[[], None]
) -> None:
    files = network_files(settings)
    digests = {path: file_sha256(path) if files is BUNDLED else read_file(path).sha256 for path in files.values()}
    records = [InputFile.of(name, path, digests[path]) for name, path in files.items()]
    record_files(workspace, records)
    router = bundled.digest(Path(__file__).parent), _takes_local_roads(settings)
    question = repr(([record.sha256 for record in records], router)) + requests.to_csv()
    fingerprint = hashlib.sha256(question.encode()).hexdigest()
    if may_reuse and workspace.execute("SELECT MIN(r.fingerprint) FROM staging.route AS r").scalar() == fingerprint:
        log.info("Keeping the routes, as the hauls, the network and the router have not changed")
        return
    alike = "SELECT MIN(scenario) FROM staging.route WHERE fingerprint = :fingerprint"
    if may_reuse and (other := workspace.backend.execute(alike, {"fingerprint": fingerprint}).scalar()):
        log.info("Reusing the routes of %s, which has the same hauls", other)
        for table in ("staging.route", "staging.route_mile"):
            workspace.copy_from(other, table)
        return
    with step(f"Finding {counted(len(requests), 'route')}"):
        routes, miles = side_by_side(lambda: drive(settings, requests), meanwhile)
        workspace.replace("staging.route", routes.assign(fingerprint=fingerprint))
        workspace.replace("staging.route_mile", miles)


def _prepare() -> None:
    from fpeam_sql._hauling.land import dry_counties
    from fpeam_sql._hauling.network_files import open_network

    open_network(BUNDLED).prepare()
    dry_counties()


@contextmanager
def router_prepared_meanwhile(settings: Settings, workspace: Workspace | None = None) -> Iterator[None]:
    """If a run looks like needing the bundled network, open it on another core while the database works."""
    is_routed = settings.flag("run_config.use_router_engine") and settings.runs("moves", "fugitivedust")
    has_own = settings.has(TABLE_SETTINGS[TRANSPORTATION_GRAPH.name]) or settings.has("run_config.haul_distances")
    with ThreadPoolExecutor(1) as pool:
        if is_routed and not has_own and not _preparing and (not workspace or workspace.is_empty("staging.route")):
            # A fault here is met again, and reported, when the routes are wanted.
            _preparing.append(pool.submit(_prepare))
        yield


def drive(settings: Settings, requests: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The rows of staging.route and staging.route_mile, for requests like those of model.route_request."""
    wait(_preparing)
    # SciPy takes a while to import, and many runs never need it.
    from fpeam_sql._hauling.local_roads import take_local_roads
    from fpeam_sql._hauling.network_files import open_network
    from fpeam_sql._hauling.router import find_routes

    found = find_routes(open_network(network_files(settings)), requests)
    return take_local_roads(*found) if _takes_local_roads(settings) else found
