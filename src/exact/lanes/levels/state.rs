//! What the forward pass leaves for the backward one.

use crate::exact::lanes::vector::{Floats, LaneSet, SmallCounts};
use crate::exact::lanes::{Batch, Effort};

/// A node at one level.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    pub(super) node: u32,
    /// Where its links start; the next step says where they end.
    pub(super) first_link: u32,
}

/// A range of steps. The last of them are those of the sources that start at this level.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub(super) start: usize,
    pub(super) first_source: usize,
    pub(super) end: usize,
}

#[derive(Default)]
pub struct Levels {
    pub(super) unseen: Vec<LaneSet>,
    /// Each node's latest step. Step 0 is never a successor, so 0 also stands for none.
    pub(super) latest_steps: Vec<u32>,
    /// The first `reached_count` are the nodes that have a step.
    pub(super) reached: Vec<u32>,
    pub(super) reached_count: usize,
    /// A bottom-up scan's nodes, which a lane may yet reach; and its incoming arcs, each with its head's new step.
    pub(super) unfinished: Vec<u32>,
    pub(super) found: Vec<(u32, u32)>,
    /// Whether a bottom-up scan of an undirected piece has left links that are named by the arcs out of their heads.
    pub(super) has_turned_links: bool,
    pub(super) levels: Vec<Level>,
    // These grow as needed. Crediting a step zeroes its path counts.
    pub(super) steps: Vec<Step>,
    pub(super) step_lanes: Vec<LaneSet>,
    pub(super) path_counts: Vec<SmallCounts>,
    #[cfg(feature = "full")]
    pub(super) open_counts: Vec<SmallCounts>,
    /// A link is an arc that is tight in some lane of its tail's step, and the step of its head.
    pub(super) link_arcs: Vec<u32>,
    pub(super) link_steps: Vec<u32>,
    /// For each link of the level in hand: its tail's step if it is that step's first link, and else 0.
    pub(super) tail_marks: Vec<u32>,
    /// (mass + δ)/λ for the steps of one level, and of the level beyond it.
    pub(super) each_path: Vec<Floats>,
    pub(super) each_path_beyond: Vec<Floats>,
}

impl Levels {
    /// The steps that have not been credited.
    pub(super) fn step_count(&self) -> usize {
        self.levels.last().map_or(0, |level| level.end)
    }

    pub(super) fn reached(&self) -> &[u32] {
        &self.reached[..self.reached_count]
    }

    /// Of the last search.
    pub fn effort(&self, batch: Batch) -> Effort {
        let steps = &self.steps[..self.step_count()];
        let scanned = steps.iter().map(|step| batch.piece.adjacency.degree(step.node as usize)).sum();
        let links = self.steps[steps.len()].first_link as usize;
        let depth = self.levels.partition_point(|level| 10 * level.end < 9 * steps.len());
        let steps = steps.iter().zip(&self.step_lanes).map(|(step, &lanes)| (step.node, lanes));
        Effort { depth, ..Effort::new(batch, steps, scanned, links) }
    }
}
