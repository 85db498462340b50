//! Shrinks a skeleton for one part of its region.
//!
//! A node outside the part is *folded* into a *root* if all its kept arcs come from that root, or from nodes
//! already folded into it, and tie. Every source then reaches it through the root and in the same ways, so the root
//! can take its mass and its arcs. Ties that no source can break are folded too, or their number alone would keep
//! the cost quadratic on a map with whole lengths.

mod unfold;

use super::skeleton::{OwnChain, Skeleton};
use super::survey::Survey;
use crate::exact::chains::{Bead, Fork};
use crate::exact::lanes::LaneLengths;
use crate::exact::subgraph::NONE;
use std::ops::Range;

/// A node with more paths from its root stays, so that products with the wave's counts cannot overflow.
const MAX_WAYS: f64 = 1e9;

/// Where a node of the larger skeleton went.
#[derive(Clone, Copy)]
struct Place {
    /// A node of the smaller one, or [`NONE`] if the part does not reach it.
    root: u32,
    /// Kept arcs into it that the root has yet to account for: 0 once it is folded, and [`STAYS`] for a root.
    awaited: u32,
    offset: f64,
    ways: f64,
}

const STAYS: u32 = u32::MAX;

/// A kept arc. The steps out of a folded node come after all those into it.
#[derive(Clone, Copy)]
struct Step {
    tail: u32,
    arc: u32,
    /// The smaller skeleton's arc that ends with it, if its head stays.
    kept_as: u32,
}

/// Beads that every source reaches from one side, with this share of its paths.
struct Run {
    fork: u32,
    side: usize,
    beads: Range<u32>,
    share: f64,
    target_mass: f64,
}

pub struct Fold {
    places: Vec<Place>,
    /// The node that each of the smaller skeleton's was, and the target mass that was folded into it.
    roots: Vec<(u32, f64)>,
    steps: Vec<Step>,
    runs: Vec<Run>,
    /// The fork that each of the smaller skeleton's comes from, and those of its beads that it has.
    forks: Vec<(u32, Range<u32>)>,
    lengths: LaneLengths,
}

/// The skeleton for the `part`th part of a finished `survey`, and the way back from it.
pub fn fold(skeleton: &Skeleton, survey: &Survey, part: usize, lengths: LaneLengths) -> (Skeleton, Fold) {
    let (adjacency, inside) = (&skeleton.adjacency, survey.inside(part));
    let mut places = vec![Place { root: NONE, awaited: 0, offset: 0.0, ways: 0.0 }; adjacency.node_count()];
    for (&head, kept) in adjacency.heads.iter().zip(&survey.marks.arcs) {
        places[head as usize].awaited += u32::from(kept >> part & 1);
    }
    if skeleton.roles.are_given() {
        places
            .iter_mut()
            .enumerate()
            .for_each(|(node, place)| place.awaited += u32::from(skeleton.roles.is_guard(node)));
    }
    let steps = Vec::with_capacity(adjacency.arc_count());
    let mut fold = Fold { places, roots: Vec::new(), steps, runs: Vec::new(), forks: Vec::new(), lengths };
    inside.iter().for_each(|&node| fold.keep(node));
    let mut small = Skeleton {
        inside: inside.iter().map(|&node| skeleton.inside[node as usize]).collect(),
        member_count: survey.parts[part].len(),
        ..Skeleton::default()
    };
    fold.fold_nodes(skeleton, &|arc| survey.marks.arcs[arc] >> part & 1 == 1, &mut small);

    let mut own_chains = skeleton.own_chains.iter().peekable();
    for ((fork, spans), index) in skeleton.forks.iter().zip(&survey.marks.spans).zip(0..) {
        let chain = own_chains.next_if(|chain| chain.fork == index);
        let open = match chain.filter(|_| survey.member_of[fork.ends[0] as usize] >> part & 1 == 1) {
            Some(chain) => {
                let through = [0, 1].map(|side| fold.kept_as(fork.ends[side], chain.through[side]));
                small.own_chains.push(OwnChain { fork: small.forks.len() as u32, through, ..*chain });
                fork.beads.clone()
            }
            None => fold.decide(fork, index, spans.map(|spans| spans[part] as u32), &skeleton.beads),
        };
        if !open.is_empty() {
            let first = small.beads.len() as u32;
            open.clone().for_each(|bead| small.beads.push(skeleton.beads[bead as usize]));
            small.forks.push(fold.moved(fork, first..small.beads.len() as u32));
            fold.forks.push((index, open));
        }
    }
    let mass_of = |node: usize, folded: f64| {
        skeleton.target_mass[node] + if skeleton.roles.is_guard(node) { 0.0 } else { folded }
    };
    small.target_mass = fold.roots.iter().map(|&(node, folded)| mass_of(node as usize, folded)).collect();
    small.roles = skeleton.roles.of(fold.roots.iter().map(|root| root.0));
    (small, fold)
}

/// Whether two paths from one root tie for every source, however near to that root it lies.
#[inline(always)]
fn tie(a: f64, b: f64, slack: f64) -> bool {
    a <= b * slack && b <= a * slack
}

impl Fold {
    fn keep(&mut self, node: u32) {
        self.places[node as usize] =
            Place { root: self.roots.len() as u32, awaited: STAYS, offset: 0.0, ways: 1.0 };
        self.roots.push((node, 0.0));
    }

