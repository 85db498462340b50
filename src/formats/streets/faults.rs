//! Signs that lines were meant to meet and do not: crossings, gaps and separate parts. Where the file itself says
//! which points are one, as OpenStreetMap does, crossings and gaps are only notes.

use super::cuts::Cuts;
use super::drawing::{Drawing, Place};
use super::ground::Ground;
use super::index::{Edges, bounds};
use super::segments::Segments;
use super::sets::Sets;
use super::{APART, Join, JoinOptions, contacts};
use crate::formats::error::Result;
use crate::formats::text::counted;
use std::collections::HashSet;

/// A dead end within this many metres of another street nearly meets it.
const NEAR: f64 = 2.0;
/// Separate parts are routine while the largest has this share of the segments.
const WHOLE: f64 = 0.9;

pub fn report(drawing: &Drawing, edges: &Edges, cuts: &Cuts, options: JoinOptions, segments: &mut Segments) {
    let crossings = (options.join != Join::Crossings).then(|| crossings(drawing, edges, cuts, options));
    for found in [crossings.unwrap_or(Ok(None)), gaps(drawing, edges, cuts, options, segments)] {
        match found {
            Ok(message) => message.into_iter().for_each(|message| segments.warn(message, drawing.has_ids)),
            Err(_) => {
                let message =
                    "too many lines lie over each other to tell which were meant to meet; see `join`";
                segments.warn(message.into(), false);
                break;
            }
        }
    }
    parts(segments);
}

fn describe(drawing: &Drawing, place: Place) -> String {
    match (drawing.ground, drawing.position(place)) {
        (Ground::Plane, [x, y]) => format!("x {x:.1}, y {y:.1}"),
        (_, [longitude, latitude]) => format!("latitude {latitude:.6}, longitude {longitude:.6}"),
    }
}

fn crossings(drawing: &Drawing, edges: &Edges, cuts: &Cuts, options: JoinOptions) -> Result<Option<String>> {
    let reach = 2.0 * options.snap.unwrap_or(0.0) + 0.01;
    let junctions_at = |place: Place| {
        let is_near = |other: Place| (drawing.along(other) - drawing.along(place)).abs() <= reach;
        cuts.around(drawing, place).map(|cut| is_near(cut.place).then_some(cut.junction))
    };
    let (mut spots, mut first) = (HashSet::with_hasher(foldhash::fast::FixedState::default()), None);
    // About a decimetre, since a touch is reported from both sides.
    let cell = if drawing.ground == Ground::Plane { 0.1 } else { 1e-6 };
    contacts::visit(drawing, edges, options, |places| {
        let [these, those] = places.map(junctions_at);
        if !these.iter().any(|junction| junction.is_some() && those.contains(junction)) {
            spots.insert(drawing.position(places[0]).map(|part| (part / cell).round() as i64));
            first.get_or_insert(places[0]);
        }
    })?;
    Ok(first.map(|place| {
        let (count, example) = (counted(spots.len(), "place"), describe(drawing, place));
        format!(
            "lines cross or touch without meeting in {count}, as at {example}; unless those are bridges or \
             tunnels, pass `join: 'crossings'`"
        )
    }))
}

fn gaps(
    drawing: &Drawing,
    edges: &Edges,
    cuts: &Cuts,
    options: JoinOptions,
    segments: &Segments,
) -> Result<Option<String>> {
    let mut degrees = vec![0u32; segments.junction_count];
    segments.ends.iter().flatten().for_each(|&junction| degrees[junction as usize] += 1);
    let snap = options.snap.unwrap_or(0.0);
    let mut search = edges.tree.search();
    let (mut count, mut widest, mut first, mut needs_cuts) = (0, 0.0f64, None, false);
    for (ends, &first_cut) in segments.ends.iter().zip(&segments.first_cuts) {
        let own = [0, 1].map(|side| cuts.list[first_cut as usize + side]);
        for side in (0..2).filter(|&side| degrees[ends[side] as usize] == 1) {
            let end = own[side].place.point;
            let (at, local) = (drawing.points[end], drawing.ground.about(drawing.points[end]));
            // To the nearest line, and to the nearest point at which `join` lets one meet.
            let (mut to_line, mut to_point) = (f64::INFINITY, f64::INFINITY);
            search.visit(bounds(at, at, NEAR, &local), |found| {
                let edge = edges.edge(found);
                let (place, gap) = drawing.nearest(edge, end, &local);
                let level = drawing.line(end).level;
                let is_level = level == APART || level == drawing.line(edge).level;
                let is_own = |junction| own.iter().any(|cut| cut.junction == junction);
                if gap > NEAR
                    || !is_level
                    || cuts.around(drawing, place).iter().any(|cut| is_own(cut.junction))
                {
                    return;
                }
                to_line = to_line.min(gap);
                let may_meet =
                    |point: &usize| options.join != Join::Ends || drawing.line(edge).ends().contains(point);
                let points = (edge..=edge + 1).filter(may_meet);
                to_point = points.fold(to_point, |least, point| least.min(drawing.gap(point, end, &local)));
            })?;
            // An end that touches a line is among the crossings.
            if to_line <= NEAR && to_line > snap.min(0.01) {
                let by_point = options.join != Join::Crossings && to_point <= NEAR;
                (count, widest) = (count + 1, widest.max(if by_point { to_point } else { to_line }));
                needs_cuts |= !by_point && options.join != Join::Crossings;
                first.get_or_insert(own[side].place);
            }
        }
    }
    Ok(first.map(|place| {
        let (ends, verb) = (counted(count, "dead end"), if count == 1 { "meets" } else { "meet" });
        let (example, snap) = (describe(drawing, place), ((10.0 * widest).floor() / 10.0 + 0.1).max(snap));
        let join = if needs_cuts { " and `join: 'crossings'`" } else { "" };
        format!("{ends} nearly {verb} another line, as at {example}; to close such gaps, pass `snap: {snap:.1}`{join}")
    }))
}

fn parts(segments: &mut Segments) {
    let mut sets = Sets::new(segments.junction_count);
    segments.ends.iter().for_each(|&[from, to]| sets.unite(from, to));
    let mut sizes = vec![0usize; segments.junction_count];
    segments.ends.iter().for_each(|&[from, _]| sizes[sets.find(from) as usize] += 1);
    sizes.retain(|&size| size > 0);
    let (count, total, largest) =
        (sizes.len(), segments.ends.len(), sizes.iter().copied().fold(0, usize::max));
    if count > 1 {
        let message = format!(
            "the streets are in {count} separate parts, with no trips between them; the largest has {largest} of \
             the {total} segments"
        );
        segments.warn(message, largest as f64 >= WHOLE * total as f64);
    }
}
