"""The Python end of bench/lib/python.mjs: one JSON request a line, one reply a line."""

import json
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy

Json = dict[str, Any]


@dataclass
class Graph:
    directed: bool
    node_count: int
    edges: list[tuple[int, int]]
    weights: list[float] | None

    def to_igraph(self) -> Any:
        import igraph

        return igraph.Graph(self.node_count, self.edges, directed=self.directed)

    def to_networkit(self) -> Any:
        import networkit

        graph = networkit.Graph(self.node_count, self.weights is not None, self.directed)
        for index, (tail, head) in enumerate(self.edges):
            graph.addEdge(tail, head, self.weights[index] if self.weights else 1.0)
        return graph

    def to_rustworkx(self) -> Any:
        import rustworkx

        graph = rustworkx.PyDiGraph() if self.directed else rustworkx.PyGraph()
        graph.add_nodes_from(range(self.node_count))
        graph.add_edges_from_no_data(self.edges)
        return graph


def load_graph(shared: Json) -> Graph:
    tails, heads = (numpy.fromfile(shared[end], numpy.uint32).tolist() for end in ("tails", "heads"))
    weights = numpy.fromfile(shared["weights"]).tolist() if shared["weights"] else None
    return Graph(shared["directed"], shared["node_count"], list(zip(tails, heads, strict=True)), weights)


def timed(call: Callable[[], Any]) -> tuple[float, Any]:
    """The milliseconds that a call took, and its result."""
    start = time.perf_counter()
    result = call()
    return 1000 * (time.perf_counter() - start), result


def serve(*functions: Callable[..., Any]) -> None:
    by_name = {function.__name__: function for function in functions}
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps(by_name[request["name"]](**request["args"])), flush=True)
