"""cityseer's street scores. Only the scoring is timed, not building its network."""

from typing import Any

import geopandas
import numpy
import shapely
from cityseer.network import CityNetwork
from protocol import Json, serve, timed

# In metres: past any trip in a city.
WHOLE_NETWORK = 1_000_000
# Any projected system will do for a plan with no place on Earth.
PLAIN_METRES = "EPSG:32631"

held: dict[str, Any] = {}


def load(positions: list[float], starts: list[int], geographic: bool) -> None:
    """Builds the network from our segments, and stops cityseer from editing them."""
    segments = numpy.repeat(numpy.arange(len(starts) - 1), numpy.diff(starts))
    shapes = shapely.linestrings(numpy.reshape(positions, (-1, 2)), indices=segments)
    lines = geopandas.GeoDataFrame(geometry=shapes, crs="EPSG:4326" if geographic else PLAIN_METRES)
    if geographic:
        lines = lines.to_crs(lines.estimate_utm_crs())
    unedited = {"remove_fillers": False, "remove_danglers": 0, "merge_parallel_dist": 0}
    held.update(index=lines.index, network=CityNetwork.from_geopandas(lines, **unedited))


def scorer(owner: Any, cost: str) -> Any:
    return owner.centrality_shortest if cost == "metric" else owner.centrality_simplest


def within(cost: str, radii: list[int]) -> Json:
    """Its default measures. A segment that it dropped scores None."""
    ms, network = timed(lambda: scorer(held["network"], cost)(distances=radii))
    suffix = "" if cost == "metric" else "_ang"
    columns = (
        network.nodes_gdf[f"cc_betweenness_{radius}{suffix}"].reindex(held["index"]) for radius in radii
    )
    return {"ms": ms, "scores": [[None if numpy.isnan(score) else score for score in row] for row in columns]}


def whole(cost: str, sources: list[int] | None = None) -> Json:
    """The same measures with no radius, from some sources or from all."""
    structure = held["network"].network_structure
    options: Json = {
        "closeness_exprs": [("harmonic", "1/(c+1)")],
        "betweenness_exprs": [("betweenness", "1")],
    }
    if sources is not None:
        chosen = numpy.isin(numpy.arange(structure.node_bound()), sources)
        options.update(sample_probability=1.0, sampling_weights=chosen.astype(float).tolist())
    ms, _ = timed(lambda: scorer(structure, cost)(distances=[WHOLE_NETWORK], pbar_disabled=True, **options))
    return {"ms": ms}


serve(load, within, whole)
