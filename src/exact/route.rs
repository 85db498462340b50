//! Says which route an exact run took, for `info.route`.

use super::lanes::Kernel;
use super::plan::Plan;
use super::reduce::Reduced;
use crate::options::Technique;
use crate::scores::Route;

pub fn describe(reduced: &Reduced, plan: &Plan) -> Route {
    // For each piece: its number, its sources and its kernel.
    let searched = plan.runs.chunk_by(|a, b| a.piece == b.piece).map(|runs| {
        let kernel = runs[0].lanes.map_or(Kernel::Single, |(kernel, _)| kernel);
        (runs[0].piece, runs[runs.len() - 1].sources.end - runs[0].sources.start, kernel)
    });
    let cut_up = plan.regions.iter().map(|(piece, regions)| (*piece, regions.source_count(), Kernel::Wave));
    let pieces = searched.chain(cut_up);
    let largest = pieces
        .clone()
        .max_by_key(|&(piece, sources, _)| reduced.pieces[piece].search_work() * sources as u64);
    let (core_nodes, core_edges) = largest.map_or((0, 0), |(piece, ..)| reduced.pieces[piece].size);

    let mut reductions = reduced.applied.clone();
    let has_chains = plan.regions.iter().any(|(_, regions)| regions.has_chains());
    reductions.extend(has_chains.then_some(Technique::Chains));
    reductions.extend((!plan.regions.is_empty()).then_some(Technique::Regions));
    Route {
        reductions,
        searches: pieces.map(|(_, sources, _)| sources).sum(),
        core_nodes,
        core_edges,
        kernel: largest.map(|(.., kernel)| kernel),
    }
}
