//! One pair's shortest paths, by searching from both ends and always growing the cheaper side: KADABRA's
//! balanced bidirectional search. Where that then draws one of the paths, this gives each node its exact
//! share of them all, which costs little more and varies less.

mod ball;
mod breadth_first;
mod one_path;
mod weighted;

use super::random::Draws;
use crate::graph::{Adjacency, LengthKind};
use crate::search::{Count, Heap, Wide};
use crate::team::Tally;
use crate::{Problem, Result};
use ball::Ball;
use weighted::Fronts;

/// The side that starts at the source, and the one that starts at the target.
const FORWARD: usize = 0;
const BACKWARD: usize = 1;

/// A node that both sides reached, as its place in each ball. Every shortest path changes sides at just one.
type Meeting = [u32; 2];

/// A problem's arcs in both directions.
pub struct Network<'a> {
    problem: &'a Problem,
    /// With the arc that each mirrors. An undirected graph is its own reverse.
    reversed: Option<(Adjacency, Vec<u32>)>,
    reach: f64,
}

impl<'a> Network<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let reversed = problem.graph.directed.then(|| problem.graph.adjacency.reversed());
        Network { problem, reversed, reach: problem.reach() }
    }

    fn sides(&self) -> [&Adjacency; 2] {
        let forward = &self.problem.graph.adjacency;
        [forward, self.reversed.as_ref().map_or(forward, |(reversed, _)| reversed)]
    }

    fn arc_slot(&self, side: usize, arc: u32) -> usize {
        let mirrors = self.reversed.as_ref().filter(|_| side == BACKWARD);
        self.problem.graph.node_count() + mirrors.map_or(arc, |(_, mirrors)| mirrors[arc as usize]) as usize
    }
}

enum Kernel {
    BreadthFirst,
    Float(Fronts<f64, Heap<u64>>),
    Huge(Fronts<u128, Heap<u128>>),
}

/// One thread's scratch space: about 8 bytes a node, and otherwise only as much as a search reaches.
pub struct PairSearch {
    kernel: Kernel,
    balls: [Ball; 2],
    meetings: Vec<Meeting>,
    path_counts: [Vec<f64>; 2],
    shares: Vec<f64>,
}

impl PairSearch {
    pub fn new(problem: &Problem) -> PairSearch {
        let metric = problem.graph.metric;
        let kernel = if !problem.graph.adjacency.is_weighted() {
            Kernel::BreadthFirst
        } else if metric.kind == LengthKind::Huge {
            let limit = problem.cutoff.map_or(u128::MAX, |cutoff| metric.huge_within(cutoff));
            Kernel::Huge(Fronts::new(limit, metric.slack()))
        } else {
            Kernel::Float(Fronts::new(problem.reach(), metric.slack()))
        };
        let balls = [FORWARD, BACKWARD].map(|_| Ball::new(problem.graph.node_count()));
        PairSearch {
            kernel,
            balls,
            meetings: Vec::new(),
            path_counts: Default::default(),
            shares: Vec::new(),
        }
    }

    /// Adds the share of the shortest paths between `ends` that passes each node, and in the slots after the
    /// nodes each arc, if edges are scored. Returns whether there is a path.
    pub fn add_shares(&mut self, network: &Network, ends: [u32; 2], tally: &mut Tally) -> Result<bool> {
        if !self.meet(network, ends)? {
            return Ok(false);
        }
        let mut counts = std::mem::take(&mut self.path_counts);
        if !self.spread(network, &mut counts, tally) {
            self.spread::<Wide>(network, &mut Default::default(), tally);
        }
        self.path_counts = counts;
        Ok(true)
    }

    /// Adds to `nodes` those inside one of the shortest paths between `ends`, each of which is as likely. Returns
    /// whether there is a path.
    pub(super) fn draw_path(
        &mut self,
        network: &Network,
        ends: [u32; 2],
        draws: Draws,
        nodes: &mut Vec<u32>,
    ) -> Result<bool> {
        if !self.meet(network, ends)? {
            return Ok(false);
        }
        let mut visit =
            |node| nodes.extend((network.problem.endpoints || !ends.contains(&node)).then_some(node));
        if !one_path::draw(&self.balls, &self.meetings, &mut self.path_counts, draws, &mut visit) {
            one_path::draw::<Wide>(&self.balls, &self.meetings, &mut Default::default(), draws, &mut visit);
        }
        Ok(true)
    }

    /// Returns whether there is a path.
    fn meet(&mut self, network: &Network, ends: [u32; 2]) -> Result<bool> {
        let (balls, meetings) = (&mut self.balls, &mut self.meetings);
        balls.iter_mut().zip(ends).for_each(|(ball, root)| ball.restart(root));
        meetings.clear();
        if ends[FORWARD] == ends[BACKWARD] {
            return Ok(false);
        }
        match &mut self.kernel {
            Kernel::BreadthFirst => {
                breadth_first::meet(network.sides(), network.reach as u32, balls, meetings)
            }
            Kernel::Huge(fronts) => drop(fronts.meet(network.sides(), balls, meetings)),
            Kernel::Float(fronts) => {
                let distance = fronts.meet(network.sides(), balls, meetings);
                network.problem.graph.metric.check_distance(distance.unwrap_or(0.0))?;
            }
        }
        Ok(!meetings.is_empty())
    }

    /// By the last search.
    pub fn arcs_scanned(&self) -> usize {
        self.balls[FORWARD].arcs_scanned + self.balls[BACKWARD].arcs_scanned
    }

    /// Sends the flow from the meetings to both ends. Returns `false`, having added nothing, if the paths
    /// are too many for `C`.
    fn spread<C: Count>(&mut self, network: &Network, counts: &mut [Vec<C>; 2], tally: &mut Tally) -> bool {
        self.balls.iter().zip(&mut *counts).for_each(|(ball, counts)| ball.count_paths(counts));
        let paths = |meeting: &Meeting| {
            counts[FORWARD][meeting[FORWARD] as usize] * counts[BACKWARD][meeting[BACKWARD] as usize]
        };
        let total = self.meetings.iter().fold(C::ZERO, |total, meeting| total + paths(meeting));
        if !total.fits() {
            return false;
        }
        let ends = [self.balls[FORWARD].nodes[0], self.balls[BACKWARD].nodes[0]];
        let shares = &mut self.shares;
        for (side, ball) in self.balls.iter().enumerate() {
            shares.clear();
            shares.resize(ball.nodes.len(), 0.0);
            for meeting in &self.meetings {
                shares[meeting[side] as usize] = (paths(meeting) / total).to_f64();
            }
            for link in ball.links.iter().rev() {
                let (from, to) = (link.from as usize, link.to as usize);
                if shares[to] > 0.0 {
                    let share = shares[to] * (counts[side][from] / counts[side][to]).to_f64();
                    shares[from] += share;
                    if network.problem.edge_scores {
                        tally.add(network.arc_slot(side, link.arc), share);
                    }
                }
            }
            if side == FORWARD {
                // The other side counts these, and no forward link leaves them.
                self.meetings.iter().for_each(|meeting| shares[meeting[side] as usize] = 0.0);
            }
            for (node, &share) in ball.nodes.iter().zip(&*shares) {
                if share > 0.0 && (network.problem.endpoints || !ends.contains(node)) {
                    tally.add(*node as usize, share);
                }
            }
        }
        true
    }
}
