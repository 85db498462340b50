//! Communities by Girvan and Newman's method: remove the edge of highest betweenness, rescore the component
//! that held it, and repeat. Each time a component falls apart, the split is a candidate.
//!
//! Girvan and Newman, "Community structure in social and biological networks" (2002); for strengths, Newman,
//! "Analysis of weighted networks" (2004).

mod modularity;

use crate::dismantling::{Component, Context, Scorer};
use crate::graph::{Graph, Shaped, check_weight, reshapes};
use crate::options::{NonPositive, ParallelEdges, Weight};
use crate::{EdgeList, Error, ErrorCode, Options, Result, Team};
use modularity::Modularity;

/// Scores within this share of each other tie, so that rounding never chooses an edge or a split.
const TIE: f64 = 1e-10;

#[derive(Clone, Debug, PartialEq)]
pub struct Communities {
    /// Each node's community, numbered from 0 in the order of their first nodes.
    pub membership: Vec<u32>,
    pub modularity: f64,
}

/// The split into `count` parts, or else the first of best modularity. Reads the options that
/// [`Graph::new`] does.
///
/// ```
/// use betweenness::{EdgeList, Options, Team, communities::communities, team::block_on};
///
/// let triangles = EdgeList::from_pairs(6, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3)]);
/// let found = block_on(communities(&triangles, None, &Options::default(), &Team::native(1)))?;
/// assert_eq!(found.membership, [0, 0, 0, 1, 1, 1]);
/// # Ok::<(), betweenness::Error>(())
/// ```
pub async fn communities(
    edges: &EdgeList,
    count: Option<usize>,
    options: &Options,
    team: &Team,
) -> Result<Communities> {
    if !reshapes(options) {
        return divide(edges, count, options, team).await;
    }
    edges.validate()?;
    let shaped = Shaped::new(edges, options)?;
    divide(&shaped.edges, count, options, team).await.map_err(|error| shaped.blame(error))
}

/// Of `edges` that are shaped already.
async fn divide(
    edges: &EdgeList,
    count: Option<usize>,
    options: &Options,
    team: &Team,
) -> Result<Communities> {
    let has_tiny = options.non_positive == NonPositive::Tiny && options.weight == Weight::Distance;
    let strengths = edges.weights.as_deref().filter(|_| options.weight == Weight::Strength);
    let options = Options {
        weight: if options.weight == Weight::Distance { Weight::Distance } else { Weight::None },
        directed: options.directed,
        parallel_edges: match options.parallel_edges {
            ParallelEdges::Sum => ParallelEdges::Merge,
            other => other,
        },
        non_positive: if has_tiny { NonPositive::Tiny } else { NonPositive::Refuse },
        tolerance: options.tolerance,
        edge_scores: true,
        ordered_pairs: true,
        ..Options::default()
    };
    let directed = Graph::new(edges, &options)?.directed;
    let strengths = relative_strengths(strengths, edges)?;
    let modularity = Modularity::new(edges, &strengths, directed);

    let mut components = Component::whole(edges).split(edges);
    check_count(count, components.len(), edges.node_count)?;
    // Each edge's betweenness over its strength; 0 for loops and for the edges that are gone.
    let mut priorities = vec![0.0; edges.edge_count()];
    let mut labels = vec![0; edges.node_count];
    let mut best = Communities { membership: Vec::new(), modularity: f64::NEG_INFINITY };
    let mut unscored: Vec<usize> = (0..components.len()).collect();
    let (mut scorers, context) =
        (Vec::new(), Context { graph: edges, options: &options, masses: None, tries_edits: true, team });
    let (mut removed, mut last_removed, mut has_split) = (0, None, true);
    loop {
        if has_split {
            for &label in &unscored {
                components[label].nodes.iter().for_each(|&node| labels[node as usize] = label as u32);
            }
            let (value, ceiling) = modularity.measure(&labels, components.len());
            if count.is_some() || value > best.modularity + TIE {
                best = Communities { membership: in_order_of_appearance(&labels), modularity: value };
            }
            if count.map_or(ceiling <= best.modularity + TIE, |count| components.len() == count) {
                break;
            }
        }
        team.report(removed, edges.edge_count() as u64);
        scorers.resize_with(components.len(), Scorer::default);
        for label in unscored.drain(..) {
            let component = &components[label];
            let scores = scorers[label].flows(component, last_removed, &context).await?;
            for (&edge, score) in component.edges.iter().zip(scores) {
                priorities[edge as usize] = score / strengths[edge as usize].max(f64::MIN_POSITIVE);
            }
        }
        let Some(edge) = first_highest(&priorities) else { break };
        priorities[edge] = 0.0;
        (removed, last_removed) = (removed + 1, Some(edge as u32));
        let label = labels[edges.from[edge] as usize] as usize;
        components[label].remove(edge as u32, true, edges);
        let mut parts = components[label].split(edges);
        has_split = parts.len() > 1;
        unscored.push(label);
        unscored.extend(has_split.then_some(components.len()));
        // The larger part keeps the label, and so the scorer.
        components[label] =
            parts.swap_remove(usize::from(has_split && parts[1].nodes.len() > parts[0].nodes.len()));
        components.append(&mut parts);
    }
    team.report(edges.edge_count() as u64, edges.edge_count() as u64);
    Ok(best)
}

/// As shares of the greatest, so that neither their sums nor their reciprocals overflow. A loop counts only for
/// modularity, and not at all if its weight is no strength.
fn relative_strengths(strengths: Option<&[f64]>, edges: &EdgeList) -> Result<Vec<f64>> {
    let Some(strengths) = strengths else { return Ok(vec![1.0; edges.edge_count()]) };
    let is_loop = |edge: usize| edges.from[edge] == edges.to[edge];
    let usable = |(edge, &strength): (usize, &f64)| match check_weight(edge, strength, Weight::Strength) {
        Err(_) if is_loop(edge) => Ok(0.0),
        checked => checked.map(|()| strength),
    };
    let mut shares = strengths.iter().enumerate().map(usable).collect::<Result<Vec<f64>>>()?;
    let greatest = shares.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    shares.iter_mut().for_each(|share| *share /= greatest);
    (0..shares.len()).find(|&edge| shares[edge] < 1e-250 && !is_loop(edge)).map_or(Ok(shares), |edge| {
        let predicate =
            "is over 1e250 times weaker than the strongest edge; remove it, or rescale the weights";
        Err(Error::at_edge(ErrorCode::InvalidWeight, edge, predicate))
    })
}

fn check_count(count: Option<usize>, components: usize, nodes: usize) -> Result<()> {
    match count {
        Some(count) if !(components..=nodes).contains(&count) => Err(Error::new(
            ErrorCode::InvalidOption,
            format!(
                "`count` is {count}; give a number from {components} (the graph's connected components) to {nodes} (its nodes)"
            ),
        )),
        _ => Ok(()),
    }
}

fn first_highest(priorities: &[f64]) -> Option<usize> {
    let highest = priorities.iter().copied().fold(0.0, f64::max);
    priorities.iter().position(|&priority| priority > highest * (1.0 - TIE))
}

fn in_order_of_appearance(labels: &[u32]) -> Vec<u32> {
    let (mut numbers, mut count) = (vec![None; labels.len()], 0);
    let number_of = |&label: &u32| {
        *numbers[label as usize].get_or_insert_with(|| {
            count += 1;
            count - 1
        })
    };
    labels.iter().map(number_of).collect()
}
