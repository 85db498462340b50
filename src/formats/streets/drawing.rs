//! The lines, tidied: no point follows itself, and no line is empty or repeats another.

use super::ground::{Ground, Local};
use super::repeats::Distinct;
use super::sets::Sets;
use super::{Lines, Point};
use crate::formats::error::{ReadError, Result};
use std::collections::HashMap;
use std::ops::Range;

/// A place this many metres from a point of its line is that point.
const AT_POINT: f64 = 0.001;
/// No map reaches so far, but the numbers that stand for missing data do.
const MAX_COORDINATE: f64 = 1e10;

/// A point of a line, or a place on the edge that follows it. Places are in the order of the lines and along them.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Place {
    pub point: usize,
    /// Of the edge, from 0 up to 1.
    pub share: f64,
}

impl Place {
    pub fn at(point: usize) -> Self {
        Self { point, share: 0.0 }
    }
}

pub struct Line {
    /// Its number in the file.
    pub source: u32,
    pub points: Range<usize>,
    pub ways: u8,
    pub level: u32,
}

/// An edge is the straight stretch from a point to the next of its line, and has the first one's number.
pub struct Drawing {
    pub ground: Ground,
    pub has_ids: bool,
    pub lines: Vec<Line>,
    pub points: Vec<Point>,
    /// For each point, a number below `node_count` that it shares with those that are the same.
    pub nodes: Vec<u32>,
    pub node_count: usize,
    line_numbers: Vec<u32>,
    /// For each point, the metres from the start of its line.
    distances: Vec<f64>,
    /// The numbers in the file of a line that was kept, and of one that repeats it.
    pub repeats: Vec<[u32; 2]>,
    pub empty_count: usize,
}

impl Drawing {
    pub fn of(given: Lines) -> Result<Self> {
        let is_sound = |part: &f64| part.abs() <= MAX_COORDINATE;
        if let Some([x, y]) = given.points.iter().find(|point| !point.iter().all(is_sound)) {
            let message =
                format!("a line has the point {x:e}, {y:e}, which is off any map; mend or remove it");
            return Err(ReadError::invalid(message));
        }
        let ground = if given.geographic { Ground::Earth } else { Ground::Plane };
        let (nodes, node_count) = number_nodes(&given);
        let mut drawing = Self {
            ground,
            has_ids: given.point_ids.is_some(),
            lines: Vec::new(),
            points: Vec::with_capacity(nodes.len()),
            nodes: Vec::with_capacity(nodes.len()),
            node_count,
            line_numbers: Vec::with_capacity(nodes.len()),
            distances: Vec::with_capacity(nodes.len()),
            repeats: Vec::new(),
            empty_count: 0,
        };
        let (mut distinct, mut kept) = (Distinct::default(), Vec::new());
        for (source, range) in ranges(&given).enumerate() {
            kept.clear();
            kept.extend(range);
            kept.dedup_by_key(|point| nodes[*point]);
            let ways = given.ways.as_ref().map_or(0, |ways| ways[source]);
            if kept.len() < 2 {
                drawing.empty_count += 1;
            } else if let Some(line) =
                distinct.repeated(kept.iter().map(|&point| nodes[point]).collect(), ways)
            {
                drawing.repeats.push([drawing.lines[line].source, source as u32]);
            } else {
                let first = drawing.points.len();
                kept.iter().for_each(|&point| drawing.push(first, given.points[point], nodes[point]));
                let level = given.levels.as_ref().map_or(1, |levels| levels[source]);
                drawing.lines.push(Line {
                    source: source as u32,
                    points: first..first + kept.len(),
                    ways,
                    level,
                });
            }
        }
        drawing.lines.iter_mut().zip(distinct.ways).for_each(|(line, ways)| line.ways = ways);
        if drawing.lines.is_empty() {
            return Err(ReadError::invalid("no line has any length; export the streets with more decimals"));
        }
        Ok(drawing)
    }

