//! The sources in tasks: sixteen neighbouring batches, each of sixteen neighbouring segments.

use crate::exact::batches::gather;
use crate::exact::components::for_each_search;
use crate::exact::lanes::{Batch, LANES};
use crate::exact::piece::Piece;
use crate::exact::subgraph::Subgraph;
use crate::graph::Adjacency;
use crate::streets::turns::Turns;

/// Each task's segments, batch after batch. The tasks are shuffled, so that progress is even from a dense centre
/// to sparse outskirts.
pub fn tasks(turns: &Turns) -> Vec<Vec<u32>> {
    let states: Vec<u32> = (0..turns.is_open.len() as u32).collect();
    let segments = merged(&turns.adjacency, &states, 2);
    let sources = in_balls(&segments, |segment| turns.states(segment).next().is_some());
    let batches: Vec<&[u32]> = sources.chunks(LANES).collect();

    let order = in_balls(&merged(&segments.adjacency, &sources, LANES), |_| true);
    let task = |numbers: &[u32]| {
        // The one short batch must come last.
        let mut numbers = numbers.to_vec();
        numbers.sort_unstable();
        numbers.into_iter().flat_map(|number| batches[number as usize]).copied().collect()
    };
    let mut tasks: Vec<Vec<u32>> = order.chunks(LANES).map(task).collect();
    fastrand::Rng::with_seed(0).shuffle(&mut tasks);
    tasks
}

/// The chosen nodes, in sixteens. The balls grow from seeds in breadth-first order, so that they leave no holes.
fn in_balls(piece: &Piece, is_chosen: impl Fn(u32) -> bool) -> Vec<u32> {
    let mut seeds = Vec::new();
    for_each_search(&piece.adjacency, |nodes, _| seeds.extend(nodes.iter().filter(|&&node| is_chosen(node))));
    gather(Batch { piece, sources: &seeds })
}

/// The graph in which each `size` of the `nodes` in turn are one node.
fn merged(adjacency: &Adjacency, nodes: &[u32], size: usize) -> Piece {
    let mut groups = vec![0; adjacency.node_count()];
    nodes.iter().enumerate().for_each(|(index, &node)| groups[node as usize] = (index / size) as u32);
    let mut merged = Adjacency { offsets: vec![0], ..Adjacency::default() };
    for (group, members) in nodes.chunks(size).enumerate() {
        let heads = members.iter().flat_map(|&node| adjacency.neighbours(node as usize));
        merged.heads.extend(heads.map(|&head| groups[head as usize]).filter(|&head| head != group as u32));
        merged.offsets.push(merged.heads.len() as u32);
    }
    let target_mass = vec![0.0; merged.node_count()];
    Piece::new(Subgraph { adjacency: merged, target_mass, ..Subgraph::default() }, true)
}
