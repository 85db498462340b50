//! Adds up, beside a descent's flows, the source mass that reaches each node and how far it has come.
//!
//! A leaf's wave knows the distances to the nodes of its skeleton. Whatever was folded into one of those lies a fixed
//! length beyond it, for every source.

use super::descent::{Ground, Watcher};
use super::fold::Fold;
use super::leaf::Leaf;
use super::skeleton::{Skeleton, SkeletonFlows};
use crate::exact::lanes::{AnyWave, Floats};
use wide::f64x2;

/// How a route's cost is read from its length. What is left over after whole `unit`s only breaks ties.
#[derive(Clone, Copy)]
pub struct Scale {
    /// A power of two.
    pub unit: f64,
    /// The units that every route pays as it starts, and that are no part of its cost.
    pub toll: f64,
}

/// The routes that end at a node.
#[derive(Clone, Copy, Default)]
pub struct Arrivals {
    pub mass: f64,
    /// The sum of mass times cost.
    pub farness: f64,
    /// No route has more whole units, or more left over.
    pub most: [f64; 2],
}

impl Scale {
    fn split(self, length: f64) -> [f64; 2] {
        let units = (length / self.unit).floor();
        [units, length - units * self.unit]
    }

    /// One source's route.
    pub fn route(self, mass: f64, length: f64) -> Arrivals {
        let most = self.split(length);
        Arrivals { mass, farness: mass * (most[0] - self.toll), most }
    }

    /// The routes of a batch. A source has none to itself, nor where the length is infinite.
    #[inline(always)]
    fn routes(self, masses: &Floats, lengths: &Floats) -> Arrivals {
        let [unit, per_unit, toll] = [self.unit, self.unit.recip(), self.toll].map(f64x2::splat);
        let [mut mass, mut farness, mut most_units, mut most_rest] = [f64x2::ZERO; 4];
        for (&masses, &lengths) in masses.0.iter().zip(&lengths.0) {
            let arrives = lengths.simd_gt(f64x2::ZERO) & lengths.simd_lt(f64x2::splat(f64::INFINITY));
            let (masses, lengths) = (masses & arrives, lengths & arrives);
            let units = (lengths * per_unit).floor();
            (mass, farness) = (mass + masses, farness + masses * (units - toll));
            (most_units, most_rest) =
                (most_units.fast_max(units), most_rest.fast_max(lengths - units * unit));
        }
        let most = [most_units, most_rest].map(|most| most.to_array().into_iter().fold(0.0, f64::max));
        Arrivals { mass: mass.reduce_add(), farness: farness.reduce_add(), most }
    }
}

impl Arrivals {
    #[inline(always)]
    pub fn add(&mut self, other: Arrivals, share: f64) {
        self.mass += share * other.mass;
        self.farness += share * other.farness;
        self.most = [0, 1]
            .map(|part| if other.most[part] > self.most[part] { other.most[part] } else { self.most[part] });
    }

    /// The routes that go on by `length`, with those of the `own` source mass that starts here.
    #[inline(always)]
    fn beyond(self, own: f64, length: f64, scale: Scale) -> Arrivals {
        let (added, starting) = (scale.split(length), scale.route(own, length));
        let farness = self.farness + self.mass * added[0] + starting.farness;
        Arrivals { mass: self.mass + own, farness, most: [0, 1].map(|part| self.most[part] + added[part]) }
    }
}

pub struct Farness {
    scale: Scale,
    /// By node of the piece.
    totals: Vec<Arrivals>,
    /// By level of the descent, and node of its skeleton. Empty until they are added to.
    levels: Vec<Vec<Arrivals>>,
}

impl Farness {
    pub fn new(node_count: usize, scale: Scale) -> Farness {
        Farness { scale, totals: vec![Arrivals::default(); node_count], levels: Vec::new() }
    }

    /// Adds a route that was found by other means.
    pub fn add_route(&mut self, node: u32, mass: f64, length: f64) {
        self.totals[node as usize].add(self.scale.route(mass, length), 1.0);
    }

    /// Gives each node's arrivals after a descent, and forgets them.
    pub fn drain(&mut self, ground: &Ground) -> impl Iterator<Item = Arrivals> {
        for (arrivals, &node) in self.take(0, 0).into_iter().zip(&ground.whole.inside) {
            self.totals[node as usize].add(arrivals, 1.0);
        }
        self.totals.iter_mut().map(std::mem::take)
    }

    /// A level's sums, for at least these many nodes.
    fn take(&mut self, level: usize, node_count: usize) -> Vec<Arrivals> {
        self.levels.resize(self.levels.len().max(level + 1), Vec::new());
        let mut sums = std::mem::take(&mut self.levels[level]);
        sums.resize(sums.len().max(node_count), Arrivals::default());
        sums
    }
}

impl Watcher for Farness {
    fn searched(&mut self, level: usize, leaf: &Leaf, sources: &[u32], wave: &dyn AnyWave) {
        let (scale, masses) = (self.scale, Floats::gather(&leaf.graph.source_mass, sources));
        let mut sums = self.take(level, leaf.first_bead());
        for node in 0..leaf.graph.node_count() as u32 {
            let sum = sums.get_mut(node as usize);
            let sum = sum.unwrap_or_else(|| &mut self.totals[leaf.original(node) as usize]);
            sum.add(scale.routes(&masses, &wave.distances_to(node)), 1.0);
        }
        self.levels[level] = sums;
        for fork in leaf.forks.iter().filter(|fork| !fork.beads.is_empty()) {
            let ends = fork.ends.map(|end| wave.distances_to(end));
            for bead in fork.among(&leaf.fork_beads) {
                self.totals[bead.node as usize]
                    .add(scale.routes(&masses, &Floats::to_bead(&ends, fork, bead)), 1.0);
            }
        }
    }

    fn unfolded(&mut self, level: usize, fold: &Fold, larger: &Skeleton, found: &SkeletonFlows) {
        let (scale, roots) = (self.scale, self.take(level, found.credits.nodes.len()));
        let beyond = |root: u32, length: f64| {
            let own = found.started.get(root as usize).copied().unwrap_or(0.0);
            if length == 0.0 { roots[root as usize] } else { roots[root as usize].beyond(own, length, scale) }
        };
        let mut sums = self.take(level - 1, larger.target_mass.len());
        for (node, root, offset) in fold.placed_nodes() {
            sums[node].add(beyond(root, offset), 1.0);
        }
        self.levels[level - 1] = sums;
        for (fork, side, share) in fold.folded_beads(larger) {
            for bead in fork.among(&larger.beads) {
                self.totals[bead.node as usize]
                    .add(beyond(fork.ends[side], fork.distance(side, bead)), share);
            }
        }
    }
}
