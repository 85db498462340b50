//! Counts each pair from one end only. Where a pair's flow is the same both ways, a first region sends twice the flow
//! to the later ones and none to the earlier. Whatever leads only to those then leaves its skeletons.

use super::cut::Region;
use super::skeleton::Skeleton;
use crate::exact::lanes::{LaneLengths, RegionSet};
use crate::exact::piece::Piece;

/// Inexact lengths are left out: their tolerance grows with the distance, so a near tie may hold from one end alone.
pub fn applies(piece: &Piece, lengths: LaneLengths) -> bool {
    !piece.is_directed()
        && !piece.roles.are_given()
        && lengths.are_exact()
        && piece.source_mass == piece.target_mass
}

/// Remote regions go first, since few paths between the later ones pass them. The numbering spreads from the middle.
pub fn remoteness(region: &Region) -> usize {
    let sum: u64 = region.junctions.iter().map(|&junction| u64::from(junction)).sum();
    (sum / region.junctions.len() as u64) as usize
}

/// The `whole` piece as the first of these regions sees it, which are all that are left.
pub fn toward_later(whole: &Skeleton, regions: &[(Vec<u32>, usize)]) -> Skeleton {
    let mut weights = vec![0.0; whole.target_mass.len()];
    for (place, (members, _)) in regions.iter().enumerate() {
        members.iter().for_each(|&member| weights[member as usize] = if place == 0 { 1.0 } else { 2.0 });
    }
    let mut seen = whole.clone();
    seen.target_mass.iter_mut().zip(&weights).for_each(|(mass, weight)| *mass *= weight);
    for fork in &mut seen.forks {
        // A chain is in the region of its start.
        let weight = weights[fork.ends[0] as usize];
        fork.beads.clone().for_each(|bead| seen.beads[bead as usize].target_mass *= weight);
        if weight == 0.0 {
            fork.beads = 0..0;
        }
    }
    seen
}

/// Keeps an arc only for the parts whose `kept` arcs lead on from it to some target.
pub fn drop_dead_ends(skeleton: &Skeleton, kept: &mut [RegionSet]) {
    let (inside, all) = (skeleton.inside.len(), RegionSet::MAX);
    let is_end = |(node, &mass): (usize, &f64)| if node < inside || mass > 0.0 { all } else { 0 };
    let mut needed: Vec<RegionSet> = skeleton.target_mass.iter().enumerate().map(is_end).collect();
    // In an undirected piece every fork has two ends.
    for fork in skeleton.forks.iter().filter(|fork| !fork.beads.is_empty()) {
        fork.ends.iter().for_each(|&end| needed[end as usize] = all);
    }
    if !needed.contains(&0) {
        return;
    }
    let (incoming, mirrors) = skeleton.adjacency.reversed();
    let mut heads: Vec<u32> = (0..needed.len() as u32).filter(|&node| needed[node as usize] != 0).collect();
    while let Some(head) = heads.pop() {
        for arc in incoming.arcs(head as usize) {
            let tail = incoming.heads[arc];
            let gained = needed[head as usize] & kept[mirrors[arc] as usize] & !needed[tail as usize];
            if gained != 0 {
                needed[tail as usize] |= gained;
                heads.push(tail);
            }
        }
    }
    kept.iter_mut().zip(&skeleton.adjacency.heads).for_each(|(kept, &head)| *kept &= needed[head as usize]);
}
