//! Finds what lies near a point or an edge, with a packed Hilbert R-tree.

use super::Point;
use super::drawing::Drawing;
use super::ground::{Ground, Local};
use crate::formats::error::{ReadError, Result};
use static_aabb2d_index::{StaticAABB2DIndex, StaticAABB2DIndexBuilder};

/// The most boxes that long edges may add to the tree.
const EXTRA_BOXES: usize = 1 << 20;
/// A search may find this many boxes for each in the tree, and `SPARE_FINDS` more. Streets need about ten.
const FINDS_A_BOX: u64 = 100;
const SPARE_FINDS: u64 = 100_000_000;

/// Least x and y, and greatest.
pub type Bounds = [f64; 4];

pub fn bounds(one: Point, other: Point, metres: f64, local: &Local) -> Bounds {
    let [x, y] = local.scale.map(|scale| metres / scale);
    [one[0].min(other[0]) - x, one[1].min(other[1]) - y, one[0].max(other[0]) + x, one[1].max(other[1]) + y]
}

pub struct Tree(StaticAABB2DIndex<f64>);

impl Tree {
    pub fn of(count: usize, boxes: impl Iterator<Item = Bounds>) -> Self {
        let mut builder = StaticAABB2DIndexBuilder::new(count);
        for [left, bottom, right, top] in boxes {
            builder.add(left, bottom, right, top);
        }
        Self(builder.build().expect("the boxes were counted"))
    }

    pub fn search(&self) -> Search<'_> {
        Search {
            tree: self,
            stack: Vec::new(),
            finds_left: SPARE_FINDS + FINDS_A_BOX * self.0.count() as u64,
        }
    }
}

/// A run of queries, which gives up where they would take quadratic time.
pub struct Search<'a> {
    tree: &'a Tree,
    stack: Vec<usize>,
    finds_left: u64,
}

impl Search<'_> {
    pub fn visit(&mut self, [left, bottom, right, top]: Bounds, mut visit: impl FnMut(usize)) -> Result<()> {
        let mut count = |found| {
            self.finds_left = self.finds_left.saturating_sub(1);
            visit(found)
        };
        self.tree.0.visit_query_with_stack(left, bottom, right, top, &mut count, &mut self.stack);
        if self.finds_left > 0 {
            return Ok(());
        }
        Err(ReadError::limit(
            "too many lines lie together to be streets; check `crs`, or give a smaller `snap`",
        ))
    }
}

/// The box of a long slanting edge would hold much that is far from it, so such an edge has a row of small boxes.
pub struct Edges {
    pub tree: Tree,
    /// For each box.
    edges: Vec<u32>,
    /// The metres of an edge that one box holds at most.
    stride: f64,
}

impl Edges {
    pub fn of(drawing: &Drawing) -> Self {
        let stride = stride(drawing);
        let counts = drawing.edges().map(|edge| (edge as u32, box_count(drawing, edge, stride)));
        let edges: Vec<u32> = counts.flat_map(|(edge, count)| std::iter::repeat_n(edge, count)).collect();
        let boxes = drawing.edges().flat_map(|edge| boxes(drawing, edge, stride, 0.0));
        Self { tree: Tree::of(edges.len(), boxes), edges, stride }
    }

    pub fn edge(&self, found: usize) -> usize {
        self.edges[found] as usize
    }

    /// Boxes that hold all within so many metres of an edge.
    pub fn around(&self, drawing: &Drawing, edge: usize, metres: f64) -> impl Iterator<Item = Bounds> {
        boxes(drawing, edge, self.stride, metres)
    }
}

/// About the space between neighbouring edges, had they been spread evenly.
fn stride(drawing: &Drawing) -> f64 {
    let count = drawing.edges().count();
    let total: f64 = drawing.edges().map(|edge| drawing.length(edge)).sum();
    let [mut least, mut most] = [drawing.points[0]; 2];
    for point in &drawing.points {
        (least, most) = ([0, 1].map(|i| least[i].min(point[i])), [0, 1].map(|i| most[i].max(point[i])));
    }
    let [width, height] = drawing.ground.about(least).offset(least, most);
    let spacing = (width * height / count as f64).sqrt().min(4.0 * total / count as f64);
    (2.0 * spacing).max(total / EXTRA_BOXES.min(64 * count) as f64)
}

fn box_count(drawing: &Drawing, edge: usize, stride: f64) -> usize {
    // On a map of the whole Earth, an edge over the seam would seem to cross everything.
    let width = (drawing.points[edge][0] - drawing.points[edge + 1][0]).abs();
    let wraps = drawing.ground != Ground::Plane && width > 180.0;
    if wraps { 0 } else { ((drawing.length(edge) / stride).ceil() as usize).max(1) }
}

fn boxes(drawing: &Drawing, edge: usize, stride: f64, metres: f64) -> impl Iterator<Item = Bounds> {
    let (from, to, count) =
        (drawing.points[edge], drawing.points[edge + 1], box_count(drawing, edge, stride));
    let (local, half) = (drawing.ground.about(from), drawing.length(edge) / 2.0);
    let at = move |step: usize| [0, 1].map(|i| from[i] + (to[i] - from[i]) * (step as f64 / count as f64));
    (0..count).map(move |step| bounds(at(step), at(step + 1), metres + local.sag(half, half), &local))
}
