//! What the searches from the rims of a few regions found: which arcs and beads their shortest paths can use.

use super::distances::Distances;
use super::forks::Approach;
use super::front::Front;
use crate::exact::chains::{Bead, Fork};
use crate::exact::lanes::vector::LaneSet;
use crate::graph::Adjacency;
use bytemuck::cast;
use wide::i16x8;

/// Regions whose rims are searched together. Neighbours share many rim nodes, and a small rim fills no batch.
pub const MAX_REGIONS: usize = 4;

/// A set of those regions, one bit each.
pub type RegionSet = u8;

pub struct Marks {
    /// By arc: the regions for which it is kept.
    pub arcs: Vec<RegionSet>,
    /// By fork, side and region: how many beads the region may reach from that side. They are the nearest ones.
    pub spans: Vec<[[i16; MAX_REGIONS]; 2]>,
}

/// One batch of rim nodes, in a graph that has forks.
#[derive(Clone, Copy)]
pub struct Rims<'a> {
    pub adjacency: &'a Adjacency,
    pub typical_length: f64,
    pub forks: &'a [Fork],
    pub beads: &'a [Bead],
    pub nodes: &'a [u32],
    /// The lanes on each region's rim.
    pub lanes: [LaneSet; MAX_REGIONS],
    /// A path that is longer than the shortest by no more than this may tie, for a source far enough behind the rim.
    pub margin: f64,
}

impl Rims<'_> {
    #[inline(always)]
    fn regions_of(&self, lanes: LaneSet) -> RegionSet {
        let [a, b, c, d] = self.lanes;
        let shared = cast::<_, i16x8>([a, b, c, d, 0, 0, 0, 0]) & i16x8::splat(lanes as i16);
        !shared.simd_eq(i16x8::ZERO).to_bitmask() as RegionSet
    }

    /// After `front` has advanced from the rim nodes.
    #[inline(never)]
    pub fn mark<D: Distances>(&self, front: &Front<D>, marks: &mut Marks) {
        let (heads, lengths) = (&self.adjacency.heads, &self.adjacency.lengths);
        for (tail, &place) in front.places[..self.adjacency.node_count()].iter().enumerate() {
            let (from, arcs) = (&front.distances[place as usize], self.adjacency.arcs(tail));
            let reached = from.shorter_than(&front.beyond);
            for ((&head, length), kept) in
                heads[arcs.clone()].iter().zip(&lengths[arcs.clone()]).zip(&mut marks.arcs[arcs])
            {
                *kept |= self.regions_of(from.plus(length - self.margin).ties(front.of(head)) & reached);
            }
        }
        let regions: i16x8 = cast([self.lanes; 2]);
        for (fork, spans) in self.forks.iter().zip(&mut marks.spans) {
            let (approach, mut counts) = (Approach::new(fork, front), i16x8::splat(fork.beads.len() as i16));
            for bead in fork.among(self.beads) {
                let lanes = approach.lanes_to(bead, |distances| distances.plus_margin(self.margin));
                let lanes: i16x8 = cast(lanes.map(|lanes| u64::from(lanes) * 0x0001_0001_0001_0001));
                counts += (lanes & regions).simd_eq(i16x8::ZERO);
            }
            *spans = cast(counts.max(cast(*spans)));
        }
    }
}
