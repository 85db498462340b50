//! Where the lines are cut, their ends included, and which of those places are one junction.

use super::contacts::{self, NOISE};
use super::drawing::{Drawing, Place};
use super::index::{Edges, Tree, bounds};
use super::sets::Sets;
use super::{Join, JoinOptions};
use crate::formats::error::Result;

#[derive(Clone, Copy)]
pub struct Cut {
    pub place: Place,
    /// Below `Cuts::junction_limit`. Until the cuts are gathered, it is a node.
    pub junction: u32,
}

pub struct Cuts {
    /// In the order of their places.
    pub list: Vec<Cut>,
    pub junction_limit: usize,
}

impl Cuts {
    pub fn find(drawing: &Drawing, edges: &Edges, options: JoinOptions) -> Result<Self> {
        let mut nodes = Sets::new(drawing.node_count);
        let mut list = at_points(drawing, options.join);
        let snap = options.snap.map(|snap| snap.max(NOISE));
        if let Some(snap) = snap.filter(|_| options.join != Join::Ends) {
            beside_ends(drawing, edges, options.join, snap, &mut list)?;
        }
        if options.join == Join::Crossings {
            contacts::visit(drawing, edges, options, |places| {
                let junction = nodes.add();
                list.extend(places.map(|place| Cut { place, junction }));
            })?;
        }
        if let Some(snap) = snap {
            unite_near(drawing, &list, snap, &mut nodes)?;
        }
        list.sort_unstable_by(|a, b| a.place.partial_cmp(&b.place).expect("shares are finite"));
        list.dedup_by(|later, kept| {
            let is_same = later.place.point == kept.place.point
                && drawing.along(later.place) - drawing.along(kept.place) <= NOISE;
            if is_same {
                nodes.unite(later.junction, kept.junction);
            }
            is_same
        });
        list.iter_mut().for_each(|cut| cut.junction = nodes.find(cut.junction));
        Ok(Self { list, junction_limit: nodes.count() })
    }

    /// The cuts on either side of a place, on its line.
    pub fn around(&self, drawing: &Drawing, place: Place) -> [Cut; 2] {
        let is_last = place.point == drawing.line(place.point).ends()[1];
        let after = self.list.partition_point(|cut| cut.place <= place) - usize::from(is_last);
        [self.list[after - 1], self.list[after]]
    }
}

/// The lines' ends, and the points that they share.
fn at_points(drawing: &Drawing, join: Join) -> Vec<Cut> {
    let mut uses = vec![0u8; drawing.node_count];
    drawing.nodes.iter().for_each(|&node| uses[node as usize] = uses[node as usize].saturating_add(1));
    let is_shared = |point: usize| join != Join::Ends && uses[drawing.nodes[point] as usize] > 1;
    let points = (0..drawing.points.len())
        .filter(|&point| is_shared(point) || drawing.line(point).ends().contains(&point));
    points.map(|point| Cut { place: Place::at(point), junction: drawing.nodes[point] }).collect()
}

/// Cuts each line that passes within `snap` of an end, once: at its nearest point, or under [`Join::Crossings`] at
/// its nearest place.
fn beside_ends(drawing: &Drawing, edges: &Edges, join: Join, snap: f64, list: &mut Vec<Cut>) -> Result<()> {
    let mut is_done = vec![false; drawing.node_count];
    let (mut search, mut near) = (edges.tree.search(), Vec::new());
    for end in drawing.lines.iter().flat_map(|line| line.ends()) {
        let junction = drawing.nodes[end];
        if std::mem::replace(&mut is_done[junction as usize], true) {
            continue;
        }
        let (at, local) = (drawing.points[end], drawing.ground.about(drawing.points[end]));
        let mut offer = |(place, gap): (Place, f64)| {
            // A line that ends here meets by that end, and needs no cut just beside it.
            let meets_by = |other: usize| {
                (drawing.along(Place::at(other)) - drawing.along(place)).abs() <= 2.0 * snap
                    && drawing.gap(other, end, &local) <= snap
            };
            if gap <= snap && !drawing.line(place.point).ends().into_iter().any(meets_by) {
                near.push((drawing.line_number(place.point), gap, place));
            }
        };
        search.visit(bounds(at, at, snap, &local), |found| match (edges.edge(found), join) {
            (edge, Join::Crossings) => offer(drawing.nearest(edge, end, &local)),
            (edge, _) => {
                (edge..=edge + 1).for_each(|to| offer((Place::at(to), drawing.gap(to, end, &local))))
            }
        })?;
        near.sort_unstable_by(|a, b| a.partial_cmp(b).expect("gaps are finite"));
        near.dedup_by_key(|(line, ..)| *line);
        list.extend(near.drain(..).map(|(.., place)| Cut { place, junction }));
    }
    Ok(())
}

/// A node lies where its first cut does.
fn unite_near(drawing: &Drawing, list: &[Cut], snap: f64, nodes: &mut Sets) -> Result<()> {
    let mut is_seen = vec![false; nodes.count()];
    let firsts = list.iter().filter(|cut| !std::mem::replace(&mut is_seen[cut.junction as usize], true));
    let spots: Vec<_> = firsts.map(|cut| (cut.junction, drawing.position(cut.place))).collect();
    let tree = Tree::of(spots.len(), spots.iter().map(|&(_, [x, y])| [x, y, x, y]));
    let mut search = tree.search();
    for &(node, at) in &spots {
        let local = drawing.ground.about(at);
        search.visit(bounds(at, at, snap, &local), |found| {
            let [x, y] = local.offset(at, spots[found].1);
            if x * x + y * y <= snap * snap {
                nodes.unite(node, spots[found].0);
            }
        })?;
    }
    Ok(())
}
