//! Path counts and dependencies over one source's tight arcs (Brandes, 2001).
//!
//! The backward pass keeps (mass + δ)/λ in place of δ, so each node costs one division and arcs only add.

use super::count::Count;
use super::dag::{Dag, TightArc};

#[derive(Clone, Copy)]
struct Node<C> {
    /// Shortest paths into the node; for a class of twins, into all its members.
    path_count: C,
    /// The flow that ends at the node, for each of those paths.
    ending: C,
    /// The flow that goes on from the node, for each of those paths.
    onward: C,
}

pub struct Dependencies<C>(Vec<Node<C>>);

impl<C: Count> Dependencies<C> {
    pub fn new(node_count: usize) -> Self {
        Self(vec![Node { path_count: C::ZERO, ending: C::ZERO, onward: C::ZERO }; node_count])
    }

    /// Sends `target_mass[t]` from the source to each node `t`. A node stands for `multiplicity` twins, if
    /// that is not empty. Returns `false` if a count does not fit `C`.
    #[inline(never)]
    pub fn compute(&mut self, dag: &Dag, target_mass: &[f64], multiplicity: &[f64]) -> bool {
        if multiplicity.is_empty() {
            self.passes(dag, target_mass, |count, _| count)
        } else {
            self.passes(dag, target_mass, |count, node| count * C::from_f64(multiplicity[node as usize]))
        }
    }

    /// The first half of [`Dependencies::compute`], without twins, for masses that depend on the counts.
    pub fn count_paths(&mut self, dag: &Dag) -> bool {
        self.forward(dag, |count, _| count);
        dag.nodes().iter().all(|&node| self.path_count(node).fits())
    }

    /// The second half.
    pub fn send_back(&mut self, dag: &Dag, target_mass: &[f64]) {
        self.backward(dag, target_mass, |count, _| count);
    }

    #[inline]
    fn passes(&mut self, dag: &Dag, target_mass: &[f64], times_twins: impl Fn(C, u32) -> C) -> bool {
        self.forward(dag, &times_twins);
        self.backward(dag, target_mass, &times_twins)
    }

    #[inline]
    fn forward(&mut self, dag: &Dag, times_twins: impl Fn(C, u32) -> C) {
        let nodes = &mut self.0[..];
        dag.nodes().iter().for_each(|&node| nodes[node as usize].path_count = C::ZERO);
        nodes[dag.nodes()[0] as usize].path_count = C::from_f64(1.0);
        for &TightArc { tail, head, .. } in dag.arcs() {
            let added = times_twins(nodes[tail as usize].path_count, head);
            nodes[head as usize].path_count = nodes[head as usize].path_count + added;
        }
    }

    #[inline]
    fn backward(&mut self, dag: &Dag, target_mass: &[f64], times_twins: impl Fn(C, u32) -> C) -> bool {
        let (nodes, mut fits) = (&mut self.0[..], true);
        for &index in dag.nodes() {
            let node = &mut nodes[index as usize];
            fits &= node.path_count.fits();
            (node.ending, node.onward) =
                (C::from_f64(target_mass[index as usize]) / node.path_count, C::ZERO);
        }
        for &TightArc { tail, head, .. } in dag.arcs().iter().rev() {
            let added = times_twins(nodes[head as usize].ending + nodes[head as usize].onward, head);
            nodes[tail as usize].onward = nodes[tail as usize].onward + added;
        }
        fits
    }

    pub fn path_count(&self, node: u32) -> C {
        self.0[node as usize].path_count
    }

    /// The flow that leaves a node: δ, or at the source the mass of all that it reaches.
    pub fn dependency(&self, node: u32) -> f64 {
        let node = self.0[node as usize];
        (node.path_count * node.onward).to_f64()
    }

    /// The flow along a tight arc into one twin of its head.
    pub fn flow(&self, arc: TightArc) -> f64 {
        let head = self.0[arc.head as usize];
        (self.path_count(arc.tail) * (head.ending + head.onward)).to_f64()
    }
}
