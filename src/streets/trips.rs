//! What every way of scoring is asked, and what it answers.

use super::turns::{Turns, UNITS_PER_METRE};
use crate::team::Tally;
use serde::Deserialize;

/// What a route minimises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Cost {
    /// Its length.
    #[default]
    Metric,
    /// The angle that it turns, and then its length.
    Angular,
}

/// The trips between all segments.
pub struct Trips {
    pub turns: Turns,
    pub cost: Cost,
    /// By segment.
    pub masses: Vec<f64>,
    /// In metres.
    pub decay: Option<f64>,
}

impl Trips {
    /// The share of a trip that counts, where its shortest route has this length in the turn graph.
    #[inline]
    pub fn decayed(&self, distance: f64) -> f64 {
        self.decay.map_or(1.0, |decay| (-distance / (decay * UNITS_PER_METRE)).exp())
    }
}

/// One radius's sums, by segment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sums {
    /// Over ordered pairs.
    pub betweenness: Vec<f64>,
    pub reach: Vec<f64>,
    /// In the turn graph's units.
    pub farness: Vec<f64>,
}

impl Sums {
    /// The rows of a tally, each as long as there are segments.
    pub const ROWS: usize = 3;

    /// Adds a source's own reach and farness to its slot in the rows of a tally.
    pub fn add_own(tally: &mut Tally, trips: &Trips, slot: u32, [reach, farness]: [f64; 2]) {
        tally.add(trips.masses.len() + slot as usize, reach);
        tally.add(2 * trips.masses.len() + slot as usize, farness);
    }

    /// From a tally's totals: the three rows, in the order of the fields.
    pub fn from_rows(totals: &[f64]) -> Sums {
        let count = totals.len() / Sums::ROWS;
        let row = |index: usize| totals[index * count..][..count].to_vec();
        Sums { betweenness: row(0), reach: row(1), farness: row(2) }
    }
}
