//! The last stretch of one source's least-angle routes: from each end of a span, to the beads that it serves best.

use super::chains::Bead;
use super::district::District;
use super::key::angle_of;
use super::ledger::Ledger;
use super::spans::Span;
use crate::exact::lanes::vector::LANES;

/// How a source's routes come to a span.
pub struct Approach<'a, R> {
    pub span: &'a Span<'a>,
    /// Whether the radius holds all its beads. If not, each side has those that are near by that side.
    pub is_whole: bool,
    /// By side: what to add to a bead's own key. Infinite where no route comes.
    pub keys: [f64; 2],
    /// Gives each side's number of routes, for a tie.
    pub routes: R,
}

pub struct Walker<'a, D> {
    pub beads: &'a [Bead],
    pub ledger: &'a mut Ledger,
    pub lane: usize,
    pub reach: f64,
    pub farness: f64,
    mass: f64,
    limit: f64,
    decayed: D,
}

impl<'a, D: Fn(f64) -> f64> Walker<'a, D> {
    /// For the district's numbered source. `decayed` gives a trip's share from its shortest distance.
    pub fn new(district: &'a District, source: usize, ledger: &'a mut Ledger, decayed: D) -> Self {
        let (beads, limit, lane) = (&district.all.beads[..], district.limit, source % LANES);
        let mass = beads[district.sources[source]].mass;
        Walker { beads, ledger, lane, reach: 0.0, farness: 0.0, mass, limit, decayed }
    }

    /// Gives the target mass that goes by this side.
    #[inline(always)]
    pub fn walk<const SIDE: usize>(&mut self, approach: &Approach<impl Fn() -> [f64; 2]>) -> f64 {
        let Approach { span, is_whole, keys, .. } = *approach;
        let start = |side: usize| span.from[side].lane(self.lane) - span.entry_depths[side];
        let (starts, beads, mut hung) = ([start(0), start(1)], &self.beads[span.beads.clone()], 0.0);
        let (other_key, room) = if is_whole {
            (keys[1 - SIDE], f64::INFINITY)
        } else {
            (f64::INFINITY, self.limit - starts[SIDE])
        };
        for step in 0..beads.len() {
            let index = if SIDE == 0 { step } else { beads.len() - 1 - step };
            let bead = &beads[index];
            let (key, rival) = (keys[SIDE] + bead.keys[SIDE], other_key + bead.keys[1 - SIDE]);
            if key > rival || bead.depths[SIDE] > room {
                break;
            }
            let distance = (starts[0] + bead.depths[0]).min(starts[1] + bead.depths[1]);
            let mut trip = bead.mass * (self.decayed)(distance);
            if key == rival {
                let routes = (approach.routes)();
                trip *= routes[SIDE] / (routes[0] + routes[1]);
            }
            // A tie is counted once, and whole.
            if SIDE == 0 || key < rival {
                self.reach += bead.mass;
                self.farness += bead.mass * angle_of(key);
            }
            hung += trip;
            self.ledger.arrive(span, SIDE, span.beads.start + index, self.mass * trip);
        }
        hung
    }
}
