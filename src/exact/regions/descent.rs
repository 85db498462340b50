//! One thread's way down through a region's parts and back. It goes in short steps, on a stack of its own, so that
//! the host is heard all along.

use super::cut::Region;
use super::fold::{Fold, fold};
use super::leaf::Leaf;
use super::once;
use super::skeleton::{Skeleton, SkeletonFlows};
use super::survey::Survey;
use crate::exact::chains::Expansion;
use crate::exact::credits::Credits;
use crate::exact::lanes::{AnyWave, LANES, LaneLengths, Lanes, MAX_REGIONS};
use crate::exact::piece::Piece;
use std::borrow::Cow;

/// A region with no more sources than this is not cut.
const LEAF_SOURCES: usize = 6 * LANES;
/// What it costs to search a batch of rim nodes, and to fold and unfold a part, beside a batch of sources.
const RIM_COST: f64 = 0.5;
const FOLD_COST: f64 = 0.3;
/// A quarter of a region has a skeleton of half the size, where all goes well. One part that shrank badly says little
/// of its own parts, so they are never expected to do worse than this.
const BEST_SHRINKING: f64 = 0.5;
const WORST_SHRINKING: f64 = 0.65;
/// Enough for any graph, and it bounds the paths that an arc can come to stand for.
const MAX_DEPTH: usize = 10;

/// What all the regions of a piece start from.
pub struct Ground {
    pub(super) whole: Skeleton,
    pub(super) expansion: Expansion,
    pub lengths: LaneLengths,
    /// See [`once`].
    pub(super) counts_once: bool,
    pub(super) is_forced: bool,
}

/// Follows a descent, to add up something beside the flows. The whole piece is level 0, and its first region level 1.
pub trait Watcher {
    /// The `wave` has just searched a leaf from these of its nodes.
    fn searched(&mut self, _level: usize, _leaf: &Leaf, _sources: &[u32], _wave: &dyn AnyWave) {}
    /// A level is finished, and what was `found` on it has gone to the `larger` skeleton.
    fn unfolded(&mut self, _level: usize, _fold: &Fold, _larger: &Skeleton, _found: &SkeletonFlows) {}
}

impl Watcher for () {}

enum Stage<'a> {
    /// With the number of parts that are done.
    Parts(Cow<'a, Skeleton>, Survey, usize),
    Leaf(Leaf),
}

struct Frame<'a> {
    stage: Stage<'a>,
    flows: SkeletonFlows,
    /// The way back to the frame below.
    fold: Option<Fold>,
}

pub struct Descent<'a> {
    piece: &'a Piece,
    ground: &'a Ground,
    frames: Vec<Frame<'a>>,
    /// Sources that the wave gave up on. They need plain searches of the piece.
    pub leftovers: Vec<u32>,
}

impl<'a> Descent<'a> {
    /// For the first region that has these `members` and so many `sources`, and that sees this `whole`.
    pub(super) fn new(
        piece: &'a Piece,
        ground: &'a Ground,
        whole: Cow<'a, Skeleton>,
        members: &[u32],
        sources: usize,
    ) -> Self {
        let mut survey = Survey::new(&whole, vec![members.to_vec()]);
        // Where the region is nearly all rim, contracted chains are the only gain.
        if survey.batches_left() > sources.div_ceil(LANES) {
            survey.keep_all();
        }
        let stage = Stage::Parts(whole, survey, 0);
        let frames = vec![Frame { stage, flows: SkeletonFlows::new(&ground.whole), fold: None }];
        Descent { piece, ground, frames, leftovers: Vec::new() }
    }

    /// Whether the `credits` are complete, but for the leftovers.
    pub fn is_done(&self) -> bool {
        self.frames.is_empty()
    }

    /// By node of the piece: the target masses for the search from a leftover.
    pub fn target_mass(&self) -> Vec<f64> {
        let mut masses = self.piece.target_mass.clone();
        if let Some(Frame { stage: Stage::Parts(whole, ..), .. }) = self.frames.first() {
            whole
                .inside
                .iter()
                .zip(&whole.target_mass)
                .for_each(|(&node, &mass)| masses[node as usize] = mass);
            whole.beads.iter().for_each(|bead| masses[bead.node as usize] = bead.target_mass);
        }
        masses
    }

