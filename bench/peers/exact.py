"""Exact raw scores from the native libraries. Only the scoring call is timed, not building their graph."""

import os
from importlib.metadata import version

import networkit
import rustworkx
from protocol import Json, load_graph, serve, timed


def versions() -> Json:
    return {name: version(name) for name in ("igraph", "networkit", "rustworkx")}


def run_igraph(graph: Json, threads: int, edges: bool = False, sources: list[int] | None = None) -> Json:
    """igraph's betweenness has one thread, whatever is asked."""
    loaded = load_graph(graph)
    native = loaded.to_igraph()
    score = native.edge_betweenness if edges else native.betweenness
    ms, scores = timed(lambda: score(weights=loaded.weights, sources=sources))
    return {"ms": ms, "scores": scores}


def run_networkit(graph: Json, threads: int) -> Json:
    loaded = load_graph(graph)
    native = loaded.to_networkit()
    networkit.setNumberOfThreads(threads)
    ms, scores = timed(lambda: networkit.centrality.Betweenness(native).run().scores())
    # NetworKit sums over ordered pairs.
    return {"ms": ms, "scores": scores if loaded.directed else [score / 2 for score in scores]}


def run_rustworkx(graph: Json, threads: int) -> Json:
    """For unweighted graphs. Its pool is made once, with the first call's threads."""
    os.environ["RAYON_NUM_THREADS"] = str(threads)
    loaded = load_graph(graph)
    native = loaded.to_rustworkx()
    ms, scores = timed(lambda: rustworkx.betweenness_centrality(native, normalized=False))
    return {"ms": ms, "scores": [scores[node] for node in range(loaded.node_count)]}


serve(versions, run_igraph, run_networkit, run_rustworkx)
