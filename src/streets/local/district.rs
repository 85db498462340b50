//! The chains within the radius of any of a task's sources, numbered afresh. Whatever a task does is sized by
//! its district, and fits the cache.

use super::chains::{Chain, Chains};
use crate::exact::piece::Piece;
use crate::exact::subgraph::{NONE, Subgraph};
use crate::graph::Adjacency;
use crate::search::{Heap, Queue};
use std::ops::Range;

/// A graph whose arcs run along chains. Its last nodes are *roots*: one for each source, with no arcs in.
pub struct Routes<G> {
    pub graph: G,
    /// By arc: the beads that it passes.
    pub passes: Vec<Range<usize>>,
    pub first_root: u32,
}

impl Routes<Adjacency> {
    pub fn new(first_root: usize) -> Self {
        let graph = Adjacency { offsets: vec![0], ..Adjacency::default() };
        Routes { graph, passes: Vec::new(), first_root: first_root as u32 }
    }

    /// Adds an arc to the node that the next [`Routes::push_node`] adds, unless its head is [`NONE`].
    pub fn push_arc(&mut self, head: u32, length: f64, passes: Range<usize>) {
        if head != NONE {
            self.graph.heads.push(head);
            self.graph.lengths.push(length);
            self.passes.push(passes);
        }
    }

    pub fn push_node(&mut self) {
        self.graph.offsets.push(self.passes.len() as u32);
    }
}

pub struct District<'a> {
    pub all: &'a Chains,
    /// The radius, in the turn graph's lengths.
    pub limit: f64,
    /// Their beads.
    pub sources: Vec<usize>,
    /// Among `all`.
    chains: Vec<u32>,
    /// By chain and side: the fork at which it is entered, or [`NONE`].
    pub entries: Vec<[u32; 2]>,
    /// The forks at which routes may enter them, nearest first.
    forks: Vec<u32>,
    /// By chain of `all`, and by fork: its number here, or [`NONE`].
    chain_places: Vec<u32>,
    fork_places: Vec<u32>,
    distances: Vec<f64>,
}

impl<'a> District<'a> {
    pub fn new(all: &'a Chains, limit: f64) -> Self {
        let forks = all.is_dead_end.len();
        District {
            all,
            limit,
            sources: Vec::new(),
            chains: Vec::new(),
            entries: Vec::new(),
            forks: Vec::new(),
            chain_places: vec![NONE; all.chains.len()],
            fork_places: vec![NONE; forks],
            distances: vec![f64::INFINITY; forks],
        }
    }

    /// Becomes the district of these segments, by one search from them all.
    pub fn surround(&mut self, segments: &[u32]) {
        let (all, mut queue) = (self.all, Heap::<u64>::default());
        self.chains.drain(..).for_each(|chain| self.chain_places[chain as usize] = NONE);
        for fork in self.forks.drain(..).map(|fork| fork as usize) {
            (self.fork_places[fork], self.distances[fork]) = (NONE, f64::INFINITY);
        }
        self.sources = segments.iter().map(|&segment| all.places[segment as usize] as usize).collect();
        for &segment in segments {
            let bead = &all.beads[all.places[segment as usize] as usize];
            for side in (0..2).filter(|&side| all.chains[bead.chain as usize].is_open[side]) {
                self.follow(bead.chain as usize, side, bead.depths[1 - side], &mut queue);
            }
        }
        while let Some(fork) = queue.pop().map(|fork| fork as usize) {
            if self.fork_places[fork] != NONE {
                continue;
            }
            self.fork_places[fork] = self.forks.len() as u32;
            self.forks.push(fork as u32);
            for track in all.entered.neighbours(fork).iter().map(|&track| track as usize) {
                self.follow(
                    track / 2,
                    track % 2,
                    self.distances[fork] + all.chains[track / 2].length,
                    &mut queue,
                );
            }
        }
        let entry = |chain: &Chain, side: usize| {
            if chain.is_open[side] { self.fork_places[chain.ends[side] as usize] } else { NONE }
        };
        self.entries = self.chains().map(|chain| [entry(chain, 0), entry(chain, 1)]).collect();
    }

    /// Takes in a chain, whose side is left at this distance.
    fn follow(&mut self, chain: usize, side: usize, distance: f64, queue: &mut Heap<u64>) {
        if self.chain_places[chain] == NONE {
            self.chain_places[chain] = self.chains.len() as u32;
            self.chains.push(chain as u32);
        }
        let exit = self.all.chains[chain].ends[1 - side] as usize;
        if distance <= self.limit && distance < self.distances[exit] && !self.all.is_dead_end[exit] {
            self.distances[exit] = distance;
            queue.push(distance, exit as u32);
        }
    }

    pub fn chains(&self) -> impl ExactSizeIterator<Item = &'a Chain> {
        self.chains.iter().map(|&chain| &self.all.chains[chain as usize])
    }

    /// The number here of a chain of `all`, or [`NONE`].
    pub fn place_of(&self, chain: u32) -> u32 {
        self.chain_places[chain as usize]
    }

    /// The graph for shortest routes. Its nodes are forks, since turns cost nothing.
    pub fn fork_graph(&self) -> Routes<Piece> {
        let (all, mut routes) = (self.all, Routes::new(self.forks.len()));
        let exit = |chain: &Chain, side: usize| self.fork_places[chain.ends[1 - side] as usize];
        for &fork in &self.forks {
            for track in all.entered.neighbours(fork as usize).iter().map(|&track| track as usize) {
                let chain = &all.chains[track / 2];
                routes.push_arc(exit(chain, track % 2), chain.length, chain.beads.clone());
            }
            routes.push_node();
        }
        let mut source_mass = vec![0.0; self.forks.len()];
        for &source in &self.sources {
            let (bead, chain) = (&all.beads[source], all.chain_of(source));
            for side in (0..2).filter(|&side| chain.is_open[side]) {
                routes.push_arc(exit(chain, side), bead.depths[1 - side], chain.after(source, side));
            }
            routes.push_node();
            source_mass.push(bead.mass);
        }
        let (Routes { graph: adjacency, passes, first_root }, target_mass) =
            (routes, vec![0.0; source_mass.len()]);
        let graph = Piece::new(Subgraph { adjacency, source_mass, target_mass, ..Subgraph::default() }, true);
        Routes { graph, passes, first_root }
    }
}
