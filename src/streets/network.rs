//! Street segments as the caller gives them.

use crate::{Error, ErrorCode, Result};

/// Far past any street, and low enough for the searches to add them exactly.
const MAX_METRES: f64 = 1e8;
const MAX_BEND: f64 = 1e6;

/// The directions in which a segment may be travelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    Both,
    AsDrawn,
    Against,
}

/// Segments, and the junctions where they meet.
#[derive(Clone, Debug, Default)]
pub struct Network {
    pub junction_count: usize,
    /// The junctions at each segment's first and last point.
    pub ends: Vec<[u32; 2]>,
    /// In metres.
    pub lengths: Vec<f64>,
    /// The bearing in degrees of travel from first to last point, at the start and at the end.
    pub headings: Vec<[f64; 2]>,
    /// The degrees turned along each segment.
    pub bends: Vec<f64>,
    /// `None` where one-way streets are not obeyed.
    pub ways: Option<Vec<Way>>,
}

impl Network {
    pub fn segment_count(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn check(&self) -> Result<()> {
        let refuse = |message: String| Err(Error::new(ErrorCode::InvalidGraph, message));
        let count = self.segment_count();
        let ways = self.ways.as_ref().map_or(count, Vec::len);
        if [self.lengths.len(), self.headings.len(), self.bends.len(), ways] != [count; 4] {
            return refuse(format!("the streets' arrays do not all describe {count} segments"));
        }
        for segment in 0..count {
            let (length, bend) = (self.lengths[segment], self.bends[segment]);
            let fault = if self.ends[segment].iter().any(|&end| end as usize >= self.junction_count) {
                format!("ends at none of the {} junctions", self.junction_count)
            } else if !(0.0..=MAX_METRES).contains(&length) {
                format!("is {length} m long; a length is from 0 to {MAX_METRES} m")
            } else if !(0.0..=MAX_BEND).contains(&bend) {
                format!("bends by {bend} degrees; a bend is from 0 to {MAX_BEND} degrees")
            } else if !self.headings[segment].iter().all(|heading| heading.is_finite()) {
                "has a heading that is no finite number".into()
            } else {
                continue;
            };
            return refuse(format!("segment {segment} {fault}"));
        }
        Ok(())
    }
}