    /// Folds all that it can into each root in turn. The nodes that a root touches and cannot fold are new roots.
    #[inline(always)]
    fn fold_nodes(&mut self, skeleton: &Skeleton, is_kept: &impl Fn(usize) -> bool, small: &mut Skeleton) {
        let (adjacency, slack, mut root) = (&skeleton.adjacency, self.lengths.slack(), 0);
        let (mut tails, mut loose) = (Vec::new(), Vec::new());
        small.adjacency.offsets.push(0);
        while let Some(&(root_node, _)) = self.roots.get(root as usize) {
            let mut folded_mass = 0.0;
            tails.push(root_node);
            while let Some(tail) = tails.pop() {
                let from = self.places[tail as usize];
                for arc in adjacency.arcs(tail as usize).filter(|&arc| is_kept(arc)) {
                    let head = adjacency.heads[arc];
                    let (offset, ways) =
                        (from.offset + adjacency.lengths[arc], from.ways * skeleton.ways[arc]);
                    let place = &mut self.places[head as usize];
                    if place.root == NONE {
                        *place = Place { root, awaited: place.awaited - 1, offset, ways };
                    } else if place.awaited != STAYS && tie(offset, place.offset, slack) {
                        let (offset, ways) = (offset.min(place.offset), ways + place.ways);
                        *place = Place { root, awaited: place.awaited - 1, offset, ways };
                    }
                    if place.awaited == 0 && place.ways <= MAX_WAYS {
                        folded_mass +=
                            skeleton.target_mass[head as usize] * self.lengths.decayed(place.offset);
                        tails.push(head);
                    } else {
                        loose.push((self.steps.len(), head, offset, ways));
                    }
                    self.steps.push(Step { tail, arc: arc as u32, kept_as: NONE });
                }
            }
            for (step, head, length, ways) in loose.drain(..) {
                match self.places[head as usize] {
                    Place { awaited: STAYS, .. } => {}
                    Place { awaited: 0, ways: ..=MAX_WAYS, .. } => continue,
                    _ => self.keep(head),
                }
                // A way back to the root is on no path. The arc through a ring of beads must stay all the same.
                if head != root_node || self.steps[step].tail == head {
                    self.steps[step].kept_as = small.ways.len() as u32;
                    small.adjacency.heads.push(self.places[head as usize].root);
                    small.adjacency.lengths.push(length);
                    small.ways.push(ways);
                }
            }
            small.adjacency.offsets.push(small.ways.len() as u32);
            self.roots[root as usize].1 = folded_mass;
            root += 1;
        }
    }

    /// What became of an arc between two nodes inside.
    fn kept_as(&self, tail: u32, arc: u32) -> u32 {
        let Some(root) = self.root_of(tail) else { return NONE };
        // Roots come in order, and a root's own arcs before those of the nodes folded into it.
        let is_before = |step: &Step| {
            self.places[step.tail as usize].root < root || (step.tail == tail && step.arc < arc)
        };
        self.steps[self.steps.partition_point(is_before)].kept_as
    }

    fn root_of(&self, node: u32) -> Option<u32> {
        self.places.get(node as usize).map(|place| place.root).filter(|&root| root != NONE)
    }

    /// Some beads of a fork, entered from the roots of its ends.
    fn moved(&self, fork: &Fork, beads: Range<u32>) -> Fork {
        let mut moved = Fork { beads, ..*fork };
        for side in 0..2 {
            if let Some(place) = self.places.get(fork.ends[side] as usize) {
                moved.ends[side] = place.root;
                moved.offsets[side] += place.offset;
                moved.ways[side] *= place.ways;
            }
        }
        moved
    }

    /// Folds the beads on which all sources agree, and gives the others. `spans` counts the beads that some source
    /// reaches from each side.
    fn decide(&mut self, fork: &Fork, index: u32, spans: [u32; 2], beads: &[Bead]) -> Range<u32> {
        let roots = fork.ends.map(|end| self.root_of(end));
        let (moved, lengths) = (self.moved(fork, 0..0), self.lengths);
        let spans = [0, 1].map(|side| roots[side].map_or(0, |_| spans[side].min(fork.beads.len() as u32)));
        let add_run = |fold: &mut Fold, side: usize, range: Range<u32>, share: f64| {
            if let Some(root) = roots[side].filter(|_| !range.is_empty()) {
                let decayed = |bead: &Bead| bead.target_mass * lengths.decayed(moved.distance(side, bead));
                let target_mass: f64 = range.clone().map(|bead| decayed(&beads[bead as usize])).sum();
                fold.roots[root as usize].1 += share * target_mass;
                fold.runs.push(Run { fork: index, side, beads: range, share, target_mass });
            }
        };
        let Range { start, end } = fork.beads;
        let open = end - spans[1]..start + spans[0];
        add_run(self, 0, start..open.start.min(open.end), 1.0);
        add_run(self, 1, open.start.max(open.end)..end, 1.0);
        if open.len() == 1 && roots[0] == roots[1] {
            let (ways, bead) = (moved.ways, &beads[open.start as usize]);
            if tie(moved.distance(0, bead), moved.distance(1, bead), lengths.slack()) {
                (0..2).for_each(|side| add_run(self, side, open.clone(), ways[side] / (ways[0] + ways[1])));
                return 0..0;
            }
        }
        open
    }
}
