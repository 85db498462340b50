//! Drops arcs that are longer than some other way between their ends, and so lie on no shortest path.
//!
//! Finding them all would cost as much as the scores. Two near-linear looks find most: the ways of two arcs, and
//! the ways through a few hubs. On an undirected subgraph both treat an edge's two arcs alike.

use super::sample::{is_rare, starts_triangle};
use crate::exact::subgraph::Subgraph;
use crate::graph::{Adjacency, Graph, LengthKind, greatest, lesser};
use crate::search::Search;

/// Each look must be paid for by the searches that it shortens: one hub, or one arc out of a middle node, for this
/// many sources.
const SOURCES_PER_LOOK: usize = 100;
const MAX_HUBS: usize = 4;
/// Sparser graphs have too few detours for hubs to find.
const MIN_DEGREE_FOR_HUBS: usize = 4;
/// And too few for any look, if fewer than one node in this many is on a triangle.
const MIN_TRIANGLE_SHARE: usize = 8;
const MIN_MIDDLE_DEGREE: usize = 6;
const MAX_MIDDLE_DEGREE: usize = 32;

/// The subgraph without them, if it has any. `subgraph` must be the whole of `graph`.
pub fn drop(subgraph: &Subgraph, graph: &Graph, directed: bool) -> Option<Subgraph> {
    let adjacency = &subgraph.adjacency;
    if !adjacency.is_weighted() || graph.metric.kind == LengthKind::Huge {
        return None;
    }
    let is_sparse = adjacency.arc_count() < MIN_DEGREE_FOR_HUBS * adjacency.node_count();
    if is_sparse && is_rare(adjacency, MIN_TRIANGLE_SHARE, &|node| starts_triangle(adjacency, node)) {
        return None;
    }
    let looks = subgraph.source_mass.iter().filter(|&&mass| mass > 0.0).count() / SOURCES_PER_LOOK;
    let mut other_ways = by_two_arcs(adjacency, looks.clamp(MIN_MIDDLE_DEGREE, MAX_MIDDLE_DEGREE));
    if looks > 1 && !is_sparse {
        shorten_by_hubs(graph, directed, (looks / 2).min(MAX_HUBS), &mut other_ways);
    }
    // Under a tolerance, an arc must not even tie at the end of the longest path.
    let longest = greatest(&adjacency.lengths);
    let margin = 2.0 * (graph.metric.slack() - 1.0) * longest * adjacency.node_count() as f64;
    let is_kept = |&arc: &usize| adjacency.lengths[arc] <= other_ways[arc] + margin;
    if (0..adjacency.arc_count()).all(|arc| is_kept(&arc)) {
        return None;
    }
    let mut kept = subgraph.with_room(subgraph.node_count(), 0);
    for node in 0..subgraph.node_count() {
        adjacency
            .arcs(node)
            .filter(is_kept)
            .for_each(|arc| kept.push_arc(subgraph, arc, adjacency.heads[arc]));
        kept.push_node(subgraph, node, subgraph.mass(node));
    }
    Some(kept)
}

/// For each arc, the shortest way between its ends through one node of at most `max_degree`.
fn by_two_arcs(adjacency: &Adjacency, max_degree: usize) -> Vec<f64> {
    let mut other_ways = Vec::with_capacity(adjacency.arc_count());
    let mut ways = vec![f64::INFINITY; adjacency.node_count()];
    for tail in 0..adjacency.node_count() {
        let heads = adjacency.neighbours(tail);
        heads.iter().for_each(|&head| ways[head as usize] = f64::INFINITY);
        for (first, &middle) in adjacency.arcs(tail).zip(heads) {
            if adjacency.degree(middle as usize) <= max_degree {
                for second in adjacency.arcs(middle as usize) {
                    let way = &mut ways[adjacency.heads[second] as usize];
                    *way = lesser(*way, adjacency.lengths[first] + adjacency.lengths[second]);
                }
            }
        }
        other_ways.extend(heads.iter().map(|&head| ways[head as usize]));
    }
    other_ways
}

fn shorten_by_hubs(graph: &Graph, directed: bool, hubs: usize, other_ways: &mut [f64]) {
    let adjacency = &graph.adjacency;
    let reversed = directed.then(|| adjacency.reversed().0);
    let mut search = Search::new(adjacency, graph.metric, None);
    let mut distances = |adjacency: &Adjacency, hub: usize| {
        let mut distances = vec![f64::INFINITY; adjacency.node_count()];
        // A search that is refused proves nothing here. If that matters, the real one says so.
        if search.run(adjacency, hub as u32).is_ok() {
            search.dag().nodes().iter().for_each(|&node| distances[node as usize] = search.distance(node));
        }
        distances
    };
    let mut used = Vec::new();
    for _ in 0..hubs {
        let unused = (0..adjacency.node_count()).filter(|node| !used.contains(node));
        let Some(hub) = unused.max_by_key(|&node| adjacency.degree(node)) else { return };
        used.push(hub);
        let from_hub = distances(adjacency, hub);
        let to_hub = reversed.as_ref().map(|reversed| distances(reversed, hub));
        for (tail, to_hub) in to_hub.as_ref().unwrap_or(&from_hub).iter().enumerate() {
            for arc in adjacency.arcs(tail) {
                other_ways[arc] = lesser(other_ways[arc], to_hub + from_hub[adjacency.heads[arc] as usize]);
            }
        }
    }
}
