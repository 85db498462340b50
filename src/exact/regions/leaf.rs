//! A region that is not cut further. Its own beads become nodes again, and the wave runs from all its sources.

use super::skeleton::{Skeleton, SkeletonFlows};
use crate::exact::batches;
use crate::exact::chains::{Bead, Fork};
use crate::exact::credits::Credits;
use crate::exact::lanes::{AnyWave, Batch, ForkCredits, LANES, SKELETON_SPARE};
use crate::exact::piece::Piece;
use crate::exact::subgraph::{NONE, Subgraph};

pub struct Leaf {
    /// The skeleton's nodes and arcs, then those of the beads.
    pub graph: Piece,
    /// The skeleton's forks, with no beads in those that became nodes.
    pub forks: Vec<Fork>,
    pub fork_beads: Vec<Bead>,
    /// The piece's node for each one inside, and then for each bead.
    inside: Vec<u32>,
    beads: Vec<u32>,
    /// The arcs that lead to a bead or from one, and the piece's arc that each is.
    bead_arcs: Vec<(u32, u32)>,
    sources: Vec<u32>,
}

impl Leaf {
    pub fn new(skeleton: Skeleton, piece: &Piece) -> (Leaf, SkeletonFlows) {
        let (mut flows, first_bead) = (SkeletonFlows::new(&skeleton), skeleton.target_mass.len());
        let Skeleton {
            mut adjacency,
            mut ways,
            mut target_mass,
            roles,
            inside,
            member_count,
            mut forks,
            beads: fork_beads,
            own_chains,
        } = skeleton;
        let (mut beads, mut bead_arcs) = (Vec::new(), Vec::new());
        for chain in own_chains.into_iter().filter(|chain| chain.source_count > 0) {
            let own = forks[chain.fork as usize].among(&fork_beads);
            forks[chain.fork as usize].beads = 0..0;
            let (first, last) = (target_mass.len() as u32, (target_mass.len() + own.len() - 1) as u32);
            // Each arc through the chain now ends at its nearest bead, and the farthest goes on to its old head.
            let mut exits = [None; 2];
            for side in (0..2).filter(|&side| chain.through[side] != NONE) {
                let (arc, nearest) = (chain.through[side] as usize, [first, last][side]);
                exits[side] = Some((adjacency.heads[arc], ways[arc]));
                let length = own[(nearest - first) as usize].depths[side];
                (adjacency.heads[arc], adjacency.lengths[arc], ways[arc]) = (nearest, length, 1.0);
                bead_arcs.push((arc as u32, chain.first_arcs[side]));
            }
            for (bead, node) in own.iter().zip(first..) {
                for (side, exit) in exits.into_iter().enumerate() {
                    let Some(exit) = exit else { continue };
                    let next = if side == 0 { node + 1 } else { node - 1 };
                    let (head, count) = if (first..=last).contains(&next) { (next, 1.0) } else { exit };
                    bead_arcs.push((ways.len() as u32, bead.onward[side]));
                    adjacency.heads.push(head);
                    adjacency.lengths.push(piece.adjacency.length(bead.onward[side] as usize));
                    ways.push(count);
                }
                adjacency.offsets.push(ways.len() as u32);
                target_mass.push(bead.target_mass);
                beads.push(bead.node);
            }
        }
        let mut source_mass = vec![0.0; target_mass.len()];
        let members = inside[..member_count].iter().zip(0..).chain(beads.iter().zip(first_bead..));
        let mut sources = Vec::new();
        for (&original, node) in members.filter(|(original, _)| piece.is_source(**original)) {
            source_mass[node] = piece.source_mass[original as usize];
            sources.push(node as u32);
        }
        flows.credits = Credits::new(adjacency.node_count(), adjacency.arc_count(), true);
        if ways.iter().all(|&count| count == 1.0) {
            ways.clear();
        }
        let graph = Piece::new(
            Subgraph { adjacency, source_mass, target_mass, ways, roles, ..Subgraph::default() },
            true,
        );
        let sources = batches::gather(Batch { piece: &graph, sources: &sources });
        (Leaf { graph, forks, fork_beads, inside, beads, bead_arcs, sources }, flows)
    }

    pub fn is_done(&self) -> bool {
        self.sources.is_empty()
    }

    pub fn next_batch(&mut self) -> Vec<u32> {
        self.sources.split_off((self.sources.len() - 1) / LANES * LANES)
    }

    /// Searches one batch. Returns `false`, and credits nothing, if the wave gives up.
    pub fn credit(&self, sources: &[u32], wave: &mut dyn AnyWave, flows: &mut SkeletonFlows) -> bool {
        let SkeletonFlows { credits, started, entering, arrivals } = flows;
        let batch = Batch { piece: &self.graph, sources };
        let forks = ForkCredits { forks: &self.forks, beads: &self.fork_beads, entering, arrivals };
        let is_credited = wave.search(batch, SKELETON_SPARE) && wave.credit(batch, Some(forks), credits);
        for source in sources.iter().map(|&source| source as usize).filter(|_| is_credited) {
            if let Some(started) = started.get_mut(source) {
                *started = self.graph.source_mass[source];
            }
        }
        is_credited
    }

    /// The piece's node for one that is inside, or is a bead.
    pub fn original(&self, node: u32) -> u32 {
        *self.inside.get(node as usize).unwrap_or_else(|| &self.beads[node as usize - self.first_bead()])
    }

    pub fn first_bead(&self) -> usize {
        self.graph.node_count() - self.beads.len()
    }

    /// Moves the flows on its beads and their arcs to the piece's `credits`. The rest are the skeleton's.
    pub fn hand_over(&self, flows: &mut Credits, credits: &mut Credits) {
        for (&original, node) in self.beads.iter().zip(self.first_bead()..) {
            credits.add_node(original, flows.nodes[node], flows.reached[node], flows.reaching[node]);
        }
        for &(arc, original) in &self.bead_arcs {
            credits.add_arc(original, std::mem::take(&mut flows.arcs[arc as usize]));
        }
    }
}
