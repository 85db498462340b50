//! A self-contained piece of a problem. Reductions turn subgraphs into smaller ones; searches solve them.

use super::roles::Roles;
use crate::Problem;
use crate::graph::Adjacency;

pub const NONE: u32 = u32::MAX;
/// In WebAssembly a copy of memory is a call out of the module, which only a long row repays.
const MIN_ARCS_FOR_COPY: usize = 16;

#[derive(Clone, Default)]
pub struct Subgraph {
    pub adjacency: Adjacency,
    pub source_mass: Vec<f64>,
    pub target_mass: Vec<f64>,
    /// How many twins each node stands for; empty where all stand for one.
    pub multiplicity: Vec<f64>,
    /// How many paths each arc stands for; empty where all stand for one. Only the wave takes these.
    pub ways: Vec<f64>,
    pub roles: Roles,
    /// Which of the [`Slots`](super::slots::Slots) takes each node's flow, or [`NONE`].
    pub node_slots: Vec<u32>,
    /// Likewise for arcs; empty without edge scores.
    pub arc_slots: Vec<u32>,
}

impl Subgraph {
    pub fn new(problem: &Problem) -> Subgraph {
        let adjacency = problem.graph.adjacency.clone();
        let nodes = adjacency.node_count() as u32;
        let arcs = if problem.edge_scores { adjacency.arc_count() as u32 } else { 0 };
        Subgraph {
            adjacency,
            source_mass: problem.source_mass.clone(),
            target_mass: problem.target_mass.clone(),
            multiplicity: Vec::new(),
            ways: Vec::new(),
            roles: Roles::default(),
            node_slots: (0..nodes).collect(),
            arc_slots: (nodes..nodes + arcs).collect(),
        }
    }

    /// No nodes yet, with room for these many of this one's.
    pub fn with_room(&self, nodes: usize, arcs: usize) -> Subgraph {
        let mut offsets = Vec::with_capacity(nodes + 1);
        offsets.push(0);
        let lengths = Vec::with_capacity(arcs.min(self.adjacency.lengths.len()));
        Subgraph {
            adjacency: Adjacency { offsets, heads: Vec::with_capacity(arcs), lengths },
            source_mass: Vec::with_capacity(nodes),
            target_mass: Vec::with_capacity(nodes),
            node_slots: Vec::with_capacity(nodes),
            ..Subgraph::default()
        }
    }

    pub fn node_count(&self) -> usize {
        self.target_mass.len()
    }

    pub fn mass(&self, node: usize) -> Mass {
        Mass { source: self.source_mass[node], target: self.target_mass[node] }
    }

    /// Adds a copy of `other`'s arc to the node that the next [`Subgraph::push_node`] adds.
    #[inline(always)]
    pub fn push_arc(&mut self, other: &Subgraph, arc: usize, head: u32) {
        self.adjacency.heads.push(head);
        if let Some(&length) = other.adjacency.lengths.get(arc) {
            self.adjacency.lengths.push(length);
        }
        if let Some(&slot) = other.arc_slots.get(arc) {
            self.arc_slots.push(slot);
        }
    }

    /// [`Subgraph::push_arc`] for each arc of `other`'s node whose head has a place here, and not [`NONE`].
    pub fn push_arcs(&mut self, other: &Subgraph, node: usize, places: &[u32]) {
        let (arcs, neighbours) = (other.adjacency.arcs(node), other.adjacency.neighbours(node));
        let heads = neighbours.iter().map(|&head| places[head as usize]);
        if arcs.len() < MIN_ARCS_FOR_COPY || heads.clone().any(|head| head == NONE) {
            for (arc, head) in arcs.zip(heads) {
                if head != NONE {
                    self.push_arc(other, arc, head);
                }
            }
        } else {
            self.adjacency.heads.extend(heads);
            self.adjacency.lengths.extend(other.adjacency.lengths.get(arcs.clone()).unwrap_or_default());
            self.arc_slots.extend(other.arc_slots.get(arcs).unwrap_or_default());
        }
    }

    /// Adds a copy of `other`'s node, with a new mass.
    pub fn push_node(&mut self, other: &Subgraph, node: usize, mass: Mass) {
        self.adjacency.offsets.push(self.adjacency.heads.len() as u32);
        self.source_mass.push(mass.source);
        self.target_mass.push(mass.target);
        self.multiplicity.extend(other.multiplicity.get(node));
        self.roles.push(&other.roles, node);
        self.node_slots.push(other.node_slots[node]);
    }

    /// The subgraph on `nodes`, in their order. `places` gives their new numbers, and [`NONE`] for the other
    /// nodes next to them.
    pub fn induced(&self, nodes: &[u32], places: &[u32]) -> Subgraph {
        let arcs = nodes.iter().map(|&node| self.adjacency.degree(node as usize)).sum();
        let mut induced = self.with_room(nodes.len(), arcs);
        for node in nodes.iter().map(|&node| node as usize) {
            induced.push_arcs(self, node, places);
            induced.push_node(self, node, self.mass(node));
        }
        induced
    }

    /// The subgraph on the nodes that pass `keep`, and each old node's new number or [`NONE`].
    pub fn retain(&self, keep: impl Fn(usize) -> bool) -> (Subgraph, Vec<u32>) {
        let kept: Vec<u32> = (0..self.node_count() as u32).filter(|&node| keep(node as usize)).collect();
        let mut places = vec![NONE; self.node_count()];
        kept.iter().zip(0..).for_each(|(&node, place)| places[node as usize] = place);
        (self.induced(&kept, &places), places)
    }
}

/// Whether a node sends any flow.
#[inline(always)]
pub fn is_source(adjacency: &Adjacency, source_mass: &[f64], node: usize) -> bool {
    source_mass[node] > 0.0 && adjacency.degree(node) > 0
}

pub fn sources(adjacency: &Adjacency, source_mass: &[f64]) -> Vec<u32> {
    (0..adjacency.node_count() as u32)
        .filter(|&node| is_source(adjacency, source_mass, node as usize))
        .collect()
}

/// What a node, or a set of nodes, weighs as a source and as a target.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mass {
    pub source: f64,
    pub target: f64,
}

impl Mass {
    /// The flow between two disjoint sets, in both directions.
    pub fn exchange(self, other: Mass) -> f64 {
        self.source * other.target + self.target * other.source
    }
}

impl std::ops::Add for Mass {
    type Output = Mass;

    fn add(self, other: Mass) -> Mass {
        Mass { source: self.source + other.source, target: self.target + other.target }
    }
}

impl std::ops::AddAssign for Mass {
    fn add_assign(&mut self, other: Mass) {
        *self = *self + other;
    }
}

/// The mass of a sequence outside any range of it. Subtracting from the total could cancel a small mass away.
pub struct Outside {
    before: Vec<Mass>,
    after: Vec<Mass>,
}

impl Outside {
    pub fn new(subgraph: &Subgraph, nodes: &[u32]) -> Outside {
        let (mut before, mut after) =
            (vec![Mass::default(); nodes.len() + 1], vec![Mass::default(); nodes.len() + 1]);
        for (forward, backward) in (0..nodes.len()).zip((0..nodes.len()).rev()) {
            before[forward + 1] = before[forward] + subgraph.mass(nodes[forward] as usize);
            after[backward] = after[backward + 1] + subgraph.mass(nodes[backward] as usize);
        }
        Outside { before, after }
    }

    pub fn of(&self, start: usize, len: usize) -> Mass {
        self.before[start] + self.after[start + len]
    }
}
