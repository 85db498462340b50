//! The order in which nodes or edges fall, if the highest goes and the rest are scored again: the "recalculated
//! betweenness" attack of Holme et al., "Attack vulnerability of complex networks" (2002).

use super::ranking::Ranking;
use super::report::{Report, check};
use crate::dismantling::{Component, Context, Scorer};
use crate::graph::{Shaped, reshapes};
use crate::scores::Divisors;
use crate::{EdgeList, Options, Problem, Result, Team};

/// A removal changes at least the pairs that its score counts. Above this share of them all, a live edit loses to a
/// fresh run.
const MAX_EDITED_SHARE: f64 = 0.005;
/// With fewer removals to go, live edits would not repay their start.
const MIN_EDITS: usize = 8;

#[derive(Clone, Debug)]
pub struct RemovalOrder {
    /// Nodes, or the numbers of input edges.
    pub removed: Vec<u32>,
    /// What each scored in the graph that it was removed from.
    pub scores: Vec<f64>,
    /// In nodes and ignoring direction, after each removal.
    pub largest_component: Vec<u32>,
    pub report: Report,
}

/// Removes `count` nodes, or edges, or as many as there are. An edge that the options drop is none.
///
/// ```
/// use betweenness::{EdgeList, Options, Team, groups::removal_order, team::block_on};
///
/// let path = EdgeList::from_pairs(5, [(0, 1), (1, 2), (2, 3), (3, 4)]);
/// let found = block_on(removal_order(&path, 2, false, &Options::default(), &Team::native(1)))?;
/// assert_eq!((found.removed, found.largest_component), (vec![2, 0], vec![2, 2]));
/// # Ok::<(), betweenness::Error>(())
/// ```
pub async fn removal_order(
    graph: &EdgeList,
    count: usize,
    of_edges: bool,
    options: &Options,
    team: &Team,
) -> Result<RemovalOrder> {
    check("removalOrder", options, &[("`epsilon`", options.epsilon.is_some())])?;
    let whole = Problem::new(graph, options)?;
    let masses = [&whole.source_mass[..], &whole.target_mass[..]];
    let unscaled = Options {
        edge_scores: of_edges,
        normalized: false,
        ordered_pairs: true,
        sources: None,
        targets: None,
        node_mass: None,
        ..options.clone()
    };
    let masses = Some(masses).filter(|masses| masses.iter().copied().flatten().any(|&mass| mass != 1.0));
    let mut context = Context { graph, options: &unscaled, masses, tries_edits: false, team };
    let mut remains = Remains::new(&context)?;
    let count = count.min(remains.labels.len());

    let report = Report::new(graph, &whole, Vec::new(), options);
    let mut order =
        RemovalOrder { removed: Vec::new(), scores: Vec::new(), largest_component: Vec::new(), report };
    for done in 0..count {
        team.report(done as u64, count as u64);
        remains.score(order.removed.last().copied(), &context).await?;
        let Some((highest, flow)) = remains.ranking.pop() else { break };
        let size = remains.remove(highest, &context)? as f64;
        context.tries_edits = flow <= MAX_EDITED_SHARE * size * size && done + MIN_EDITS < count;
        let nodes = graph.node_count - if of_edges { 0 } else { done };
        let divisors = Divisors::new(nodes, whole.graph.directed, options);
        order.removed.push(highest);
        order.scores.push(flow / if of_edges { divisors.edges } else { divisors.nodes });
        order.largest_component.push(remains.largest_component());
    }
    Ok(order)
}

/// What is left of the graph. Its *members* are the nodes or the edges, whichever are being removed.
struct Remains {
    components: Vec<(Component, Scorer)>,
    /// Each member's component.
    labels: Vec<u32>,
    unscored: Vec<usize>,
    ranking: Ranking,
    /// How many components have each size, up to the largest.
    size_counts: Vec<u32>,
}

impl Remains {
    fn new(context: &Context) -> Result<Remains> {
        let whole = Component::whole(context.graph);
        let members = whole.members(context.options.edge_scores).len();
        let mut remains = Remains {
            components: vec![Default::default()],
            labels: vec![0; members],
            unscored: Vec::new(),
            ranking: Ranking::new(members),
            size_counts: vec![0; whole.nodes.len() + 1],
        };
        remains.split(0, whole, context)?;
        Ok(remains)
    }

    async fn score(&mut self, last_removed: Option<u32>, context: &Context<'_>) -> Result<()> {
        for label in self.unscored.drain(..) {
            let (component, scorer) = &mut self.components[label];
            let flows = scorer.flows(component, last_removed, context).await?;
            let members = component.members(context.options.edge_scores);
            members.iter().zip(flows).for_each(|(&member, flow)| self.ranking.set(member, flow));
        }
        Ok(())
    }

    /// Gives the size of the component that held the member.
    fn remove(&mut self, member: u32, context: &Context) -> Result<usize> {
        let label = self.labels[member as usize] as usize;
        let mut component = std::mem::take(&mut self.components[label].0);
        let size = component.nodes.len();
        self.size_counts[size] -= 1;
        component.remove(member, context.options.edge_scores, context.graph);
        self.split(label, component, context)?;
        Ok(size)
    }

    /// Files the connected parts of a `component`. The largest takes its `label`, and so its scorer.
    fn split(&mut self, label: usize, mut component: Component, context: &Context) -> Result<()> {
        let &Context { graph, options, .. } = context;
        // Where repeats add up, the loss of one edge can take the others below `min_weight`.
        if reshapes(options) {
            let mut is_kept = Shaped::new(&component.as_graph(graph), options)?.is_kept.into_iter();
            let dropped = component.edges.extract_if(.., |_| is_kept.next() == Some(false));
            dropped.filter(|_| options.edge_scores).for_each(|edge| self.ranking.remove(edge));
        }
        let mut parts = component.split(graph);
        parts.sort_by_key(|part| std::cmp::Reverse(part.nodes.len()));
        for (place, part) in parts.into_iter().enumerate() {
            let label = if place == 0 { label } else { self.components.len() };
            self.components.resize_with(self.components.len().max(label + 1), Default::default);
            part.members(options.edge_scores)
                .iter()
                .for_each(|&member| self.labels[member as usize] = label as u32);
            self.size_counts[part.nodes.len()] += 1;
            self.unscored.push(label);
            self.components[label].0 = part;
        }
        Ok(())
    }

    fn largest_component(&mut self) -> u32 {
        while self.size_counts.last() == Some(&0) {
            self.size_counts.pop();
        }
        self.size_counts.len().saturating_sub(1) as u32
    }
}
