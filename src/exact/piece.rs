//! A subgraph in its final form: connected, numbered for locality, and checked for the unchecked loops.

use super::subgraph::{Subgraph, is_source};
use super::unchecked::Rows;
use crate::graph::Adjacency;

/// Its arcs are read-only, so that the checks made here stay true.
pub struct Piece {
    subgraph: Subgraph,
    /// Of a directed subgraph: its arcs turned round, and the arc that each mirrors.
    reversed: Option<(Adjacency, Vec<u32>)>,
    /// Roughly how many levels each node lies from the rest; empty where that is not known.
    pub remoteness: Vec<u8>,
    pub typical_length: f64,
    /// Its nodes and edges, without any [delays](super::delays). An undirected edge is one edge.
    pub size: (usize, usize),
    pub has_delays: bool,
}

impl Piece {
    pub fn new(subgraph: Subgraph, directed: bool) -> Piece {
        Rows::check(&subgraph.adjacency);
        let reversed = directed.then(|| subgraph.adjacency.reversed());
        if let Some((reversed, _)) = &reversed {
            Rows::check(reversed);
        }
        let size = (subgraph.node_count(), subgraph.adjacency.arc_count() / if directed { 1 } else { 2 });
        Piece {
            size,
            has_delays: false,
            typical_length: typical_length(&subgraph.adjacency),
            subgraph,
            reversed,
            remoteness: Vec::new(),
        }
    }

    /// The same piece, as a subgraph that has delays.
    pub fn with_delays(&self, subgraph: Subgraph) -> Piece {
        Piece { size: self.size, has_delays: true, ..Piece::new(subgraph, true) }
    }

    /// The nodes and arcs that one search may visit.
    pub fn search_work(&self) -> u64 {
        (self.node_count() + self.adjacency.arc_count()) as u64
    }

    pub fn is_source(&self, node: u32) -> bool {
        is_source(&self.adjacency, &self.source_mass, node as usize)
    }

    pub fn is_directed(&self) -> bool {
        self.reversed.is_some()
    }

    pub fn outgoing(&self) -> Rows<'_> {
        // SAFETY: checked in `new`.
        unsafe { Rows::checked(&self.subgraph.adjacency) }
    }

    pub fn incoming(&self) -> Rows<'_> {
        // SAFETY: checked in `new`.
        self.reversed.as_ref().map_or(self.outgoing(), |(reversed, _)| unsafe { Rows::checked(reversed) })
    }

    /// The outgoing arc that takes the credit for an incoming one.
    #[inline(always)]
    pub fn mirror(&self, incoming: u32) -> usize {
        self.reversed.as_ref().map_or(incoming, |(_, mirrors)| mirrors[incoming as usize]) as usize
    }
}

/// The mean of the lengths' bit patterns is close to their geometric mean, which a few long arcs cannot sway.
pub fn typical_length(Adjacency { lengths, .. }: &Adjacency) -> f64 {
    let sum: u64 = lengths.iter().map(|length| length.to_bits() >> 32).sum();
    sum.checked_div(lengths.len() as u64).map_or(1.0, |mean| f64::from_bits(mean << 32).max(1e-300))
}

impl std::ops::Deref for Piece {
    type Target = Subgraph;

    fn deref(&self) -> &Subgraph {
        &self.subgraph
    }
}
