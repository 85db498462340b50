//! What the caller asks for. The names follow the package's public options.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Algorithm {
    /// The fastest exact route.
    #[default]
    Auto,
    /// One search a source, with no reductions.
    Brandes,
    /// The paper's matrix method.
    Algebraic,
    /// The paper's randomized parallel algorithm.
    Parallel,
}

/// The backward pass of [`Algorithm::Parallel`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Backward {
    /// Algorithm 2.
    #[default]
    Pairs,
    /// The bounded-degree pass.
    Levels,
}

/// How [`Algorithm::Algebraic`] finds distances.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Distances {
    /// Seidel's recursion, or repeated squaring where the graph is weighted or directed.
    #[default]
    Standard,
    /// Theorem 3.9, for undirected graphs.
    ShoshanZwick,
}

/// What an edge's weight means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Weight {
    #[default]
    Distance,
    /// The length is the weight's reciprocal.
    Strength,
    None,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum ParallelEdges {
    /// The lightest counts once, and equal ones share its score.
    #[default]
    Merge,
    /// Each is a path.
    Distinct,
    /// They are one edge, whose weight is their total. They share its score by their weights.
    Sum,
}

/// What becomes of an edge whose weight is 0 or less.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum NonPositive {
    #[default]
    Refuse,
    /// It is no edge.
    Drop,
    /// Signs are ignored, and 0 is no edge.
    Absolute,
    /// A length of 0 is too small to outweigh any real difference. A negative one is refused.
    Tiny,
}

/// One of `count` parts of an exact run, numbered from 0. The parts' scores add up to the whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub struct Shard {
    pub index: usize,
    pub count: usize,
}

/// A shortcut that [`Algorithm::Auto`] may take. Tests and benchmarks turn them off one by one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Technique {
    Symmetry,
    Detours,
    Blocks,
    Twins,
    Sides,
    Peeling,
    Chains,
    Regions,
    Lanes,
    /// The counts that keep regions from pieces where they would not pay. Without them, regions are as small as
    /// they go.
    Thresholds,
    /// The trial of a few regions. Without it, every piece that looks like a map gets regions.
    Trial,
    /// The exact run in place of an estimate that would cost more.
    Fallback,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct Options {
    pub algorithm: Algorithm,
    pub backward: Backward,
    pub distances: Distances,
    /// Whether the paper's algorithms list their steps.
    pub trace: bool,
    pub weight: Weight,
    /// Overrides the graph's own direction.
    pub directed: Option<bool>,
    pub normalized: bool,
    pub endpoints: bool,
    pub ordered_pairs: bool,
    pub edge_scores: bool,
    pub cutoff: Option<f64>,
    pub parallel_edges: ParallelEdges,
    pub non_positive: NonPositive,
    /// Lighter edges are no edges.
    pub min_weight: Option<f64>,
    /// The share of their length within which inexact paths tie. By default it is fitted to the graph.
    pub tolerance: Option<f64>,
    pub seed: u64,
    pub epsilon: Option<f64>,
    pub delta: Option<f64>,
    pub top: Option<u64>,
    pub samples: Option<u64>,
    pub stretch: f64,
    pub stretch_budget: Option<u64>,
    pub shard: Option<Shard>,
    pub without: Vec<Technique>,
    // One entry a node, so these cross from JavaScript as typed arrays.
    #[serde(skip)]
    pub sources: Option<Vec<u32>>,
    #[serde(skip)]
    pub targets: Option<Vec<u32>>,
    #[serde(skip)]
    pub node_mass: Option<Vec<f64>>,
    /// The nodes of one mode.
    #[serde(skip)]
    pub two_mode_normalized: Option<Vec<u32>>,
}

/// Shaping and two-mode scores come with the feature `full`, so that a page that needs neither loads neither.
pub(crate) const HAS_SHAPING: bool = cfg!(feature = "full");
