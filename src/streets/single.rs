//! One search a source, over the turn graph. It takes any radius, any costs and any number of tied routes.
//!
//! A metric search finds the segments within the radius; under angular cost a second, confined to them, finds
//! the routes. The two states of the source are one root. Each target is a node of its own, beside its states,
//! with a copy of the arcs into the better of them, or into both if they tie. So no trip credits its own ends.

use super::trips::{Cost, Sums, Trips};
use crate::search::{Count, Dag, Dependencies, Heap, Queue, TightArc, Wide};
use crate::team::Tally;

/// A cost is the angle in the high half, and the length in the low half.
type Label = u128;
const UNREACHED: Label = Label::MAX;

/// The best routes from one segment.
struct Routes {
    /// By state.
    labels: Vec<Label>,
    is_settled: Vec<bool>,
    order: Vec<u32>,
    queue: Heap<Label>,
}

impl Routes {
    fn new(states: usize) -> Routes {
        let (labels, is_settled) = (vec![UNREACHED; states], vec![false; states]);
        Routes { labels, is_settled, order: Vec::new(), queue: Heap::default() }
    }

    fn to_segment(&self, segment: u32) -> Label {
        self.labels[2 * segment as usize].min(self.labels[2 * segment as usize + 1])
    }

    fn search(&mut self, trips: &Trips, cost: Cost, source: u32, admits: impl Fn(u32, Label) -> bool) {
        for state in self.order.drain(..).map(|state| state as usize) {
            (self.labels[state], self.is_settled[state]) = (UNREACHED, false);
        }
        for state in trips.turns.states(source) {
            self.labels[state as usize] = 0;
            self.queue.push(0, state);
        }
        while let Some(tail) = self.queue.pop() {
            if std::mem::replace(&mut self.is_settled[tail as usize], true) {
                continue;
            }
            self.order.push(tail);
            for arc in trips.turns.adjacency.arcs(tail as usize) {
                let head = trips.turns.adjacency.heads[arc];
                let label = self.labels[tail as usize] + arc_cost(trips, cost, arc);
                if label < self.labels[head as usize] && admits(head, label) {
                    self.labels[head as usize] = label;
                    self.queue.push(label, head);
                }
            }
        }
    }

    /// The segments reached, each once, but for the source.
    fn targets(&self) -> impl Iterator<Item = u32> {
        let key = |state: u32| (self.labels[state as usize], state);
        let is_first = move |&&state: &&u32| key(state).0 > 0 && key(state) < key(state ^ 1);
        self.order.iter().filter(is_first).map(|state| state / 2)
    }

    fn dag(&self, trips: &Trips) -> Dag {
        let (adjacency, root, first_target) =
            (&trips.turns.adjacency, self.order[0], self.labels.len() as u32);
        let mut arcs = Vec::new();
        for &state in &self.order {
            let from = self.labels[state as usize];
            let tail = if from == 0 { root } else { state };
            for arc in adjacency.arcs(state as usize) {
                let (head, label) = (adjacency.heads[arc], from + arc_cost(trips, trips.cost, arc));
                if label == self.labels[head as usize] {
                    arcs.push(TightArc { tail, head, arc: arc as u32 });
                }
                if label == self.to_segment(head / 2) {
                    arcs.push(TightArc { tail, head: first_target + head / 2, arc: arc as u32 });
                }
            }
        }
        let nodes =
            [root].into_iter().chain(self.passed()).chain(self.targets().map(|target| first_target + target));
        Dag::from_parts(nodes.collect(), arcs)
    }

    /// The states that a route may pass.
    fn passed(&self) -> impl Iterator<Item = u32> {
        self.order.iter().copied().filter(|&state| self.labels[state as usize] > 0)
    }
}

fn arc_cost(trips: &Trips, cost: Cost, arc: usize) -> Label {
    let angle = if cost == Cost::Angular { trips.turns.angles[arc] } else { 0 };
    Label::from(angle) << 64 | Label::from(trips.turns.adjacency.lengths[arc] as u64)
}

/// One thread's room for single searches.
pub struct Single<'a> {
    trips: &'a Trips,
    shortest: Routes,
    straightest: Routes,
    /// By node of the dag: the states, which have none, and then the targets.
    target_mass: Vec<f64>,
    dependencies: Dependencies<f64>,
    wide: Option<Dependencies<Wide>>,
}

impl<'a> Single<'a> {
    pub fn new(trips: &'a Trips) -> Self {
        let count = trips.turns.segment_count();
        Single {
            trips,
            shortest: Routes::new(2 * count),
            straightest: Routes::new(if trips.cost == Cost::Angular { 2 * count } else { 0 }),
            target_mass: vec![0.0; 3 * count],
            dependencies: Dependencies::new(3 * count),
            wide: None,
        }
    }

    /// Adds the trips from an open segment, within `limit` in the turn graph's lengths, to the rows of [`Sums`].
    /// `slots` has each segment's place in a row.
    pub fn run(&mut self, source: u32, limit: f64, tally: &mut Tally, slots: &[u32]) {
        let (trips, count, limit) = (self.trips, self.trips.turns.segment_count(), limit as Label);
        self.shortest.search(trips, Cost::Metric, source, |_, label| label <= limit);
        let shortest = &self.shortest;
        let (routes, shift) = match trips.cost {
            Cost::Metric => (shortest, 0),
            Cost::Angular => {
                let is_near = |state: u32, _| shortest.to_segment(state / 2) != UNREACHED;
                self.straightest.search(trips, Cost::Angular, source, is_near);
                (&self.straightest, 64)
            }
        };
        let (mut reach, mut farness) = (0.0, 0.0);
        for target in routes.targets() {
            let mass = trips.masses[target as usize];
            reach += mass;
            farness += mass * (routes.to_segment(target) >> shift) as u64 as f64;
            self.target_mass[2 * count + target as usize] =
                mass * trips.decayed(shortest.to_segment(target) as u64 as f64);
        }
        Sums::add_own(tally, trips, slots[source as usize], [reach, farness]);

        let (dag, mass) = (routes.dag(trips), trips.masses[source as usize]);
        let mut credit = |state: u32, flow: f64| tally.add(slots[state as usize / 2] as usize, mass * flow);
        if !send(&mut self.dependencies, &dag, &self.target_mass, routes, &mut credit) {
            let wide = self.wide.get_or_insert_with(|| Dependencies::new(3 * count));
            send(wide, &dag, &self.target_mass, routes, &mut credit);
        }
    }
}

/// Returns `false`, and credits nothing, if the counts of tied routes do not fit `C`.
fn send<C: Count>(
    dependencies: &mut Dependencies<C>,
    dag: &Dag,
    target_mass: &[f64],
    routes: &Routes,
    credit: &mut impl FnMut(u32, f64),
) -> bool {
    let fits = dependencies.compute(dag, target_mass, &[]);
    if fits {
        routes.passed().for_each(|state| credit(state, dependencies.dependency(state)));
    }
    fits
}
