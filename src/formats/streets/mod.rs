//! Joins the lines of a map into a network of segments.
//!
//! The lines are tidied (`drawing`), the places where they meet are found and gathered into junctions (`cuts`), and
//! the stretches between those places become segments (`segments`). No point is moved: ends that are snapped only
//! share a junction. `faults` then looks for lines that were probably meant to meet.
//!
//! All searches go through one R-tree of the lines' edges, so n points and k crossings take about (n + k) log n.

mod contacts;
mod cuts;
mod drawing;
mod faults;
mod ground;
mod index;
mod repeats;
mod segments;
mod sets;

pub use segments::Segments;

use super::error::Result;
use serde::Deserialize;

/// x and y in metres, or longitude and latitude on WGS 84. Longitudes run on past 180 where a map crosses it.
pub type Point = [f64; 2];

/// The level of a bridge or tunnel, which meets nothing by crossing it.
pub const APART: u32 = 0;

#[derive(Clone, Debug, Default)]
pub struct Lines {
    pub points: Vec<Point>,
    /// Line `i` has the points from `starts[i]` up to `starts[i + 1]`.
    pub starts: Vec<u32>,
    pub geographic: bool,
    /// For each point, where these and not the positions say which points are one. NaN is a point of its own.
    pub point_ids: Option<Vec<f64>>,
    /// For each line, 0: both ways, 1: only as drawn, 2: only against.
    pub ways: Option<Vec<u8>>,
    /// For each line. Only lines of one level, other than [`APART`], cross.
    pub levels: Option<Vec<u32>>,
}

/// Where lines are cut.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Join {
    /// Where they share a point.
    #[default]
    Vertices,
    /// Nowhere.
    Ends,
    /// Wherever they cross or touch.
    Crossings,
}

#[derive(Clone, Copy, Debug)]
pub struct JoinOptions {
    pub join: Join,
    /// Ends within this many metres meet. With `None`, not even those at one position do, unless their ids agree.
    pub snap: Option<f64>,
}

/// ```
/// use betweenness::formats::streets::{Join, JoinOptions, Lines, join};
/// let points = vec![[0.0, 1.0], [4.0, 1.0], [1.0, 0.0], [1.0, 3.0]];
/// let cross = Lines { points, starts: vec![0, 2, 4], ..Lines::default() };
/// let segments = join(cross, JoinOptions { join: Join::Crossings, snap: Some(0.01) }).unwrap();
/// assert_eq!(segments.lengths, [1.0, 3.0, 1.0, 2.0]);
/// ```
pub fn join(lines: Lines, options: JoinOptions) -> Result<Segments> {
    let drawing = drawing::Drawing::of(lines)?;
    let edges = index::Edges::of(&drawing);
    let cuts = cuts::Cuts::find(&drawing, &edges, options)?;
    let mut segments = Segments::between(&drawing, &cuts, options)?;
    faults::report(&drawing, &edges, &cuts, options, &mut segments);
    Ok(segments)
}
