//! Draws random pairs on the whole team, and keeps count of what they cost.

use super::pair::{Network, PairSearch};
use super::paths::{END, Paths};
use super::random::{Draws, Urn};
use crate::problem::Flows;
use crate::scores::Divisors;
use crate::team::{Dealing, PerThread, Sum, Tally};
use crate::{Options, Problem, Result, Team, exact};
use std::cell::OnceCell;

/// Rough costs in nanoseconds, unweighted and weighted. They decide between sampling and the exact run, and
/// are counted rather than timed so that every machine decides alike.
const PAIR_COST: f64 = 500.0;
const PAIR_ARC_COST: [f64; 2] = [4.0, 25.0];
const EXACT_ARC_COST: [f64; 2] = [0.6, 3.0];
const REDUCTION_ARC_COST: f64 = 200.0;
/// The reductions are tried, to see what they leave, only where sampling costs this many times as much.
const SAMPLING_PER_REDUCTION: f64 = 10.0;
const TASK_COST: f64 = 2e6;
const MIN_TASKS: u64 = 64;
/// A tally's slot takes no more terms than this.
const MAX_PAIRS: f64 = i32::MAX as f64;

/// The summed shares of some pairs.
#[derive(Default)]
pub struct Batch {
    pub pairs: u64,
    /// By node, then by arc if edges are scored.
    sums: Vec<f64>,
}

impl Batch {
    /// The mean shares, times `scale`.
    pub fn flows(&self, problem: &Problem, scale: f64) -> Flows {
        let mut nodes: Vec<f64> = self.sums.iter().map(|sum| sum / self.pairs as f64 * scale).collect();
        Flows { arcs: nodes.split_off(problem.graph.node_count()), nodes }
    }

    /// The mean shares by node, then by input edge. No pair uses an edge both ways, so none is over 1.
    pub fn means(&self, problem: &Problem) -> Vec<f64> {
        let Flows { mut nodes, arcs } = self.flows(problem, 1.0);
        nodes.extend_from_slice(&problem.graph.edge_scores(&arcs));
        nodes
    }
}

struct Pair {
    task: usize,
    number: u64,
    ends: [u32; 2],
}

/// Searches between a pair's ends, and says whether a path joins them.
type Visit<'a> = &'a (dyn Fn(&mut PairSearch, &Network, Pair, &mut Tally) -> Result<bool> + Sync);

pub struct Sampler<'a> {
    problem: &'a Problem,
    team: &'a Team,
    network: Network<'a>,
    searches: PerThread<PairSearch>,
    draws: Draws,
    sources: Urn,
    targets: Urn,
    pub drawn: u64,
    connected: f64,
    arcs_scanned: f64,
    reduced_work: OnceCell<f64>,
}

impl<'a> Sampler<'a> {
    pub fn new(problem: &'a Problem, seed: u64, team: &'a Team) -> Self {
        Sampler {
            problem,
            team,
            network: Network::new(problem),
            searches: team.per_thread(|| PairSearch::new(problem)),
            draws: Draws::new(seed),
            sources: Urn::new(&problem.source_mass),
            targets: Urn::new(&problem.target_mass),
            drawn: 0,
            connected: 0.0,
            arcs_scanned: 0.0,
            reduced_work: OnceCell::new(),
        }
    }

    /// The mass of all the pairs that may be drawn. Those of a node with itself count, and carry nothing.
    pub fn total_mass(&self) -> f64 {
        self.sources.total * self.targets.total
    }

    pub fn normalising_divisors(&self) -> Divisors {
        let Problem { graph, endpoints, .. } = self.problem;
        let normalized = Options { normalized: true, endpoints: *endpoints, ..Options::default() };
        Divisors::new(graph.node_count(), graph.directed, &normalized)
    }

    /// The share of the total mass that is `epsilon` in a normalised score. Few sources or light masses make every
    /// normalised score tiny; then epsilon is a share of their flow.
    pub fn radius(&self, epsilon: f64) -> f64 {
        epsilon * (self.normalising_divisors().nodes / self.total_mass()).min(1.0)
    }

    fn is_weighted(&self) -> usize {
        usize::from(self.problem.graph.adjacency.is_weighted())
    }

    fn pair_cost(&self) -> f64 {
        PAIR_COST + PAIR_ARC_COST[self.is_weighted()] * self.arcs_scanned / self.drawn.max(1) as f64
    }

