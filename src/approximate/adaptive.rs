//! Scores within `epsilon` with probability 1 - `delta`, by sampling pairs until the intervals are narrow.
//!
//! The plan is KADABRA's (Borassi and Natale, "KADABRA is an ADaptive Algorithm for Betweenness via Random
//! Approximation", 2016): a pilot, which is then thrown away, shares the risk among the scores. Here the
//! pilot also fixes the sizes at which we look, so a bound for a fixed size serves, and no diameter is needed.

use super::confidence::{Interval, Risks, cautious};
use super::gauge::Gauge;
use super::leaders;
use super::sampler::{Batch, Sampler};
use crate::options::Technique;
use crate::scores::Bounds;
use crate::scores::Divisors;
use crate::{Options, Problem, Result, Scores, Team, exact};

pub const DEFAULT_DELTA: f64 = 0.1;
const FIRST_PILOT: u64 = 128;
const MAX_PILOT: u64 = 8192;
/// The pilot grows until the run that it forecasts is no more than this many times its size.
const RUN_PER_PILOT: f64 = 10.0;
/// Of the samples from one look to the next, once past the forecast. A later look has less of the risk, and
/// with much less growth would fail for that alone.
const GROWTH: f64 = 1.4;
/// The part of the risk for the looks before the forecast, which only `top` takes.
const EARLY_PART: f64 = 0.25;

/// Gives the exact scores instead where they cost less.
pub async fn within_epsilon(
    problem: &Problem,
    epsilon: f64,
    options: &Options,
    team: &Team,
) -> Result<Scores> {
    let mut gauge = Gauge::start(team);
    let estimated = estimate(problem, epsilon, options, team, &mut gauge).await?;
    gauge.finish(team);
    if let Some(scores) = estimated {
        return Ok(scores);
    }
    let mut scores = exact::scores(problem, options, team).await?;
    let all = [&scores.nodes[..], scores.edges.as_deref().unwrap_or_default()].concat();
    scores.bounds = Some(Bounds { epsilon: 0.0, delta: 0.0, lower: all.clone(), upper: all });
    Ok(scores)
}

/// A moment at which the run may stop, and its part of the risk.
#[derive(Clone, Copy, Debug)]
struct Look {
    pairs: f64,
    part: f64,
}

/// `early` looks that double up to the `forecast`, and then no end of them. Their parts add up to 1.
fn look(index: u32, early: u32, forecast: f64) -> Look {
    let Some(late) = index.checked_sub(early) else {
        let pairs = forecast / 2f64.powi((early - index) as i32);
        return Look { pairs: pairs.ceil(), part: EARLY_PART / f64::from(early) };
    };
    let late_part = if early > 0 { 1.0 - EARLY_PART } else { 1.0 };
    let pairs = forecast * GROWTH.powi(late as i32);
    Look { pairs: pairs.ceil(), part: late_part / f64::from((late + 1) * (late + 2)) }
}

/// `None` as soon as the exact run looks cheaper.
async fn estimate(
    problem: &Problem,
    epsilon: f64,
    options: &Options,
    team: &Team,
    gauge: &mut Gauge,
) -> Result<Option<Scores>> {
    let nodes = problem.graph.node_count();
    let mut sampler = Sampler::new(problem, options.seed, team);
    let mass = sampler.total_mass();
    if mass == 0.0 {
        return Ok(None);
    }
    let (normal, radius) = (sampler.normalising_divisors(), sampler.radius(epsilon));
    let delta = options.delta.unwrap_or(DEFAULT_DELTA);
    let must_sample = options.without.contains(&Technique::Fallback);

    let (mut batch, mut size) = (Batch::default(), FIRST_PILOT);
    let (risks, forecast) = loop {
        if !must_sample && !sampler.can_afford(size as f64 * RUN_PER_PILOT) {
            return Ok(None);
        }
        sampler.fill(&mut batch, size, gauge.pilot(size as f64)).await?;
        let mut means = batch.means(problem);
        let risks = Risks::allot(&means, delta);
        means.iter_mut().for_each(|mean| *mean = cautious(*mean, size as f64));
        let forecast =
            risks.samples_needed(&means, radius, look(0, 0, 1.0).part).clamp(FIRST_PILOT as f64, 1e18);
        let enough = ((forecast / RUN_PER_PILOT) as u64).min(MAX_PILOT);
        if size + size / 2 >= enough {
            break (risks, forecast);
        }
        size = enough.min(4 * size);
    };

    batch = Batch::default();
    let early = if options.top.is_some() { (forecast as u64 / size).max(1).ilog2() } else { 0 };
    let mut intervals = None;
    for Look { pairs, part } in (0..).map(|index| look(index, early, forecast)) {
        if !must_sample && !sampler.can_afford(pairs) {
            break;
        }
        sampler.fill(&mut batch, pairs as u64, gauge.run(pairs, forecast)).await?;
        let found = risks.intervals(&batch.means(problem), pairs, part);
        let settled = match options.top {
            Some(count) => leaders::are_settled(&found[..nodes], count.min(nodes as u64) as usize, radius),
            None => found.iter().all(|interval| interval.radius() <= radius),
        };
        if settled {
            intervals = Some(found);
            break;
        }
    }
    let Some(intervals) = intervals else { return Ok(None) };

    let mut scores = Scores::new(&problem.graph, batch.flows(problem, mass), options);
    scores.info.exact = false;
    scores.info.samples = Some(sampler.drawn);
    let divisors = Divisors::new(nodes, problem.graph.directed, options);
    let scale =
        |divisors: Divisors, slot: usize| mass / if slot < nodes { divisors.nodes } else { divisors.edges };
    let scaled = |divisors: Divisors, value: fn(&Interval) -> f64| -> Vec<f64> {
        intervals.iter().enumerate().map(|(slot, interval)| value(interval) * scale(divisors, slot)).collect()
    };
    scores.bounds = Some(Bounds {
        epsilon: scaled(normal, Interval::radius).into_iter().fold(0.0, f64::max),
        delta,
        lower: scaled(divisors, |interval| interval.lower),
        upper: scaled(divisors, |interval| interval.upper),
    });
    Ok(Some(scores))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_looks_grow_and_their_parts_never_pass_one() {
        for early in [0, 1, 5] {
            let looks: Vec<Look> = (0..150).map(|index| look(index, early, 4096.0)).collect();
            assert!(looks.windows(2).all(|pair| pair[0].pairs < pair[1].pairs));
            assert!((0.99..=1.0).contains(&looks.iter().map(|look| look.part).sum::<f64>()));
        }
    }
}
