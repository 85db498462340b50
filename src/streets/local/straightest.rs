//! Least-angle routes, one source at a time: neighbouring sources agree on too few of them to share a wave.
//!
//! The nodes are tracks, each standing at the middle of its first bead. The batch's wave says which beads lie
//! within each source's radius, and a route passes a chain only if all of them do.

use super::calendar::Calendar;
use super::chains::Chain;
use super::district::{District, Routes};
use super::key::is_small;
use super::ledger::Ledger;
use super::spans::Span;
use super::walker::{Approach, Walker};
use crate::exact::lanes::vector::{LANES, LaneSet};
use crate::exact::lanes::wave::{Distances, Integers};
use crate::exact::subgraph::NONE;
use crate::graph::Adjacency;
use crate::search::{Dag, Dependencies, Dijkstra};
use crate::streets::trips::Trips;

/// The searches of one district.
pub struct Straightest {
    pub routes: Routes<Adjacency>,
    /// By arc.
    pub flows: Vec<f64>,
    /// By source: the first arc of its root that leaves by side 1.
    splits: Vec<usize>,
    search: Dijkstra<f64, Calendar>,
    dag: Dag,
    dependencies: Dependencies<f64>,
    /// By node.
    target_mass: Vec<f64>,
    /// For the batch in hand: by span, the lanes whose radius holds any of its beads, and all of them.
    holders: Vec<[LaneSet; 2]>,
    /// By chain: the lanes that may pass it.
    passers: Vec<LaneSet>,
}

impl Straightest {
    pub fn new(district: &District) -> Straightest {
        let (mut routes, mut splits) = (Routes::new(2 * district.chains().len()), Vec::new());
        for chain in district.chains() {
            for side in 0..2 {
                push_exits(&mut routes, district, chain, side, None);
                routes.push_node();
            }
        }
        for &source in &district.sources {
            let chain = district.all.chain_of(source);
            push_exits(&mut routes, district, chain, 0, Some(source));
            splits.push(routes.passes.len());
            push_exits(&mut routes, district, chain, 1, Some(source));
            routes.push_node();
        }
        let nodes = routes.graph.node_count();
        Straightest {
            flows: vec![0.0; routes.passes.len()],
            splits,
            search: Dijkstra::new(nodes, Calendar::default(), f64::MAX, 1.0),
            dag: Dag::new(&routes.graph),
            dependencies: Dependencies::new(nodes),
            target_mass: vec![0.0; nodes],
            holders: Vec::new(),
            passers: vec![0; district.chains().len()],
            routes,
        }
    }

    /// Finds what each lane's radius holds of a batch's spans.
    pub fn confine(&mut self, district: &District, spans: &[Span], beyond: &Integers) {
        self.passers.fill(0);
        self.holders.clear();
        for span in spans {
            let (mut some, mut all) = (0, span.lanes);
            for bead in &district.all.beads[span.beads.clone()] {
                let [first, second] = span.distances(bead);
                let near = span.lanes & first.min(&second).shorter_than(beyond);
                (some, all) = (some | near, all & near);
            }
            self.holders.push([some, all]);
            if span.origin.is_none() {
                self.passers[span.chain] = all;
            }
        }
    }

    /// Sends the trips of the district's numbered source, which is in the batch, and gives its reach and farness.
    /// Does nothing if its keys or its counts of routes grow too large.
    pub fn run(
        &mut self,
        trips: &Trips,
        district: &District,
        spans: &[Span],
        source: usize,
        ledger: &mut Ledger,
    ) -> Option<[f64; 2]> {
        if !self.find_routes(source) {
            return None;
        }
        let mass = district.all.beads[district.sources[source]].mass;
        self.dag.nodes().iter().for_each(|&node| self.target_mass[node as usize] = 0.0);
        // A call in the innermost loop would cost its registers even when not taken.
        let sums = match trips.decay {
            None => self.deliver(spans, Walker::new(district, source, ledger, |_| 1.0)),
            Some(_) => {
                self.deliver(spans, Walker::new(district, source, ledger, |distance| trips.decayed(distance)))
            }
        };
        self.dependencies.send_back(&self.dag, &self.target_mass);
        for &arc in self.dag.arcs() {
            self.flows[arc.arc as usize] += mass * self.dependencies.flow(arc);
        }
        Some(sums)
    }

    #[inline(never)]
    fn find_routes(&mut self, source: usize) -> bool {
        let (graph, passers, lane) = (&self.routes.graph, &self.passers[..], source % LANES);
        let root = self.routes.first_root + source as u32;
        // A lane's own two spans come first, in the order of the lanes.
        let may_leave = |side: usize| self.holders[2 * lane + side][1] != 0;
        let (arcs, split) = (graph.arcs(root as usize), self.splits[source]);
        let exits =
            if may_leave(0) { arcs.start } else { split }..if may_leave(1) { arcs.end } else { split };
        self.search.run_along(graph, root, &mut self.dag, |tail| match passers.get(tail as usize / 2) {
            None => exits.clone(),
            Some(lanes) if lanes >> lane & 1 == 1 => graph.arcs(tail as usize),
            Some(_) => 0..0,
        });
        let is_exact = self.dag.nodes().iter().all(|&node| is_small(self.search.distance(node as usize)));
        is_exact && self.dependencies.count_paths(&self.dag)
    }

    /// Hangs each bead's mass on the track by which it is reached. Gives the reach and the farness.
    #[inline(never)]
    fn deliver(&mut self, spans: &[Span], mut walker: Walker<impl Fn(f64) -> f64>) -> [f64; 2] {
        let (lane, search) = (walker.lane, &self.search);
        for (span, [some, all]) in spans.iter().zip(&self.holders) {
            if some >> lane & 1 == 0 {
                continue;
            }
            let entry = |side: usize| match span.origin {
                Some((own, source)) if own == side && span.entries[side] != NONE => {
                    (self.dag.nodes()[0], -walker.beads[source].keys[side])
                }
                _ => ((2 * span.chain + side) as u32, search.distance(2 * span.chain + side)),
            };
            let ((first, first_key), (second, second_key)) = (entry(0), entry(1));
            let approach = Approach {
                span,
                is_whole: all >> lane & 1 == 1,
                keys: [first_key, second_key],
                routes: || [self.dependencies.path_count(first), self.dependencies.path_count(second)],
            };
            self.target_mass[first as usize] += walker.walk::<0>(&approach);
            self.target_mass[second as usize] += walker.walk::<1>(&approach);
            walker.ledger.leave(span);
        }
        [walker.reach, walker.farness]
    }
}

/// Adds the arcs out of the far end of a chain's side, as from its first bead, or from the bead of a `source`.
fn push_exits(
    routes: &mut Routes<Adjacency>,
    district: &District,
    chain: &Chain,
    side: usize,
    source: Option<usize>,
) {
    let (all, last) = (district.all, &district.all.beads[chain.first(1 - side)]);
    let (key, passes) = match source {
        Some(source) => (last.keys[side] - all.beads[source].keys[side], chain.after(source, side)),
        None => (last.keys[side], chain.beads.clone()),
    };
    for arc in all.exits.arcs(2 * last.chain as usize + side) {
        let (track, place) = (all.exits.heads[arc], district.place_of(all.exits.heads[arc] / 2));
        if place != NONE {
            routes.push_arc(2 * place + track % 2, key + all.exits.lengths[arc], passes.clone());
        }
    }
}
