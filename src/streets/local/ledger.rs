//! One task's flows by bead, in plain floats. A trip is noted at its target and on the arcs before it, and only
//! at the end of the task is it spread over the beads that it passed.

use super::district::District;
use super::spans::Span;
use crate::team::Tally;
use std::mem::take;
use std::ops::Range;

#[derive(Clone, Copy, Default)]
struct Entry {
    /// The flow that ends here: from each end of the chain, and from a source inside it.
    arriving: [f64; 3],
    passing: f64,
}

const FROM_INSIDE: usize = 2;

pub struct Ledger(Vec<Entry>);

impl Ledger {
    pub fn new(bead_count: usize) -> Ledger {
        Ledger(vec![Entry::default(); bead_count])
    }

    /// Notes a flow that enters a span by `side`, and ends at `bead`. [`Ledger::leave`] must follow the span's last.
    #[inline(always)]
    pub fn arrive(&mut self, span: &Span, side: usize, bead: usize, flow: f64) {
        let is_inside = span.origin.is_some_and(|(own, _)| own == side);
        self.0[bead].arriving[if is_inside { FROM_INSIDE } else { side }] += flow;
    }

    #[inline(always)]
    pub fn leave(&mut self, span: &Span) {
        if let Some((side, _)) = span.origin {
            self.spread(span.beads.clone(), side, FROM_INSIDE);
        }
    }

    /// Credits the beads that each arc `passes` with its flow.
    pub fn pass(&mut self, passes: &[Range<usize>], flows: &[f64]) {
        for (beads, flow) in passes.iter().zip(flows) {
            self.0[beads.clone()].iter_mut().for_each(|entry| entry.passing += flow);
        }
    }

    fn spread(&mut self, beads: Range<usize>, side: usize, column: usize) {
        let (entries, mut onward) = (self.0[beads].iter_mut(), 0.0);
        let step_back = |entry: &mut Entry| {
            entry.passing += onward;
            onward += take(&mut entry.arriving[column]);
        };
        if side == 0 { entries.rev().for_each(step_back) } else { entries.for_each(step_back) }
    }

    /// Adds all the flows to the tally's first row.
    pub fn flush(&mut self, district: &District, tally: &mut Tally) {
        for chain in district.chains() {
            (0..2).for_each(|side| self.spread(chain.beads.clone(), side, side));
            for bead in chain.beads.clone() {
                tally.add(bead, take(&mut self.0[bead].passing));
            }
        }
    }
}
