//! One thread's kernels and scratch space.

use super::credits::Credits;
use super::lanes::{Batch, Lanes};
use super::plan::{Plan, Run, Searches, Task};
use super::reduce::Reduced;
use super::regions::Descent;
use super::single::SingleSource;
use crate::team::{Progress, Tally};
use crate::{Problem, Result};

pub struct Solver<'a> {
    problem: &'a Problem,
    reduced: &'a Reduced,
    plan: &'a Plan,
    credits: Credits,
    lanes: Lanes,
    /// Made when it is first needed, for the whole graph or for the piece with delays that has this number.
    single: Option<(Option<usize>, SingleSource)>,
    /// How many sources of the task in hand have been searched from.
    searched: usize,
    /// Of the region in hand.
    descent: Option<Descent<'a>>,
}

impl<'a> Solver<'a> {
    pub fn new(problem: &'a Problem, reduced: &'a Reduced, plan: &'a Plan) -> Self {
        let nodes = reduced.pieces.iter().map(|piece| piece.node_count()).max().unwrap_or(0);
        let scored_arcs = reduced.pieces.iter().map(|piece| piece.arc_slots.len()).max().unwrap_or(0);
        let credits = Credits::new(nodes, scored_arcs, reduced.ends.is_some());
        Solver {
            problem,
            reduced,
            plan,
            credits,
            lanes: Lanes::default(),
            single: None,
            searched: 0,
            descent: None,
        }
    }

    /// Does some of a task, and says whether that finished it.
    pub fn step(&mut self, task: &Task, tally: &mut Tally, progress: &Progress) -> Result<bool> {
        let (plan, reduced) = (self.plan, self.reduced);
        match task.searches {
            Searches::Runs(ref runs) => {
                let runs = &plan.runs[runs.clone()];
                let (start, end) = (runs[0].sources.start, runs[runs.len() - 1].sources.end);
                let share =
                    |searched: usize| (task.work as f64 * (searched as f64 / (end - start) as f64)) as u64;
                let (before, next) = (self.searched, start + self.searched);
                self.searched +=
                    self.search(&runs[runs.partition_point(|run| run.sources.end <= next)], next, tally)?;
                progress.advance(share(self.searched) - share(before));
                if start + self.searched < end {
                    return Ok(false);
                }
                self.searched = 0;
            }
            Searches::Region(index, region) => {
                let (piece, regions) = (&reduced.pieces[plan.regions[index].0], &plan.regions[index].1);
                let descent = self.descent.get_or_insert_with(|| regions.descent(piece, region));
                if let Some(source) = descent.leftovers.pop() {
                    let target_mass = descent.target_mass();
                    return self.search_singly(plan.regions[index].0, &target_mass, source).map(|()| false);
                }
                if !descent.is_done() {
                    progress.advance(
                        regions.source_work(region)
                            * descent.step(&mut self.lanes, &mut self.credits, &mut ()) as u64,
                    );
                    return Ok(false);
                }
                self.descent = None;
                self.credits.flush(piece, reduced.ends, tally);
            }
        }
        Ok(true)
    }

    /// Searches from some of a run's sources, from the `next` of the plan's on, and says how many.
    fn search(&mut self, run: &Run, next: usize, tally: &mut Tally) -> Result<usize> {
        let piece = &self.reduced.pieces[run.piece];
        let sources = &self.plan.sources[next..run.sources.end.min(next + run.step)];
        let (batch, credits) = (Batch { piece, sources }, &mut self.credits);
        if !run.lanes.is_some_and(|(kernel, lengths)| self.lanes.run(kernel, lengths, batch, credits)) {
            sources
                .iter()
                .try_for_each(|&source| self.search_singly(run.piece, &piece.target_mass, source))?;
        }
        if next + sources.len() == run.sources.end {
            self.credits.flush(piece, self.reduced.ends, tally);
        }
        Ok(sources.len())
    }

    fn search_singly(&mut self, index: usize, target_mass: &[f64], source: u32) -> Result<()> {
        let (problem, piece) = (self.problem, &self.reduced.pieces[index]);
        let own = piece.has_delays.then_some(index);
        self.single.take_if(|(made_for, _)| *made_for != own);
        let adjacency = if piece.has_delays { &piece.adjacency } else { &problem.graph.adjacency };
        let (_, single) = self.single.get_or_insert_with(|| (own, SingleSource::new(problem, adjacency)));
        single.run(piece, target_mass, source, &mut self.credits)
    }
}
