//! Chooses how to search a piece, by trying a few batches and counting what each kernel does on them. Counts,
//! unlike timings, make the same choice on every machine, and so give the same bits.

use super::lanes::{Batch, Effort, Kernel, LANES, LaneLengths, Lanes};
use super::piece::Piece;
use super::{batches, delays};
use crate::graph::Adjacency;

/// With fewer batches than this, a trial would cost more than it could save.
const MIN_BATCHES_FOR_TRIAL: usize = 6;
/// Sources that are fewer than one node in this many are scattered. Their trials cost more and seldom win, so
/// they need more batches to pay for one.
const SCATTERED_SHARE: usize = 16;
const MIN_SCATTERED_BATCHES_FOR_TRIAL: usize = 64;
/// Likewise for finding which sources see the graph alike.
const MIN_BATCHES_FOR_LANDMARKS: usize = 32;
/// One trial batch for this many, up to [`MAX_TRIALS`]. Where there are several, no one odd batch decides.
const BATCHES_PER_TRIAL: usize = 200;
const MAX_TRIALS: usize = 8;
/// The host is not heard during a trial, so a huge piece gets only two.
const MAX_TRIAL_WORK: u64 = 3_000_000;
/// Two batches that cost less than this share of single searches are trial enough.
const CLEAR_COST: f64 = 0.6;
/// What a batch costs that its kernel gives up on, beside the single searches that it then needs anyway.
const FAILURE_COST: f64 = 1.5;
/// Lanes agree on their direction only where paths are long, so shallower graphs get no trial of the wave.
const MIN_DEPTH_FOR_WAVE: usize = 16;
/// From this mean degree on, the level kernel wins even on scattered sources: they share the scans.
const DENSE_DEGREE: usize = 12;
/// At the edge of a cutoff a plain search skips the arcs of a hub, which the wave scans. So it is charged for no
/// more than this many a node.
const MAX_DEGREE_WITHIN_CUTOFF: usize = 64;
/// What the threads' batches may take together, of WebAssembly's 4 GB. The graph needs the rest.
pub const MAX_LANE_BYTES: u64 = 1500 << 20;

#[derive(Clone, Copy)]
pub struct Choice {
    pub kernel: Kernel,
    /// About what one thread needs.
    pub bytes: u64,
}

/// The batch kernel for a piece's `sources`, which it puts in batches; or none, if single searches are better.
/// The piece may be given delays.
pub fn choose(piece: &mut Piece, sources: &mut Vec<u32>, lengths: LaneLengths) -> Option<Choice> {
    let is_scattered = SCATTERED_SHARE * sources.len() < piece.node_count();
    let min_batches = if is_scattered { MIN_SCATTERED_BATCHES_FOR_TRIAL } else { MIN_BATCHES_FOR_TRIAL };
    // Even a trial needs room for a step a node and a link an arc.
    let least = Effort { steps: piece.node_count(), links: piece.adjacency.arc_count(), ..Effort::default() };
    let bytes = Some(bytes(piece, least)).filter(|&bytes| bytes <= MAX_LANE_BYTES)?;
    let choice = if sources.len() < min_batches * LANES {
        Choice { kernel: guess(Batch { piece, sources })?, bytes: 4 * bytes }
    } else {
        fastest_in_trials(piece, sources, lengths)?
    };
    // Head starts would shift the cutoff.
    if choice.kernel == Kernel::Levels
        && sources.len() >= MIN_BATCHES_FOR_LANDMARKS * LANES
        && !lengths.has_limit()
    {
        (*sources, piece.remoteness) = batches::align(Batch { piece, sources });
    }
    Some(choice).filter(|choice| choice.bytes <= MAX_LANE_BYTES)
}

pub fn is_dense(adjacency: &Adjacency) -> bool {
    adjacency.arc_count() >= DENSE_DEGREE * adjacency.node_count()
}

fn guess(Batch { piece, sources }: Batch) -> Option<Kernel> {
    // A few sources in a large piece are too far apart to share their steps.
    let close = 4 * sources.len() >= piece.node_count();
    match (sources.len() >= LANES / 2, piece.adjacency.is_weighted()) {
        (true, false) if close || is_dense(&piece.adjacency) => Some(Kernel::Levels),
        (true, true) if close => Some(Kernel::Wave),
        _ => None,
    }
}

/// What a kernel did on some batches.
struct Trial {
    choice: Choice,
    /// As a share of the time of single searches.
    cost: f64,
    /// The most levels of any batch that the kernel finished.
    depth: Option<usize>,
}

