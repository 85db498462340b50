//! Key players: each step adds the node that covers the most flow that is not yet covered. Covered flow is submodular,
//! so the first k cover at least 1 − 1/e of what the best k do (Nemhauser, Wolsey and Fisher, 1978).
//!
//! A step is one guarded run, so memory stays linear, where Puzis, Elovici and Dolev's method (2007) keeps a table
//! of all pairs.

use super::cover::Cover;
use super::ranking::Ranking;
use super::report::{Report, check};
use super::sampled;
use crate::scores::{Bounds, Divisors};
use crate::{EdgeList, Error, ErrorCode, Options, Problem, Result, Team, exact};

#[derive(Clone, Debug)]
pub struct KeyPlayers {
    pub nodes: Vec<u32>,
    /// What the first of them cover, then the first two, and so on. It is scaled as a node's score is.
    pub covered: Vec<f64>,
    /// On that scale, the flow of all the pairs that a path joins.
    pub total: f64,
    /// Where each of `covered` truly lies. Given whenever `epsilon` is.
    pub bounds: Option<Bounds>,
    pub report: Report,
}

/// The first `count` key players. With `epsilon` they come from a sample, unless the exact ones cost less.
///
/// ```
/// use betweenness::{EdgeList, Options, Team, groups::key_players, team::block_on};
///
/// let path = EdgeList::from_pairs(5, [(0, 1), (1, 2), (2, 3), (3, 4)]);
/// let found = block_on(key_players(&path, 2, &Options::default(), &Team::native(1)))?;
/// assert_eq!((found.nodes, found.covered, found.total), (vec![2, 1], vec![4.0, 5.0], 10.0));
/// # Ok::<(), betweenness::Error>(())
/// ```
pub async fn key_players(
    edges: &EdgeList,
    count: usize,
    options: &Options,
    team: &Team,
) -> Result<KeyPlayers> {
    check("keyPlayers", options, &[])?;
    let (problem, node_count) = (Problem::new(edges, options)?, edges.node_count);
    if count > node_count {
        let message =
            format!("`count` is {count}, but the graph has {node_count} nodes; give no more than that");
        return Err(Error::new(ErrorCode::InvalidOption, message));
    }
    let divisor = Divisors::new(node_count, problem.graph.directed, options).nodes;
    if let Some(sample) = sampled::choose(&problem, count, divisor, options, team).await? {
        let mut report = Report::new(edges, &problem, Vec::new(), options);
        (report.info.exact, report.info.samples) = (false, Some(sample.pairs));
        report.warnings.extend(sample.doubt());
        let sampled::Sample { nodes, covered, total, bounds, .. } = sample;
        return Ok(KeyPlayers { nodes, covered, total, bounds: Some(bounds), report });
    }

    let runs = count as u64 + 1;
    team.report(0, runs);
    let scores = exact::flows(&problem, options, team).await?.0.nodes;
    team.report(1, runs);
    let total = total_flow(&problem, &scores, options, team).await? / divisor;
    let (cover, mut ranking) = (Cover::new(&problem, options, team), Ranking::of_others(&scores, &[]));
    let (mut nodes, mut covered, mut flow) = (Vec::new(), Vec::new(), 0.0);
    while let Some((node, gain)) = ranking.pop().filter(|_| nodes.len() < count) {
        flow += gain;
        nodes.push(node);
        covered.push(flow / divisor);
        team.report(nodes.len() as u64 + 1, runs);
        // Gains never grow, so once the best is 0 they are known.
        if gain > 0.0 && nodes.len() < count {
            ranking = Ranking::of_others(&cover.gains(&nodes).await?, &nodes);
        }
    }
    let exactly = |_| Bounds { epsilon: 0.0, delta: 0.0, lower: covered.clone(), upper: covered.clone() };
    let (bounds, report) = (options.epsilon.map(exactly), Report::new(edges, &problem, scores, options));
    Ok(KeyPlayers { nodes, total: total.max(flow / divisor), covered, bounds, report })
}

/// `endpoints` adds each pair's flow to two of the nodes' `scores`.
async fn total_flow(problem: &Problem, scores: &[f64], options: &Options, team: &Team) -> Result<f64> {
    let other = Problem { endpoints: !problem.endpoints, ..problem.clone() };
    let others = exact::flows(&other, options, team).await?.0.nodes;
    Ok(scores.iter().zip(others).fold(0.0, |sum, (score, other)| sum + (score - other).abs()) / 2.0)
}
