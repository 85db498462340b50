//! Which edges the graph has, and what they weigh. In this order: `non_positive` acts on each edge as it was given,
//! [`ParallelEdges::Sum`] adds up what is left, and `min_weight` judges the totals.

use super::adjacency::bucket_offsets;
use super::edge_list::{Direction, EdgeList};
use super::lengths::check_weight;
use super::numbers::add_as_read;
use crate::options::{NonPositive, ParallelEdges, Weight};
use crate::{Error, Options, Result};

/// The edges that the options leave, in the order of their first input edges, with their direction settled.
pub struct Shaped {
    pub edges: EdgeList,
    /// The first input edge of each.
    origins: Vec<u32>,
    pub shares: Shares,
    /// Whether each input edge is part of one.
    #[cfg_attr(not(feature = "full"), allow(dead_code))]
    pub is_kept: Vec<bool>,
}

/// How the scores of shaped edges go back to the input edges.
#[derive(Clone, Default)]
pub struct Shares {
    input_count: usize,
    /// An input edge, a shaped edge, and the share of its score. Kept only for edge scores.
    parts: Vec<(u32, u32, f64)>,
    /// The input edges that are part of no shaped edge.
    pub dropped: usize,
}

impl Shares {
    pub fn spread(&self, shaped_scores: &[f64]) -> Vec<f64> {
        let mut scores = vec![0.0; self.input_count];
        for &(input, shaped, share) in &self.parts {
            scores[input as usize] += share * shaped_scores[shaped as usize];
        }
        scores
    }
}

/// Whether these options may drop edges or change their weights.
pub fn reshapes(options: &Options) -> bool {
    options.non_positive != NonPositive::Refuse
        || options.min_weight.is_some()
        || options.parallel_edges == ParallelEdges::Sum
}

impl Shaped {
    /// `input` must be valid.
    pub fn new(input: &EdgeList, options: &Options) -> Result<Shaped> {
        let directed = input.is_directed(options.directed);
        let is_two_way = |edge: u32| input.is_two_way(edge as usize, directed);
        let (mut edges, mut weights, mut one_way) = (EdgeList::default(), Vec::new(), Vec::new());
        let (mut origins, mut parts, mut is_kept) = (Vec::new(), Vec::new(), vec![false; input.edge_count()]);
        let next_repeats = next_repeats(input, options);
        let mut is_seen = vec![false; input.edge_count()];
        let mut members = Vec::new();
        for first in 0..input.edge_count() {
            if is_seen[first] {
                continue;
            }
            let next = |&edge: &u32| next_repeats.get(edge as usize).copied().filter(|&next| next > edge);
            let repeats = std::iter::successors(Some(first as u32), next);
            repeats.clone().for_each(|edge| is_seen[edge as usize] = true);
            let repeats = repeats.filter_map(|edge| Some((edge, signed_weight(input, edge, options)?)));
            // Beside a one-way edge, the two directions have totals of their own.
            let is_one_way = !repeats.clone().all(|(edge, _)| is_two_way(edge));
            let (from, to) = (input.from[first], input.to[first]);
            let directions = if is_one_way && from != to { 2 } else { 1 };
            for (tail, head) in [(from, to), (to, from)].into_iter().take(directions) {
                let leads = |&(edge, _): &(u32, f64)| is_two_way(edge) || input.from[edge as usize] == tail;
                members.clear();
                members.extend(repeats.clone().filter(leads));
                let total = members.iter().map(|&(_, weight)| weight).reduce(add_as_read);
                let Some(total) = total.filter(|&total| !options.min_weight.is_some_and(|min| total < min))
                else {
                    continue;
                };
                for &(edge, weight) in &members {
                    if tail != head {
                        check_member(edge, weight, options)?;
                    }
                    is_kept[edge as usize] = true;
                    let by_weight = options.weight != Weight::None && total > 0.0 && tail != head;
                    let share = if by_weight { weight / total } else { 1.0 / members.len() as f64 };
                    parts.extend(options.edge_scores.then_some((edge, origins.len() as u32, share)));
                }
                origins.push(members[0].0);
                edges.from.push(tail);
                edges.to.push(head);
                weights.push(total);
                one_way.push(is_one_way);
            }
        }
        let direction = if directed { Direction::Mixed(one_way) } else { Direction::Undirected };
        let edges = EdgeList { node_count: input.node_count, weights: Some(weights), direction, ..edges };
        let input_count = if options.edge_scores { input.edge_count() } else { 0 };
        let dropped = is_kept.iter().filter(|&&is_kept| !is_kept).count();
        Ok(Shaped { edges, origins, shares: Shares { input_count, parts, dropped }, is_kept })
    }

    /// The first input edge of a shaped one.
    pub fn origin(&self, edge: usize) -> usize {
        self.origins.get(edge).map_or(0, |&origin| origin as usize)
    }

    /// Gives an error about a shaped edge the input's number for it.
    pub fn blame(&self, error: Error) -> Error {
        Error { edge: error.edge.map(|edge| self.origin(edge)), ..error }
    }
}

/// An edge's weight once `non_positive` has acted, or `None` if that makes it no edge.
fn signed_weight(input: &EdgeList, edge: u32, options: &Options) -> Option<f64> {
    let weight = input.weights.as_ref().map_or(1.0, |weights| weights[edge as usize]);
    match options.non_positive {
        NonPositive::Drop if weight <= 0.0 => None,
        NonPositive::Absolute => (weight != 0.0).then_some(weight.abs()),
        _ => Some(weight),
    }
}

/// Refuses a weight that a total would hide, or that no threshold can judge.
fn check_member(edge: u32, weight: f64, options: &Options) -> Result<()> {
    let is_tiny = options.non_positive == NonPositive::Tiny;
    let is_allowed = match options.weight {
        Weight::None => !(weight.is_nan() || (is_tiny && weight < 0.0)),
        Weight::Distance => is_tiny && weight == 0.0,
        Weight::Strength => false,
    };
    if is_allowed { Ok(()) } else { check_weight(edge as usize, weight, options.weight) }
}

/// For each edge, the next between the same two nodes, or 0 after the last. Empty unless repeats add up.
fn next_repeats(input: &EdgeList, options: &Options) -> Vec<u32> {
    if options.parallel_edges != ParallelEdges::Sum {
        return Vec::new();
    }
    let ends = input.from.iter().zip(&input.to).map(|(&from, &to)| (from.min(to), from.max(to)));
    let mut places = bucket_offsets(input.node_count, ends.clone().map(|(low, _)| low));
    let mut by_low_end = vec![(0, 0); input.edge_count()];
    for (edge, (low, high)) in ends.enumerate() {
        by_low_end[places[low as usize] as usize] = (edge as u32, high);
        places[low as usize] += 1;
    }
    // For each high end, the latest edge to it and that edge's low end.
    let mut latest = vec![(0, u32::MAX); input.node_count];
    let mut next = vec![0; input.edge_count()];
    for (edge, high) in by_low_end {
        let low = input.from[edge as usize].min(input.to[edge as usize]);
        let (earlier, its_low) = std::mem::replace(&mut latest[high as usize], (edge, low));
        if its_low == low {
            next[earlier as usize] = edge;
        }
    }
    next
}
