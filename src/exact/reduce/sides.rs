//! Removes side nodes: those whose neighbours are all joined by edges shorter than the way through them.
//!
//! No shortest path passes a side node. One search from it counts its pairs in both directions, and the other
//! searches can then do without it. Sarıyüce et al., "Graph manipulations for fast centrality computation" (2017).

use super::sample::{is_rare, starts_triangle};
use crate::exact::subgraph::Subgraph;

/// Checking a node costs the square of its degree, and busier nodes are seldom sides.
const MAX_DEGREE: usize = 24;
/// Fewer sides than one node in this many save less than a second subgraph costs.
const MIN_SHARE: usize = 8;

/// Two subgraphs: the whole, with only the sides as sources, and the rest without them. Needs an undirected
/// subgraph with no parallel arcs, in which each node weighs the same as a source and as a target.
pub fn remove(subgraph: &Subgraph, slack: f64) -> Option<(Subgraph, Subgraph)> {
    let adjacency = &subgraph.adjacency;
    if is_rare(adjacency, MIN_SHARE, &|node| adjacency.degree(node) < 2 || starts_triangle(adjacency, node)) {
        return None;
    }
    let sides = find_sides(subgraph, slack);
    if sides.iter().filter(|&&side| side).count() * MIN_SHARE <= sides.len() {
        return None;
    }
    let mut from_sides = subgraph.clone();
    for node in (0..sides.len()).filter(|&node| !sides[node]) {
        from_sides.source_mass[node] = 0.0;
        from_sides.target_mass[node] *= 2.0;
    }
    Some((from_sides, subgraph.retain(|node| !sides[node]).0))
}

fn find_sides(Subgraph { adjacency, roles, .. }: &Subgraph, slack: f64) -> Vec<bool> {
    let count = adjacency.node_count();
    let mut sides: Vec<bool> =
        (0..count).map(|node| adjacency.degree(node) <= MAX_DEGREE && !roles.is_watched(node)).collect();
    // The length of the edge from `start` to each node.
    let mut direct = vec![f64::INFINITY; count];
    for start in 0..count {
        if !adjacency.neighbours(start).iter().any(|&middle| sides[middle as usize]) {
            continue;
        }
        adjacency.arcs(start).for_each(|arc| direct[adjacency.heads[arc] as usize] = adjacency.length(arc));
        direct[start] = 0.0;
        for first in adjacency.arcs(start) {
            let middle = adjacency.heads[first] as usize;
            let is_detour = |second: usize| {
                direct[adjacency.heads[second] as usize] * slack
                    < adjacency.length(first) + adjacency.length(second)
            };
            sides[middle] = sides[middle] && adjacency.arcs(middle).all(is_detour);
        }
        adjacency.neighbours(start).iter().for_each(|&head| direct[head as usize] = f64::INFINITY);
        direct[start] = f64::INFINITY;
    }
    sides
}
