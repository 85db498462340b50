//! The flow into chains whose beads a wave does not visit. Each lane takes the shorter side to each bead.

use super::distances::Distances;
use super::flow::Flow;
use super::front::Front;
use crate::exact::chains::{Bead, Fork};
use crate::exact::lanes::vector::{Floats, LaneSet, LaneSums};

pub struct ForkCredits<'a> {
    pub forks: &'a [Fork],
    pub beads: &'a [Bead],
    /// By fork and side: the flow that enters it.
    pub entering: &'a mut [[f64; 2]],
    /// By bead and side: the source mass that arrives.
    pub arrivals: &'a mut [[f64; 2]],
}

/// A batch's distances to the two ends of a fork.
pub struct Approach<'a, D> {
    from: [&'a D; 2],
    offsets: [f64; 2],
    reached: [LaneSet; 2],
}

impl<'a, D: Distances> Approach<'a, D> {
    #[inline(always)]
    pub fn new(fork: &Fork, front: &'a Front<D>) -> Self {
        let from = [front.of(fork.ends[0]), front.of(fork.ends[1])];
        let reached = [from[0].shorter_than(&front.beyond), from[1].shorter_than(&front.beyond)];
        Approach { from, offsets: fork.offsets, reached }
    }

    /// The lanes that have a shortest path to a bead from each side. `longest` gives the longest that tie.
    #[inline(always)]
    pub fn lanes_to(&self, bead: &Bead, longest: impl Fn(&D) -> D) -> [LaneSet; 2] {
        let first = self.from[0].plus(self.offsets[0] + bead.depths[0]);
        let second = self.from[1].plus(self.offsets[1] + bead.depths[1]);
        [
            self.reached[0] & !longest(&second).shorter_than(&first),
            self.reached[1] & !longest(&first).shorter_than(&second),
        ]
    }
}

#[cfg(feature = "full")]
impl Floats {
    /// The distances to a bead, from those to the `ends` of its fork.
    #[inline(always)]
    pub fn to_bead(ends: &[Floats; 2], fork: &Fork, bead: &Bead) -> Floats {
        let [first, second] = [0, 1].map(|side| ends[side].plus(&Floats::splat(fork.distance(side, bead))));
        first.zip(&second, wide::f64x2::fast_min)
    }
}

impl ForkCredits<'_> {
    /// Between the counting of paths and the pass back. `masses` are those of the sources. In a guarded run, `open`
    /// gives the part of them that may go on from a place.
    #[inline(never)]
    pub fn send<D: Distances>(
        &mut self,
        front: &Front<D>,
        slack: f64,
        masses: &Floats,
        flow: &mut Flow,
        open: impl Fn(&Flow, u32) -> Option<Floats>,
    ) {
        let sums = LaneSums::new(masses);
        for (fork, entering) in
            self.forks.iter().zip(&mut *self.entering).filter(|(fork, _)| !fork.beads.is_empty())
        {
            let (approach, places) = (Approach::new(fork, front), fork.ends.map(|end| front.place(end)));
            let open = [open(flow, places[0]), open(flow, places[1])];
            for (bead, arrivals) in
                fork.among(self.beads).iter().zip(&mut self.arrivals[fork.beads.start as usize..])
            {
                let lanes = approach.lanes_to(bead, |distances| distances.with_slack(slack));
                let arriving = if lanes[0] & lanes[1] == 0 {
                    let target_mass = Floats::splat(bead.target_mass);
                    flow.add_targets(places[0], &target_mass.only(lanes[0]));
                    flow.add_targets(places[1], &target_mass.only(lanes[1]));
                    match &open {
                        [Some(first), Some(second)] => {
                            [first.only(lanes[0]).sum(), second.only(lanes[1]).sum()]
                        }
                        _ => [sums.of(lanes[0]), sums.of(lanes[1])],
                    }
                } else {
                    let masses = [open[0].as_ref().unwrap_or(masses), open[1].as_ref().unwrap_or(masses)];
                    share_tie(fork, bead, places, lanes, masses, flow)
                };
                for side in 0..2 {
                    arrivals[side] += arriving[side];
                    entering[side] += arriving[side] * bead.target_mass;
                }
            }
        }
        flow.send_to_targets(masses, front.reached.len());
    }
}

/// Shares a bead between its sides by their numbers of paths. Gives the source mass that comes from each.
#[inline(never)]
fn share_tie(
    fork: &Fork,
    bead: &Bead,
    places: [u32; 2],
    lanes: [LaneSet; 2],
    masses: [&Floats; 2],
    flow: &mut Flow,
) -> [f64; 2] {
    let paths = [0, 1].map(|side| flow.path_counts(places[side]).only(lanes[side]).times(fork.ways[side]));
    let all = paths[0].plus(&paths[1]);
    [0, 1].map(|side| {
        let shares = paths[side].per_path(&all);
        flow.add_targets(places[side], &shares.times(bead.target_mass));
        shares.dot(masses[side])
    })
}
