//! Priority queues for Dijkstra's algorithm. Neither decreases keys: a node is queued again instead.

use crate::graph::{Adjacency, greatest, least};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub trait Queue<D> {
    fn push(&mut self, distance: D, node: u32);

    /// A queued node whose distance no other queued node can improve or tie.
    fn pop(&mut self) -> Option<u32>;
}

/// A binary heap, on keys that sort as the distances do.
#[derive(Default)]
pub struct Heap<K: Ord>(BinaryHeap<Reverse<(K, u32)>>);

impl Queue<f64> for Heap<u64> {
    fn push(&mut self, distance: f64, node: u32) {
        self.0.push(Reverse((distance.to_bits(), node)));
    }

    fn pop(&mut self) -> Option<u32> {
        self.0.pop().map(|Reverse((_, node))| node)
    }
}

impl Queue<u128> for Heap<u128> {
    fn push(&mut self, distance: u128, node: u32) {
        self.0.push(Reverse((distance, node)));
    }

    fn pop(&mut self) -> Option<u32> {
        self.0.pop().map(|Reverse((_, node))| node)
    }
}

const END: u32 = u32::MAX;

/// Dial's ring of buckets. A bucket is no wider than the shortest arc, so its nodes may leave in any order;
/// a bitmap skips the empty ones.
pub struct Buckets {
    buckets_per_length: f64,
    /// Each bucket's newest entry.
    newest: Vec<u32>,
    occupied: Vec<u64>,
    /// A node, and the next older entry of its bucket.
    entries: Vec<(u32, u32)>,
    current: usize,
    queued: usize,
}

impl Buckets {
    const MAX_BUCKETS: f64 = 65536.0;
    /// Beyond this many buckets to the mean arc, skipping empty ones can cost more than a heap.
    const MAX_MEAN_SPAN: f64 = 2048.0;

    /// A ring for these lengths, unless they vary too much. With a `slack`, a tie may fall up to half the
    /// shortest arc early, so the buckets are half as wide.
    pub fn fitting(adjacency: &Adjacency, slack: f64) -> Option<Buckets> {
        let lengths = &adjacency.lengths;
        let shortest = least(lengths) / if slack > 1.0 { 2.0 } else { 1.0 };
        // A power of two, so that scaling by it is exact.
        let buckets_per_length = f64::from_bits(shortest.to_bits() >> 52 << 52).recip();
        let span = greatest(lengths) * buckets_per_length + 2.0;
        let mean_span = lengths.iter().sum::<f64>() / adjacency.arc_count() as f64 * buckets_per_length;
        let fits = span <= Self::MAX_BUCKETS && mean_span <= Self::MAX_MEAN_SPAN;
        fits.then(|| Buckets::new(buckets_per_length, (span as usize + 1).next_power_of_two().max(64)))
    }

    /// A ring of `size` buckets: a power of two, from 64, that the queued distances never span.
    pub fn new(buckets_per_length: f64, size: usize) -> Buckets {
        let (newest, occupied) = (vec![END; size], vec![0; size / 64]);
        Buckets { buckets_per_length, newest, occupied, entries: Vec::new(), current: 0, queued: 0 }
    }

    #[inline(always)]
    pub fn push_to(&mut self, bucket: usize, node: u32) {
        let bucket = bucket & (self.newest.len() - 1);
        self.entries.push((node, self.newest[bucket]));
        self.newest[bucket] = self.entries.len() as u32 - 1;
        self.occupied[bucket / 64] |= 1 << (bucket % 64);
        self.queued += 1;
    }
}

impl Queue<f64> for Buckets {
    #[inline]
    fn push(&mut self, distance: f64, node: u32) {
        self.push_to((distance * self.buckets_per_length) as i64 as usize, node);
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<u32> {
        if self.queued == 0 {
            self.entries.clear();
            self.current = 0;
            return None;
        }
        let mut word = self.current / 64;
        let mut bits = self.occupied[word] & (u64::MAX << (self.current % 64));
        while bits == 0 {
            word = (word + 1) & (self.occupied.len() - 1);
            bits = self.occupied[word];
        }
        self.current = word * 64 + bits.trailing_zeros() as usize;
        let (node, older) = self.entries[self.newest[self.current] as usize];
        self.newest[self.current] = older;
        self.occupied[word] ^= u64::from(older == END) << (self.current % 64);
        self.queued -= 1;
        Some(node)
    }
}
