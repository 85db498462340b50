//! Validation, shaping, compact adjacency and exact lengths.

mod adjacency;
mod edge_list;
mod lengths;
mod metric;
mod noise;
mod numbers;
mod shape;
mod tiny;
mod tolerance;

pub use adjacency::{Adjacency, bucket_offsets};
pub use edge_list::{Direction, EdgeList, MAX_EDGES, MAX_NODES};
pub use lengths::check_weight;
pub use metric::{LengthKind, Metric, TOLERANCE};
#[cfg(feature = "engine")]
pub(crate) use numbers::{greater, greatest, least, lesser};
#[cfg(feature = "full")]
pub(crate) use shape::Shaped;
pub use shape::reshapes;

use crate::options::{HAS_SHAPING, Options, ParallelEdges, Weight};
use crate::{Error, ErrorCode, Result};

const NO_ARC: u32 = u32::MAX;

/// A graph ready for searching. Nodes keep their input numbers, and each node's arcs are sorted by head. An
/// undirected edge is two arcs. Loops and all but the lightest of parallel edges are gone; the lightest
/// repeat only under [`ParallelEdges::Distinct`], which with a `stretch` keeps the heavier ones too.
#[derive(Clone)]
pub struct Graph {
    pub adjacency: Adjacency,
    pub directed: bool,
    pub metric: Metric,
    /// Whether some pair of nodes has several arcs in one direction.
    pub has_parallel_arcs: bool,
    /// The forward and backward arc that each edge became. Kept only for edge scores.
    edge_arcs: Vec<[u32; 2]>,
    /// From those edges to the input's, where the options shaped the graph.
    shares: Option<shape::Shares>,
}

impl Graph {
    /// Reads `edges` under the options `non_positive`, `min_weight`, `parallel_edges`, `weight`, `tolerance`,
    /// `directed` and `edge_scores`.
    pub fn new(edges: &EdgeList, options: &Options) -> Result<Graph> {
        edges.validate()?;
        check_options(options)?;
        if !(HAS_SHAPING && reshapes(options)) {
            return Graph::as_given(edges, options);
        }
        let shaped = shape::Shaped::new(edges, options)?;
        let mut graph = Graph::as_given(&shaped.edges, options).map_err(|error| shaped.blame(error))?;
        graph.metric.shortest.1 = shaped.origin(graph.metric.shortest.1);
        Ok(Graph { shares: Some(shaped.shares), ..graph })
    }

    fn as_given(edges: &EdgeList, options: &Options) -> Result<Graph> {
        let is_loop = |edge: usize| edges.from[edge] == edges.to[edge];
        let (metric, lengths) = match edges.weights.as_ref().filter(|_| options.weight != Weight::None) {
            Some(weights) => lengths::measure(weights, options, edges.linked_node_count(), &is_loop)?,
            None => (Metric::UNIT, Vec::new()),
        };
        let directed = edges.is_directed(options.directed);
        let is_two_way = |edge: usize| edges.is_two_way(edge, directed);

        let (mut offsets, mut heads_and_halves) = half_edges_by_tail(edges, is_two_way);

        let mut adjacency =
            Adjacency { heads: Vec::with_capacity(heads_and_halves.len()), ..Adjacency::default() };
        let mut edge_arcs = vec![[NO_ARC; 2]; if options.edge_scores { edges.edge_count() } else { 0 }];
        let mut has_parallel_arcs = false;
        let keeps_heavier = options.stretch > 0.0 && options.parallel_edges == ParallelEdges::Distinct;
        let edge_of = |entry: u64| entry as u32 as usize / 2;
        let length_of = |entry: u64| lengths.get(edge_of(entry)).copied().unwrap_or(1.0);
        for tail in 0..edges.node_count {
            let row = &mut heads_and_halves[offsets[tail] as usize..offsets[tail + 1] as usize];
            row.sort_unstable();
            offsets[tail] = adjacency.heads.len() as u32;
            let is_parallel = |a: &u64, b: &u64| a >> 32 == b >> 32;
            if edge_arcs.is_empty() && !row.windows(2).any(|pair| is_parallel(&pair[0], &pair[1])) {
                adjacency.heads.extend(row.iter().map(|&entry| (entry >> 32) as u32));
                if !lengths.is_empty() {
                    adjacency.lengths.extend(row.iter().map(|&entry| length_of(entry)));
                }
                continue;
            }
            for parallel in row.chunk_by(is_parallel) {
                let lightest = parallel.iter().map(|&entry| length_of(entry)).fold(f64::INFINITY, f64::min);
                let is_tied = |entry: u64| length_of(entry) <= lightest * metric.slack();
                let kept = parallel.iter().filter(|&&entry| keeps_heavier || is_tied(entry));
                for (repeat, &entry) in kept.enumerate() {
                    if repeat == 0 || options.parallel_edges == ParallelEdges::Distinct {
                        has_parallel_arcs |= repeat > 0;
                        adjacency.heads.push((entry >> 32) as u32);
                        let length = if is_tied(entry) { lightest } else { length_of(entry) };
                        adjacency.lengths.extend((!lengths.is_empty()).then_some(length));
                    }
                    if let Some(arcs) = edge_arcs.get_mut(edge_of(entry)) {
                        arcs[entry as usize % 2] = adjacency.heads.len() as u32 - 1;
                    }
                }
            }
        }
        offsets[edges.node_count] = adjacency.heads.len() as u32;
        adjacency.offsets = offsets;
        Ok(Graph { adjacency, directed, metric, has_parallel_arcs, edge_arcs, shares: None })
    }

