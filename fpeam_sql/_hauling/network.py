"""A road network in the form that the router searches."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from fpeam_sql._hauling.geometry import chord_to_miles, unit_vectors

Numbers = NDArray[np.int64]
Floats = NDArray[np.float64]

NO_NODE = -1
# Farther than this from every node, a place is taken to be outside the network.
MAX_ACCESS_MILES = 100


@dataclass
class Network:
    """Nodes are numbered from 0. An end is found by `county_nodes` if there are any, else by `locations`."""

    edges: pd.DataFrame
    """Columns u, v, miles and fips. Each is a two-way road in one county."""
    node_count: int
    locations: pd.DataFrame | None = None
    """Columns lon and lat, by node."""
    county_nodes: dict[str, int] | None = None
    counts_access: bool = False
    """Whether the way from each end to its nearest node adds to the route."""

    @cached_property
    def arcs(self) -> pd.DataFrame:
        """Each edge in both directions, the shortest of any parallel ones, in order of key."""
        both = pd.concat([self.edges, self.edges.rename(columns={"u": "v", "v": "u"})], ignore_index=True)
        keys = self._keys(both["u"].to_numpy(), both["v"].to_numpy())
        order = np.argsort(keys, kind="stable")
        # Few edges are parallel, so only those are sorted by length.
        repeats = np.flatnonzero(np.diff(keys[order]) == 0)
        parallel = np.union1d(repeats, repeats + 1)
        rivals = order[parallel]
        order[parallel] = rivals[np.lexsort((both["miles"].to_numpy()[rivals], keys[rivals]))]
        firsts = order[np.diff(keys[order], prepend=-1) != 0]
        return both.take(firsts).assign(key=keys[firsts]).reset_index(drop=True)

    def _keys(self, starts: Numbers, ends: Numbers) -> Numbers:
        return starts.astype(np.int64) * self.node_count + ends

    def arcs_between(self, starts: Numbers, ends: Numbers) -> pd.DataFrame:
        return self.arcs.take(np.searchsorted(self.arcs["key"].to_numpy(), self._keys(starts, ends)))

    def county_at(self, nodes: Numbers) -> NDArray[np.object_]:
        """The county of one of each node's edges."""
        return self.arcs_between(nodes, np.zeros_like(nodes))["fips"].to_numpy(dtype=object)

    @cached_property
    def matrix(self) -> "csr_array[np.float64]":
        # Built from its parts so that an edge of length 0 stays an edge.
        row_starts = np.searchsorted(self.arcs["u"].to_numpy(), np.arange(self.node_count + 1)).astype(np.int32)
        parts = (self.arcs["miles"].to_numpy(np.float64), self.arcs["v"].to_numpy(np.int32), row_starts)
        return csr_array(parts, shape=(self.node_count, self.node_count))

    @cached_property
    def components(self) -> Numbers:
        """Two nodes have the same number if a path joins them."""
        return np.asarray(connected_components(self.matrix, directed=True, connection="strong")[1])

    @cached_property
    def _tree(self) -> KDTree:
        assert self.locations is not None
        return KDTree(unit_vectors(self.locations["lon"], self.locations["lat"]), balanced_tree=False)

    def prepare(self) -> None:
        """Work out now what the first search would."""
        _ = self.components, self._tree

    def snap(self, fips: "pd.Series[str]", lon: Floats, lat: Floats) -> tuple[Numbers, Floats]:
        """Each place's node, or NO_NODE, and the straight miles to it."""
        nodes, miles = np.full(len(fips), NO_NODE), np.zeros(len(fips))
        if self.county_nodes is not None:
            return np.array([self.county_nodes.get(code, NO_NODE) for code in fips], np.int64), miles
        assert self.locations is not None
        known = ~np.isnan(lon + lat)
        chords, nearest = self._tree.query(unit_vectors(lon[known], lat[known]))
        miles[known] = chord_to_miles(chords)
        nodes[known] = self.locations.index.to_numpy()[nearest]
        return np.where(miles > MAX_ACCESS_MILES, NO_NODE, nodes).astype(np.int64), miles
