//! The stretches between cuts, measured.

use super::contacts::NOISE;
use super::cuts::{Cut, Cuts};
use super::drawing::{Drawing, Place};
use super::repeats::Distinct;
use super::{JoinOptions, Point};
use crate::formats::error::{ReadError, Result};
use crate::formats::text::counted;

/// `Streets` in `www/src/streets/types.ts` says what the arrays hold.
#[derive(Debug, Default)]
pub struct Segments {
    pub points: Vec<Point>,
    pub starts: Vec<u32>,
    pub lengths: Vec<f64>,
    pub ends: Vec<[u32; 2]>,
    pub junction_count: usize,
    pub headings: Vec<[f64; 2]>,
    pub bends: Vec<f64>,
    pub ways: Vec<u8>,
    /// The line that each segment is a stretch of.
    pub lines: Vec<u32>,
    /// A line that was kept, and one that repeats all or some of it.
    pub repeats: Vec<[u32; 2]>,
    pub warnings: Vec<String>,
    /// The warnings that are routine.
    pub notes: Vec<String>,
    /// For each segment, the number of the cut at its start.
    pub(super) first_cuts: Vec<u32>,
}

impl Segments {
    pub(super) fn between(drawing: &Drawing, cuts: &Cuts, options: JoinOptions) -> Result<Self> {
        let mut segments = Self { starts: vec![0], repeats: drawing.repeats.clone(), ..Self::default() };
        let mut distinct = Distinct::default();
        let mut numbers = vec![None; cuts.junction_limit];
        let (mut swallowed, mut swallowed_metres) = (0, 0.0);
        for (first_cut, &[from, to]) in cuts.list.array_windows::<2>().enumerate() {
            let line = drawing.line(from.place.point);
            if !line.points.contains(&to.place.point) {
                continue;
            }
            let inner = &drawing.nodes[from.place.point + 1..last_edge(to.place) + 1];
            let length = drawing.along(to.place) - drawing.along(from.place);
            let is_short = length <= 2.0 * options.snap.unwrap_or(0.0).max(NOISE);
            if from.junction == to.junction && (is_short || inner.is_empty()) {
                (swallowed, swallowed_metres) = (swallowed + 1, swallowed_metres + length);
                continue;
            }
            let passed = [&[from.junction], inner, &[to.junction]].concat();
            if let Some(kept) = distinct.repeated(passed.into(), line.ways) {
                segments.repeats.push([segments.lines[kept], line.source]);
                continue;
            }
            let ends = [from, to].map(|Cut { junction, .. }| {
                *numbers[junction as usize].get_or_insert_with(|| {
                    segments.junction_count += 1;
                    segments.junction_count as u32 - 1
                })
            });
            segments.ends.push(ends);
            segments.lengths.push(length);
            segments.lines.push(line.source);
            segments.first_cuts.push(first_cut as u32);
            segments.trace(drawing, from.place, to.place);
        }
        if segments.ends.is_empty() {
            let message =
                "all the lines' ends are within `snap` of each other; give a smaller one, or check `crs`";
            return Err(ReadError::invalid(message));
        }
        segments.ways = distinct.ways;
        if drawing.empty_count > 0 {
            segments.warn(format!("left out {} of no length", counted(drawing.empty_count, "line")), true);
        }
        if swallowed > 0 {
            let what = format!("{}, {swallowed_metres:.2} m in all", counted(swallowed, "short segment"));
            let is_slight = swallowed_metres <= 0.01 * segments.lengths.iter().sum::<f64>();
            segments.warn(format!("left out {what}, whose two ends met within `snap`"), is_slight);
        }
        Ok(segments)
    }

    pub(super) fn warn(&mut self, message: String, is_routine: bool) {
        self.notes.extend(is_routine.then(|| message.clone()));
        self.warnings.push(message);
    }

    /// Adds a segment's shape. Bearings are those of whole edges, so a line that is cut does not turn at the cut.
    fn trace(&mut self, drawing: &Drawing, from: Place, to: Place) {
        let Drawing { ground, points, .. } = drawing;
        let bearing = |at: Point, edge: usize| ground.bearing(at, points[edge], points[edge + 1]);
        let (start, end, inner) =
            (drawing.position(from), drawing.position(to), from.point + 1..last_edge(to) + 1);
        let hundredths = inner.clone().fold(0.0, |sum, point| {
            let turn = (bearing(points[point], point) - bearing(points[point], point - 1)).abs();
            sum + (100.0 * turn.min(360.0 - turn)).round()
        });
        self.bends.push(hundredths / 100.0);
        self.headings.push([bearing(start, from.point), bearing(end, last_edge(to))]);
        self.points.extend([&[start], &points[inner], &[end]].into_iter().flatten());
        self.starts.push(self.points.len() as u32);
    }
}

/// The edge by which a line arrives at a place.
fn last_edge(place: Place) -> usize {
    place.point - usize::from(place.share == 0.0)
}
