//! A priority queue for angular keys, after Brown's calendar queue (1988).
//!
//! Dial's buckets need a shortest arc, and a straight street has arcs of no angle. So a bucket here, a *day*, may
//! hold keys out of order. Most days hold one, and the others go through a heap when their turn comes.

use super::key::KEY_PER_ANGLE;
use crate::search::Queue;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A day is 0.16 degrees, and the ring 328.
const KEY_PER_DAY: f64 = 32.0 * KEY_PER_ANGLE;
const DAYS: usize = 2048;
const WORDS: usize = DAYS / 64;
const END: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Entry {
    key: f64,
    node: u32,
    /// The next of the same day.
    older: u32,
}

pub struct Calendar {
    today: u32,
    /// A ring of the days after today: each one's newest entry, and whether it has any.
    newest: Box<[u32; DAYS]>,
    occupied: [u64; WORDS],
    entries: Vec<Entry>,
    in_ring: usize,
    /// Today's keys, and those beyond the ring.
    heap: BinaryHeap<Reverse<(u64, u32)>>,
}

impl Default for Calendar {
    fn default() -> Self {
        let (newest, heap) = (Box::new([END; DAYS]), BinaryHeap::new());
        Calendar { today: 0, newest, occupied: [0; WORDS], entries: Vec::new(), in_ring: 0, heap }
    }
}

#[inline(always)]
fn day_of(key: f64) -> u32 {
    (key * KEY_PER_DAY.recip()) as i32 as u32
}

impl Calendar {
    /// The first day of the ring that has an entry.
    #[inline(always)]
    fn next_day(&self) -> u32 {
        let mut word = self.today as usize / 64;
        let mut bits = self.occupied[word % WORDS] & (u64::MAX << (self.today % 64));
        while bits == 0 {
            word += 1;
            bits = self.occupied[word % WORDS];
        }
        word as u32 * 64 + bits.trailing_zeros()
    }

    /// The least key of the heap and of the list that starts at the entry `next`.
    #[inline(never)]
    fn pop_merged(&mut self, mut next: u32) -> Option<u32> {
        while let Some(&Entry { key, node, older }) = self.entries.get(next as usize) {
            self.heap.push(Reverse((key.to_bits(), node)));
            (next, self.in_ring) = (older, self.in_ring - 1);
        }
        let Some(Reverse((key, node))) = self.heap.pop() else {
            self.entries.clear();
            self.today = 0;
            return None;
        };
        self.today = day_of(f64::from_bits(key));
        Some(node)
    }
}

impl Queue<f64> for Calendar {
    #[inline(always)]
    fn push(&mut self, key: f64, node: u32) {
        let day = day_of(key);
        if !(1..DAYS as u32).contains(&(day - self.today)) {
            return self.heap.push(Reverse((key.to_bits(), node)));
        }
        let day = day as usize % DAYS;
        let older = std::mem::replace(&mut self.newest[day], self.entries.len() as u32);
        self.entries.push(Entry { key, node, older });
        self.occupied[day / 64] |= 1 << (day % 64);
        self.in_ring += 1;
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<u32> {
        let heap_day = self.heap.peek().map_or(u32::MAX, |Reverse((key, _))| day_of(f64::from_bits(*key)));
        let day = if self.in_ring == 0 || heap_day == self.today { u32::MAX } else { self.next_day() };
        if heap_day < day || self.in_ring == 0 {
            return self.pop_merged(END);
        }
        let newest = std::mem::replace(&mut self.newest[day as usize % DAYS], END);
        self.occupied[day as usize % DAYS / 64] ^= 1 << (day % 64);
        let Entry { node, older, .. } = self.entries[newest as usize];
        if older != END || heap_day == day {
            return self.pop_merged(newest);
        }
        (self.today, self.in_ring) = (day, self.in_ring - 1);
        Some(node)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_leave_in_order() {
        let (mut random, mut calendar) = (fastrand::Rng::with_seed(1), Calendar::default());
        for spread in [0.5, 5.0, 500.0, 5000.0, 1e12] {
            let (mut keys, mut waiting) = (vec![0.0], vec![0.0]);
            calendar.push(0.0, 0);
            while let Some(node) = calendar.pop() {
                waiting.sort_by(|a: &f64, b| b.total_cmp(a));
                let key = keys[node as usize];
                assert_eq!(Some(key), waiting.pop());
                for _ in 0..if keys.len() < 500 { random.u32(1..3) } else { 0 } {
                    let later = key + random.f64().powi(3) * spread * KEY_PER_DAY;
                    calendar.push(later, keys.len() as u32);
                    keys.push(later);
                    waiting.push(later);
                }
            }
            assert!(waiting.is_empty());
        }
    }
}