    /// Adds a point to the line that starts at `first`.
    fn push(&mut self, first: usize, point: Point, node: u32) {
        let before = self.points.len().checked_sub(1).filter(|&before| before >= first);
        let onward =
            |before: usize| self.distances[before] + self.ground.distance(self.points[before], point);
        self.distances.push(before.map_or(0.0, onward));
        self.points.push(point);
        self.nodes.push(node);
        self.line_numbers.push(self.lines.len() as u32);
    }

    pub fn line_number(&self, point: usize) -> usize {
        self.line_numbers[point] as usize
    }

    pub fn line(&self, point: usize) -> &Line {
        &self.lines[self.line_number(point)]
    }

    pub fn edges(&self) -> impl Iterator<Item = usize> + Clone {
        self.lines.iter().flat_map(|line| line.points.start..line.points.end - 1)
    }

    pub fn length(&self, edge: usize) -> f64 {
        self.distances[edge + 1] - self.distances[edge]
    }

    /// Metres from the start of its line.
    pub fn along(&self, Place { point, share }: Place) -> f64 {
        self.distances[point] + if share == 0.0 { 0.0 } else { share * self.length(point) }
    }

    pub fn position(&self, Place { point, share }: Place) -> Point {
        if share == 0.0 {
            return self.points[point];
        }
        let (from, to) = (self.points[point], self.points[point + 1]);
        [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
    }

    pub fn place(&self, edge: usize, share: f64) -> Place {
        let nearer = if share < 0.5 { edge } else { edge + 1 };
        let is_at_point = share.min(1.0 - share) * self.length(edge) <= AT_POINT;
        if is_at_point { Place::at(nearer) } else { Place { point: edge, share } }
    }

    /// The place of an edge that is nearest to a point, and the metres between them, less the edge's possible sag.
    pub fn nearest(&self, edge: usize, point: usize, local: &Local) -> (Place, f64) {
        let [x, y] = local.offset(self.points[edge], self.points[point]);
        let [dx, dy] = local.offset(self.points[edge], self.points[edge + 1]);
        let share = ((x * dx + y * dy) / (dx * dx + dy * dy).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        let sag = local.sag(share * self.length(edge), (1.0 - share) * self.length(edge));
        let gap = ((x - share * dx).powi(2) + (y - share * dy).powi(2)).sqrt();
        (self.place(edge, share), (gap - sag).max(0.0))
    }

    /// The metres between two points that are near each other.
    pub fn gap(&self, one: usize, other: usize, local: &Local) -> f64 {
        let [x, y] = local.offset(self.points[one], self.points[other]);
        (x * x + y * y).sqrt()
    }
}

impl Line {
    pub fn ends(&self) -> [usize; 2] {
        [self.points.start, self.points.end - 1]
    }
}

fn ranges(lines: &Lines) -> impl Iterator<Item = Range<usize>> {
    lines.starts.windows(2).map(|pair| pair[0] as usize..pair[1] as usize)
}

fn number_nodes(lines: &Lines) -> (Vec<u32>, usize) {
    let mut numbers = HashMap::with_hasher(foldhash::fast::FixedState::default());
    let mut sets = Sets::default();
    let number = |point: usize| {
        let key = lines.point_ids.as_ref().map_or(lines.points[point], |ids| [ids[point], 0.0]);
        // Adding 0 makes -0 the same as 0.
        let bits = key.map(|part| (part + 0.0).to_bits());
        if key[0].is_nan() { sets.add() } else { *numbers.entry(bits).or_insert_with(|| sets.add()) }
    };
    let mut nodes: Vec<u32> = (0..lines.points.len()).map(number).collect();
    // An edge of no length has no bearing, so its ends become one even where their ids differ.
    for point in ranges(lines).flat_map(|range| range.skip(1)) {
        if lines.points[point] == lines.points[point - 1] {
            sets.unite(nodes[point], nodes[point - 1]);
        }
    }
    nodes.iter_mut().for_each(|node| *node = sets.find(*node));
    (nodes, sets.count())
}
