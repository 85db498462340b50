//! The places where lines of one level cross or touch, themselves included.

use super::drawing::{Drawing, Place};
use super::ground::Local;
use super::index::Edges;
use super::{APART, Join, JoinOptions};
use crate::formats::error::{ReadError, Result};

/// Metres that rounding alone can put between two points.
pub const NOISE: f64 = 1e-6;
/// A wider `snap` is for ends alone. It would tie together the sides of a narrow street.
const MAX_TOUCH: f64 = 0.01;
const MAX_CONTACTS: usize = 5_000_000;

/// Reports the two places of each contact, a touch perhaps several times. Shared points are left out, unless
/// `join` ignores them.
pub fn visit(
    drawing: &Drawing,
    edges: &Edges,
    options: JoinOptions,
    mut report: impl FnMut([Place; 2]),
) -> Result<()> {
    let touch = options.snap.unwrap_or(0.0).clamp(NOISE, MAX_TOUCH);
    let is_news = |[one, other]: [Place; 2]| {
        let are_points = one.share == 0.0 && other.share == 0.0;
        let is_shared = are_points && drawing.nodes[one.point] == drawing.nodes[other.point];
        let is_one_place = drawing.line_number(one.point) == drawing.line_number(other.point)
            && (drawing.along(one) - drawing.along(other)).abs() <= 2.0 * touch;
        !is_one_place && (!is_shared || options.join == Join::Ends)
    };
    let (mut search, mut count) = (edges.tree.search(), 0);
    let mut last_tried_with = vec![u32::MAX; drawing.points.len()];
    for edge in drawing.edges().filter(|&edge| drawing.line(edge).level != APART) {
        let (local, level) = (drawing.ground.about(drawing.points[edge]), drawing.line(edge).level);
        for bounds in edges.around(drawing, edge, touch) {
            search.visit(bounds, |found| {
                let other = edges.edge(found);
                if other > edge && last_tried_with[other] != edge as u32 && drawing.line(other).level == level
                {
                    last_tried_with[other] = edge as u32;
                    let found = between(drawing, [edge, other], touch, &local).into_iter().flatten();
                    for places in found.filter(|&places| is_news(places)) {
                        count += 1;
                        report(places);
                    }
                }
            })?;
        }
        if count > MAX_CONTACTS {
            let message = "the lines' crossings pass the limit of 5,000,000; keep a smaller area";
            return Err(ReadError::limit(message));
        }
    }
    Ok(())
}

/// Where an end of one edge touches the other, or failing that where they cross. Edges that overlap only touch, so
/// rounding cannot make them cross at a random place.
fn between(
    drawing: &Drawing,
    [one, other]: [usize; 2],
    touch: f64,
    local: &Local,
) -> [Option<[Place; 2]>; 4] {
    let mut found = [(one, other), (one + 1, other), (other, one), (other + 1, one)].map(|(point, edge)| {
        let (place, gap) = drawing.nearest(edge, point, local);
        (gap <= touch).then_some([Place::at(point), place])
    });
    if found.iter().all(Option::is_none) {
        let offset = |from, to| local.offset(drawing.points[from], drawing.points[to]);
        let cross = |a: [f64; 2], b: [f64; 2]| a[0] * b[1] - a[1] * b[0];
        let (first, second, apart) = (offset(one, one + 1), offset(other, other + 1), offset(one, other));
        let shares = [second, first].map(|edge| cross(apart, edge) / cross(first, second));
        // Edges in one straight line leave only rounding in the divisor.
        let is_slanted = cross(first, second).abs() > NOISE * drawing.length(one).min(drawing.length(other));
        if is_slanted && shares.iter().all(|share| (0.0..=1.0).contains(share)) {
            found[0] = Some([drawing.place(one, shares[0]), drawing.place(other, shares[1])]);
        }
    }
    found
}
