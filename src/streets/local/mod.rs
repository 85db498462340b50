//! Finite radii. A source costs only the area that its radius holds.
//!
//! Segments are joined into [`chains`], and sources into tasks of 256 neighbours. A task copies out the
//! [`district`] around them. For each sixteen, one wave finds the shortest distances to the district's forks, and
//! so the [`spans`] of segments within the radius. Trips then go to those by the [`shortest`] or the
//! [`straightest`] routes, and the [`ledger`] credits the segments that they pass. Sources whose costs or counts
//! of routes are too large for this get a single search.
//!
//! Each radius is a run of its own, so no other radius changes a bit of its scores.

mod calendar;
mod chains;
mod district;
mod key;
mod ledger;
mod shortest;
mod solver;
mod sources;
mod spans;
mod straightest;
mod walker;

use super::trips::{Sums, Trips};
use crate::team::{Dealing, Sum};
use crate::{Result, Team};
use chains::Chains;
use district::District;
use solver::Solver;

/// The sources from which a radius's work is judged.
const SAMPLES: usize = 16;
/// What a source costs beside the segments in its radius, in units of one of those.
const SOURCE_WORK: usize = 50;

/// What all radii share.
pub struct Local<'a> {
    trips: &'a Trips,
    chains: Chains,
    tasks: Vec<Vec<u32>>,
}

impl<'a> Local<'a> {
    pub fn new(trips: &'a Trips) -> Self {
        let tasks = sources::tasks(&trips.turns);
        Local { trips, chains: Chains::new(trips, &tasks.concat()), tasks }
    }

    /// About how many pairs of segments lie within `limit`, in the turn graph's lengths.
    pub fn work(&self, limit: f64) -> u64 {
        let (mut district, samples) =
            (District::new(&self.chains, limit), &self.tasks[..self.tasks.len().min(SAMPLES)]);
        let near = |task: &Vec<u32>| {
            district.surround(&task[..1]);
            SOURCE_WORK + district.chains().map(|chain| chain.beads.len()).sum::<usize>()
        };
        (samples.iter().map(near).sum::<usize>() / samples.len().max(1)) as u64
            * self.chains.beads.len() as u64
    }

    /// The sums within `limit`. The team's progress advances by at most `work`, which the caller has announced.
    pub async fn sums(&self, limit: f64, work: u64, team: &Team) -> Result<Sums> {
        let (solvers, progress) = (team.per_thread(|| None), team.progress());
        let source_work = work / self.chains.beads.len().max(1) as u64;
        let width = Sums::ROWS * self.trips.turns.segment_count();
        let sum = Sum { tasks: self.tasks.len(), width, dealing: Dealing::Balanced };
        let totals = team
            .sum_in_steps(sum, team.threads(), &|thread, task, tally| {
                let mut solver = solvers.get(thread);
                let solver = solver.get_or_insert_with(|| Solver::new(self.trips, &self.chains, limit));
                let batch = solver.step(&self.tasks[task], tally);
                progress.advance(source_work * batch.len() as u64);
                Ok(batch.end == self.tasks[task].len())
            })
            .await?;
        // The tally is by bead, since a district's beads lie close together.
        let (count, mut by_segment) = (width / Sums::ROWS, vec![0.0; width]);
        for (index, bead) in self.chains.beads.iter().enumerate() {
            for row in (0..width).step_by(count) {
                by_segment[row + bead.segment() as usize] = totals[row + index];
            }
        }
        Ok(Sums::from_rows(&by_segment))
    }
}
