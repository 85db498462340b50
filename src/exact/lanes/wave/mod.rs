//! Brandes's algorithm for a batch of nearby sources, carried outward in one wave, on any lengths.
//!
//! On roads and meshes, most lanes reach a node from the same side, though at different distances. So nodes
//! are visited in order of their distance from the batch as a whole, all lanes at once, and again only where
//! some lane runs against that order.

#[cfg(feature = "full")]
mod decay;
mod distances;
mod flow;
mod forks;
mod front;
#[cfg(feature = "full")]
mod guarded;
mod rims;
mod schedule;

pub use distances::{Distances, Hops, Integers};
pub use flow::Flow;
pub use forks::ForkCredits;
pub use front::Front;
pub use rims::{MAX_REGIONS, Marks, RegionSet, Rims};

use super::vector::Floats;
use super::{Batch, Effort, LaneLengths};
use crate::exact::credits::Credits;
use crate::exact::unchecked::Rows;
use schedule::Schedule;

/// A wave that scans the arcs more often than this is slower than separate searches.
const MAX_SCANS: usize = 16;
/// A small skeleton is mostly its own region, where lanes run every way. Giving up there would cost searches of the
/// whole piece, so it gets these many scans more.
pub const SKELETON_SPARE: usize = 100_000;

/// A wave, whatever the type of its distances.
pub trait AnyWave: Send {
    /// Finds the shortest paths. Returns `false` if the lanes disagree too much, by over `spare` scans of an arc.
    fn search(&mut self, batch: Batch, spare: usize) -> bool;
    /// After a search of the same batch. Returns `false`, and credits nothing, if counts outgrow a float.
    fn credit(&mut self, batch: Batch, forks: Option<ForkCredits>, credits: &mut Credits) -> bool;
    /// Adds what some rim nodes' shortest paths use. Returns `false`, and adds nothing, if they disagree too much.
    fn mark(&mut self, rims: Rims, marks: &mut Marks) -> bool;
    /// Of the last search.
    fn effort(&self, batch: Batch) -> Effort;
    /// By lane of the last search. Infinite where it did not reach the node.
    #[cfg(feature = "full")]
    fn distances_to(&self, node: u32) -> Floats;
}

pub struct Wave<D> {
    pub front: Front<D>,
    pub schedule: Schedule,
    pub flow: Flow,
    lengths: LaneLengths,
    scanned: usize,
}

impl<D: Distances> Wave<D> {
    pub fn new(lengths: LaneLengths) -> Self {
        Wave {
            front: Front::new(lengths.limit),
            schedule: Schedule::default(),
            flow: Flow::default(),
            lengths,
            scanned: 0,
        }
    }

    /// The first half of a search. Returns `false` if the lanes disagree too much.
    #[cfg(feature = "full")]
    pub fn find_distances(&mut self, batch: Batch) -> bool {
        let mut budget = (MAX_SCANS * batch.piece.adjacency.arc_count()) as isize;
        self.front.advance(batch.piece.outgoing(), batch.piece.typical_length, batch.sources, &mut budget);
        budget >= 0
    }
}

impl<D: Distances + Send> AnyWave for Wave<D> {
    fn search(&mut self, batch: Batch, spare: usize) -> bool {
        let allowed = (MAX_SCANS * batch.piece.adjacency.arc_count() + spare) as isize;
        let mut budget = allowed;
        self.front.advance(batch.piece.outgoing(), batch.piece.typical_length, batch.sources, &mut budget);
        if budget >= 0 {
            self.schedule.make(batch, &self.front, self.lengths.slack(), &mut budget);
        }
        self.scanned = (allowed - budget) as usize;
        budget >= 0
    }

    fn credit(&mut self, batch: Batch, forks: Option<ForkCredits>, credits: &mut Credits) -> bool {
        let fits = self.flow.count_paths(batch, &self.schedule);
        if fits {
            credits.touch_with_arcs(&self.front.reached);
            let masses = Floats::gather(&batch.piece.source_mass, batch.sources);
            // Contracted chains give no graph of unit lengths.
            let forks = forks.filter(|_| !D::UNIT);
            #[cfg(feature = "full")]
            if batch.piece.roles.are_given() {
                let wants_gains = batch.piece.roles.wants_gains;
                if wants_gains {
                    self.flow.count_open_paths(batch, &self.schedule);
                }
                if let Some(mut forks) = forks {
                    let open = |flow: &Flow, place| wants_gains.then(|| flow.open_masses(place, &masses));
                    forks.send(&self.front, self.lengths.slack(), &masses, &mut self.flow, open);
                }
                self.flow.credit_guarded(batch, &self.schedule, masses, credits);
                return true;
            }
            #[cfg(feature = "full")]
            if self.lengths.decays() {
                self.credit_decayed(batch, forks, credits);
                return true;
            }
            if let Some(mut forks) = forks {
                forks.send(&self.front, self.lengths.slack(), &masses, &mut self.flow, |_, _| None);
            }
            self.flow.credit(batch, &self.schedule, masses, credits);
        }
        fits
    }

    fn mark(&mut self, rims: Rims, marks: &mut Marks) -> bool {
        let mut budget = (MAX_SCANS * rims.adjacency.arc_count() + SKELETON_SPARE) as isize;
        self.front.advance(Rows::check(rims.adjacency), rims.typical_length, rims.nodes, &mut budget);
        let is_found = budget >= 0 && !D::UNIT;
        if is_found {
            self.front.arrange_by_node(rims.adjacency.node_count());
            rims.mark(&self.front, marks);
        }
        is_found
    }

    fn effort(&self, batch: Batch) -> Effort {
        let steps = self.schedule.steps().iter().map(|step| (step.node, step.lanes));
        Effort::new(batch, steps, self.scanned, self.schedule.links().len())
    }

    #[cfg(feature = "full")]
    fn distances_to(&self, node: u32) -> Floats {
        self.front.of(node).floats(&self.front.beyond)
    }
}