    /// Whether so many `pairs` are likely to cost less than the exact run.
    pub fn can_afford(&self, pairs: f64) -> bool {
        let adjacency = &self.problem.graph.adjacency;
        let sources = self.problem.source_mass.iter().filter(|&&mass| mass > 0.0).count() as f64;
        let reached_part = (self.connected + 1.0) / (self.drawn + 1) as f64;
        let size = (adjacency.node_count() + adjacency.arc_count()) as f64;
        let (cost, reducing) = (pairs * self.pair_cost(), REDUCTION_ARC_COST * size);
        let searching = |work: f64| work * EXACT_ARC_COST[self.is_weighted()];
        if pairs > MAX_PAIRS || cost >= searching(sources * reached_part * size) {
            return false;
        }
        // Of a tree or a chain of small blocks, the reductions leave next to nothing.
        cost < SAMPLING_PER_REDUCTION * reducing
            || cost
                < reducing + searching(*self.reduced_work.get_or_init(|| exact::search_work(self.problem)))
    }

    /// Adds pairs never drawn before until `batch` has `size`, and advances the progress by `units`.
    pub async fn fill(&mut self, batch: &mut Batch, size: u64, units: u64) -> Result<()> {
        let graph = &self.problem.graph;
        let width =
            graph.node_count() + if self.problem.edge_scores { graph.adjacency.arc_count() } else { 0 };
        let pairs = size - batch.pairs;
        let sum = Sum { tasks: self.task_count(pairs), width, dealing: Dealing::Balanced };
        let mut sums = self
            .draw(sum, (pairs, units), &|search, network, pair, tally| {
                search.add_shares(network, pair.ends, tally)
            })
            .await?;
        sums.iter_mut().zip(&batch.sums).for_each(|(sum, earlier)| *sum += earlier);
        *batch = Batch { pairs: size, sums };
        Ok(())
    }

    /// One random shortest path for each of so many new `pairs`. It advances the progress by `units`.
    pub async fn draw_paths(&mut self, pairs: u64, units: u64) -> Result<Paths> {
        let (tasks, width) = (self.task_count(pairs), self.problem.graph.node_count());
        let (mut paths, draws, connected) = (Paths::new(tasks), self.draws, self.connected);
        let visit: Visit = &|search, network, pair, tally| {
            let entries = &mut *paths.of_task(pair.task);
            let start = entries.len();
            let is_connected = search.draw_path(network, pair.ends, draws.branch(pair.number), entries)?;
            entries[start..].iter().for_each(|&node| tally.add(node as usize, 1.0));
            entries.extend((entries.len() > start).then_some(END));
            Ok(is_connected)
        };
        paths.counts =
            self.draw(Sum { tasks, width, dealing: Dealing::Pinned }, (pairs, units), visit).await?;
        paths.connected = self.connected - connected;
        Ok(paths)
    }

    fn task_count(&self, pairs: u64) -> usize {
        ((pairs as f64 * self.pair_cost() / TASK_COST) as u64).max(MIN_TASKS).min(pairs) as usize
    }

    async fn draw(&mut self, sum: Sum, (pairs, units): (u64, u64), visit: Visit<'_>) -> Result<Vec<f64>> {
        let (connected_slot, scanned_slot, tasks) = (sum.width, sum.width + 1, sum.tasks as u64);
        let part = |whole: u64, task: usize| whole * task as u64 / tasks..whole * (task as u64 + 1) / tasks;
        let Sampler { network, searches, draws, sources, targets, drawn, .. } = &*self;
        let progress = self.team.progress();
        let mut sums = self
            .team
            .sum(Sum { width: sum.width + 2, ..sum }, &|thread, task, tally| {
                let search = &mut *searches.get(thread);
                for number in part(pairs, task).map(|pair| drawn + pair) {
                    let ends = [
                        sources.pick(draws.fraction(2 * number)),
                        targets.pick(draws.fraction(2 * number + 1)),
                    ];
                    let connected = visit(search, network, Pair { task, number, ends }, tally)?;
                    tally.add(connected_slot, f64::from(u8::from(connected)));
                    tally.add(scanned_slot, search.arcs_scanned() as f64);
                }
                let done = part(units, task);
                progress.advance(done.end - done.start);
                Ok(())
            })
            .await?;
        self.drawn += pairs;
        self.connected += sums[connected_slot];
        self.arcs_scanned += sums[scanned_slot];
        sums.truncate(sum.width);
        Ok(sums)
    }
}
