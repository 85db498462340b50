//! Tells a job whose plain searches cost few passes over the graph. Reducing the graph and planning batches take
//! several such passes, on one thread, and would not win them back.

use super::subgraph;
use crate::Problem;
use crate::search::Search;

/// The passes that a job must cost for shortcuts to pay. One source in this many is tried, so the look itself
/// costs at most two.
const MIN_PASSES: usize = 128;
/// Below this many arcs, a loss is too small to notice.
const LARGE_ARC_COUNT: usize = 20_000;

/// Whether the graph is large, and its sources are few or reach little of it.
pub fn is_light(problem: &Problem) -> bool {
    let (graph, adjacency) = (&problem.graph, &problem.graph.adjacency);
    if adjacency.arc_count() < LARGE_ARC_COUNT {
        return false;
    }
    let sources = subgraph::sources(adjacency, &problem.source_mass);
    if problem.cutoff.is_none()
        && sources.get(sources.len() / 2).is_some_and(|&seed| has_crowd(problem, seed))
    {
        return false;
    }
    let (mut search, mut scanned) = (None, 0);
    sources.chunks_exact(MIN_PASSES).enumerate().all(|(index, chunk)| {
        let search = search.get_or_insert_with(|| Search::new(adjacency, graph.metric, problem.cutoff));
        // Not the same place in each chunk, which could keep step with a pattern in the numbering.
        let Ok(dag) = search.run(adjacency, chunk[index % MIN_PASSES]) else { return false };
        scanned += dag.nodes().iter().map(|&node| adjacency.degree(node as usize)).sum::<usize>();
        scanned < adjacency.arc_count()
    })
}

/// Whether the sources and arcs near `seed` alone make the job heavy, if those sources reach those arcs. In a city, this
/// is seen long before one search has ended.
fn has_crowd(problem: &Problem, seed: u32) -> bool {
    let adjacency = &problem.graph.adjacency;
    let (mut is_found, mut found) = (vec![false; adjacency.node_count()], vec![seed]);
    let (mut next, mut sources, mut arcs) = (0, 0, 0);
    while let Some(tail) = found.get(next).map(|&tail| tail as usize) {
        let heads = adjacency.neighbours(tail);
        sources += u64::from(subgraph::is_source(adjacency, &problem.source_mass, tail));
        (next, arcs) = (next + 1, arcs + heads.len() as u64);
        if sources * arcs >= 2 * MIN_PASSES as u64 * adjacency.arc_count() as u64 {
            return true;
        }
        for &head in heads {
            found.extend((!std::mem::replace(&mut is_found[head as usize], true)).then_some(head));
        }
    }
    false
}
