"""A made-up network: a road east through three Iowa counties, a longer way round, and an island."""

# Node 0 -- 10 miles -- 1 -- 20 -- 2 -- 30 -- 3, with 0 -- 100 -- 3 the long way. 4 -- 5 is the island.
_EDGES = [("001", 0, 1, 10), ("003", 1, 2, 20), ("005", 2, 3, 30), ("007", 0, 3, 100), ("009", 4, 5, 1)]
GRAPH = "edge_id,statefp,countyfp,u_of_edge,v_of_edge,weight\n" + "".join(
    f"{at},19,{county},{u},{v},{miles * 1609.344}\n" for at, (county, u, v, miles) in enumerate(_EDGES)
)
COUNTY_NODES = "fips,node_id\n19001,0\n19003,1\n19005,3\n19009,4"
NODE_LOCATIONS = "node_id,x,y\n0,-95,42\n1,-94.8,42\n2,-94.5,42\n3,-94,42\n4,-94,43\n5,-94,43.01"
ROUTER_ON = {"run_config.use_router_engine": True}
SMALL_NETWORK = {"settings": ROUTER_ON, "transportation_graph": GRAPH, "county_nodes": COUNTY_NODES}
