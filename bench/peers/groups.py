"""Group scores, removal orders and sampled groups from the peers. Building their graphs is not timed."""

import os
from importlib.metadata import version

import networkit
import networkx
import rustworkx
from protocol import Json, load_graph, serve, timed


def versions() -> Json:
    return {name: version(name) for name in ("igraph", "networkit", "networkx", "rustworkx")}


def score_rustworkx(graph: Json, group: list[int], threads: int) -> Json:
    os.environ["RAYON_NUM_THREADS"] = str(threads)
    native = load_graph(graph).to_rustworkx()
    ms, score = timed(lambda: rustworkx.group_betweenness_centrality(native, group, normalized=False))
    return {"ms": ms, "score": score}


def score_networkit(graph: Json, group: list[int], threads: int) -> Json:
    native = load_graph(graph).to_networkit()
    networkit.setNumberOfThreads(threads)
    scorer = networkit.centrality.ApproxGroupBetweenness(native, len(group), 0.5)
    ms, score = timed(lambda: scorer.scoreOfGroup(group))
    # NetworKit sums over ordered pairs.
    return {"ms": ms, "score": score / 2}


def score_networkx(graph: Json, group: list[int], nodes: int) -> Json:
    """It keeps tables of all pairs, so it gets the `nodes` nearest a member, and its time is projected."""
    whole = networkx.Graph(load_graph(graph).edges)
    near = list(networkx.single_source_shortest_path_length(whole, group[0]))[:nodes]
    part = whole.subgraph(near).copy()
    ms, _ = timed(lambda: networkx.group_betweenness_centrality(part, near[: len(group)], normalized=False))
    reached = whole.subgraph(networkx.node_connected_component(whole, group[0]))
    return {"ms": ms * len(reached) * reached.size() / (len(part) * part.size()), "projected": True}


def remove_igraph(graph: Json, count: int) -> Json:
    native = load_graph(graph).to_igraph()

    def remove() -> float:
        scores = native.betweenness()
        highest: float = max(scores)
        native.delete_vertices(
            next(node for node, score in enumerate(scores) if score >= highest * (1 - 1e-10))
        )
        return highest

    ms, scores = timed(lambda: [remove() for _ in range(count)])
    return {"ms": ms, "scores": scores}


def choose_networkit(graph: Json, count: int, epsilon: float, threads: int) -> Json:
    native = load_graph(graph).to_networkit()
    networkit.setNumberOfThreads(threads)
    ms, chooser = timed(lambda: networkit.centrality.ApproxGroupBetweenness(native, count, epsilon).run())
    return {"ms": ms, "ids": chooser.groupMaxBetweenness()}


serve(versions, score_rustworkx, score_networkit, score_networkx, remove_igraph, choose_networkit)
