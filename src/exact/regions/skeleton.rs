//! The graph as the sources of one region see it, and the flows on it.

use super::cut::Region;
use crate::exact::chains::{Bead, Chains, Expansion, Fork};
use crate::exact::credits::Credits;
use crate::exact::piece::Piece;
use crate::exact::roles::Roles;
use crate::exact::subgraph::NONE;
use crate::graph::Adjacency;

/// Its nodes come in three runs: the region's *members*; the other ends of the chains that start at those, which
/// with them make the *inside*; and the nodes outside to which the sources disagree about the way.
#[derive(Clone, Default)]
pub struct Skeleton {
    pub adjacency: Adjacency,
    /// How many shortest paths each arc stands for.
    pub ways: Vec<f64>,
    pub target_mass: Vec<f64>,
    /// A guard is never folded, and the mass that is folded into it is not its target mass.
    pub roles: Roles,
    /// The piece's node for each one inside.
    pub inside: Vec<u32>,
    pub member_count: usize,
    pub forks: Vec<Fork>,
    /// Those of the forks, copied: among all the piece's beads they would lie too far apart for the cache.
    pub beads: Vec<Bead>,
    /// The chains that start at a member. Those with no source count too, or their ends would be on the rim.
    pub own_chains: Vec<OwnChain>,
}

#[derive(Clone, Copy)]
pub struct OwnChain {
    pub fork: u32,
    /// As in [`Chains::through`].
    pub through: [u32; 2],
    /// The piece's arcs with which those start.
    pub first_arcs: [u32; 2],
    pub source_count: u32,
}

impl Skeleton {
    /// For the region that is the whole piece.
    pub fn whole(piece: &Piece, chains: Chains) -> (Skeleton, Expansion) {
        let twins = |junction: &u32| piece.multiplicity.get(chains.junctions[*junction as usize] as usize);
        let own_chains =
            chains.forks.iter().zip(&chains.through).zip(0..).map(|((fork, &through), index)| {
                let sources = fork.among(&chains.beads).iter().filter(|bead| piece.is_source(bead.node));
                let first_arcs = through.map(|arc| *chains.first_arcs.get(arc as usize).unwrap_or(&NONE));
                OwnChain { fork: index, through, first_arcs, source_count: sources.count() as u32 }
            });
        let runs = chains.forks.iter().map(|fork| fork.beads.clone()).collect();
        let whole = Skeleton {
            ways: chains.adjacency.heads.iter().map(|head| *twins(head).unwrap_or(&1.0)).collect(),
            target_mass: chains.junctions.iter().map(|&node| piece.target_mass[node as usize]).collect(),
            roles: piece.roles.of(chains.junctions.iter().copied()),
            inside: chains.junctions.clone(),
            member_count: chains.junctions.len(),
            own_chains: own_chains.collect(),
            adjacency: chains.adjacency,
            forks: chains.forks,
            beads: chains.beads,
        };
        let Chains { junctions, first_arcs, through, .. } = chains;
        (whole, Expansion { junctions, first_arcs, through, runs })
    }

    /// The member at which a chain starts, and the node at its other end.
    pub fn ends_of(&self, chain: &OwnChain) -> [u32; 2] {
        [self.forks[chain.fork as usize].ends[0], self.adjacency.heads[chain.through[0] as usize]]
    }

    pub fn region(&self, piece: &Piece) -> Region {
        let members = &self.inside[..self.member_count];
        let mut counts: Vec<u32> = members.iter().map(|&node| piece.is_source(node).into()).collect();
        self.own_chains
            .iter()
            .for_each(|chain| counts[self.ends_of(chain)[0] as usize] += chain.source_count);
        Region::new(&self.adjacency, counts)
    }

    /// What one batch of sources costs here, in nodes.
    pub fn size(&self) -> usize {
        self.target_mass.len() + self.forks.len()
    }
}

/// From the sources that have been searched so far.
pub struct SkeletonFlows {
    pub credits: Credits,
    /// By node inside: its mass, once it has been a source.
    pub started: Vec<f64>,
    /// By fork and side.
    pub entering: Vec<[f64; 2]>,
    /// By bead and side: the source mass that arrives.
    pub arrivals: Vec<[f64; 2]>,
}

impl SkeletonFlows {
    pub fn new(skeleton: &Skeleton) -> SkeletonFlows {
        let adjacency = &skeleton.adjacency;
        SkeletonFlows {
            credits: Credits::new(adjacency.node_count(), adjacency.arc_count(), true),
            started: vec![0.0; skeleton.inside.len()],
            entering: vec![[0.0; 2]; skeleton.forks.len()],
            arrivals: vec![[0.0; 2]; skeleton.beads.len()],
        }
    }

    /// The source mass that reaches a node, with its own.
    pub fn reach(&self, node: u32) -> f64 {
        self.credits.reaching[node as usize] + self.started.get(node as usize).unwrap_or(&0.0)
    }
}
