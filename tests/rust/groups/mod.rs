//! Group scores and key players, against listed paths on small graphs and against single searches on larger ones.

mod paths;
mod removal;
mod sampled;

use crate::regions::{LENGTHS, town};
use crate::support::generate::*;
use crate::support::*;
use betweenness::groups::{KeyPlayers, group_betweenness, key_players, removal_order};
use betweenness::options::{Algorithm, Technique::*};
use betweenness::team::block_on;
use betweenness::{Direction, EdgeList, ErrorCode, Options, Team};
use fastrand::Rng;
use paths::AllPaths;

fn group_score(graph: &EdgeList, group: &[u32], options: &Options) -> f64 {
    block_on(group_betweenness(graph, group, options, &Team::native(1))).unwrap().score
}

fn players(graph: &EdgeList, count: usize, options: &Options) -> KeyPlayers {
    block_on(key_players(graph, count, options, &Team::native(1))).unwrap()
}

fn any_options(random: &mut Rng, graph: &EdgeList) -> Options {
    Options { edge_scores: false, ..random_options(random, graph.node_count) }
}

fn any_group(random: &mut Rng, graph: &EdgeList, most: usize) -> Vec<u32> {
    let size = random.usize(..=most.min(graph.node_count));
    let mut group = random.choose_multiple(0..graph.node_count as u32, size);
    random.shuffle(&mut group);
    group
}

fn dressed(random: &mut Rng, graph: EdgeList) -> EdgeList {
    let graph = with_random_direction(random, graph);
    with_random_weights(random, graph)
}

/// Cliques that share nodes, as co-authors do: rich in twins, sides, blocks and hanging trees.
fn cliques(random: &mut Rng, nodes: u32) -> EdgeList {
    let (mut pairs, mut count) = (Vec::new(), 1);
    while count < nodes {
        let (old, new) = ([1, 1, 2, 2, 3][random.usize(..5)], random.u32(0..4).min(nodes - count));
        let members: Vec<u32> = (0..old).map(|_| random.u32(..count)).chain(count..count + new).collect();
        count += new;
        pairs.extend(
            members.iter().flat_map(|&a| members.iter().map(move |&b| (a, b))).filter(|(a, b)| a < b),
        );
    }
    pairs.sort_unstable();
    pairs.dedup();
    EdgeList::from_pairs(nodes as usize, pairs)
}

fn small_case(seed: u64, nodes: u32) -> (EdgeList, Options, Rng) {
    let mut random = Rng::with_seed(seed);
    let graph =
        if seed.is_multiple_of(2) { random_graph(&mut random, nodes) } else { cliques(&mut random, nodes) };
    let graph = dressed(&mut random, graph);
    let algorithm = if seed.is_multiple_of(5) { Algorithm::Brandes } else { Algorithm::Auto };
    let options = Options { algorithm, ..any_options(&mut random, &graph) };
    (graph, options, random)
}

#[test]
fn groups_and_key_players_match_the_listed_paths() {
    for seed in 0..2500 {
        let (graph, options, mut random) = small_case(seed, if seed % 7 == 0 { 24 } else { 12 });
        let (all, context) = (AllPaths::new(&graph, &options), format!("seed {seed}"));
        for most in [3, graph.node_count] {
            let group = any_group(&mut random, &graph, most);
            assert_close(&[group_score(&graph, &group, &options)], &[all.group_score(&group)], &context);
        }
        let count = if seed % 3 == 0 { graph.node_count } else { graph.node_count.min(4) };
        let found = players(&graph, count, &options);
        assert_eq!(found.nodes, all.greedy(count), "{context}");
        let covered: Vec<f64> = (1..=count).map(|size| all.covered(&found.nodes[..size])).collect();
        assert_close(&found.covered, &covered, &context);
        assert_close(&[found.total], &[all.total()], &context);
    }
}

#[test]
fn key_players_come_within_one_minus_one_over_e_of_the_best_set() {
    let mut beaten = 0;
    for seed in 0..300 {
        let (graph, options, _) = small_case(seed, 10);
        let all = AllPaths::new(&graph, &options);
        for (covered, size) in players(&graph, graph.node_count.min(4), &options).covered.iter().zip(1..) {
            let best = all.best(size);
            assert!(
                (1.0 - (-1f64).exp()) * best <= *covered && *covered <= best * (1.0 + 1e-9),
                "seed {seed}"
            );
            beaten += usize::from(*covered < 0.999 * best);
        }
    }
    assert!(beaten > 0, "greedy choice was always the best");
}

#[track_caller]
fn assert_matches_single_searches(graph: &EdgeList, options: &Options, random: &mut Rng, context: &str) {
    let plain = Options { algorithm: Algorithm::Brandes, ..options.clone() };
    let (found, expected) = (players(graph, 4, options), players(graph, 4, &plain));
    assert_eq!(found.nodes, expected.nodes, "{context}");
    assert_close(&found.covered, &expected.covered, context);
    for group in [found.nodes, any_group(random, graph, 30)] {
        assert_close(&[group_score(graph, &group, options)], &[group_score(graph, &group, &plain)], context);
    }
}

