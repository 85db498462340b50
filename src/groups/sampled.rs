//! Key players from random shortest paths, after Mahmoody, Tsourakakis and Upfal, "Scalable betweenness centrality
//! maximization via sampling" (2016).
//!
//! Let f be the share of the flow that a set covers, and g its share of N paths. By Hoeffding's bound, with
//! probability 1 − δ, both of these hold:
//!
//! - |g − f| ≤ a for all the M sets of up to k nodes, where 2Na² = ln(4M/δ);
//! - g ≥ f − b for the best set B of each size up to k, where 2Nb² = ln(2k/δ).
//!
//! Greedy choice gives g(S) ≥ (1 − 1/e) g(B) at each size, so f(S) ≥ (1 − 1/e) f(B) − a − (1 − 1/e) b. N is the
//! least that makes those two terms add up to ε.

use super::ranking::Ranking;
use crate::approximate::{Batch, DEFAULT_DELTA, Interval, Paths, Sampler};
use crate::options::Technique;
use crate::scores::Bounds;
use crate::{Error, ErrorCode, Options, Problem, Result, Team};

const GREEDY_SHARE: f64 = 1.0 - 1.0 / std::f64::consts::E;
/// The pairs that tell what a path costs in time and memory. They are then thrown away.
const PILOT: u64 = 128;
/// The nodes on all the paths together: 1 GB.
const MAX_ENTRIES: f64 = (1u64 << 28) as f64;
/// Of progress, for each key player.
const DRAWING_UNITS: u64 = 900;
const CHOOSING_UNITS: u64 = 100;

pub struct Sample {
    pub nodes: Vec<u32>,
    pub covered: Vec<f64>,
    pub total: f64,
    pub bounds: Bounds,
    pub pairs: u64,
}

impl Sample {
    /// The guarantee holds even where `epsilon` dwarfs what any set covers, but the choice is then noise.
    pub fn doubt(&self) -> Option<String> {
        let (covered, upper) = (self.covered.last()?, self.bounds.upper.last()?);
        let doubt = "what the key players cover is smaller than its margin of error; lower `epsilon`, or leave it out";
        (upper - covered > *covered).then(|| doubt.into())
    }
}

/// Flows are divided by `divisor`. `None` without `epsilon`, or if the exact choice looks cheaper.
pub async fn choose(
    problem: &Problem,
    count: usize,
    divisor: f64,
    options: &Options,
    team: &Team,
) -> Result<Option<Sample>> {
    let Some(epsilon) = options.epsilon.filter(|_| count > 0) else { return Ok(None) };
    let mut sampler = Sampler::new(problem, options.seed, team);
    if sampler.total_mass() == 0.0 {
        return Ok(None);
    }
    let delta = options.delta.unwrap_or(DEFAULT_DELTA);
    let for_all = log_sets(problem.graph.node_count(), count) + (4.0 / delta).ln();
    let for_best = (2.0 * count as f64 / delta).ln();
    let pairs = ((for_all.sqrt() + GREEDY_SHARE * for_best.sqrt()) / sampler.radius(epsilon)).powi(2) / 2.0;

    let mut pilot = Batch::default();
    sampler.fill(&mut pilot, PILOT, 0).await?;
    // The exact choice takes a run for each player.
    if !options.without.contains(&Technique::Fallback) && !sampler.can_afford(pairs / (count + 1) as f64) {
        return Ok(None);
    }
    let entries = pairs * (1.0 + pilot.flows(problem, 1.0).nodes.iter().sum::<f64>());
    if entries > MAX_ENTRIES {
        let least = epsilon * (entries / MAX_ENTRIES).sqrt();
        let message = format!(
            "the sampled paths would take over 1 GB; raise `epsilon` above {least:.1e}, or lower `count`"
        );
        return Err(Error::new(ErrorCode::LimitExceeded, message));
    }

    let pairs = pairs.ceil() as u64;
    team.progress().expect(count as u64 * (DRAWING_UNITS + CHOOSING_UNITS));
    let paths = sampler.draw_paths(pairs, count as u64 * DRAWING_UNITS).await?;
    let scale = sampler.total_mass() / divisor;
    let total = paths.connected / pairs as f64 * scale;
    let (nodes, hits) = cover_greedily(paths, count, team).await?;
    let intervals = hits.iter().map(|hits| Interval::new(hits / pairs as f64, for_all / pairs as f64));
    let scaled = |value: fn(Interval) -> f64| intervals.clone().map(|found| value(found) * scale).collect();
    let bounds =
        Bounds { epsilon, delta, lower: scaled(|found| found.lower), upper: scaled(|found| found.upper) };
    Ok(Some(Sample { nodes, covered: scaled(|found| found.mean), total, bounds, pairs }))
}

/// No less than the logarithm of the number of sets of 1 to `count` nodes.
fn log_sets(nodes: usize, count: usize) -> f64 {
    let largest: f64 =
        (0..count.min(nodes / 2)).map(|taken| ((nodes - taken) as f64 / (taken + 1) as f64).ln()).sum();
    largest + (count as f64).ln()
}

/// The chosen nodes, and the running total of the paths that they lie on.
async fn cover_greedily(mut paths: Paths, count: usize, team: &Team) -> Result<(Vec<u32>, Vec<f64>)> {
    let (mut nodes, mut hits, mut ranking) = (Vec::new(), Vec::new(), Ranking::of_others(&paths.counts, &[]));
    while let Some((node, gain)) = ranking.pop().filter(|_| nodes.len() < count) {
        nodes.push(node);
        hits.push(hits.last().unwrap_or(&0.0) + gain);
        if gain > 0.0 && nodes.len() < count {
            paths.drop_through(node, team).await?;
            ranking = Ranking::of_others(&paths.counts, &nodes);
        }
        team.progress().advance(CHOOSING_UNITS);
    }
    Ok((nodes, hits))
}
