//! The turn graph: a node for each direction of each segment, and an arc for each turn from one into another.
//!
//! A node, or *state*, stands at the middle of its segment. State `2 * s` travels segment `s` as drawn, and
//! `2 * s + 1` against. An arc costs half of each of its two segments, plus the turn. Costs are kept doubled, so
//! that those halves are whole numbers.
//!
//! No arc joins a segment to itself. Turning back, or going round a loop again, never makes a route better.

use super::network::{Network, Way};
use crate::graph::{Adjacency, bucket_offsets};
use crate::{Error, ErrorCode, Result};

/// Half millimetres.
pub const UNITS_PER_METRE: f64 = 2000.0;
/// Halves of a hundredth.
pub const UNITS_PER_DEGREE: f64 = 200.0;

/// A junction of k segments has k² turns.
const MAX_TURNS: u64 = 50_000_000;

pub struct Turns {
    /// Over the states. Its lengths are whole numbers from 2, in [`UNITS_PER_METRE`].
    pub adjacency: Adjacency,
    /// One for each arc, in [`UNITS_PER_DEGREE`]. Many are 0.
    pub angles: Vec<u32>,
    /// By state: whether trips may use it. The others have no arcs.
    pub is_open: Vec<bool>,
    /// By state: the junction that it leaves from. It arrives where `state ^ 1` leaves from.
    pub entries: Vec<u32>,
    pub junction_count: usize,
    /// By segment: half its length, in [`UNITS_PER_METRE`]. So this is its length in millimetres, from 1.
    pub half_lengths: Vec<f64>,
}

impl Turns {
    /// No trip uses the `closed` segments.
    pub fn new(network: &Network, closed: &[u32]) -> Result<Turns> {
        network.check()?;
        let is_open = open_states(network, closed)?;
        let entries = network.ends.as_flattened().to_vec();
        let open = || (0..entries.len()).filter(|&state| is_open[state]);
        let starts = bucket_offsets(network.junction_count, open().map(|state| entries[state]));
        let mut leaving: Vec<usize> = open().collect();
        leaving.sort_by_key(|&state| entries[state]);
        let onward = |state: usize| {
            let junction = entries[state ^ 1] as usize;
            &leaving[starts[junction] as usize..starts[junction + 1] as usize]
        };
        let most: u64 = open().map(|state| onward(state).len() as u64).sum();
        if most > MAX_TURNS {
            let busiest = open().map(|state| onward(state).len()).max().unwrap_or(0);
            let message = format!(
                "the streets have {most} turns, and the limit is {MAX_TURNS}; {busiest} segments meet at one junction"
            );
            return Err(Error::new(ErrorCode::LimitExceeded, message));
        }

        // A length of 0 would let tied routes go round in circles.
        let half_lengths: Vec<f64> =
            network.lengths.iter().map(|metres| (metres * 1e3).round().max(1.0)).collect();
        let (mut adjacency, mut angles) =
            (Adjacency { offsets: vec![0], ..Adjacency::default() }, Vec::new());
        for tail in 0..entries.len() {
            for &head in onward(tail).iter().filter(|&&head| is_open[tail] && head / 2 != tail / 2) {
                adjacency.heads.push(head as u32);
                adjacency.lengths.push(half_lengths[tail / 2] + half_lengths[head / 2]);
                angles.push(angle(network, tail, head));
            }
            adjacency.offsets.push(adjacency.heads.len() as u32);
        }
        Ok(Turns {
            adjacency,
            angles,
            is_open,
            entries,
            junction_count: network.junction_count,
            half_lengths,
        })
    }

    pub fn segment_count(&self) -> usize {
        self.half_lengths.len()
    }

    /// The states of a segment that trips may use.
    pub fn states(&self, segment: u32) -> impl Iterator<Item = u32> + Clone {
        [2 * segment, 2 * segment + 1].into_iter().filter(|&state| self.is_open[state as usize])
    }

    /// The segments that trips may use.
    pub fn open_segments(&self) -> Vec<u32> {
        (0..self.segment_count() as u32).filter(|&segment| self.states(segment).next().is_some()).collect()
    }
}

fn open_states(network: &Network, closed: &[u32]) -> Result<Vec<bool>> {
    let count = network.segment_count();
    let way = |segment: usize| network.ways.as_ref().map_or(Way::Both, |ways| ways[segment]);
    let mut is_open: Vec<[bool; 2]> =
        (0..count).map(|segment| [way(segment) != Way::Against, way(segment) != Way::AsDrawn]).collect();
    for &segment in closed {
        let message = || format!("`closed` names segment {segment}, and there are {count}, from 0");
        *is_open
            .get_mut(segment as usize)
            .ok_or_else(|| Error::new(ErrorCode::InvalidOption, message()))? = [false; 2];
    }
    Ok(is_open.into_flattened())
}

/// The angular cost of the arc between two states.
fn angle(network: &Network, tail: usize, head: usize) -> u32 {
    let hundredths = |degrees: f64| (degrees * 100.0).round() as u32;
    let headings = network.headings.as_flattened();
    // From the bearings as drawn, so that a turn and its reverse round alike.
    let apart = (headings[tail ^ 1] - headings[head]).abs() % 360.0;
    let apart = apart.min(360.0 - apart);
    let turn = if tail % 2 == head % 2 { apart } else { 180.0 - apart };
    hundredths(network.bends[tail / 2]) + 2 * hundredths(turn) + hundredths(network.bends[head / 2])
}