#[test]
fn regions_match_single_searches() {
    for seed in 0..300 {
        let random = &mut Rng::with_seed(seed);
        let graph = town(random, if seed % 50 == 0 { 9 } else { 5 }, LENGTHS[seed as usize % LENGTHS.len()]);
        let skipped = [Blocks, Twins, Peeling, Chains].into_iter().filter(|_| random.u8(..4) == 0);
        let without = skipped.chain([Thresholds]).collect();
        let options = Options { without, cutoff: None, ..any_options(random, &graph) };
        assert_matches_single_searches(&graph, &options, random, &format!("seed {seed}"));
    }
}

#[test]
fn batches_and_reductions_match_single_searches() {
    for seed in 0..120 {
        let random = &mut Rng::with_seed(seed);
        let graph = match seed % 4 {
            0 => grid(12),
            1 => EdgeList::from_pairs(120, (0..500).map(|_| (random.u32(..120), random.u32(..120)))),
            _ => cliques(random, 200),
        };
        let mut graph = dressed(random, graph);
        if seed % 8 == 3 {
            // A directed graph that is solved as undirected.
            let (from, to) = ([&graph.from[..], &graph.to].concat(), [&graph.to[..], &graph.from].concat());
            graph = EdgeList { from, to, weights: None, direction: Direction::Directed, ..graph };
        }
        let options = any_options(random, &graph);
        assert_matches_single_searches(&graph, &options, random, &format!("seed {seed}"));
    }
}

#[test]
fn path_counts_past_a_float_stay_right() {
    // Halves of the paths pass each side of a diamond, so three quarters pass a side of the first or the second.
    let (graph, first, second) = (diamonds(1100), 3 * 20 + 1, 3 * 1060 + 1);
    let ends = Options { sources: Some(vec![0]), targets: Some(vec![3300]), ..Options::default() };
    for directed in [true, false] {
        let options = Options { directed: Some(directed), ordered_pairs: true, ..ends.clone() };
        assert_close(&[group_score(&graph, &[first, second], &options)], &[0.75], "one pair");
    }
    let (before, between, after) = (61.0, 3.0 * 1039.0 + 1.0, 3.0 * 39.0 + 1.0);
    // The other side of each diamond is reached past the one, and leads on past the other.
    let expected = 0.5 * (before * (between + 1.0) + (between + 1.0) * after) + 0.75 * before * after;
    assert_close(&[group_score(&graph, &[first, second], &Options::default())], &[expected], "all pairs");
    let sampled = Options { epsilon: Some(0.3), without: vec![Fallback], ..ends };
    assert_eq!(players(&graph, 1, &sampled).covered, [1.0]);
}

#[test]
fn a_small_gain_beside_a_huge_cover_keeps_its_digits() {
    // On a ring of six, the heavy pair passes node 1 alone.
    let node_mass = Some(vec![1e30, 0.0, 1e30, 1e-20, 0.0, 1e-20]);
    let options = Options { node_mass, cutoff: Some(2.0), ..Options::default() };
    assert_eq!(players(&cycle(6), 2, &options).nodes, [1, 4]);
    assert_close(&[group_score(&cycle(6), &[4], &options)], &[1e-40], "light pair");
}

#[test]
fn every_team_gives_the_same_bits() {
    let random = &mut Rng::with_seed(1);
    for graph in [cliques(random, 500), town(random, 9, LENGTHS[3])] {
        let (exact, nodes) = (Options::default(), [3, 10, 40]);
        let sampled = Options { epsilon: Some(0.1), without: vec![Fallback], ..Options::default() };
        let job = async |team: &Team| {
            let score = group_betweenness(&graph, &nodes, &exact, team).await.unwrap().score;
            let found =
                [key_players(&graph, 3, &exact, team).await, key_players(&graph, 3, &sampled, team).await];
            format!("{score:?} {found:?} {:?}", removal_order(&graph, 3, false, &exact, team).await)
        };
        let expected = block_on(job(&Team::native(1)));
        assert_eq!(block_on(job(&Team::native(3))), expected);
        peers::on_peers(3, job).iter().for_each(|found| assert_eq!(*found, expected));
    }
}

#[test]
fn bad_groups_counts_and_options_are_refused() {
    let (graph, plain, team) = (path(4), Options::default(), Team::native(1));
    for (group, cause) in [([1, 1], "twice"), ([1, 4], "does not have")] {
        assert!(
            block_on(group_betweenness(&graph, &group, &plain, &team)).unwrap_err().message.contains(cause)
        );
    }
    assert_eq!(block_on(key_players(&graph, 5, &plain, &team)).unwrap_err().code, ErrorCode::InvalidOption);
    for options in
        [Options { stretch: 0.5, ..plain.clone() }, Options { epsilon: Some(0.1), ..plain.clone() }]
    {
        let refusals = [
            block_on(group_betweenness(&graph, &[1], &options, &team)).unwrap_err(),
            block_on(removal_order(&graph, 1, false, &options, &team)).unwrap_err(),
        ];
        assert!(refusals.iter().all(|refusal| refusal.code == ErrorCode::UnsupportedOption));
    }
}
