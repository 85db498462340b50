//! Connected components, numbered breadth-first from the busiest node so that neighbours sit close in memory.

use super::piece::Piece;
use super::subgraph::{NONE, Subgraph};
use crate::graph::Adjacency;
use std::collections::VecDeque;

/// Up to this many nodes fit the cache in any order. If the search's front is then as thin as one of [`MIN_LEVELS`]
/// levels, the graph is like a map.
const FIRST_PATCH: usize = 16_384;
const MIN_LEVELS: usize = 16;
const PATCH: usize = 1024;

/// Calls `visit(nodes, places)` for each search, from the busiest node and then from any node not yet reached.
/// On an undirected graph each search covers a component. `places` gives each node's position in its search.
pub fn for_each_search(adjacency: &Adjacency, mut visit: impl FnMut(&[u32], &[u32])) {
    let (mut places, mut nodes) = (vec![NONE; adjacency.node_count()], Vec::new());
    let busyness = |node: usize| (!(adjacency.degree(node) as u64) << 32) | node as u64;
    let mut roots: Vec<u64> = (0..places.len()).map(busyness).min().into_iter().collect();
    let mut tried = 0;
    while let Some(root) = roots.get(tried).map(|&root| root as u32) {
        tried += 1;
        if places[root as usize] != NONE {
            continue;
        }
        nodes.clear();
        nodes.push(root);
        places[root as usize] = 0;
        search(adjacency, &mut nodes, &mut places);
        visit(&nodes, &places);
        // The first search takes nearly all the nodes of most graphs, so only the others are sorted.
        if tried == 1 {
            roots.extend((0..places.len()).filter(|&node| places[node] == NONE).map(busyness));
            roots[1..].sort_unstable();
        }
    }
}

/// Goes on from the first of the `nodes`. On a large map it goes in patches: there a whole level is a long thin ring,
/// and a search from elsewhere would touch another page of memory at each step.
fn search(adjacency: &Adjacency, nodes: &mut Vec<u32>, places: &mut [u32]) {
    let (mut next, mut patch_end, mut seeds) = (0, FIRST_PATCH, VecDeque::new());
    loop {
        if nodes.len() >= patch_end {
            let is_map = patch_end > FIRST_PATCH || nodes.len() - next < FIRST_PATCH / MIN_LEVELS;
            patch_end = if is_map { nodes.len() + PATCH } else { usize::MAX };
            if is_map {
                nodes[next..].iter().for_each(|&node| seeds.push_back(node));
                next = nodes.len();
            }
        }
        let tail = nodes.get(next).copied().inspect(|_| next += 1);
        let Some(tail) = tail.or_else(|| seeds.pop_front()) else { return };
        for &head in adjacency.neighbours(tail as usize) {
            if places[head as usize] == NONE {
                places[head as usize] = nodes.len() as u32;
                nodes.push(head);
            }
        }
    }
}

/// Adds to `pieces` each component that has a pair to count. A directed subgraph stays whole.
pub fn split(subgraph: &Subgraph, directed: bool, pieces: &mut Vec<Piece>) {
    if directed {
        let mut order = Vec::with_capacity(subgraph.node_count());
        for_each_search(&subgraph.adjacency, |nodes, _| order.extend_from_slice(nodes));
        let mut places = vec![NONE; order.len()];
        order.iter().zip(0..).for_each(|(&node, place)| places[node as usize] = place);
        return pieces.push(Piece::new(subgraph.induced(&order, &places), true));
    }
    for_each_search(&subgraph.adjacency, |nodes, places| {
        let any = |mass: &[f64]| nodes.iter().any(|&node| mass[node as usize] > 0.0);
        if nodes.len() > 1
            && any(&subgraph.source_mass)
            && (any(&subgraph.target_mass) || subgraph.roles.are_given())
        {
            pieces.push(Piece::new(subgraph.induced(nodes, places), false));
        }
    });
}
