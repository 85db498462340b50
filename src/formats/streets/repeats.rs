//! Finds lines that pass the same points, in either order.

use std::collections::hash_map::{Entry, HashMap};

/// The distinct lines so far, numbered from 0.
#[derive(Default)]
pub struct Distinct {
    /// By its points in the lesser of their two orders: a line's number, and whether it was drawn in the other.
    numbers: HashMap<Box<[u32]>, (u32, bool), foldhash::fast::FixedState>,
    /// Each way that a line or any of its repeats allows.
    pub ways: Vec<u8>,
}

impl Distinct {
    /// Gives the number of the line that this one repeats, or else adds it.
    pub fn repeated(&mut self, mut points: Box<[u32]>, ways: u8) -> Option<usize> {
        let is_reversed = points.iter().rev().lt(points.iter());
        if is_reversed {
            points.reverse();
        }
        match self.numbers.entry(points) {
            Entry::Vacant(entry) => {
                entry.insert((self.ways.len() as u32, is_reversed));
                self.ways.push(ways);
                None
            }
            Entry::Occupied(entry) => {
                let (number, was_reversed) = *entry.get();
                let ways = if is_reversed == was_reversed { ways } else { (3 - ways) % 3 };
                if self.ways[number as usize] != ways {
                    self.ways[number as usize] = 0;
                }
                Some(number as usize)
            }
        }
    }
}
