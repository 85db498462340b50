//! The passes of a [guarded run](crate::exact::roles), along the schedule of an ordinary search.

use super::flow::{Flow, along, twins};
use super::schedule::{Link, Schedule, Step};
use crate::exact::credits::Credits;
use crate::exact::lanes::Batch;
use crate::exact::lanes::vector::{Floats, grow};

fn links_of<'a>(step: &Step, schedule: &'a Schedule) -> &'a [Link] {
    &schedule.links()[step.first_link as usize..step.links_end as usize]
}

impl Flow {
    /// After [`Flow::count_paths`]. These are the paths that may go on from a node, so a guard has only the one that
    /// starts at it.
    #[inline(never)]
    pub fn count_open_paths(&mut self, batch: Batch, schedule: &Schedule) {
        let open = &mut self.open_counts;
        grow(open, self.nodes.len(), Floats::ZERO);
        for (lane, source) in open[1..=batch.sources.len()].iter_mut().enumerate() {
            *source = Floats::ZERO;
            source.lanes_mut()[lane] = 1.0;
        }
        for step in &schedule.steps()[batch.sources.len()..] {
            let mut counts = Floats::ZERO;
            if !batch.piece.roles.is_guard(step.node as usize) {
                for &link in links_of(step, schedule) {
                    counts = counts.plus(&along(batch, link, &open[link.tail_place as usize]));
                }
            }
            let (counts, place) = (counts.times(twins(batch, step.node).unwrap_or(1.0)), step.place as usize);
            open[place] = if step.is_first { counts } else { open[place].plus(&counts) };
        }
    }

    /// The part of each source's mass that may go on from a node.
    #[inline(always)]
    pub fn open_masses(&self, place: u32, masses: &Floats) -> Floats {
        self.open_counts[place as usize]
            .per_path(self.path_counts(place))
            .zip(masses, |share, mass| share * mass)
    }

    /// In place of [`Flow::credit`].
    #[inline(never)]
    pub fn credit_guarded(
        &mut self,
        batch: Batch,
        schedule: &Schedule,
        masses: Floats,
        credits: &mut Credits,
    ) {
        let (piece, wants_gains) = (batch.piece, batch.piece.roles.wants_gains);
        for step in schedule.steps()[batch.sources.len()..].iter().rev() {
            let (node, state) = (step.node as usize, &self.nodes[step.place as usize]);
            let is_guard = piece.roles.is_guard(node);
            let arriving = masses.per_path(&state.path_counts);
            let mut each_path = arriving.times(piece.target_mass[node]);
            if !is_guard {
                each_path = each_path.plus(&state.onward);
            }
            if step.is_first && (is_guard || wants_gains) {
                let credited = self.credited_counts(step.place as usize, is_guard);
                credits.nodes[node] += credited.dot(&state.onward);
                credits.reaching[node] += credited.dot(&arriving);
            }
            let each_path = each_path.times(twins(batch, step.node).unwrap_or(1.0));
            for &link in links_of(step, schedule) {
                let (sent, tail) = (along(batch, link, &each_path), link.tail_place as usize);
                self.nodes[tail].onward = self.nodes[tail].onward.plus(&sent);
                // A skeleton's arcs take the open flow, which is what the nodes folded into them get.
                if wants_gains && !credits.arcs.is_empty() {
                    credits.arcs[piece.mirror(link.arc)] += self.open_counts[tail].dot(&sent);
                }
            }
        }
        for (lane, source) in batch.sources.iter().map(|&source| source as usize).enumerate() {
            let mut credited = *self.credited_counts(lane + 1, piece.roles.is_guard(source) || !wants_gains);
            credited.lanes_mut()[lane] = 0.0;
            let state = &mut self.nodes[lane + 1];
            credits.nodes[source] += credited.dot(&state.onward);
            credits.reaching[source] += credited.dot(&masses.per_path(&state.path_counts));
            credits.reached[source] += state.onward.lanes_mut()[lane] / piece.source_mass[source];
        }
    }

    #[inline(always)]
    fn credited_counts(&self, place: usize, takes_all: bool) -> &Floats {
        if takes_all { &self.nodes[place].path_counts } else { &self.open_counts[place] }
    }
}
