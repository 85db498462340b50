//! Searches from the rims of a region's parts, and keeps for each part the arcs that its sources can use.
//!
//! A shortest path out of a part has a last node inside, which is on the rim, and the rest is a shortest path from
//! there. So the arcs inside, and those that are tight for some rim node, hold every shortest path of the part.

use super::skeleton::Skeleton;
use crate::exact::lanes::{LANES, LaneLengths, Lanes, MAX_REGIONS, Marks, RegionSet, Rims};
use crate::exact::piece::typical_length;
use std::array::from_fn;

pub struct Survey {
    /// Each part's members.
    pub parts: Vec<Vec<u32>>,
    /// By node inside the whole: the part that it is a member of, if any, and those that it is inside.
    pub member_of: Vec<RegionSet>,
    inside_of: Vec<RegionSet>,
    /// The rim nodes that are still to be searched from, and whose rims they are on.
    rims: Vec<(u32, RegionSet)>,
    pub marks: Marks,
    typical_length: f64,
}

impl Survey {
    /// For up to [`MAX_REGIONS`] parts.
    pub fn new(skeleton: &Skeleton, parts: Vec<Vec<u32>>) -> Survey {
        let adjacency = &skeleton.adjacency;
        let mut member_of = vec![0; skeleton.inside.len()];
        for (index, part) in parts.iter().enumerate() {
            part.iter().for_each(|&member| member_of[member as usize] = 1 << index);
        }
        let (mut inside_of, mut owners) = (member_of.clone(), vec![0; skeleton.forks.len()]);
        for chain in &skeleton.own_chains {
            let [start, end] = skeleton.ends_of(chain);
            owners[chain.fork as usize] = member_of[start as usize];
            inside_of[end as usize] |= member_of[start as usize];
        }

        let spans = vec![[[0; MAX_REGIONS]; 2]; skeleton.forks.len()];
        let mut marks = Marks { arcs: vec![0; adjacency.arc_count()], spans };
        let mut rim_of = vec![0; inside_of.len()];
        for (tail, &regions) in inside_of.iter().enumerate().filter(|(_, regions)| **regions != 0) {
            for arc in adjacency.arcs(tail) {
                marks.arcs[arc] = regions & inside_of.get(adjacency.heads[arc] as usize).unwrap_or(&0);
                rim_of[tail] |= regions ^ marks.arcs[arc];
            }
        }
        for (fork, owner) in skeleton.forks.iter().zip(owners) {
            for end in fork.ends.map(|end| end as usize).into_iter().filter(|&end| end < inside_of.len()) {
                rim_of[end] |= inside_of[end] & !owner;
            }
        }
        // In the order of the parts, so that a batch's nodes lie close together.
        let mut rims = Vec::new();
        for node in parts.iter().flatten().copied().chain(0..inside_of.len() as u32) {
            rims.extend(Some((node, std::mem::take(&mut rim_of[node as usize]))).filter(|rim| rim.1 != 0));
        }
        Survey { parts, member_of, inside_of, rims, marks, typical_length: typical_length(adjacency) }
    }

    pub fn batches_left(&self) -> usize {
        self.rims.len().div_ceil(LANES)
    }

    /// A part's members, then the other nodes inside it.
    pub fn inside(&self, part: usize) -> Vec<u32> {
        let is_other =
            |&node: &u32| (self.inside_of[node as usize] ^ self.member_of[node as usize]) >> part & 1 == 1;
        self.parts[part].iter().copied().chain((0..self.inside_of.len() as u32).filter(is_other)).collect()
    }

    /// Searches one batch of rim nodes.
    pub fn advance(&mut self, skeleton: &Skeleton, lengths: LaneLengths, lanes: &mut Lanes) {
        let batch = self.rims.split_off(self.rims.len() - self.rims.len().div_ceil(self.batches_left()));
        let nodes: Vec<u32> = batch.iter().map(|rim| rim.0).collect();
        let rims = Rims {
            adjacency: &skeleton.adjacency,
            typical_length: self.typical_length,
            forks: &skeleton.forks,
            beads: &skeleton.beads,
            nodes: &nodes,
            lanes: from_fn::<_, MAX_REGIONS, _>(|part| {
                batch.iter().rev().fold(0, |lanes, rim| lanes << 1 | u16::from(rim.1 >> part & 1))
            }),
            margin: lengths.margin(),
        };
        if !lanes.wave(lengths).mark(rims, &mut self.marks) {
            self.keep_all();
        }
    }

    /// In place of searching. Keeping an arc that no path uses costs time, and changes no score.
    pub fn keep_all(&mut self) {
        self.rims.clear();
        self.marks.arcs.fill(RegionSet::MAX);
        self.marks.spans.fill([[i16::MAX; MAX_REGIONS]; 2]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::chains::Chains;
    use crate::exact::piece::Piece;
    use crate::exact::subgraph::Subgraph;
    use crate::{EdgeList, Options, Problem};

    #[test]
    fn a_rim_does_not_grow_where_sources_are_few() {
        // Junction i has a chain of one bead to each of the next two, round a ring.
        let count = 100;
        let chains = (0..2 * count).flat_map(|chain| {
            let (start, bead) = (chain / 2, count + chain);
            [(start, bead), (bead, (start + 1 + chain % 2) % count)]
        });
        let graph = EdgeList::from_pairs(3 * count as usize, chains);
        for sources in [None, Some(vec![7, 20])] {
            let problem = Problem::new(&graph, &Options { sources, ..Options::default() }).unwrap();
            let piece = Piece::new(Subgraph::new(&problem), false);
            let (whole, _) = Skeleton::whole(&piece, Chains::new(&piece, true));
            let mut rim: Vec<u32> =
                Survey::new(&whole, vec![(0..50).collect()]).rims.iter().map(|rim| rim.0).collect();
            rim.sort_unstable();
            assert_eq!(rim, [50, 51, 98, 99]);
        }
    }
}
