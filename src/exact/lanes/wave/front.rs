//! The wave's distances. The search corrects its labels: the order of the visits affects only how many there
//! are, never the distances.

use super::distances::Distances;
use crate::exact::lanes::vector::grow;
use crate::exact::unchecked::{Rows, Unchecked};
use crate::search::{Buckets, Queue};
use std::collections::VecDeque;

// A node's state is its bucket while it is ahead of the front, and one of these otherwise.
const BEHIND: u32 = 0;
const REQUEUED: u32 = 1;
const FIRST_BUCKET: u32 = 2;

const BUCKETS_PER_ARC: f64 = 8.0;
const BUCKET_COUNT: usize = 2048;
/// About what a core's own cache has left for distances.
const CACHE_BYTES: usize = 1 << 19;

/// The place of every node not yet reached. Its distances are [`Front::beyond`].
pub const NOWHERE: u32 = 0;

/// Nodes take places in the order in which they are found, and the vectors go by place. So each pass runs
/// through memory nearly in order, wherever the wave starts.
pub struct Front<D> {
    /// By node. The source of lane `i` has place `i + 1`.
    pub places: Vec<u32>,
    pub distances: Vec<D>,
    /// Stands for "unreached", so that no path beyond the cutoff improves on it.
    pub beyond: D,
    /// The nodes in the order of their first visits. On unit lengths this is also the queue.
    pub reached: Vec<u32>,
    /// How many first visits pass between rounds of revisits. On roads the front is thin, and stale distances
    /// would spread, so revisits come at once. In a small world it is broad, and hubs that waited for no one would
    /// be scanned over and over.
    pub patience: usize,
    /// While the distances are arranged: the old place of each new one.
    origins: Vec<u32>,
    states: Vec<u32>,
    place_count: u32,
    queue: Buckets,
    buckets_per_length: f64,
    /// Nodes behind the front whose distances have improved.
    revisits: VecDeque<u32>,
}

impl<D: Distances> Front<D> {
    pub fn new(limit: f64) -> Self {
        Front {
            places: Vec::new(),
            distances: Vec::new(),
            beyond: D::beyond(limit),
            reached: Vec::new(),
            patience: 1,
            origins: Vec::new(),
            states: Vec::new(),
            place_count: 1,
            queue: Buckets::new(1.0, BUCKET_COUNT),
            buckets_per_length: 1.0,
            revisits: VecDeque::new(),
        }
    }

    /// Any number that is no node's, too, counts as a node not reached.
    #[inline(always)]
    pub fn place(&self, node: u32) -> u32 {
        *self.places.get(node as usize).unwrap_or(&NOWHERE)
    }

    /// The distances to a node.
    #[inline(always)]
    pub fn of(&self, node: u32) -> &D {
        &self.distances[self.place(node) as usize]
    }

    /// Puts the distances of a large graph in the order of its nodes, for passes that go in that order. One short loop
    /// waits for many loads at once, where those passes would wait for each in turn. It needs no second copy.
    #[inline(never)]
    pub fn arrange_by_node(&mut self, node_count: usize) {
        if self.reached.len() * size_of::<D>() < CACHE_BYTES {
            return;
        }
        self.origins.clear();
        self.origins.push(NOWHERE);
        for place in self.places[..node_count].iter_mut().filter(|place| **place != NOWHERE) {
            self.origins.push(std::mem::replace(place, self.origins.len() as u32));
        }
        for start in 1..self.origins.len() {
            if self.origins[start] == NOWHERE {
                continue;
            }
            // Round one cycle of the permutation.
            let (first, mut place) = (self.distances[start], start);
            loop {
                let origin = std::mem::replace(&mut self.origins[place], NOWHERE) as usize;
                if origin == start {
                    break;
                }
                (self.distances[place], place) = (self.distances[origin], origin);
            }
            self.distances[place] = first;
        }
    }