    pub fn node_count(&self) -> usize {
        self.adjacency.node_count()
    }

    fn shares(&self) -> Option<&shape::Shares> {
        self.shares.as_ref().filter(|_| HAS_SHAPING)
    }

    /// The input edges that `non_positive` and `min_weight` left out.
    pub fn dropped_edges(&self) -> usize {
        self.shares().map_or(0, |shares| shares.dropped)
    }

    /// Each input edge's score, from those of the arcs. Edges merged into one arc share its score.
    pub fn edge_scores(&self, arc_scores: &[f64]) -> Vec<f64> {
        let real_arcs =
            |arcs: [u32; 2]| arcs.into_iter().filter(|&arc| arc != NO_ARC).map(|arc| arc as usize);
        let mut sharers = vec![0u32; arc_scores.len()];
        self.edge_arcs.iter().copied().flat_map(real_arcs).for_each(|arc| sharers[arc] += 1);
        let score =
            |&arcs| real_arcs(arcs).fold(0.0, |sum, arc| sum + arc_scores[arc] / f64::from(sharers[arc]));
        let scores: Vec<f64> = self.edge_arcs.iter().map(score).collect();
        match self.shares() {
            Some(shares) => shares.spread(&scores),
            None => scores,
        }
    }
}

fn check_options(options: &Options) -> Result<()> {
    let message = if !HAS_SHAPING && (reshapes(options) || options.two_mode_normalized.is_some()) {
        "these options need the feature `full`"
    } else if options.min_weight.is_some_and(f64::is_nan) {
        "`minWeight` is NaN; give a number"
    } else if options.tolerance.is_some_and(|tolerance| !(0.0..1.0).contains(&tolerance)) {
        "`tolerance` is out of range; give a number from 0 to below 1"
    } else {
        return Ok(());
    };
    Err(Error::new(ErrorCode::InvalidOption, message))
}

/// Each node's outgoing half-edges, as offsets into a list of `head << 32 | half`. A half-edge is twice its
/// edge's number, plus one if it runs backward.
fn half_edges_by_tail(edges: &EdgeList, is_two_way: impl Fn(usize) -> bool) -> (Vec<u32>, Vec<u64>) {
    let links = edges.from.iter().zip(&edges.to).enumerate().filter(|(_, (from, to))| from != to);
    let backward_tails = links.clone().filter(|&(edge, _)| is_two_way(edge)).map(|(_, (_, &to))| to);
    let offsets =
        bucket_offsets(edges.node_count, links.clone().map(|(_, (&from, _))| from).chain(backward_tails));
    let (mut halves, mut next) = (vec![0; offsets[edges.node_count] as usize], offsets.clone());
    let mut add = |tail: u32, head: u32, half: usize| {
        halves[next[tail as usize] as usize] = u64::from(head) << 32 | half as u64;
        next[tail as usize] += 1;
    };
    for (edge, (&from, &to)) in links {
        add(from, to, 2 * edge);
        if is_two_way(edge) {
            add(to, from, 2 * edge + 1);
        }
    }
    (offsets, halves)
}