fn fastest_in_trials(piece: &mut Piece, sources: &mut Vec<u32>, lengths: LaneLengths) -> Option<Choice> {
    let delayed = lengths.are_whole().then(|| delays::unit_lengths(piece)).flatten();
    let unit = delayed.as_ref().or(Some(&*piece).filter(|piece| !piece.adjacency.is_weighted()));
    let levels = unit.map(|piece| trial(Kernel::Levels, lengths, Batch { piece, sources }));
    let is_shallow =
        levels.as_ref().and_then(|levels| levels.depth).is_some_and(|depth| depth < MIN_DEPTH_FOR_WAVE);
    let levels = levels.filter(|levels| levels.cost < 1.0);
    if !is_shallow || (levels.is_none() && delayed.is_some()) {
        let gathered = batches::gather(Batch { piece, sources });
        let wave = trial(Kernel::Wave, lengths, Batch { piece, sources: &gathered });
        if wave.cost < levels.as_ref().map_or(1.0, |levels| levels.cost) {
            *sources = gathered;
            return Some(wave.choice);
        }
    }
    let choice = levels?.choice;
    if let Some(delayed) = delayed {
        *piece = delayed;
    }
    Some(choice)
}

/// Tries some evenly spaced batches.
fn trial(kernel: Kernel, lengths: LaneLengths, whole: Batch) -> Trial {
    let (mut lanes, batches) = (Lanes::default(), whole.sources.len() / LANES);
    let trials = batches
        .div_ceil(BATCHES_PER_TRIAL)
        .min(MAX_TRIALS)
        .min(2 + (MAX_TRIAL_WORK / whole.piece.search_work()) as usize);
    let weighted = whole.piece.adjacency.is_weighted() || whole.piece.has_delays;
    let mut found = Trial { choice: Choice { kernel, bytes: 0 }, cost: 0.0, depth: None };
    let (mut effort, mut failures) = (Effort::default(), 0.0);
    // From the middle on, because the first batch and the last are the least typical.
    for (trial, tried) in (trials / 2..trials).chain(0..trials / 2).zip(1..) {
        let first = (2 * trial + 1) * batches / (2 * trials) * LANES;
        match lanes.probe(kernel, lengths, Batch { sources: &whole.sources[first..first + LANES], ..whole }) {
            Some(batch) => {
                effort = effort + batch;
                found.choice.bytes = found.choice.bytes.max(bytes(whole.piece, batch));
                found.depth = Some(effort.depth);
            }
            None => failures += 1.0,
        }
        if kernel == Kernel::Wave && lengths.has_limit() {
            effort.lane_arcs =
                effort.lane_arcs.min(effort.lane_nodes.saturating_mul(MAX_DEGREE_WITHIN_CUTOFF));
        }
        let failed = failures / f64::from(tried);
        found.cost = failed * FAILURE_COST + (1.0 - failed) * relative_cost(kernel, effort, weighted);
        if tried > 1 && found.cost < CLEAR_COST {
            break;
        }
    }
    found
}

/// The vectors of a batch that takes this `effort`, with room to grow. One bound serves both kernels.
fn bytes(piece: &Piece, effort: Effort) -> u64 {
    let (nodes, arcs) = (piece.node_count() as u64, piece.adjacency.arc_count() as u64);
    let may_scan_bottom_up = !piece.adjacency.is_weighted() && !piece.has_delays;
    let per_arc = if may_scan_bottom_up { 16 } else { 8 };
    350 * nodes + per_arc * arcs + 120 * effort.steps as u64 + 16 * effort.links as u64
}

/// A kernel's time as a share of that of single searches. The weights are nanoseconds, roughly fitted to the
/// WebAssembly build; only their ratios matter.
fn relative_cost(kernel: Kernel, effort: Effort, weighted: bool) -> f64 {
    let (step, link, scan) = match (kernel, weighted) {
        (Kernel::Levels, _) => (50.0, 12.0, 2.0),
        (_, false) => (110.0, 30.0, 12.0),
        (_, true) => (150.0, 30.0, 16.0),
    };
    let (node, arc) = if weighted { (70.0, 14.0) } else { (25.0, 5.0) };
    (step * effort.steps as f64 + link * effort.links as f64 + scan * effort.scanned as f64)
        / (node * effort.lane_nodes as f64 + arc * effort.lane_arcs as f64).max(1.0)
}