    /// Finds all distances from `sources`, unless the `budget` of arcs to scan runs below zero.
    #[inline(never)]
    pub fn advance(&mut self, rows: Rows, typical_length: f64, sources: &[u32], budget: &mut isize) {
        let count = rows.adjacency().node_count();
        grow(&mut self.places, count, NOWHERE);
        grow(&mut self.states, count, BEHIND);
        grow(&mut self.distances, count + 1, self.beyond);
        self.buckets_per_length = BUCKETS_PER_ARC / typical_length;
        self.reached.drain(..).for_each(|node| self.places[node as usize] = NOWHERE);
        for (lane, &source) in sources.iter().enumerate() {
            assert!(
                (source as usize) < rows.adjacency().node_count() && self.places[source as usize] == NOWHERE
            );
            (self.places[source as usize], self.states[source as usize]) = (lane as u32 + 1, FIRST_BUCKET);
            self.distances[lane + 1] = self.beyond;
            self.distances[lane + 1].set_zero(lane);
            if D::UNIT { self.reached.push(source) } else { self.queue.push_to(0, source) }
        }
        self.place_count = sources.len() as u32 + 1;
        let (mut visited, mut breadth, mut waited) = (0, 0, 0);
        self.patience = 1;
        while let Some(node) = if D::UNIT { self.reached.get(visited).copied() } else { self.queue.pop() } {
            let bucket = self.states[node as usize];
            if bucket < FIRST_BUCKET {
                continue;
            }
            if !D::UNIT {
                self.reached.push(node);
            }
            // The nodes found and not yet visited, with this one.
            let ahead = self.place_count as usize - 1 - visited;
            if ahead > breadth {
                breadth = ahead;
                self.patience = 1 + ((breadth as u64).pow(2) / rows.adjacency().node_count() as u64) as usize;
            }
            (visited, waited) = (visited + 1, waited + 1);
            let mut next = Some(node);
            while let Some(tail) = next {
                self.states[tail as usize] = BEHIND;
                if *budget >= 0 {
                    *budget -= self.relax(rows, tail, bucket) as isize;
                }
                if waited < self.patience && visited + 1 < self.place_count as usize {
                    break;
                }
                next = self.revisits.pop_front();
                if next.is_none() {
                    waited = 0;
                }
            }
        }
    }

    /// Gives the number of arcs scanned.
    #[inline(always)]
    fn relax(&mut self, rows: Rows, tail: u32, front: u32) -> usize {
        // SAFETY: `tail` is a checked source or the head of an arc. Each node takes one place at most, and
        // `distances` has one more entry than `places`.
        let (graph, mut places, mut states, mut distances) = unsafe {
            let distances = Unchecked::new(&mut self.distances[..]);
            (rows.view(), rows.by_node(&mut self.places), rows.by_node(&mut self.states), distances)
        };
        let (from, arcs) = (distances[places[tail]], graph.arcs(tail));
        for arc in arcs.clone() {
            let (head, length) = (graph.head(arc), if D::UNIT { 1.0 } else { graph.length(arc) });
            let Some(improved) = distances[places[head]].improved_by(&from.plus(length)) else { continue };
            if places[head] == NOWHERE {
                (places[head], states[head]) = (self.place_count, u32::MAX);
                self.place_count += 1;
            }
            distances[places[head]] = improved;
            // Capped to stay within the ring. Adding 2⁵² rounds it into the low bits.
            let span = length * self.buckets_per_length;
            let span = if span < BUCKET_COUNT as f64 / 2.0 { span } else { BUCKET_COUNT as f64 / 2.0 };
            let bucket = if D::UNIT { front } else { front + (span + (1u64 << 52) as f64).to_bits() as u32 };
            if bucket < states[head] {
                states[head] = bucket;
                if D::UNIT {
                    self.reached.push(head)
                } else {
                    self.queue.push_to((bucket - FIRST_BUCKET) as usize, head)
                }
            } else if states[head] == BEHIND {
                states[head] = REQUEUED;
                self.revisits.push_back(head);
            }
        }
        arcs.len()
    }
}
