//! Dijkstra's algorithm from one source. It settles all distances first and finds the tight arcs afterwards,
//! so that under a tolerance the ties cannot depend on the order of the arcs.

use super::dag::{Dag, TightArc};
use super::queue::Queue;
use crate::graph::Adjacency;
use std::ops::Range;

/// The length of a path. The search compares paths only through this trait and its queue.
pub trait Distance: Copy {
    const ZERO: Self;
    const UNREACHED: Self;
    fn plus(self, length: f64) -> Self;
    fn is_shorter(self, other: Self) -> bool;
    /// Whether a path ties with the `shortest`, which it does not beat.
    fn ties(self, shortest: Self, slack: f64) -> bool;
}

impl Distance for f64 {
    const ZERO: f64 = 0.0;
    const UNREACHED: f64 = f64::INFINITY;

    fn plus(self, length: f64) -> f64 {
        self + length
    }

    fn is_shorter(self, other: f64) -> bool {
        self < other
    }

    fn ties(self, shortest: f64, slack: f64) -> bool {
        (self <= shortest * slack) & (shortest < f64::INFINITY)
    }
}

impl Distance for u128 {
    const ZERO: u128 = 0;
    const UNREACHED: u128 = u128::MAX;

    fn plus(self, length: f64) -> u128 {
        self + length as u128
    }

    fn is_shorter(self, other: u128) -> bool {
        self < other
    }

    fn ties(self, shortest: u128, _slack: f64) -> bool {
        self == shortest
    }
}

pub struct Dijkstra<D, Q> {
    distances: Vec<D>,
    settled: Vec<bool>,
    queue: Q,
    limit: D,
    slack: f64,
    /// No arc is shorter. 0 where that is of no use.
    shortest: f64,
}

impl<D: Distance, Q: Queue<D>> Dijkstra<D, Q> {
    /// A searcher that reaches the nodes no further than `limit`.
    pub fn new(node_count: usize, queue: Q, limit: D, slack: f64) -> Self {
        Self {
            distances: vec![D::UNREACHED; node_count],
            settled: vec![false; node_count],
            queue,
            limit,
            slack,
            shortest: 0.0,
        }
    }

    /// Lets it skip the arcs of a node from which even the `shortest` would pass the limit, as a hub's often do.
    pub fn with_shortest_arc(self, shortest: f64) -> Self {
        Self { shortest, ..self }
    }

    #[inline(always)]
    fn arcs_within_limit(&self, arcs_of: &impl Fn(u32) -> Range<usize>, tail: u32) -> Range<usize> {
        let is_past =
            self.shortest > 0.0 && self.limit.is_shorter(self.distances[tail as usize].plus(self.shortest));
        if is_past { 0..0 } else { arcs_of(tail) }
    }

    pub fn distance(&self, node: usize) -> D {
        self.distances[node]
    }

    /// Replaces `dag`, which holds this searcher's last result.
    pub fn run(&mut self, adjacency: &Adjacency, source: u32, dag: &mut Dag) {
        self.run_along(adjacency, source, dag, |tail| adjacency.arcs(tail as usize));
    }

    /// [`Dijkstra::run`] along only some arcs of each node.
    #[inline]
    pub fn run_along(
        &mut self,
        adjacency: &Adjacency,
        source: u32,
        dag: &mut Dag,
        arcs_of: impl Fn(u32) -> Range<usize>,
    ) {
        for &node in dag.nodes() {
            (self.distances[node as usize], self.settled[node as usize]) = (D::UNREACHED, false);
        }
        self.settle(adjacency, source, dag, &arcs_of);
        let mut tight = 0;
        for &tail in &dag.order[..dag.reached] {
            let distance = self.distances[tail as usize];
            for arc in self.arcs_within_limit(&arcs_of, tail) {
                let head = adjacency.heads[arc];
                dag.arcs[tight] = TightArc { tail, head, arc: arc as u32 };
                let candidate = distance.plus(adjacency.lengths[arc]);
                tight += usize::from(candidate.ties(self.distances[head as usize], self.slack));
            }
        }
        dag.tight = tight;
    }

    #[inline(never)]
    fn settle(
        &mut self,
        adjacency: &Adjacency,
        source: u32,
        dag: &mut Dag,
        arcs_of: &impl Fn(u32) -> Range<usize>,
    ) {
        self.distances[source as usize] = D::ZERO;
        self.queue.push(D::ZERO, source);
        dag.reached = 0;
        while let Some(tail) = self.queue.pop() {
            if std::mem::replace(&mut self.settled[tail as usize], true) {
                continue;
            }
            dag.order[dag.reached] = tail;
            dag.reached += 1;
            let (distance, arcs) = (self.distances[tail as usize], self.arcs_within_limit(arcs_of, tail));
            for (&head, &length) in adjacency.heads[arcs.clone()].iter().zip(&adjacency.lengths[arcs]) {
                let candidate = distance.plus(length);
                if candidate.is_shorter(self.distances[head as usize]) && !self.limit.is_shorter(candidate) {
                    self.distances[head as usize] = candidate;
                    self.queue.push(candidate, head);
                }
            }
        }
    }
}
