//! How long a shortest path can be, from one breadth-first search each way.

use crate::Problem;
use crate::graph::{Adjacency, LengthKind, greater, lesser};

/// No distance passes this. A shortest path crosses the strong component of `root` once at most, by a way no longer
/// than that through `root`, and leaves each other node once at most. A directed graph needs its `incoming` arcs.
pub fn distance_bound(outgoing: &Adjacency, incoming: Option<&Adjacency>, root: usize) -> f64 {
    let (from, to) = (tree_depths(outgoing, root), incoming.map(|incoming| tree_depths(incoming, root)));
    let (mut farthest_from, mut farthest_to, mut leaving, mut outside) = (0.0, 0.0, 0.0, 0.0);
    for (node, (&from, &to)) in from.iter().zip(to.as_ref().unwrap_or(&from)).enumerate() {
        let longest = || outgoing.arcs(node).map(|arc| outgoing.length(arc)).fold(0.0, greater);
        if !(from + to).is_finite() {
            outside += longest();
            continue;
        }
        (farthest_from, farthest_to) = (greater(from, farthest_from), greater(to, farthest_to));
        if incoming.is_some() {
            leaving = greater(longest(), leaving);
        }
    }
    let is_strong =
        from.iter().all(|depth| depth.is_finite()) && to.iter().flatten().all(|depth| depth.is_finite());
    farthest_from + farthest_to + if is_strong { 0.0 } else { leaving + outside }
}

/// The length of some path of few arcs from `root` to each node.
fn tree_depths(adjacency: &Adjacency, root: usize) -> Vec<f64> {
    let (mut depths, mut queue, mut next) =
        (vec![f64::INFINITY; adjacency.node_count()], vec![root as u32], 0);
    depths[root] = 0.0;
    while let Some(tail) = queue.get(next).map(|&tail| tail as usize) {
        next += 1;
        for arc in adjacency.arcs(tail) {
            let head = adjacency.heads[arc];
            queue.extend(depths[head as usize].is_infinite().then_some(head));
            depths[head as usize] = lesser(depths[head as usize], depths[tail] + adjacency.length(arc));
        }
    }
    depths
}

/// The problem without its cutoff, if that is seen to cut no path. The reductions then apply.
pub fn without_idle_cutoff(problem: &Problem) -> Option<Problem> {
    let (graph, adjacency) = (&problem.graph, &problem.graph.adjacency);
    problem.cutoff.filter(|_| graph.metric.kind != LengthKind::Huge)?;
    let hub = (0..adjacency.node_count()).max_by_key(|&node| adjacency.degree(node))?;
    let incoming = graph.directed.then(|| adjacency.reversed().0);
    let is_idle = distance_bound(adjacency, incoming.as_ref(), hub) * graph.metric.slack() <= problem.reach();
    is_idle.then(|| Problem { cutoff: None, ..problem.clone() })
}
