//! What the lanes need to know of a piece's lengths: how they tie, and how narrow a type holds their sums.

use crate::Problem;
use crate::exact::extent::distance_bound;
use crate::exact::piece::Piece;
use crate::graph::{Adjacency, LengthKind, greatest};

/// Below this, a bound is tight enough for the narrowest type that could hold it, and needs no search.
const SMALL_BOUND: f64 = (1 << 28) as f64;

#[derive(Clone, Copy)]
pub struct LaneLengths {
    pub(super) limit: f64,
    slack: f64,
    /// No distance within the limit, and no length, passes this.
    pub(super) bound: f64,
    pub(super) kind: LengthKind,
    /// A pair's flow falls to 1/e over this length, where it is finite. Only regions take that.
    pub(super) decay: f64,
}

impl LaneLengths {
    /// `None` where only single searches compare the lengths rightly.
    pub fn new(problem: &Problem, piece: &Piece) -> Option<LaneLengths> {
        let (metric, limit, lengths) = (problem.graph.metric, problem.reach(), &piece.adjacency.lengths);
        let longest = longest(lengths);
        let mut farthest = limit.min(longest * piece.node_count() as f64);
        if metric.kind == LengthKind::Real || (metric.kind == LengthKind::Integer && farthest >= SMALL_BOUND)
        {
            farthest = farthest.min(distance_bound(
                &piece.adjacency,
                piece.is_directed().then(|| piece.incoming().adjacency()),
                0,
            ));
        }
        // A single search notices when it has gone too far for the tolerance; lanes must be safe beforehand.
        let is_safe = metric.kind != LengthKind::Huge && metric.check_distance(farthest).is_ok();
        is_safe.then(|| LaneLengths {
            limit,
            slack: metric.slack(),
            bound: farthest.max(longest),
            kind: metric.kind,
            decay: f64::INFINITY,
        })
    }

    /// For a directed piece with whole lengths. The caller must see to it that no distance passes 2⁵³.
    #[cfg(feature = "full")]
    pub fn whole(piece: &Piece, decay: f64) -> LaneLengths {
        let farthest = distance_bound(&piece.adjacency, Some(piece.incoming().adjacency()), 0);
        let bound = farthest.max(longest(&piece.adjacency.lengths));
        LaneLengths { limit: f64::INFINITY, slack: 1.0, bound, kind: LengthKind::Integer, decay }
    }

    #[inline(always)]
    pub fn decays(&self) -> bool {
        cfg!(feature = "full") && self.decay.is_finite()
    }

    /// The share of a flow that is left after this length.
    #[inline(always)]
    pub fn decayed(&self, length: f64) -> f64 {
        if self.decays() { (-length / self.decay).exp() } else { 1.0 }
    }

    /// For whole numbers, searched no further than `limit`.
    #[cfg(feature = "full")]
    pub fn within(limit: f64) -> LaneLengths {
        LaneLengths { limit, slack: 1.0, bound: limit, kind: LengthKind::Integer, decay: f64::INFINITY }
    }

    /// For graphs with the piece's distances, whose arcs are shortest paths and then one of these `links`.
    pub fn with_links(self, links: &Adjacency) -> LaneLengths {
        let kind = if self.kind == LengthKind::Unit { LengthKind::Integer } else { self.kind };
        LaneLengths { bound: self.bound + longest(&links.lengths), kind, ..self }
    }

    /// Whether they are whole numbers, and not all 1.
    pub fn are_whole(&self) -> bool {
        self.kind == LengthKind::Integer
    }

    pub fn are_exact(&self) -> bool {
        self.kind != LengthKind::Real
    }

    pub fn has_limit(&self) -> bool {
        self.limit.is_finite()
    }

    pub fn slack(&self) -> f64 {
        self.slack
    }

    /// No two paths that tie differ by more than this.
    pub fn margin(&self) -> f64 {
        1.5 * (self.slack - 1.0) * self.bound
    }
}

fn longest(lengths: &[f64]) -> f64 {
    greatest(lengths).max(1.0)
}
