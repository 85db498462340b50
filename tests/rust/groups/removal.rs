//! Removal orders, against a loop that scores the whole of what is left.

use super::paths::first_highest;
use super::small_case;
use crate::regions::city;
use crate::support::definition::by_definition;
use crate::support::{assert_close, score};
use betweenness::groups::removal_order;
use betweenness::options::{Algorithm, ParallelEdges, Weight};
use betweenness::team::block_on;
use betweenness::{Direction, EdgeList, Options, Team};
use fastrand::Rng;

/// The graph and the options on some of the `nodes` and `edges`.
fn restricted(graph: &EdgeList, options: &Options, nodes: &[u32], edges: &[u32]) -> (EdgeList, Options) {
    fn pick<T: Copy>(values: &[T], indices: &[u32]) -> Vec<T> {
        indices.iter().map(|&index| values[index as usize]).collect()
    }
    let places = |old: &[u32]| -> Vec<u32> {
        old.iter().filter_map(|node| nodes.binary_search(node).ok()).map(|place| place as u32).collect()
    };
    let rest = EdgeList {
        node_count: nodes.len(),
        from: places(&pick(&graph.from, edges)),
        to: places(&pick(&graph.to, edges)),
        weights: graph.weights.as_ref().map(|weights| pick(weights, edges)),
        direction: match &graph.direction {
            Direction::Mixed(one_way) => Direction::Mixed(pick(one_way, edges)),
            uniform => uniform.clone(),
        },
    };
    let (sources, targets) = (options.sources.as_deref().map(places), options.targets.as_deref().map(places));
    let node_mass = options.node_mass.as_ref().map(|masses| pick(masses, nodes));
    (rest, Options { sources, targets, node_mass, ..options.clone() })
}

fn largest_component(graph: &EdgeList) -> u32 {
    let mut labels: Vec<usize> = (0..graph.node_count).collect();
    for (&from, &to) in graph.from.iter().zip(&graph.to) {
        let (old, new) = (labels[from as usize], labels[to as usize]);
        labels.iter_mut().filter(|label| **label == old).for_each(|label| *label = new);
    }
    let mut sizes = vec![0; labels.len()];
    labels.iter().for_each(|&label| sizes[label] += 1);
    sizes.into_iter().max().unwrap_or(0)
}

/// With `edge_scores`, edges are removed.
#[track_caller]
fn assert_matches_loop(
    graph: &EdgeList,
    count: usize,
    options: &Options,
    scores_of: fn(&EdgeList, &Options) -> Vec<f64>,
    context: &str,
) {
    let (of_edges, plain) = (options.edge_scores, Options { edge_scores: false, ..options.clone() });
    let found = block_on(removal_order(graph, count, of_edges, &plain, &Team::native(1))).unwrap();
    let mut nodes: Vec<u32> = (0..graph.node_count as u32).collect();
    let mut edges: Vec<u32> = (0..graph.edge_count() as u32).collect();
    assert_eq!(found.removed.len(), count.min(if of_edges { edges.len() } else { nodes.len() }), "{context}");
    for (step, &removed) in found.removed.iter().enumerate() {
        let (rest, rest_options) = restricted(graph, options, &nodes, &edges);
        let scores = scores_of(&rest, &rest_options);
        let highest = first_highest(&scores);
        assert_eq!(
            removed,
            if of_edges { edges.remove(highest) } else { nodes.remove(highest) },
            "{context}"
        );
        assert_close(&[found.scores[step]], &[scores[highest]], context);
        edges.retain(|&edge| {
            of_edges || ![graph.from[edge as usize], graph.to[edge as usize]].contains(&removed)
        });
        let rest = restricted(graph, options, &nodes, &edges).0;
        assert_eq!(found.largest_component[step], largest_component(&rest), "{context}");
    }
}

#[test]
fn small_graphs_fall_as_the_definition_says() {
    let defined = |graph: &EdgeList, options: &Options| {
        let expected = by_definition(graph, options);
        if options.edge_scores { expected.edges } else { expected.nodes }
    };
    for seed in 0..600 {
        let (graph, options, mut random) = small_case(seed, 11);
        let (options, count) =
            (Options { edge_scores: random.bool(), ..options }, [3, usize::MAX][random.usize(..2)]);
        assert_matches_loop(&graph, count, &options, defined, &format!("seed {seed}"));
    }
}

/// In a dense random graph no node or edge carries many pairs, so live edits are tried.
#[test]
fn live_edits_change_no_order() {
    let fresh = |graph: &EdgeList, options: &Options| {
        let scores = score(graph, options);
        scores.edges.unwrap_or(scores.nodes)
    };
    let random = &mut Rng::with_seed(1);
    let graph = EdgeList::from_pairs(400, (0..8000).map(|_| (random.u32(..400), random.u32(..400))));
    for edge_scores in [false, true] {
        let options = Options { edge_scores, normalized: true, ..Options::default() };
        assert_matches_loop(&graph, 14, &options, fresh, &format!("edges: {edge_scores}"));
    }
}

/// One trial of regions serves several removals.
#[test]
fn a_city_falls_as_by_plain_searches() {
    let plain = |graph: &EdgeList, options: &Options| {
        score(graph, &Options { algorithm: Algorithm::Brandes, ..options.clone() }).nodes
    };
    assert_matches_loop(&city(0), 4, &Options::default(), plain, "a city");
}

#[test]
fn an_edge_that_the_options_drop_is_never_removed_and_joins_nothing() {
    // The pair 0, 1 is joined only while both of its edges add up.
    let weights = Some(vec![1.0, 1.0, 2.0, 1.0]);
    let graph = EdgeList { weights, ..EdgeList::from_pairs(4, [(0, 1), (0, 1), (1, 2), (2, 3)]) };
    let options = Options {
        parallel_edges: ParallelEdges::Sum,
        min_weight: Some(2.0),
        weight: Weight::None,
        sources: Some(vec![0]),
        targets: Some(vec![1]),
        ..Options::default()
    };
    let found = block_on(removal_order(&graph, 9, true, &options, &Team::native(1))).unwrap();
    assert_eq!((found.removed, found.largest_component), (vec![0, 2], vec![2, 1]));
}
