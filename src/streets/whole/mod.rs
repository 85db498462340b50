//! The radius that holds the whole network, by the engine's regions, in about n^1.5 steps.
//!
//! The middle of each segment is a place on a [`Map`]. The two costs need different maps.

use super::local::Local;
use super::trips::{Cost, Sums, Trips};
use super::turns::{Turns, UNITS_PER_DEGREE, UNITS_PER_METRE};
use crate::exact::trips::{self, MAX_ARC_REST, Map, MapArc, Scale};
use crate::{Result, Team};

/// An angular length is the angle times this, plus the millimetres that break ties. That holds routes of up to
/// 1,000 km and 39,000 degrees.
const ANGLE_UNIT: f64 = (1u64 << 30) as f64;
/// More than any turn.
const U_TURN: f64 = 181.0 * UNITS_PER_DEGREE;

/// The sums over all trips. The team's progress advances by `work` in all, which the caller has announced.
pub async fn sums(trips: &Trips, work: u64, team: &Team) -> Result<Sums> {
    let map = match trips.cost {
        Cost::Metric => Some(metric_map(trips)),
        Cost::Angular => angular_map(trips),
    };
    if let Some(map) = map.filter(|map| !map.arcs.is_empty()) {
        match trips::sums(map, work, team).await? {
            Some(rows) => return Ok(Sums::from_rows(&rows)),
            None => team.progress().expect(work),
        }
    }
    Local::new(trips).sums(f64::INFINITY, work, team).await
}

/// Each turn out of a state: its arc, and the state that it leads to.
fn turns_from(turns: &Turns, state: u32) -> impl Iterator<Item = (usize, u32)> {
    turns.adjacency.arcs(state as usize).map(|arc| (arc, turns.adjacency.heads[arc]))
}

/// A shortest route never turns back, so it needs no states: only the junctions where it has a choice.
fn metric_map(trips: &Trips) -> Map {
    let turns = &trips.turns;
    let mut end_counts = vec![0u32; turns.junction_count];
    turns.entries.iter().for_each(|&junction| end_counts[junction as usize] += 1);
    let mut node_count = turns.segment_count();
    let mut number = || {
        node_count += 1;
        node_count as u32 - 1
    };
    let nodes: Vec<Option<u32>> = end_counts.iter().map(|&count| (count > 2).then(&mut number)).collect();

    let mut arcs = Vec::new();
    let mut join = |tail, head, length| arcs.push(MapArc { tail, head, length, passes: None });
    for state in turns.open_segments().into_iter().flat_map(|segment| turns.states(segment)) {
        let (middle, half) = (state / 2, turns.half_lengths[state as usize / 2]);
        let [entry, exit] = [state, state ^ 1].map(|end| nodes[turns.entries[end as usize] as usize]);
        entry.into_iter().for_each(|entry| join(entry, middle, half));
        match exit {
            Some(exit) => join(middle, exit, half),
            None => turns_from(turns, state)
                .for_each(|(arc, next)| join(middle, next / 2, turns.adjacency.lengths[arc])),
        }
    }
    let decay = trips.decay.map_or(f64::INFINITY, |metres| metres * UNITS_PER_METRE);
    Map { masses: trips.masses.clone(), node_count, arcs, scale: Scale { unit: 1.0, toll: 0.0 }, decay }
}

/// The turn graph, and a place for each segment, which has the turns of both its states and is entered from either.
/// Entering costs a [`U_TURN`], so no route gains by passing through a place to turn back.
///
/// `None` under decay, which goes by the shortest distance and so cannot be folded along least-angle routes.
fn angular_map(trips: &Trips) -> Option<Map> {
    let (turns, places) = (&trips.turns, trips.turns.segment_count() as u32);
    let fits = turns.half_lengths.iter().all(|&millimetres| millimetres < MAX_ARC_REST * ANGLE_UNIT);
    if trips.decay.is_some() || !fits {
        return None;
    }
    let mut arcs = Vec::new();
    for state in turns.open_segments().into_iter().flat_map(|segment| turns.states(segment)) {
        let (place, tail) = (state / 2, places + state);
        arcs.push(MapArc { tail, head: place, length: U_TURN * ANGLE_UNIT, passes: None });
        for (arc, next) in turns_from(turns, state) {
            // Two routes between the same places differ only in the segments that they pass.
            let length = f64::from(turns.angles[arc]) * ANGLE_UNIT + turns.half_lengths[place as usize];
            arcs.push(MapArc { tail, head: places + next, length, passes: Some(place) });
            arcs.push(MapArc { tail: place, head: places + next, length, passes: None });
        }
    }
    let (node_count, scale) = (3 * places as usize, Scale { unit: ANGLE_UNIT, toll: U_TURN });
    Some(Map { masses: trips.masses.clone(), node_count, arcs, scale, decay: f64::INFINITY })
}
