//! Rescores one component after each removal: by a live edit while those affect few pairs, else by a fresh run.

use super::component::Component;
use crate::dynamic::{Edit, Limits, LiveScores, Route};
use crate::options::Technique;
use crate::problem::Flows;
use crate::{EdgeList, Error, Options, Problem, Result, Team, exact};

/// Below this many nodes times edges, sharing the work or keeping state costs more than it saves.
const LARGE: u64 = 200_000;
/// The fresh runs before the first try of live edits. Each try that does not pay doubles the wait.
const FIRST_WAIT: u32 = 2;
/// About how many live edits repay their table of distances.
const PAYBACK: u32 = 8;
/// An edit may leave a trace of rounding for a score of 0, which must not pass for the highest.
const TRACE: f64 = 1e-6;
/// Regions are tried anew when a component has lost one edge in this many.
const VERDICT_SHARE: usize = 16;

/// The scores of a component as it once was, less what has been removed since. Parts may have split off.
struct Live {
    scores: LiveScores,
    held: Component,
    edits: u32,
}

#[derive(Default)]
pub struct Scorer {
    live: Option<Box<Live>>,
    fresh_runs: u32,
    failed_tries: u32,
    verdict: Option<Verdict>,
}

/// What the last trial of regions found. It runs on one thread, and one removal seldom changes its outcome.
#[derive(Clone, Copy)]
struct Verdict {
    takes_regions: bool,
    /// It holds while the component has more edges than this.
    least_edges: usize,
}

/// With `edge_scores` among the options, edges are scored and removed; otherwise nodes are.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub graph: &'a EdgeList,
    pub options: &'a Options,
    /// Of the graph's nodes, as sources and as targets, unless all are 1.
    pub masses: Option<[&'a [f64]; 2]>,
    /// Whether live edits are worth a try. They know of neither masses nor a cutoff.
    pub tries_edits: bool,
    pub team: &'a Team,
}

impl Scorer {
    /// The betweenness of each of the component's edges or nodes, over ordered pairs. Since the last call, the
    /// component has lost the one that was `removed`, and whatever that cut off.
    pub async fn flows(
        &mut self,
        component: &Component,
        removed: Option<u32>,
        context: &Context<'_>,
    ) -> Result<Vec<f64>> {
        let &Context { graph, options, team, .. } = context;
        let (node_count, edges) = (component.nodes.len(), &component.edges);
        let is_large = node_count as u64 * edges.len() as u64 >= LARGE;
        let tries_edits =
            is_large && context.tries_edits && context.masses.is_none() && options.cutoff.is_none();
        let live = self.live.take().filter(|live| tries_edits && 2 * node_count > live.held.nodes.len());
        if edges.is_empty() {
            return Ok(vec![0.0; component.members(options.edge_scores).len()]);
        }
        team.checkpoint().await?;
        if let Some((live, removed)) = live.zip(removed) {
            let flows = self.edit(live, removed, component, context).await?;
            if flows.iter().any(|&flow| flow > TRACE) {
                return Ok(flows);
            }
            self.live = None;
        }
        let (own, alone) = (component.as_graph(graph), Team::native(1));
        if tries_edits && self.fresh_runs >= FIRST_WAIT << self.failed_tries {
            // The components share one budget.
            let memory = Limits::default().memory * node_count as f64 / graph.node_count as f64;
            let limits = Limits { memory, ..Limits::default() };
            let scores = LiveScores::new(own, options, limits, team).await.map_err(blame(edges))?;
            let live = Box::new(Live { scores, held: component.clone(), edits: 0 });
            self.fresh_runs = 0;
            return Ok(self.live.insert(live).flows_of(component, options.edge_scores));
        }
        self.fresh_runs += 1;
        let mut problem = Problem::new(&own, options).map_err(blame(edges))?;
        if let Some(masses) = context.masses {
            [problem.source_mass, problem.target_mass] =
                masses.map(|masses| component.nodes.iter().map(|&node| masses[node as usize]).collect());
        }
        let team = if is_large { team } else { &alone };
        let flows = self.fresh_flows(&problem, edges.len(), options, team).await.map_err(blame(edges))?;
        Ok(if options.edge_scores { problem.graph.edge_scores(&flows.arcs) } else { flows.nodes })
    }

    async fn fresh_flows(
        &mut self,
        problem: &Problem,
        edges: usize,
        options: &Options,
        team: &Team,
    ) -> Result<Flows> {
        let verdict = self.verdict.filter(|verdict| edges > verdict.least_edges);
        let mut options = options.clone();
        options.without.extend(
            verdict.map(|verdict| if verdict.takes_regions { Technique::Trial } else { Technique::Regions }),
        );
        let (flows, route) = exact::flows(problem, &options, team).await?;
        let takes_regions = route.reductions.contains(&Technique::Regions);
        self.verdict =
            verdict.or(Some(Verdict { takes_regions, least_edges: edges - edges / VERDICT_SHARE }));
        Ok(flows)
    }

    async fn edit(
        &mut self,
        mut live: Box<Live>,
        removed: u32,
        wanted: &Component,
        context: &Context<'_>,
    ) -> Result<Vec<f64>> {
        let are_edges = context.options.edge_scores;
        let place = live.held.members(are_edges).partition_point(|&member| member < removed) as u32;
        live.held.remove(removed, are_edges, context.graph);
        let edit = if are_edges { Edit::RemoveEdges(vec![place]) } else { Edit::RemoveNode(place) };
        let route = live.scores.apply(&edit, context.team).await.map_err(blame(&live.held.edges))?;
        let flows = live.flows_of(wanted, are_edges);
        live.edits += 1;
        // Any other route leaves gaps in the table, which would slow the edits that follow.
        if route == Route::Pairs {
            self.live = Some(live);
        } else {
            self.failed_tries = if live.edits > PAYBACK { 0 } else { self.failed_tries + 1 };
        }
        Ok(flows)
    }
}

impl Live {
    /// `wanted` is a part of what it holds.
    fn flows_of(&self, wanted: &Component, of_edges: bool) -> Vec<f64> {
        let (scores, mut wanted) = (self.scores.scores(), wanted.members(of_edges).iter().peekable());
        let flows = self.held.members(of_edges).iter().zip(scores.edges.unwrap_or(scores.nodes));
        flows.filter_map(|(member, flow)| wanted.next_if_eq(&member).map(|_| flow)).collect()
    }
}

/// Gives an error the input's number for its edge, which is one of `edges`.
fn blame(edges: &[u32]) -> impl Fn(Error) -> Error {
    |error| Error { edge: error.edge.map(|edge| edges[edge] as usize), ..error }
}
