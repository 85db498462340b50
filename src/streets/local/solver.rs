//! One thread's work on one radius: a district a task, and a batch a step.

use super::chains::Chains;
use super::district::{District, Routes};
use super::key::is_small;
use super::ledger::Ledger;
use super::shortest::Delivery;
use super::spans::spans;
use super::straightest::Straightest;
use crate::exact::credits::Credits;
use crate::exact::lanes::vector::{Floats, LANES};
use crate::exact::lanes::wave::{AnyWave, Distances, Front, Integers, SKELETON_SPARE, Wave};
use crate::exact::lanes::{Batch, LaneLengths};
use crate::exact::piece::Piece;
use crate::streets::single::Single;
use crate::streets::trips::{Cost, Sums, Trips};
use crate::team::Tally;
use std::ops::Range;

/// The lanes search to 536 km at most, along chains of under 67 km.
const MAX_LIMIT: f64 = Integers::BOUND - 1.0;
const MAX_CHAIN_LENGTH: f64 = (1 << 27) as f64;

/// The graphs of the task in hand, with the flows on their arcs.
struct Searches {
    forks: Routes<Piece>,
    kernel: Kernel,
}

enum Kernel {
    Shortest(Box<Credits>),
    Straightest(Box<Straightest>),
}

/// By lane: the reach and farness of a source, or `None` if it still needs a single search.
type Served = [Option<[f64; 2]>; LANES];

pub struct Solver<'a> {
    trips: &'a Trips,
    limit: f64,
    district: District<'a>,
    /// `None` where the district's costs are too large for them.
    searches: Option<Searches>,
    /// How many of the task's sources are done.
    done: usize,
    wave: Wave<Integers>,
    ledger: Ledger,
    single: Option<Single<'a>>,
}

impl<'a> Solver<'a> {
    pub fn new(trips: &'a Trips, chains: &'a Chains, limit: f64) -> Self {
        Solver {
            trips,
            limit,
            district: District::new(chains, limit.min(MAX_LIMIT)),
            searches: None,
            done: 0,
            wave: Wave::new(LaneLengths::within(limit.min(MAX_LIMIT))),
            ledger: Ledger::new(chains.beads.len()),
            single: None,
        }
    }

    /// Does a task's next batch, and says which of its `segments` that was.
    pub fn step(&mut self, segments: &[u32], tally: &mut Tally) -> Range<usize> {
        if self.done == 0 {
            self.district.surround(segments);
            self.searches = self.fits().then(|| self.prepare());
        }
        let batch = self.done..segments.len().min(self.done + LANES);
        let (served, slots) = (self.serve(batch.clone()).unwrap_or_default(), &self.district.all.places);
        for (&segment, sums) in segments[batch.clone()].iter().zip(served) {
            if let Some(sums) = sums {
                Sums::add_own(tally, self.trips, slots[segment as usize], sums);
            } else {
                let single = self.single.get_or_insert_with(|| Single::new(self.trips));
                single.run(segment, self.limit, tally, slots);
            }
        }
        self.done = batch.end % segments.len();
        if let Some(Searches { forks, kernel }) = self.searches.take_if(|_| self.done == 0) {
            match kernel {
                Kernel::Shortest(credits) => self.ledger.pass(&forks.passes, &credits.arcs),
                Kernel::Straightest(search) => self.ledger.pass(&search.routes.passes, &search.flows),
            }
            self.ledger.flush(&self.district, tally);
        }
        batch
    }

    fn fits(&self) -> bool {
        let (district, is_metric) = (&self.district, self.trips.cost == Cost::Metric);
        district.chains().all(|chain| {
            chain.length < MAX_CHAIN_LENGTH
                && (is_metric || is_small(district.all.beads[chain.first(0)].keys[1]))
        })
    }

    fn prepare(&self) -> Searches {
        let forks = self.district.fork_graph();
        let kernel = match self.trips.cost {
            Cost::Metric => {
                Kernel::Shortest(Credits::new(forks.graph.node_count(), forks.passes.len(), false).into())
            }
            Cost::Angular => Kernel::Straightest(Straightest::new(&self.district).into()),
        };
        Searches { forks, kernel }
    }

    fn serve(&mut self, sources: Range<usize>) -> Option<Served> {
        let (Searches { forks, kernel }, district) = (self.searches.as_mut()?, &self.district);
        let roots: Vec<u32> = sources.clone().map(|source| forks.first_root + source as u32).collect();
        let batch = Batch { piece: &forks.graph, sources: &roots };
        let is_found = match kernel {
            Kernel::Shortest(_) => {
                self.wave.search(batch, SKELETON_SPARE)
                    && self.wave.flow.count_paths(batch, &self.wave.schedule)
            }
            Kernel::Straightest(_) => self.wave.find_distances(batch),
        };
        let Wave { front, schedule, flow, .. } = is_found.then_some(&mut self.wave)?;
        if self.limit > MAX_LIMIT && !ends_in_range(front) {
            return None;
        }
        let spans = spans(district, &district.sources[sources.clone()], &roots, front);
        let (trips, ledger, mut served) = (self.trips, &mut self.ledger, Served::default());
        match kernel {
            Kernel::Shortest(credits) => {
                let masses = Floats::gather(&forks.graph.source_mass, &roots);
                let beads = &district.all.beads;
                let mut sums = Delivery { trips, beads, front, flow, ledger, masses }.run(&spans);
                flow.credit(batch, schedule, masses, credits);
                served = std::array::from_fn(|lane| Some(sums.each_mut().map(|sums| sums.lanes_mut()[lane])));
            }
            Kernel::Straightest(search) => {
                search.confine(district, &spans, &front.beyond);
                for (lane, source) in sources.enumerate() {
                    served[lane] = search.run(trips, district, &spans, source, ledger);
                }
            }
        }
        Some(served)
    }
}

/// Whether a wave ran out of streets before it ran out of range, so that it serves any larger radius too.
fn ends_in_range(front: &Front<Integers>) -> bool {
    let safe = Integers::beyond(MAX_LIMIT - MAX_CHAIN_LENGTH);
    let mut distances = front.reached.iter().map(|&fork| front.of(fork));
    distances.all(|distances| distances.shorter_than(&safe) == distances.shorter_than(&front.beyond))
}
