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
mod once;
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
use std::borrow::Cow;
use std::sync::{Mutex, PoisonError};

/// The first regions are the tasks. Their number does not depend on the team, or the bits would. Twice as many share
/// out more evenly, but each searches the whole piece from its rim, and that part costs √2 times as much.
const TASK_COUNTS: std::ops::RangeInclusive<usize> = 12..=32;

/// With fewer tasks to a pass, long ones would start too late for the threads to finish together.
const TASKS_PER_PASS: usize = 10;

/// What the caller allows.
#[derive(Clone, Copy)]
pub struct Leeway {
    pub contracts_chains: bool,
    /// For tests: takes any piece, and cuts it as far as it goes.
    pub is_forced: bool,
    pub skips_trial: bool,
    pub shards: usize,
}

impl Leeway {
    const USUAL: Leeway = Leeway { contracts_chains: true, is_forced: false, skips_trial: false, shards: 1 };
}

impl Ground {
    fn new(piece: &Piece, lengths: LaneLengths, leeway: Leeway) -> Ground {
        let chains = Chains::new(piece, leeway.contracts_chains);
        let (lengths, counts_once) = (lengths.with_links(&chains.adjacency), once::applies(piece, lengths));
        let (whole, expansion) = Skeleton::whole(piece, chains);
        Ground { whole, expansion, lengths, counts_once, is_forced: leeway.is_forced }
    }
}

/// A piece that is scored by regions.
pub struct Regions {
    pub ground: Ground,
    /// The members and the number of sources of each first region, about the longest task first.
    pub tasks: Vec<(Vec<u32>, usize)>,
    /// What a source costs that has the whole piece for its targets.
    source_work: u64,
}

impl Regions {
    /// Those of a piece with these many `sources`, if counts show that they pay.
    pub async fn new(
        piece: &Piece,
        sources: usize,
        lengths: LaneLengths,
        leeway: Leeway,
        team: &Team,
    ) -> Result<Option<Regions>> {
        if !leeway.is_forced && !trial::is_thin(piece, sources) {
            return Ok(None);
        }
        let is_tried = !leeway.is_forced && !leeway.skips_trial;
        let trial = |ground: &Ground| if is_tried { trial::source_work(piece, ground) } else { Some(1) };
        Regions::cut(piece, Ground::new(piece, lengths, leeway), leeway.shards, &trial, team).await
    }

    /// Those of any piece. Where nothing folds, they cost about twice as much as plain waves.
    #[cfg(feature = "full")]
    pub async fn untried(piece: &Piece, lengths: LaneLengths, team: &Team) -> Result<Regions> {
        let regions =
            Regions::cut(piece, Ground::new(piece, lengths, Leeway::USUAL), 1, &|_| Some(1), team).await?;
        Ok(regions.expect("no trial can fail"))
    }

    /// About what one source of a task costs, in the nodes and arcs that a plain search would visit in that time.
    pub fn source_work(&self, task: usize) -> u64 {
        let count = self.tasks.len() as u64;
        // The search from its rim, and the folds near it, do not shrink with its targets.
        let spared = if self.ground.counts_once { task as u64 } else { 0 };
        (self.source_work * (2 * count - spared)).div_ceil(2 * count)
    }

    /// The tasks, in the order to run them. Where they lie from the outskirts to the middle, that takes several passes,
    /// so that the early ones forecast the rest.
    pub fn order(&self) -> impl Iterator<Item = usize> {
        let count = self.tasks.len();
        let passes = if self.ground.counts_once { (count / TASKS_PER_PASS).max(1) } else { 1 };
        (0..passes).flat_map(move |first| (first..count).step_by(passes))
    }

    /// What [`Regions::source_work`] would be at most.
    pub fn price(piece: &Piece, sources: usize, lengths: LaneLengths) -> Option<u64> {
        let ground = trial::is_thin(piece, sources).then(|| Ground::new(piece, lengths, Leeway::USUAL))?;
        trial::source_work(piece, &ground)
    }

    pub fn has_chains(&self) -> bool {
        !self.ground.whole.beads.is_empty()
    }

    pub fn source_count(&self) -> usize {
        self.tasks.iter().map(|&(_, sources)| sources).sum()
    }

    /// About what one thread needs: a wave and a fold over the junctions, and the flows to the beads.
    pub fn thread_bytes(&self) -> u64 {
        let Ground { whole, counts_once, .. } = &self.ground;
        // With a copy of the whole, where pairs are counted once.
        let (per_junction, per_bead) = if *counts_once { (850, 140) } else { (700, 100) };
        per_junction * whole.inside.len() as u64 + per_bead * whole.beads.len() as u64
    }

    pub fn descent<'a>(&'a self, piece: &'a Piece, task: usize) -> Descent<'a> {
        let (ground, (members, sources)) = (&self.ground, &self.tasks[task]);
        let whole = match ground.counts_once {
            true => Cow::Owned(once::toward_later(&ground.whole, &self.tasks[task..])),
            false => Cow::Borrowed(&ground.whole),
        };
        Descent::new(piece, ground, whole, members, *sources)
    }

    /// Cuts the piece into its first regions, unless the `trial` fails. That runs beside the first cut, which has work
    /// for only one thread.
    async fn cut(
        piece: &Piece,
        ground: Ground,
        shards: usize,
        trial: &(dyn Fn(&Ground) -> Option<u64> + Sync),
        team: &Team,
    ) -> Result<Option<Regions>> {
        let whole = ground.whole.region(piece);
        let count = (whole.source_count.isqrt() / 6).clamp(*TASK_COUNTS.start(), *TASK_COUNTS.end());
        let most =
            3 * whole.source_count / count.max(shards.saturating_mul(4)).min(whole.source_count).max(1) / 2;
        // The outcome of the trial, and the regions that have been cut so far.
        let (found, mut tasks, mut keys) = (Mutex::new((Some(1), Vec::new())), Vec::new(), Vec::new());
        let lock = || found.lock().unwrap_or_else(PoisonError::into_inner);
        let (mut regions, mut jobs) = (vec![whole], vec![None]);
        while !regions.is_empty() {
            for region in regions.into_iter().filter(|region| region.source_count > 0) {
                if region.exceeds(most) {
                    jobs.push(Some(region));
                    continue;
                }
                // An order that the threads' timing has no part in.
                let lead = if ground.counts_once { once::remoteness(&region) } else { region.source_count };
                let key = (lead, region.junctions[0]);
                let place = keys.partition_point(|&other| other > key);
                keys.insert(place, key);
                tasks.insert(place, (region.junctions, region.source_count));
            }
            let work = |_, job: Option<Region>| {
                match job {
                    None => {
                        let source_work = trial(&ground);
                        lock().0 = source_work;
                    }
                    Some(region) if lock().0.is_some() => {
                        let halves = region.halve();
                        lock().1.extend(halves);
                    }
                    Some(_) => {}
                }
                Ok(())
            };
            team.for_each(std::mem::take(&mut jobs).into_iter(), work).await?;
            regions = std::mem::take(&mut lock().1);
        }
        let source_work = lock().0;
        Ok(source_work.map(|source_work| Regions { ground, tasks, source_work }))
    }
}
