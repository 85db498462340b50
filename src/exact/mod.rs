//! Exact scores by searching from the sources: reduce the graph, plan the searches, run them, add up.

pub(crate) mod batches;
mod chains;
pub(crate) mod components;
pub(crate) mod credits;
mod delays;
mod ends;
mod extent;
#[cfg(feature = "full")]
mod guarded;
mod kernel;
pub(crate) mod lanes;
pub(crate) mod piece;
mod plan;
mod reduce;
mod regions;
mod roles;
mod route;
mod single;
mod slots;
mod solver;
pub(crate) mod subgraph;
#[cfg(feature = "full")]
pub(crate) mod trips;
mod unchecked;
mod workload;

pub use crate::scores::{Kernel, Route};
pub use crate::search;
#[cfg(feature = "full")]
pub(crate) use {
    extent::without_idle_cutoff,
    reduce::{Tree, reverse_arcs},
    roles::Role,
    subgraph::{Mass, NONE},
};

use crate::options::{Algorithm, Shard, Technique};
use crate::problem::Flows;
use crate::team::{Dealing, Sum};
use crate::{Error, ErrorCode, Options, Problem, Result, Scores, Team};
use lanes::LaneLengths;
use plan::Plan;
use reduce::Reduced;
use regions::Leeway;
use roles::Roles;
use solver::Solver;

pub async fn scores(problem: &Problem, options: &Options, team: &Team) -> Result<Scores> {
    let (flows, route) = flows(problem, options, team).await?;
    let mut scores = Scores::new(&problem.graph, flows, options);
    scores.info.route = Some(route);
    Ok(scores)
}

/// The nodes and arcs that the searches may visit, once a source, after the reductions. Regions count as the plain
/// searches that they would take as long as.
pub fn search_work(problem: &Problem) -> f64 {
    let uncut = extent::without_idle_cutoff(problem);
    let problem = uncut.as_ref().unwrap_or(problem);
    let work = |piece: &piece::Piece| {
        let sources = subgraph::sources(&piece.adjacency, &piece.source_mass).len();
        let lengths =
            (problem.cutoff.is_none() && sources > 0).then(|| LaneLengths::new(problem, piece)).flatten();
        let by_regions = lengths.and_then(|lengths| regions::Regions::price(piece, sources, lengths));
        sources as f64 * by_regions.unwrap_or(piece.search_work()) as f64
    };
    Reduced::new(problem, Roles::default(), &|_| true).pieces.iter().map(work).sum()
}

/// Solves `problem`, under the options `algorithm`, `shard` and `without`.
pub async fn flows(problem: &Problem, options: &Options, team: &Team) -> Result<(Flows, Route)> {
    let (reduced, mut slots, route) = fill_slots(problem, Roles::default(), options, team).await?;
    Ok((reduced.restore(problem, &mut slots, options.shard.is_none_or(|shard| shard.index == 0)), route))
}

/// A [guarded run](roles) of a problem with no `endpoints`. Gives the nodes' flows, and for each the source mass that
/// reaches it and, if it is a source, the target mass that it reaches. Those hold only for watched nodes.
#[cfg(feature = "full")]
pub(crate) async fn guarded_flows(
    problem: &Problem,
    roles: Vec<Role>,
    wants_gains: bool,
    options: &Options,
    team: &Team,
) -> Result<(Vec<f64>, Vec<Mass>)> {
    let (reduced, mut slots, _) = fill_slots(problem, Roles::new(roles, wants_gains), options, team).await?;
    let flows = reduced.restore(problem, &mut slots, true).nodes;
    // No search reaches the sides that were removed. But masses are then symmetric.
    let has_sides = reduced.applied.contains(&Technique::Sides);
    let partners = |ends: ends::Ends, node: usize| Mass {
        source: slots[ends.reaching + node],
        target: slots[if has_sides { ends.reaching } else { ends.reached } + node],
    };
    let partners = (0..flows.len())
        .map(|node| reduced.ends.map_or(Mass::default(), |ends| partners(ends, node)))
        .collect();
    Ok((flows, partners))
}

async fn fill_slots(
    problem: &Problem,
    roles: Roles,
    options: &Options,
    team: &Team,
) -> Result<(Reduced, Vec<f64>, Route)> {
    let Shard { index: shard, count: shards } = options.shard.unwrap_or(Shard { index: 0, count: 1 });
    if shard >= shards {
        return Err(Error::new(
            ErrorCode::InvalidOption,
            format!("there is no shard {shard} among {shards}, from 0"),
        ));
    }
    let is_auto = options.algorithm != Algorithm::Brandes;
    let uncut = is_auto.then(|| extent::without_idle_cutoff(problem)).flatten();
    let problem = uncut.as_ref().unwrap_or(problem);
    let is_light = is_auto && workload::is_light(problem);
    let pays = |technique| {
        !is_light
            || (technique == Technique::Lanes
                && problem.cutoff.is_none()
                && kernel::is_dense(&problem.graph.adjacency))
    };
    let allows = |technique| is_auto && pays(technique) && !options.without.contains(&technique);
    let mut reduced = Reduced::new(problem, roles, &allows);
    let leeway = (problem.cutoff.is_none() && allows(Technique::Regions)).then(|| Leeway {
        contracts_chains: allows(Technique::Chains),
        is_forced: !allows(Technique::Thresholds),
        skips_trial: !allows(Technique::Trial),
        shards,
    });
    let plan = Plan::new(problem, &mut reduced.pieces, (allows(Technique::Lanes), leeway), team).await?;
    let tasks = plan.share(Shard { index: shard, count: shards });

    let (solvers, progress) = (team.per_thread(|| None), team.progress());
    progress.expect(tasks.iter().map(|task| task.work).sum());
    let sum = Sum { tasks: tasks.len(), width: reduced.slots.slot_count(), dealing: Dealing::Balanced };
    // Fewer threads give the same bits, where another kernel would not.
    let threads = (kernel::MAX_LANE_BYTES / plan.thread_bytes.max(1)) as usize;
    let slots = team
        .sum_in_steps(sum, threads, &|thread, task, tally| {
            let mut solver = solvers.get(thread);
            solver.get_or_insert_with(|| Solver::new(problem, &reduced, &plan)).step(
                tasks[task],
                tally,
                progress,
            )
        })
        .await?;
    drop(solvers);
    let route = route::describe(&reduced, &plan);
    Ok((reduced, slots, route))
}
