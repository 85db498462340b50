//! A [guarded run](super::roles) from one source at a time: the plain form of what the batch kernels do.

use super::credits::Credits;
use super::subgraph::Subgraph;
use crate::search::{Count, Dag, TightArc};

#[derive(Clone, Copy)]
struct Node<C> {
    path_count: C,
    open_count: C,
    /// The flow that goes on from the node by open paths, for each path into it.
    onward: C,
}

pub struct GuardedPasses<C>(Vec<Node<C>>);

impl<C: Count> GuardedPasses<C> {
    pub const EMPTY: Self = Self(Vec::new());

    /// Returns `false`, and credits nothing, if the path counts do not fit `C`.
    pub fn credit(&mut self, subgraph: &Subgraph, dag: &Dag, credits: &mut Credits) -> bool {
        let empty = Node { path_count: C::ZERO, open_count: C::ZERO, onward: C::ZERO };
        self.0.resize(self.0.len().max(subgraph.node_count()), empty);
        let (nodes, source, one) = (&mut self.0[..], dag.nodes()[0] as usize, C::from_f64(1.0));
        dag.nodes().iter().for_each(|&node| nodes[node as usize] = empty);
        nodes[source] = Node { path_count: one, open_count: one, ..empty };
        let twins = |node: usize| subgraph.multiplicity.get(node).map_or(one, |&twins| C::from_f64(twins));
        let ends = |arc: &TightArc| (arc.tail as usize, arc.head as usize);
        for (tail, head) in dag.arcs().iter().map(ends) {
            nodes[head].path_count = nodes[head].path_count + nodes[tail].path_count * twins(head);
            if !subgraph.roles.is_guard(head) {
                nodes[head].open_count = nodes[head].open_count + nodes[tail].open_count * twins(head);
            }
        }
        if !dag.nodes().iter().all(|&node| nodes[node as usize].path_count.fits()) {
            return false;
        }
        for (tail, head) in dag.arcs().iter().rev().map(ends) {
            let ending = C::from_f64(subgraph.target_mass[head]) / nodes[head].path_count;
            let sent = if subgraph.roles.is_guard(head) { ending } else { ending + nodes[head].onward };
            nodes[tail].onward = nodes[tail].onward + sent * twins(head);
        }
        credits.touch(dag.nodes());
        credits.reached[source] += nodes[source].onward.to_f64();
        for node in dag.nodes()[1..].iter().map(|&node| node as usize) {
            let Node { path_count, open_count, onward } = nodes[node];
            let credited = if subgraph.roles.is_guard(node) { path_count } else { open_count };
            credits.nodes[node] += subgraph.source_mass[source] * (credited * onward).to_f64();
            credits.reaching[node] += subgraph.source_mass[source] * (credited / path_count).to_f64();
        }
        true
    }
}
