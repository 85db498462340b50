//! Tells by counts whether regions pay: first by how fast balls grow, then by shrinking the piece for a few of them.

use super::descent::Ground;
use super::fold::fold;
use super::survey::Survey;
use crate::exact::chains::is_bead;
use crate::exact::lanes::Lanes;
use crate::exact::piece::Piece;
use crate::graph::Adjacency;

/// With fewer nodes or sources, cutting them up costs more than it saves.
const MIN_NODES: usize = 512;
const MIN_SOURCES: usize = 256;
const SAMPLES: usize = 3;
/// A ball of this many nodes has at least this radius on a map, and a smaller one in a small world.
const BALL_NODES: usize = 256;
const MIN_RADIUS: usize = 6;
/// About those of a leaf.
const TRIAL_NODES: usize = 32;
/// A leaf whose rim takes more batches is not searched from.
const MAX_RIM_BATCHES: usize = 2;
/// A whole descent takes about this many times as long as waves over its leaves' skeletons.
const DESCENT_COST: usize = 5;
/// Where little folds, the chains alone still gain: it then takes this many times as long as waves over the junctions.
const CHAINS_COST: usize = 2;
/// On a map, a leaf's skeleton has about this many times the square root of the whole one's size.
const USUAL_LEAF: usize = 4;
/// Where the first balls promise this many times less work, or more, no others are tried.
const CLEAR_GAIN: u64 = 4;
const CLEAR_LOSS: u64 = 2;

/// Spread over the numbering, which keeps neighbours together.
fn seeds(node_count: usize) -> impl Iterator<Item = u32> {
    (0..SAMPLES).map(move |sample| ((2 * sample + 1) * node_count / (2 * SAMPLES)) as u32)
}

/// The nodes nearest `seed` whose weights add up to `size`, or all that it reaches; and their radius.
fn ball(graphs: &[&Adjacency], seed: u32, size: usize, weight: &dyn Fn(u32) -> usize) -> (Vec<u32>, usize) {
    let mut is_taken = vec![false; graphs[0].node_count()];
    is_taken[seed as usize] = true;
    let (mut nodes, mut total, mut level, mut radius) = (vec![seed], weight(seed), 0..1, 0);
    while !level.is_empty() && total < size {
        for tail in level.clone() {
            let tail = nodes[tail] as usize;
            for &head in graphs.iter().flat_map(|graph| graph.neighbours(tail)) {
                if total < size && !std::mem::replace(&mut is_taken[head as usize], true) {
                    nodes.push(head);
                    total += weight(head);
                }
            }
        }
        (level, radius) = (level.end..nodes.len(), radius + 1);
    }
    (nodes, radius)
}

/// Whether a piece is worth a trial: it has many sources, and is like a map or is mostly chains.
pub fn is_thin(piece: &Piece, sources: usize) -> bool {
    let (graphs, count) = ([piece.outgoing().adjacency(), piece.incoming().adjacency()], piece.node_count());
    let radii = || seeds(count).map(|seed| ball(&graphs, seed, BALL_NODES, &|_| 1).1).sum::<usize>();
    let beads = || (0..count).filter(|&node| is_bead(piece, node)).count();
    count >= MIN_NODES
        && sources >= MIN_SOURCES
        && (radii() >= SAMPLES * MIN_RADIUS || 4 * beads() > 3 * count)
}

/// What a source would cost, in the units of [`Piece::search_work`], if that is less than it costs now.
pub fn source_work(piece: &Piece, ground: &Ground) -> Option<u64> {
    let Ground { whole, lengths, .. } = ground;
    let cost_of =
        |leaf: usize| ((leaf + 2 * TRIAL_NODES) * DESCENT_COST).min(whole.size() * CHAINS_COST) as u64;
    let work = |cost: u64, plain_cost: u64| {
        (cost < plain_cost).then(|| (cost * piece.search_work()).div_ceil(plain_cost))
    };
    // Where the chains alone gain, no ball could change the answer.
    if whole.size() * CHAINS_COST < piece.node_count() {
        return work(cost_of(USUAL_LEAF * whole.size().isqrt()), piece.node_count() as u64);
    }
    // Balls go by nodes, not sources: fewer sources make larger leaves, but scatter the plain batches as much.
    let (mut counts, mut lanes) = (vec![1; whole.member_count], Lanes::default());
    whole.forks.iter().for_each(|fork| counts[fork.ends[0] as usize] += fork.beads.len());
    let reversed = piece.is_directed().then(|| whole.adjacency.reversed().0);
    let graphs: Vec<&Adjacency> = [&whole.adjacency].into_iter().chain(&reversed).collect();
    let (mut cost, mut plain_cost) = (0, 0);
    for seed in seeds(counts.len()) {
        let (members, _) = ball(&graphs, seed, TRIAL_NODES, &|node| counts[node as usize]);
        let mut survey = Survey::new(whole, vec![members]);
        if survey.batches_left() > MAX_RIM_BATCHES {
            survey.keep_all();
        }
        while survey.batches_left() > 0 {
            survey.advance(whole, *lengths, &mut lanes);
        }
        cost += cost_of(fold(whole, &survey, 0, *lengths).0.size());
        plain_cost += piece.node_count() as u64;
        if cost >= CLEAR_LOSS * plain_cost || CLEAR_GAIN * cost < plain_cost {
            break;
        }
    }
    work(cost, plain_cost)
}
