//! Shortest routes, for a batch at once. Each bead's mass is hung on the fork by which each lane reaches it, and
//! the wave's pass back does the rest. Beads that all lanes reach alike are hung together.

use super::chains::Bead;
use super::ledger::Ledger;
use super::spans::Span;
use crate::exact::lanes::vector::{Floats, LaneSet};
use crate::exact::lanes::wave::{Distances, Flow, Front, Integers};
use crate::streets::trips::Trips;
use crate::streets::turns::UNITS_PER_METRE;
use std::ops::Range;

/// A batch's trips, on their way to their targets.
pub struct Delivery<'a> {
    pub trips: &'a Trips,
    pub beads: &'a [Bead],
    pub front: &'a Front<Integers>,
    /// With its paths counted.
    pub flow: &'a mut Flow,
    pub ledger: &'a mut Ledger,
    /// Of the sources.
    pub masses: Floats,
}

impl Delivery<'_> {
    /// Gives each lane's reach and farness.
    #[inline(never)]
    pub fn run(&mut self, spans: &[Span]) -> [Floats; 2] {
        let mut sums = [Floats::ZERO; 2];
        for span in spans {
            let (mut start, mut alike) = (span.beads.start, [0; 2]);
            for index in span.beads.start..span.beads.end + 1 {
                let lanes = if index < span.beads.end { self.lanes_to(span, index) } else { [0; 2] };
                if lanes != alike {
                    for side in (0..2).filter(|&side| alike[side] != 0) {
                        self.hang(span, start..index, alike, side, &mut sums);
                    }
                    (start, alike) = (index, lanes);
                }
            }
            self.ledger.leave(span);
        }
        self.flow.send_to_targets(&self.masses, self.front.reached.len());
        sums
    }

    /// By side: the lanes that have a shortest route to a bead, within the radius.
    #[inline(always)]
    fn lanes_to(&self, span: &Span, bead: usize) -> [LaneSet; 2] {
        let [first, second] = span.distances(&self.beads[bead]);
        let least = first.min(&second);
        let near = span.lanes & least.shorter_than(&self.front.beyond);
        [near & first.ties(&least), near & second.ties(&least)]
    }

    #[inline(always)]
    fn hang(
        &mut self,
        span: &Span,
        beads: Range<usize>,
        lanes: [LaneSet; 2],
        side: usize,
        sums: &mut [Floats; 2],
    ) {
        let mut shares = match lanes[0] & lanes[1] {
            0 => Floats::splat(1.0).only(lanes[side]),
            _ => self.tied_shares(span, lanes, side),
        };
        let from = span.from[side].to_floats();
        if let Some(decay) = self.trips.decay {
            shares = decayed(&shares, &from, decay);
        }
        let (sent, mut mass, mut moment, mut trips) = (shares.dot(&self.masses), 0.0, 0.0, 0.0);
        for (index, bead) in beads.clone().zip(&self.beads[beads]) {
            let depth = bead.depths[side] - span.entry_depths[side];
            let trip = bead.mass * self.trips.decayed(depth);
            (mass, moment, trips) = (mass + bead.mass, moment + bead.mass * depth, trips + trip);
            self.ledger.arrive(span, side, index, sent * trip);
        }
        self.flow.add_targets(self.front.place(span.entries[side]), &shares.times(trips));
        // A tie is counted once, and whole.
        let counted = if side == 0 { lanes[0] } else { lanes[1] & !lanes[0] };
        sums[0] = sums[0].plus(&Floats::splat(mass).only(counted));
        sums[1] = sums[1].plus(&Floats::plus(&from.times(mass), &Floats::splat(moment)).only(counted));
    }

    /// One side's share of the routes to a bead that some lanes reach from both.
    #[inline(never)]
    fn tied_shares(&self, span: &Span, lanes: [LaneSet; 2], side: usize) -> Floats {
        let routes =
            [0, 1].map(|side| self.flow.path_counts(self.front.place(span.entries[side])).only(lanes[side]));
        routes[side].per_path(&routes[0].plus(&routes[1]))
    }
}

#[inline(never)]
fn decayed(shares: &Floats, distances: &Floats, decay: f64) -> Floats {
    shares.zip(distances, |share, distance| share * (-distance / (decay * UNITS_PER_METRE)).exp())
}
