//! Path counts forward along a schedule, then dependencies backward, for all lanes at once.

use super::schedule::{Link, Schedule};
use crate::exact::credits::Credits;
use crate::exact::lanes::Batch;
use crate::exact::lanes::vector::{Floats, LaneSums, clear};
use crate::exact::unchecked::Unchecked;
use crate::search::MAX_FLOAT_COUNT;
use wide::f64x2;

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) path_counts: Floats,
    /// δ/λ: the flow that goes on from the node, for each path into it.
    pub(super) onward: Floats,
}

#[derive(Default)]
pub struct Flow {
    /// By place.
    pub(super) nodes: Vec<Node>,
    #[cfg(feature = "full")]
    pub(super) open_counts: Vec<Floats>,
}

impl Flow {
    /// Returns `false` if the counts outgrow a float.
    #[inline(never)]
    pub fn count_paths(&mut self, batch: Batch, schedule: &Schedule) -> bool {
        const EMPTY: Node = Node { path_counts: Floats::ZERO, onward: Floats::ZERO };
        self.nodes.resize(self.nodes.len().max(batch.piece.node_count() + 1), EMPTY);
        for (lane, source) in self.nodes[1..=batch.sources.len()].iter_mut().enumerate() {
            *source = EMPTY;
            source.path_counts.lanes_mut()[lane] = 1.0;
        }
        // SAFETY: the schedule was made for this batch, whose places `nodes` holds.
        let (mut nodes, links) =
            unsafe { (Unchecked::new(&mut self.nodes[..]), Unchecked::new(schedule.links())) };
        let mut total = f64x2::ZERO;
        for step in &schedule.steps()[batch.sources.len()..] {
            let inflow = |link: u32| along(batch, links[link], &nodes[links[link].tail_place].path_counts);
            // Only a source's step has no link.
            let mut counts = inflow(step.first_link);
            for link in step.first_link + 1..step.links_end {
                counts = counts.plus(&inflow(link));
            }
            if let Some(twins) = twins(batch, step.node) {
                counts = counts.times(twins);
            }
            total = counts.0.into_iter().fold(total, |total, counts| total + counts);
            let node = &mut nodes[step.place];
            if step.is_first {
                node.path_counts = counts;
                clear(&mut node.onward.0);
            } else {
                node.path_counts = node.path_counts.plus(&counts);
            }
        }
        total.reduce_add() <= MAX_FLOAT_COUNT
    }

    pub fn path_counts(&self, place: u32) -> &Floats {
        &self.nodes[place as usize].path_counts
    }

    /// Hangs target mass from a node, lane by lane. [`Flow::send_to_targets`] must follow.
    #[inline(always)]
    pub fn add_targets(&mut self, place: u32, target_mass: &Floats) {
        let onward = &mut self.nodes[place as usize].onward;
        *onward = onward.plus(target_mass);
    }

    /// Turns the mass that hangs from each of the `reached` nodes into the flow that goes on from it.
    #[inline(never)]
    pub fn send_to_targets(&mut self, masses: &Floats, reached: usize) {
        for node in &mut self.nodes[1..=reached] {
            node.onward =
                node.onward.zip(masses, |target, source| target * source).per_path(&node.path_counts);
        }
    }

    /// `masses` are those of the batch's sources.
    pub fn credit(&mut self, batch: Batch, schedule: &Schedule, masses: Floats, credits: &mut Credits) {
        if credits.arcs.is_empty() {
            self.send_back::<false>(batch, schedule, &masses, credits);
        } else {
            self.send_back::<true>(batch, schedule, &masses, credits);
        }
        self.credit_sources(batch, credits);
        if !credits.reaching.is_empty() {
            let sums = LaneSums::new(&masses);
            for step in &schedule.steps()[batch.sources.len()..] {
                credits.reaching[step.node as usize] += sums.of(step.lanes);
            }
        }
    }

    /// The end of a pass back. A source may lie on the paths of the other lanes.
    pub fn credit_sources(&mut self, batch: Batch, credits: &mut Credits) {
        for (lane, source) in batch.sources.iter().map(|&source| source as usize).enumerate() {
            let node = &mut self.nodes[lane + 1];
            let sent = std::mem::take(&mut node.onward.lanes_mut()[lane]);
            credits.nodes[source] += node.path_counts.dot(&node.onward);
            if let Some(reached) = credits.reached.get_mut(source) {
                *reached += sent / batch.piece.source_mass[source];
            }
        }
    }

    #[inline(never)]
    fn send_back<const ARCS: bool>(
        &mut self,
        batch: Batch,
        schedule: &Schedule,
        masses: &Floats,
        credits: &mut Credits,
    ) {
        // SAFETY: the schedule was made for this batch, whose places `nodes` holds.
        let (mut nodes, links) =
            unsafe { (Unchecked::new(&mut self.nodes[..]), Unchecked::new(schedule.links())) };
        let (scores, target_mass) = (&mut credits.nodes[..], &batch.piece.target_mass[..]);
        for step in schedule.steps()[batch.sources.len()..].iter().rev() {
            let (node, mass) = (&nodes[step.place], f64x2::splat(target_mass[step.node as usize]));
            // Lanes outside the step may hold anything here, even NaN: the links' masks clear them.
            let (mut each_path, mut dependency) = (Floats::ZERO, f64x2::ZERO);
            for (pair, each_path) in each_path.0.iter_mut().enumerate() {
                let (count, onward) = (node.path_counts.0[pair], node.onward.0[pair]);
                dependency += count * onward;
                *each_path = masses.0[pair] * mass / count + onward;
            }
            if step.is_first {
                scores[step.node as usize] += dependency.reduce_add();
            }
            if let Some(twins) = twins(batch, step.node) {
                each_path = each_path.times(twins);
            }
            for link in step.first_link..step.links_end {
                let Link { arc, tail_place, lanes } = links[link];
                // A skeleton's arcs are always scored.
                let sent = if ARCS { along(batch, links[link], &each_path) } else { each_path.only(lanes) };
                let tail = &mut nodes[tail_place];
                tail.onward = tail.onward.plus(&sent);
                if ARCS {
                    credits.arcs[batch.piece.mirror(arc)] += tail.path_counts.dot(&sent);
                }
            }
        }
    }
}

/// The values in a link's lanes, once for each path that its arc stands for.
#[inline(always)]
pub(super) fn along(batch: Batch, link: Link, values: &Floats) -> Floats {
    let (values, ways) = (values.only(link.lanes), &batch.piece.ways);
    if ways.is_empty() { values } else { values.times(ways[batch.piece.mirror(link.arc)]) }
}

#[inline(always)]
pub(super) fn twins(batch: Batch, node: u32) -> Option<f64> {
    batch.piece.multiplicity.get(node as usize).copied().filter(|&twins| twins > 1.0)
}
