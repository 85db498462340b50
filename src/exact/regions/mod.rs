//! Exact scores in about n^1.5 steps, on graphs that have small cuts, as road networks do.
//!
//! Sources that lie together agree on the last arc into nearly every far node, and such nodes need no search. So the
//! sources are split into regions, and the graph is shrunk for each:
//!
//! 1. `survey`: search from the region's rim, and keep the arcs that its shortest paths use.
//! 2. `fold`: merge each node that has one way in into the node before it. What is left is the region's `skeleton`.
//! 3. `cut` the region into about four parts and do the same for each, or, in a `leaf`, search from every source.
//! 4. Unfold the flows.
//!
//! A region of r nodes has a rim of about √r, and a skeleton of about √(rn). The worst case stays n². No count of
//! paths changes, so ties stay exact. The nearest relatives are the arc flags of route planning.

mod cut;
mod descent;
#[cfg(feature = "full")]
mod farness;
mod fold;
mod leaf;
mod skeleton;
mod survey;
mod trial;

pub use descent::Descent;
#[cfg(feature = "full")]
pub use farness::{Farness, Scale};

use super::chains::Chains;
use super::lanes::LaneLengths;
use super::piece::Piece;
use crate::{Result, Team};
use cut::Region;
use descent::Ground;
use skeleton::Skeleton;
use std::sync::{Mutex, PoisonError};

/// The first regions are the tasks. Their number does not depend on the team, or the bits would. Twice as many share
/// out more evenly, but each searches the whole piece from its rim, and that part costs √2 times as much.
const TASK_COUNTS: std::ops::RangeInclusive<usize> = 12..=48;

/// What the caller allows.
#[derive(Clone, Copy)]
pub struct Leeway {
    pub contracts_chains: bool,
    /// For tests: takes any piece, and cuts it as far as it goes.
    pub is_forced: bool,
    pub shards: usize,
}

/// A piece that is scored by regions.
pub struct Regions {
    pub ground: Ground,
    /// The members and the number of sources of each first region, the largest first.
    pub tasks: Vec<(Vec<u32>, usize)>,
    /// About what one source costs, in the nodes and arcs that a plain search would visit in that time.
    pub source_work: u64,
}

impl Regions {
    /// With no tasks yet, if counts show that regions pay for a piece with these many `sources`.
    pub fn new(piece: &Piece, sources: usize, lengths: LaneLengths, leeway: Leeway) -> Option<Regions> {
        if !leeway.is_forced && !trial::is_thin(piece, sources) {
            return None;
        }
        let mut regions = Regions::untried(piece, lengths, leeway);
        if !leeway.is_forced {
            regions.source_work = trial::source_work(piece, &regions.ground)?;
        }
        Some(regions)
    }

    /// With no tasks yet, for any piece. Where nothing folds, they cost about twice as much as plain waves.
    pub fn untried(piece: &Piece, lengths: LaneLengths, leeway: Leeway) -> Regions {
        let chains = Chains::new(piece, leeway.contracts_chains);
        let (whole, lengths) = (Skeleton::whole(piece, &chains), lengths.with_links(&chains.adjacency));
        let ground = Ground { chains, whole, lengths, is_forced: leeway.is_forced };
        Regions { ground, tasks: Vec::new(), source_work: 1 }
    }

    pub fn source_count(&self) -> usize {
        self.tasks.iter().map(|&(_, sources)| sources).sum()
    }

    /// About what one thread needs: a wave and a fold over the junctions, and the flows to the beads.
    pub fn thread_bytes(&self) -> u64 {
        let chains = &self.ground.chains;
        600 * chains.junctions.len() as u64 + 100 * chains.beads.len() as u64
    }

    pub fn descent<'a>(&'a self, piece: &'a Piece, task: usize) -> Descent<'a> {
        let (members, sources) = &self.tasks[task];
        Descent::new(piece, &self.ground, members, *sources)
    }

    /// Cuts the piece into its first regions.
    pub async fn cut(&mut self, piece: &Piece, shards: usize, team: &Team) -> Result<()> {
        let whole = self.ground.whole.region(piece);
        let count = (whole.source_count.isqrt() / 6).clamp(*TASK_COUNTS.start(), *TASK_COUNTS.end());
        let most = 3 * whole.source_count / count.max(shards.saturating_mul(4)).min(whole.source_count) / 2;
        let mut regions = vec![whole];
        while !regions.is_empty() {
            let (large, small): (Vec<Region>, _) =
                regions.into_iter().partition(|region| region.exceeds(most));
            self.tasks.extend(small.into_iter().map(|region| (region.junctions, region.source_count)));
            let halves = Mutex::new(Vec::new());
            let halve = |_, region: Region| {
                let found = region.halve();
                halves.lock().unwrap_or_else(PoisonError::into_inner).extend(found);
                Ok(())
            };
            team.for_each(large.into_iter(), halve).await?;
            regions = halves.into_inner().unwrap_or_else(PoisonError::into_inner);
        }
        self.tasks.retain(|&(_, sources)| sources > 0);
        // An order that the threads' timing has no part in.
        let mut keys: Vec<u64> = Vec::new();
        keys.extend(
            self.tasks.iter().map(|(members, sources)| (!(*sources as u64) << 32) | u64::from(members[0])),
        );
        keys.sort_unstable();
        let mut unsorted = std::mem::take(&mut self.tasks);
        for first in keys.into_iter().map(|key| key as u32) {
            let place = unsorted.iter().position(|(members, _)| members[0] == first);
            self.tasks.extend(place.map(|place| unsorted.swap_remove(place)));
        }
        Ok(())
    }
}