    /// Does about one search, and gives the number of sources that it finished.
    pub fn step(&mut self, lanes: &mut Lanes, credits: &mut Credits, watcher: &mut impl Watcher) -> usize {
        let (lengths, level) = (self.ground.lengths, self.frames.len());
        let Some(Frame { stage, flows, .. }) = self.frames.last_mut() else { return 0 };
        match stage {
            Stage::Parts(skeleton, survey, _) if survey.batches_left() > 0 => {
                survey.advance(skeleton, lengths, lanes);
            }
            Stage::Parts(skeleton, survey, done) if *done < survey.parts.len() => {
                if *done == 0 && self.ground.counts_once {
                    once::drop_dead_ends(skeleton, &mut survey.marks.arcs);
                }
                let (small, fold) = fold(skeleton, survey, *done, lengths);
                let shrinking = small.size() as f64 / skeleton.size() as f64;
                *done += 1;
                self.enter(small, fold, shrinking);
            }
            Stage::Leaf(leaf) if !leaf.is_done() => {
                let (wave, sources) = (lanes.wave(lengths), leaf.next_batch());
                if leaf.credit(&sources, wave, flows) {
                    watcher.searched(level - 1, leaf, &sources, wave);
                } else {
                    self.leftovers.extend(sources.iter().map(|&source| leaf.original(source)));
                }
                return sources.len();
            }
            _ => self.leave(credits, watcher),
        }
        0
    }

    fn enter(&mut self, skeleton: Skeleton, fold: Fold, shrinking: f64) {
        let (stage, flows) = match self.survey_if_it_pays(&skeleton, shrinking) {
            Some(survey) => {
                let flows = SkeletonFlows::new(&skeleton);
                (Stage::Parts(Cow::Owned(skeleton), survey, 0), flows)
            }
            None => {
                let (leaf, flows) = Leaf::new(skeleton, self.piece);
                (Stage::Leaf(leaf), flows)
            }
        };
        self.frames.push(Frame { stage, flows, fold: Some(fold) });
    }

    /// The parts' skeletons are expected to shrink as this one did.
    fn survey_if_it_pays(&self, skeleton: &Skeleton, shrinking: f64) -> Option<Survey> {
        let (region, is_forced) = (skeleton.region(self.piece), self.ground.is_forced);
        let (sources, leaf) = (region.source_count, if is_forced { 2 } else { LEAF_SOURCES });
        if !region.exceeds(leaf) || self.frames.len() >= MAX_DEPTH {
            return None;
        }
        let mut parts = vec![region];
        while parts.len() < MAX_REGIONS {
            let large = (0..parts.len()).filter(|&part| parts[part].exceeds(leaf.max(sources / 3)));
            let Some(largest) = large.max_by_key(|&part| parts[part].source_count) else { break };
            let halves = parts.swap_remove(largest).halve();
            parts.extend(halves.into_iter().filter(|half: &Region| half.source_count > 0));
        }
        let survey = Survey::new(skeleton, parts.into_iter().map(|part| part.junctions).collect());
        let cost = RIM_COST * survey.batches_left() as f64 + FOLD_COST * survey.parts.len() as f64;
        let saving =
            (1.0 - shrinking.clamp(BEST_SHRINKING, WORST_SHRINKING)) * sources.div_ceil(LANES) as f64;
        (is_forced || cost < saving).then_some(survey)
    }

    fn leave(&mut self, credits: &mut Credits, watcher: &mut impl Watcher) {
        let Some(Frame { stage, flows: mut found, fold }) = self.frames.pop() else { return };
        if let Stage::Leaf(leaf) = &stage {
            leaf.hand_over(&mut found.credits, credits);
        }
        let level = self.frames.len();
        match (fold, self.frames.last_mut(), stage) {
            (Some(fold), Some(Frame { stage: Stage::Parts(skeleton, ..), flows, .. }), _) => {
                fold.unfold(skeleton, &found, flows);
                watcher.unfolded(level, &fold, skeleton, &found);
            }
            (.., Stage::Parts(whole, ..)) => {
                self.ground.expansion.expand(&whole.beads, found.credits, &found.arrivals, credits);
            }
            _ => unreachable!("the first frame has parts"),
        }
    }
}
