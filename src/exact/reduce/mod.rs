//! Exact reductions: from a problem to smaller pieces, and from their flows back to the problem's.

mod blocks;
mod detours;
mod peeling;
mod sample;
mod sides;
mod symmetry;
mod twins;

#[cfg(feature = "full")]
pub use {blocks::Tree, symmetry::reverse_arcs};

use super::components;
use super::ends::{self, Ends};
use super::piece::Piece;
use super::roles::Roles;
use super::slots::Slots;
use super::subgraph::Subgraph;
use crate::Problem;
use crate::graph::LengthKind;
use crate::options::Technique;
use crate::problem::Flows;

/// Removing sides makes new sides and cut nodes, but fewer each time.
const MAX_SIDE_ROUNDS: usize = 3;

pub struct Reduced {
    /// What is left to search.
    pub pieces: Vec<Piece>,
    /// Where the searches must record what they reach, if that is needed.
    pub ends: Option<Ends>,
    pub slots: Slots,
    /// The reductions that changed something.
    pub applied: Vec<Technique>,
    peeled: Vec<peeling::Peeled>,
    /// Of a directed graph that is solved as undirected.
    reverse_arcs: Option<Vec<u32>>,
}

impl Reduced {
    pub fn new(problem: &Problem, roles: Roles, allows: &dyn Fn(Technique) -> bool) -> Reduced {
        let mut subgraph = Subgraph { roles, ..Subgraph::new(problem) };
        let slots = Slots::new(subgraph.node_count() + subgraph.arc_slots.len());
        // Most reductions merge nodes that lie at different distances, which a cutoff could tell apart.
        let allows = &|technique| problem.cutoff.is_none() && allows(technique);
        let may_be_symmetric = problem.graph.directed && allows(Technique::Symmetry);
        let reverse_arcs = may_be_symmetric.then(|| symmetry::reverse_arcs(problem)).flatten();
        let directed = problem.graph.directed && reverse_arcs.is_none();
        let (pieces, applied, peeled) = Default::default();
        let mut reduced = Reduced { pieces, ends: None, slots, applied, peeled, reverse_arcs };
        reduced.note(Technique::Symmetry, directed != problem.graph.directed);
        if allows(Technique::Detours)
            && let Some(kept) = detours::drop(&subgraph, &problem.graph, directed)
        {
            reduced.note(Technique::Detours, true);
            subgraph = kept;
        }
        if problem.cutoff.is_none() && !directed {
            if problem.endpoints {
                ends::credit_by_component(&subgraph, &mut reduced.slots);
            }
            subgraph = reduced.reduce_undirected(problem, subgraph, allows);
            if subgraph.roles.are_given() {
                // Classes of twins have slots too.
                reduced.ends = Some(Ends::open(reduced.slots.slot_count(), &mut reduced.slots));
            }
        } else {
            if allows(Technique::Peeling) {
                subgraph = peeling::peel(subgraph, &mut reduced.peeled);
                reduced.note(Technique::Peeling, !reduced.peeled.is_empty());
            }
            if problem.endpoints || !reduced.peeled.is_empty() || subgraph.roles.are_given() {
                reduced.ends = Some(Ends::open(problem.graph.node_count(), &mut reduced.slots));
            }
        }
        components::split(&subgraph, directed, &mut reduced.pieces);
        reduced
    }

    fn reduce_undirected(
        &mut self,
        problem: &Problem,
        subgraph: Subgraph,
        allows: &dyn Fn(Technique) -> bool,
    ) -> Subgraph {
        let (graph, slack) = (&problem.graph, problem.graph.metric.slack());
        let mut subgraph = self.split_blocks(subgraph, allows);
        if graph.has_parallel_arcs {
            return subgraph;
        }
        if allows(Technique::Twins)
            && let Some(merged) = twins::merge(&subgraph, slack, &mut self.slots)
        {
            self.note(Technique::Twins, true);
            subgraph = merged;
        }
        let symmetric = problem.source_mass == problem.target_mass;
        if allows(Technique::Sides) && symmetric && graph.metric.kind != LengthKind::Huge {
            for _ in 0..MAX_SIDE_ROUNDS {
                let Some((from_sides, rest)) = sides::remove(&subgraph, slack) else { break };
                self.note(Technique::Sides, true);
                components::split(&from_sides, false, &mut self.pieces);
                subgraph = self.split_blocks(rest, allows);
            }
        }
        subgraph
    }

    fn split_blocks(&mut self, subgraph: Subgraph, allows: &dyn Fn(Technique) -> bool) -> Subgraph {
        // What hangs from a block may lie behind a guard, so `groups` does its own splitting.
        if !allows(Technique::Blocks) || subgraph.roles.are_given() {
            return subgraph;
        }
        let blocks = blocks::split(&subgraph, &mut self.slots);
        let size = |subgraph: &Subgraph| (subgraph.node_count(), subgraph.adjacency.arc_count());
        self.note(Technique::Blocks, size(&blocks) != size(&subgraph));
        blocks
    }

    fn note(&mut self, technique: Technique, applied: bool) {
        if applied && !self.applied.contains(&technique) {
            self.applied.push(technique);
        }
    }

    /// The problem's flows, from the slots as the searches filled them. Of several shards, only one
    /// adds the flows that needed no search.
    pub fn restore(&self, problem: &Problem, totals: &mut [f64], add_known: bool) -> Flows {
        self.slots.settle(totals, add_known);
        if let Some(ends) = self.ends {
            peeling::restore(&self.peeled, totals, ends, add_known);
            if problem.endpoints {
                ends.credit(problem, totals);
            }
        }
        let nodes = problem.graph.node_count();
        let arcs = if problem.edge_scores { problem.graph.adjacency.arc_count() } else { 0 };
        let arcs = &totals[nodes..nodes + arcs];
        let arcs = self
            .reverse_arcs
            .as_ref()
            .map_or_else(|| arcs.to_vec(), |reverse| symmetry::halve(arcs, reverse));
        Flows { nodes: totals[..nodes].to_vec(), arcs }
    }
}
