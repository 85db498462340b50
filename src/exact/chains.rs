//! Contracts chains: runs of nodes that have two neighbours each, as the bends of a street do.
//!
//! Such a node is a *bead*, and any other is a *junction*. A path through a chain is one arc between junctions. A
//! path that ends at a bead comes from one of the chain's two ends, so a [`Fork`] needs no search: comparing two
//! distances tells which.

use super::credits::Credits;
use super::piece::Piece;
use super::subgraph::NONE;
use crate::graph::Adjacency;
use std::ops::Range;

/// A longer chain gets a junction in its middle, so that its sources can be shared among regions.
const MAX_BEADS: usize = 48;
/// Likewise, a hub whose chains hold more beads than this gets junctions for its further neighbours.
const MAX_BEADS_AT_JUNCTION: usize = 4 * MAX_BEADS;

/// Whatever comes in pairs here goes by *side*: 0 for the end at which the chain starts, and 1 for the other.
#[derive(Clone, Copy)]
pub struct Bead {
    /// In the piece.
    pub node: u32,
    pub target_mass: f64,
    /// How far it lies from each end.
    pub depths: [f64; 2],
    /// The piece's arc that leads on from it, away from each end.
    pub onward: [u32; 2],
}

/// Some beads of one chain, as targets.
#[derive(Clone)]
pub struct Fork {
    pub beads: Range<u32>,
    /// The nodes from which the chain is entered. Side 1 of a one-way chain has [`NONE`].
    pub ends: [u32; 2],
    /// How far the chain's real ends lie beyond those nodes, and by how many shortest paths.
    pub offsets: [f64; 2],
    pub ways: [f64; 2],
}

impl Fork {
    pub fn among<'a>(&self, beads: &'a [Bead]) -> &'a [Bead] {
        &beads[self.beads.start as usize..self.beads.end as usize]
    }

    /// From one of its `ends` to one of its beads.
    #[inline(always)]
    pub fn distance(&self, side: usize, bead: &Bead) -> f64 {
        self.offsets[side] + bead.depths[side]
    }
}

/// A piece with its chains contracted. Its nodes are the junctions.
pub struct Chains {
    /// Each junction's node in the piece.
    pub junctions: Vec<u32>,
    pub adjacency: Adjacency,
    /// The piece's arc with which each arc starts.
    pub first_arcs: Vec<u32>,
    /// One for each chain, with all its beads.
    pub forks: Vec<Fork>,
    /// The arc through each chain from each side, or [`NONE`].
    pub through: Vec<[u32; 2]>,
    pub beads: Vec<Bead>,
}

/// The way back from the contracted graph to the piece. Its fields are those of [`Chains`].
pub struct Expansion {
    pub junctions: Vec<u32>,
    pub first_arcs: Vec<u32>,
    pub through: Vec<[u32; 2]>,
    /// Each chain's beads.
    pub runs: Vec<Range<u32>>,
}

impl Chains {
    /// Unless it `contracts`, every node is a junction.
    pub fn new(piece: &Piece, contracts: bool) -> Chains {
        let (arcs, count) = (&piece.adjacency, piece.node_count());
        let mut is_bead: Vec<bool> = (0..count).map(|node| contracts && is_bead(piece, node)).collect();
        let mut chains = Chains {
            junctions: (0..count as u32).filter(|&node| !is_bead[node as usize]).collect(),
            adjacency: Adjacency { offsets: vec![0], ..Adjacency::default() },
            first_arcs: Vec::new(),
            forks: Vec::new(),
            through: Vec::new(),
            beads: Vec::with_capacity(is_bead.iter().filter(|&&is_bead| is_bead).count()),
        };
        // A junction's number, or the chain of a bead that has been walked.
        let mut places = vec![NONE; count];
        chains.junctions.iter().zip(0..).for_each(|(&node, place)| places[node as usize] = place);
        let (mut next, mut unwalked) = (0, 0..count);
        loop {
            if next == chains.junctions.len() {
                // What is left are rings of beads.
                let Some(node) = unwalked.find(|&node| places[node] == NONE) else { return chains };
                chains.promote(node, &mut is_bead, &mut places);
            }
            let most_beads = chains.beads.len() + MAX_BEADS_AT_JUNCTION;
            for arc in arcs.arcs(chains.junctions[next] as usize) {
                let (head, through) = (arcs.heads[arc] as usize, chains.first_arcs.len() as u32);
                if places[head] == NONE && chains.beads.len() > most_beads {
                    chains.promote(head, &mut is_bead, &mut places);
                }
                let (end, length) = if !is_bead[head] {
                    (places[head], arcs.length(arc))
                } else if places[head] == NONE {
                    chains.walk(piece, next as u32, arc, &mut is_bead, &mut places)
                } else {
                    chains.through[places[head] as usize][1] = through;
                    chains.walk_back(arcs, places[head] as usize, arc)
                };
                chains.adjacency.heads.push(end);
                chains.adjacency.lengths.push(length);
                chains.first_arcs.push(arc as u32);
            }
            chains.adjacency.offsets.push(chains.first_arcs.len() as u32);
            next += 1;
        }
    }

