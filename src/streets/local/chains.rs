//! Runs of segments with no choice of route between them. The searches step over a chain at once.
//!
//! A chain has two *sides*: a route enters side 0 at `ends[0]` and meets the beads in their order, and enters
//! side 1 at `ends[1]`. A *track* is `2 * chain + side`. The junctions where chains end are *forks*.

use super::key::arc_key;
use crate::graph::{Adjacency, bucket_offsets};
use crate::streets::trips::{Cost, Trips};
use crate::streets::turns::Turns;
use std::ops::Range;

/// Longer runs are cut, since a chain is looked at whole, however little of it a radius holds.
const MAX_BEADS: usize = 32;

/// A segment in a chain.
#[derive(Clone, Copy)]
pub struct Bead {
    /// In which side 0 travels it.
    pub state: u32,
    pub chain: u32,
    pub mass: f64,
    /// By side: the length to its middle from the fork where that side is entered.
    pub depths: [f64; 2],
    /// By side: the [key](super::key) to its middle from that of the side's first bead.
    pub keys: [f64; 2],
}

impl Bead {
    pub fn segment(&self) -> u32 {
        self.state / 2
    }
}

pub struct Chain {
    pub beads: Range<usize>,
    pub ends: [u32; 2],
    pub is_open: [bool; 2],
    pub length: f64,
}

impl Chain {
    /// The beads that a side meets after this one.
    pub fn after(&self, bead: usize, side: usize) -> Range<usize> {
        if side == 0 { bead + 1..self.beads.end } else { self.beads.start..bead }
    }

    /// The bead that a side meets first.
    pub fn first(&self, side: usize) -> usize {
        [self.beads.start, self.beads.end - 1][side]
    }
}

#[derive(Default)]
pub struct Chains {
    pub chains: Vec<Chain>,
    pub beads: Vec<Bead>,
    /// By open segment: its bead.
    pub places: Vec<u32>,
    /// By fork: the open tracks that are entered there.
    pub entered: Adjacency,
    /// By fork. No shortest route turns back at one.
    pub is_dead_end: Vec<bool>,
    /// Under angular cost, by track: the next tracks, and the key from its last bead to the first of each.
    pub exits: Adjacency,
}

impl Chains {
    /// Chains and forks are numbered in the order of the `open` segments, so that neighbours lie close in memory.
    pub fn new(trips: &Trips, open: &[u32]) -> Chains {
        let turns = &trips.turns;
        let mut degrees = vec![0u32; turns.junction_count];
        let states = || open.iter().flat_map(|segment| [2 * segment, 2 * segment + 1]);
        states().for_each(|state| degrees[turns.entries[state as usize] as usize] += 1);
        let mut chains = Chains { places: vec![0; turns.segment_count()], ..Chains::default() };
        let next = continuations(turns, states(), &degrees);
        let (mut is_taken, mut run) = (vec![false; turns.segment_count()], Vec::new());
        // Once the runs with a beginning are taken, only rings are left.
        for start in states().filter(|&state| next[state as usize ^ 1].is_none()).chain(states()) {
            let states = std::iter::successors(Some(start), |&state| next[state as usize]);
            run.clear();
            run.extend(
                states.take_while(|&state| !std::mem::replace(&mut is_taken[state as usize / 2], true)),
            );
            run.chunks(MAX_BEADS).for_each(|states| chains.push(trips, states));
        }
        chains.number_forks(&degrees);
        if trips.cost == Cost::Angular {
            chains.exits = chains.find_exits(turns);
        }
        chains
    }

    /// Turns the chains' ends from junctions into forks.
    fn number_forks(&mut self, degrees: &[u32]) {
        let mut forks = vec![None; degrees.len()];
        for end in self.chains.iter_mut().flat_map(|chain| &mut chain.ends) {
            *end = *forks[*end as usize].get_or_insert_with(|| {
                self.is_dead_end.push(degrees[*end as usize] == 1);
                self.is_dead_end.len() as u32 - 1
            });
        }
        let entry = |&track: &u32| self.chains[track as usize / 2].ends[track as usize % 2];
        let mut heads: Vec<u32> = (0..2 * self.chains.len() as u32).collect();
        heads.retain(|&track| self.chains[track as usize / 2].is_open[track as usize % 2]);
        heads.sort_by_key(entry);
        let offsets = bucket_offsets(self.is_dead_end.len(), heads.iter().map(entry));
        self.entered = Adjacency { offsets, heads, lengths: Vec::new() };
    }

    fn find_exits(&self, turns: &Turns) -> Adjacency {
        let mut exits = Adjacency { offsets: vec![0], ..Adjacency::default() };
        for (chain, side) in self.chains.iter().flat_map(|chain| [(chain, 0), (chain, 1)]) {
            for arc in turns.adjacency.arcs(self.beads[chain.first(1 - side)].state as usize ^ side) {
                let state = turns.adjacency.heads[arc];
                let next = &self.beads[self.places[state as usize / 2] as usize];
                exits.heads.push(2 * next.chain + (state ^ next.state));
                exits.lengths.push(arc_key(turns, arc));
            }
            exits.offsets.push(exits.heads.len() as u32);
        }
        exits
    }

    pub fn chain_of(&self, bead: usize) -> &Chain {
        &self.chains[self.beads[bead].chain as usize]
    }

    fn push(&mut self, Trips { turns, masses, .. }: &Trips, states: &[u32]) {
        let (start, chain) = (self.beads.len(), self.chains.len() as u32);
        let (mut length, mut key) = (0.0, 0.0);
        for (index, &state) in states.iter().enumerate() {
            if index > 0 {
                // The only arc between two beads costs the same each way.
                let tail = if turns.is_open[state as usize] { states[index - 1] } else { state ^ 1 };
                key += arc_key(turns, turns.adjacency.arcs(tail as usize).start);
            }
            let (half, mass) = (turns.half_lengths[state as usize / 2], masses[state as usize / 2]);
            self.places[state as usize / 2] = self.beads.len() as u32;
            self.beads.push(Bead { state, chain, mass, depths: [length + half, 0.0], keys: [key, 0.0] });
            length += 2.0 * half;
        }
        for bead in &mut self.beads[start..] {
            (bead.depths[1], bead.keys[1]) = (length - bead.depths[0], key - bead.keys[0]);
        }
        let firsts = [states[0] as usize, states[states.len() - 1] as usize ^ 1];
        let (ends, is_open) =
            (firsts.map(|state| turns.entries[state]), firsts.map(|state| turns.is_open[state]));
        self.chains.push(Chain { beads: start..self.beads.len(), ends, is_open, length });
    }
}

/// By state: the next in its chain. That is where just two segments meet, and are open in the same directions.
fn continuations(turns: &Turns, states: impl Iterator<Item = u32>, degrees: &[u32]) -> Vec<Option<u32>> {
    let (mut next, mut seen) = (vec![None; turns.is_open.len()], vec![None; degrees.len()]);
    let is_open = |state: u32| turns.is_open[state as usize];
    for state in states {
        let junction = turns.entries[state as usize] as usize;
        if let Some(other) = seen[junction].replace(state)
            && degrees[junction] == 2
            && other / 2 != state / 2
            && (is_open(state), is_open(other)) == (is_open(other ^ 1), is_open(state ^ 1))
        {
            (next[other as usize ^ 1], next[state as usize ^ 1]) = (Some(state), Some(other));
        }
    }
    next
}
