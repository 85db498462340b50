//! Finds a level's links from their heads. Past the broadest level, the nodes that some lane has yet to reach have
//! fewer arcs than the level itself. After Beamer, Asanović and Patterson, "Direction-optimizing breadth-first
//! search" (2012).

use super::state::{Levels, Step};
use crate::exact::lanes::vector::{LaneSet, grow};
use crate::exact::piece::Piece;
use crate::exact::unchecked::Unchecked;
use std::ops::Range;

/// A level with under one step for this many nodes is too narrow to gain.
const NARROW: usize = 8;
/// The two directions are priced on one node in this many.
const STRIDE: usize = 16;
/// What it costs to scan a node, beside its arcs.
const NODE_COST: usize = 8;

impl Levels {
    /// The lanes of a level, if [`Levels::link_bottom_up`] would be the quicker way to its links. Every
    /// source must have started at an earlier level.
    #[inline(never)]
    pub(super) fn lanes_for_bottom_up(&self, piece: &Piece, level: Range<usize>) -> Option<LaneSet> {
        let (nodes, incoming) = (piece.node_count(), piece.incoming().adjacency());
        // With delays it measures slower.
        if NARROW * level.len() < nodes || piece.has_delays {
            return None;
        }
        let lanes = self.step_lanes[level.clone()].iter().fold(0, |all, lanes| all | lanes);
        let from_tail = |step: &Step| NODE_COST + piece.adjacency.degree(step.node as usize);
        let from_head =
            |node| 1 + usize::from(self.unseen[node] & lanes != 0) * (NODE_COST + incoming.degree(node));
        let top_down: usize = self.steps[level].iter().step_by(STRIDE).map(from_tail).sum();
        let bottom_up: usize = (0..nodes).step_by(STRIDE).map(from_head).sum();
        // Its links must then be sorted by tail.
        (bottom_up + bottom_up / 2 < top_down).then_some(lanes)
    }

    /// Makes a level's links from `first_link` on, and a step for each head. Gives the ends of both.
    #[inline(never)]
    pub(super) fn link_bottom_up(
        &mut self,
        piece: &Piece,
        level: Range<usize>,
        lanes: LaneSet,
        first_link: u32,
    ) -> (u32, usize) {
        let (found, steps_end) = self.find_tails(piece, lanes, level.end as u32);
        self.has_turned_links = !piece.is_directed();
        let found = &self.found[..found];
        grow(&mut self.link_steps, first_link as usize + found.len(), 0);
        // A counting sort by tail, which fills each step's links from their end.
        self.steps[level.clone()].iter_mut().for_each(|step| step.first_link = 0);
        // SAFETY: a tail is a node of the piece, and has a step in this level. `search` made room for every arc.
        let (graph, latest_steps, mut link_arcs, mut link_steps) = unsafe {
            (
                piece.incoming().view(),
                piece.incoming().read_by_node(&self.latest_steps),
                Unchecked::new(&mut self.link_arcs[..]),
                Unchecked::new(&mut self.link_steps[..]),
            )
        };
        let steps = &mut self.steps[..];
        for &(arc, _) in found {
            steps[latest_steps[graph.head(arc)] as usize].first_link += 1;
        }
        let mut links_end = first_link;
        for step in &mut steps[level.clone()] {
            links_end += step.first_link;
            step.first_link = links_end;
        }
        for &(arc, head) in found.iter().rev() {
            let link = &mut steps[latest_steps[graph.head(arc)] as usize].first_link;
            *link -= 1;
            (link_arcs[*link], link_steps[*link]) = (piece.mirror(arc) as u32, head);
        }
        for (step, index) in self.steps[level.end..steps_end].iter().zip(level.end as u32..) {
            self.latest_steps[step.node as usize] = index;
        }
        (links_end, steps_end)
    }

    /// A lane that has seen a tail and not its head has only just reached the tail. Gives how many such arcs are
    /// `found`, and the end of the new steps.
    #[inline(never)]
    fn find_tails(&mut self, piece: &Piece, lanes: LaneSet, mut steps_end: u32) -> (usize, usize) {
        let (rows, mut head_count) = (piece.incoming(), 0);
        grow(&mut self.unfinished, piece.node_count(), 0);
        for (&unseen, node) in self.unseen[..piece.node_count()].iter().zip(0..) {
            self.unfinished[head_count] = node;
            head_count += usize::from(unseen & lanes != 0);
        }
        grow(&mut self.found, rows.adjacency().arc_count() + 1, (0, 0));
        // SAFETY: these are the piece's nodes. There is room for every arc, a step for every node, and one more of each.
        let (graph, unseen, mut found, mut steps) = unsafe {
            (
                rows.view(),
                rows.read_by_node(&self.unseen),
                Unchecked::new(&mut self.found[..]),
                Unchecked::new(&mut self.steps[..]),
            )
        };
        let mut count = 0;
        for &head in &self.unfinished[..head_count] {
            let (lanes, before) = (unseen[head], count);
            for arc in graph.arcs(head) {
                found[count] = (arc, steps_end);
                count += u32::from(lanes & !unseen[graph.head(arc)] != 0);
            }
            steps[steps_end].node = head;
            steps_end += u32::from(count > before);
        }
        (count as usize, steps_end as usize)
    }
}