    fn promote(&mut self, node: usize, is_bead: &mut [bool], places: &mut [u32]) {
        (is_bead[node], places[node]) = (false, self.junctions.len() as u32);
        self.junctions.push(node as u32);
    }

    /// Adds the chain that `arc` enters from the junction `start`. Gives its far end and its length.
    fn walk(
        &mut self,
        piece: &Piece,
        start: u32,
        mut arc: usize,
        is_bead: &mut [bool],
        places: &mut [u32],
    ) -> (u32, f64) {
        let (arcs, first) = (&piece.adjacency, self.beads.len());
        let (mut tail, mut depth) = (self.junctions[start as usize], 0.0);
        loop {
            let node = arcs.heads[arc] as usize;
            depth += arcs.length(arc);
            if is_bead[node] && self.beads.len() - first == MAX_BEADS {
                self.promote(node, is_bead, places);
            }
            if !is_bead[node] {
                let beads = first as u32..self.beads.len() as u32;
                self.forks.push(Fork { beads, ends: [start, NONE], offsets: [0.0; 2], ways: [1.0; 2] });
                self.through.push([self.first_arcs.len() as u32, NONE]);
                return (places[node], depth);
            }
            let row = arcs.offsets[node];
            let onward = match arcs.neighbours(node) {
                [_] => [row, NONE],
                &[back, _] if back == tail => [row + 1, row],
                _ => [row, row + 1],
            };
            let target_mass = piece.target_mass[node];
            self.beads.push(Bead { node: node as u32, target_mass, depths: [depth, 0.0], onward });
            (places[node], tail, arc) = (self.forks.len() as u32, node as u32, onward[0] as usize);
        }
    }

    /// Enters a two-way chain from its far end, the junction in hand. Gives its start and its length.
    fn walk_back(&mut self, arcs: &Adjacency, chain: usize, arc: usize) -> (u32, f64) {
        let (fork, mut depth) = (&mut self.forks[chain], arcs.length(arc));
        fork.ends[1] = self.adjacency.node_count() as u32;
        for bead in self.beads[fork.beads.start as usize..fork.beads.end as usize].iter_mut().rev() {
            bead.depths[1] = depth;
            depth += arcs.length(bead.onward[1] as usize);
        }
        (fork.ends[0], depth)
    }
}

impl Expansion {
    /// Credits the piece with the flows on the contracted graph, and with `arrivals`: the source mass that comes to
    /// each of the `beads` from each side.
    pub fn expand(&self, beads: &[Bead], mut flows: Credits, arrivals: &[[f64; 2]], credits: &mut Credits) {
        for (run, through) in self.runs.iter().zip(&self.through) {
            for side in (0..2).filter(|&side| through[side] != NONE) {
                let passing = &mut flows.arcs[through[side] as usize];
                for step in 0..run.len() as u32 {
                    let index = if side == 0 { run.end - 1 - step } else { run.start + step };
                    let (bead, arriving) = (&beads[index as usize], arrivals[index as usize][side]);
                    credits.add_node(bead.node, *passing, 0.0, arriving);
                    credits.add_arc(bead.onward[side], *passing);
                    *passing += arriving * bead.target_mass;
                }
            }
        }
        for (junction, &node) in self.junctions.iter().enumerate() {
            credits.add_node(node, flows.nodes[junction], flows.reached[junction], flows.reaching[junction]);
        }
        self.first_arcs.iter().zip(&flows.arcs).for_each(|(&arc, &flow)| credits.add_arc(arc, flow));
    }
}

/// Whether a node has two neighbours, and is passed either both ways or one way.
pub fn is_bead(piece: &Piece, node: usize) -> bool {
    let stands_alone = piece.multiplicity.get(node).is_none_or(|&twins| twins == 1.0);
    stands_alone
        && !piece.roles.is_guard(node)
        && match (piece.adjacency.neighbours(node), piece.incoming().adjacency().neighbours(node)) {
            ([to], [from]) => to != from,
            (&[a, b], &[c, d]) => a != b && ([a, b] == [c, d] || [a, b] == [d, c]),
            _ => false,
        }
}
