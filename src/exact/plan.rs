//! Cuts the searches into tasks. Nothing here depends on the team, so every team adds up the same terms.

use super::lanes::{Kernel, LANES, LaneLengths};
use super::piece::Piece;
use super::regions::{Leeway, Regions};
use super::{kernel, subgraph};
use crate::options::Shard;
use crate::{Problem, Result, Team};
use std::ops::Range;

/// Work is counted as the nodes and arcs of a piece, once a source. A step of single searches takes some tens of
/// milliseconds at most, so that aborts are heard.
const MAX_STEP_WORK: u64 = 2_000_000;
/// Small pieces share a task until it has this much.
const MIN_TASK_WORK: u64 = 50_000;
/// A task ends by flushing its credits, which costs a tenth of a batch. So it has several batches, as long as a piece
/// still has enough tasks for the threads to finish together.
const MAX_TASK_BATCHES: usize = 16;
const MIN_TASKS: usize = 64;
/// Each such slice of a shard's tasks has its share of every kind.
const SLICES: usize = 64;

/// Some sources of one piece.
pub struct Run {
    pub piece: usize,
    /// Unless they are searched singly.
    pub lanes: Option<(Kernel, LaneLengths)>,
    /// A range of [`Plan::sources`].
    pub sources: Range<usize>,
    /// How many of them are searched at a time.
    pub step: usize,
}

pub enum Searches {
    /// A range of [`Plan::runs`].
    Runs(Range<usize>),
    /// One of [`Plan::regions`], and one of its tasks.
    Region(usize, usize),
}

pub struct Task {
    pub searches: Searches,
    pub work: u64,
}

#[derive(Default)]
pub struct Plan {
    pub sources: Vec<u32>,
    pub runs: Vec<Run>,
    /// The pieces that are scored by regions.
    pub regions: Vec<(usize, Regions)>,
    tasks: Vec<Task>,
    /// About the most that one thread's batches need.
    pub thread_bytes: u64,
}

impl Plan {
    /// Without `lanes`, every search is a single one. Regions need some `leeway` too.
    pub async fn new(
        problem: &Problem,
        pieces: &mut [Piece],
        (lanes, leeway): (bool, Option<Leeway>),
        team: &Team,
    ) -> Result<Plan> {
        let mut plan = Plan::default();
        for (index, piece) in pieces.iter_mut().enumerate() {
            if piece.search_work() > MIN_TASK_WORK {
                team.checkpoint().await?;
            }
            let mut sources = subgraph::sources(&piece.adjacency, &piece.source_mass);
            let lengths = (lanes && !sources.is_empty()).then(|| LaneLengths::new(problem, piece)).flatten();
            if let Some((lengths, leeway)) = lengths.zip(leeway)
                && let Some(regions) = Regions::new(piece, sources.len(), lengths, leeway, team).await?
            {
                plan.thread_bytes = plan.thread_bytes.max(regions.thread_bytes());
                plan.regions.push((index, regions));
                continue;
            }
            let choice =
                lengths.and_then(|lengths| Some((kernel::choose(piece, &mut sources, lengths)?, lengths)));
            plan.thread_bytes = plan.thread_bytes.max(choice.map_or(0, |(choice, _)| choice.bytes));
            let lanes = choice.map(|(choice, lengths)| (choice.kernel, lengths));
            plan.add_runs(index, piece.search_work(), &sources, lanes, problem.cutoff.is_some());
        }
        plan.add_regions();
        Ok(plan)
    }

    /// With a cutoff, searches are far less work than the `size` of their piece suggests.
    fn add_runs(
        &mut self,
        piece: usize,
        size: u64,
        sources: &[u32],
        lanes: Option<(Kernel, LaneLengths)>,
        has_cutoff: bool,
    ) {
        let is_batched = lanes.is_some() || has_cutoff;
        let step = if is_batched { LANES } else { ((MAX_STEP_WORK / size.max(1)) as usize).clamp(1, LANES) };
        let per_task = step * sources.len().div_ceil(step * MIN_TASKS).clamp(1, MAX_TASK_BATCHES);
        for sources in sources.chunks(per_task) {
            let (start, added) = (self.sources.len(), size * sources.len() as u64);
            self.sources.extend_from_slice(sources);
            self.runs.push(Run { piece, lanes, step, sources: start..self.sources.len() });
            let end = self.runs.len();
            match self.tasks.last_mut() {
                Some(Task { searches: Searches::Runs(runs), work }) if *work < MIN_TASK_WORK => {
                    (runs.end, *work) = (end, *work + added);
                }
                _ => self.tasks.push(Task { searches: Searches::Runs(end - 1..end), work: added }),
            }
        }
    }

    fn add_regions(&mut self) {
        for (index, (_, regions)) in self.regions.iter().enumerate() {
            for task in regions.order() {
                let work = regions.source_work(task) * regions.tasks[task].1 as u64;
                self.tasks.push(Task { searches: Searches::Region(index, task), work });
            }
        }
    }

    /// A shard's tasks. Each piece's regions, which may be long, are spread among all the others, because workers are
    /// dealt ranges of tasks.
    pub fn share(&self, Shard { index, count }: Shard) -> Vec<&Task> {
        let own: Vec<&Task> = self.tasks.iter().skip(index).step_by(count).collect();
        let kind = |task: &Task| match task.searches {
            Searches::Runs(_) => None,
            Searches::Region(piece, _) => Some(piece),
        };
        let kinds: Vec<&[&Task]> = own.chunk_by(|a, b| kind(a) == kind(b)).collect();
        let mut spread = Vec::with_capacity(own.len());
        for slice in 0..SLICES {
            for tasks in &kinds {
                let start = |slice: usize| (slice * tasks.len()).div_ceil(SLICES);
                spread.extend_from_slice(&tasks[start(slice)..start(slice + 1)]);
            }
        }
        spread
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_large_piece_is_spread_over_shards_and_ranges() {
        let runs = (0..200).map(|run| Searches::Runs(run..run + 1));
        let regions = [48, 12, 12, 12, 12].into_iter().enumerate();
        let regions =
            regions.flat_map(|(piece, count)| (0..count).map(move |task| Searches::Region(piece, task)));
        // The work stands in for a name.
        let tasks = runs.chain(regions).zip(0..).map(|(searches, work)| Task { searches, work }).collect();
        let plan = Plan { tasks, ..Plan::default() };
        for count in [1, 2, 3] {
            let shares: Vec<_> = (0..count).map(|index| plan.share(Shard { index, count })).collect();
            let mut names: Vec<u64> = shares.iter().flatten().map(|task| task.work).collect();
            names.sort_unstable();
            assert_eq!(names, (0..296).collect::<Vec<_>>());
            for quarter in shares.iter().flat_map(|tasks| tasks.chunks(tasks.len().div_ceil(4))) {
                let long =
                    quarter.iter().filter(|task| matches!(task.searches, Searches::Region(0, _))).count();
                assert!(
                    long.abs_diff(12 / count) <= 1,
                    "{long} of the large piece's tasks, in {count} shards"
                );
            }
        }
    }
}
