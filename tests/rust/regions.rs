//! Regions and contracted chains against plain Brandes, on small towns that are cut as far as they go.

use crate::support::generate::*;
use crate::support::*;
use betweenness::options::{Algorithm, Shard, Technique, Technique::*};
use betweenness::team::{Host, Pulse, block_on};
use betweenness::{Direction, EdgeList, ErrorCode, Options, Scores, Team};
use fastrand::Rng;
use std::cell::RefCell;
use std::rc::Rc;

/// Many ties, ties between decimals, ties up to rounding, and near ties a little outside the tolerance.
pub const LENGTHS: [&[f64]; 7] = [
    &[1.0],
    &[1.0, 2.0, 3.0],
    &[0.1, 0.2, 0.3],
    &[1.0 / 7.0, 2.0 / 7.0, 3.0 / 7.0, std::f64::consts::SQRT_2],
    &[1.0 / 7.0, 1.0 / 7.0 + 1e-7, 2.0 / 7.0, 2.0 / 7.0 - 1e-7],
    &[3.0, 17.0, 41.0, 59.0, 101.0, 4e9],
    &[5.0, 11.0, 23.0, 31.0, 47.0, 64.0, 83.0, 97.0],
];

/// A grid with closed streets, bends, rings, bridges over blocks, repeated streets and, in some, one-way streets.
pub fn town(random: &mut Rng, side: u32, lengths: &[f64]) -> EdgeList {
    let (corners, closed, bends) = (grid(side), random.f64() * 0.4, [0, 1, 4, 9][random.usize(..4)]);
    let mut streets: Vec<_> = corners.from.iter().copied().zip(corners.to).collect();
    streets.retain(|_| random.f64() > closed);
    for _ in 0..random.u8(..4) {
        let corner = random.u32(..side * side);
        streets.push((corner, [corner, random.u32(..side * side)][random.usize(..2)]));
        streets.extend(random.choice(streets.clone()));
    }
    let one_way_share = [0.0, 0.0, 0.2, 0.9][random.usize(..4)];
    let (mut graph, mut weights, mut one_way) =
        (EdgeList::from_pairs(corners.node_count, []), vec![], vec![]);
    for (from, to) in streets {
        let (mut tail, end) = if random.bool() { (from, to) } else { (to, from) };
        let (kind, count) = (random.f64(), if random.u8(..100) == 0 { 110 } else { random.u32(0..=bends) });
        for bend in 0..=count {
            let head = if bend == count { end } else { graph.node_count as u32 };
            graph.node_count += usize::from(bend < count);
            // Some streets are two one-way streets, of different lengths.
            let arcs = if kind < one_way_share / 3.0 {
                vec![(tail, head), (head, tail)]
            } else {
                vec![(tail, head)]
            };
            for (tail, head) in arcs {
                graph.from.push(tail);
                graph.to.push(head);
                weights.push(lengths[random.usize(..lengths.len())]);
                one_way.push(kind < one_way_share);
            }
            tail = head;
        }
    }
    let direction = if one_way.contains(&true) { Direction::Mixed(one_way) } else { Direction::Undirected };
    EdgeList { weights: Some(weights), direction, ..graph }
}

fn forced(options: Options) -> Options {
    Options { without: [options.without.clone(), vec![Thresholds]].concat(), cutoff: None, ..options }
}

fn all_of(scores: Scores) -> Vec<f64> {
    [scores.nodes, scores.edges.unwrap_or_default()].concat()
}

/// Gives the reductions that applied.
#[track_caller]
fn assert_matches_brandes(graph: &EdgeList, options: &Options, context: &str) -> Vec<Technique> {
    let found = score(graph, options);
    let reductions = found.info.route.clone().unwrap().reductions;
    let expected = score(graph, &Options { algorithm: Algorithm::Brandes, ..options.clone() });
    assert_close(&all_of(found), &all_of(expected), context);
    reductions
}

#[test]
fn towns_match_brandes_under_every_option() {
    let mut contracted = 0;
    for seed in 0..1400 {
        let random = &mut Rng::with_seed(seed);
        let graph = town(random, if seed % 20 == 0 { 11 } else { 5 }, LENGTHS[seed as usize % LENGTHS.len()]);
        let without =
            [Symmetry, Blocks, Twins, Peeling, Chains].into_iter().filter(|_| random.u8(..4) == 0).collect();
        let options = forced(Options { without, ..random_options(random, graph.node_count) });
        let applied = assert_matches_brandes(&graph, &options, &format!("seed {seed}"));
        contracted += usize::from(applied.ends_with(&[Chains, Regions]));
    }
    assert!(contracted > 700, "only {contracted} towns had chains and regions");
}

/// These count each pair from one end only. Many nodes have no mass, so dead ends lie in every region.
#[test]
fn undirected_towns_with_equal_masses_match_brandes() {
    for seed in 0..400 {
        let random = &mut Rng::with_seed(seed);
        let (side, lengths) = (random.u32(4..12), LENGTHS[[0, 1, 2, 5, 6][seed as usize % 5]]);
        let graph = EdgeList { direction: Direction::Undirected, ..town(random, side, lengths) };
        let share = [1.0, 0.5, 0.05][random.usize(..3)];
        let ends = Some((0..graph.node_count as u32).filter(|_| random.f64() < share).collect::<Vec<_>>());
        let without = [Blocks, Twins, Sides, Chains].into_iter().filter(|_| random.u8(..4) == 0).collect();
        let options = random_options(random, graph.node_count);
        let options = Options { sources: ends.clone(), targets: ends, directed: None, without, ..options };
        assert_matches_brandes(&graph, &forced(options), &format!("seed {seed}"));
    }
}

#[test]
fn tangles_match_the_definition() {
    for seed in 0..1500 {
        let random = &mut Rng::with_seed(seed);
        let graph = random_graph(random, 16);
        let graph = with_random_direction(random, graph);
        let graph = with_random_weights(random, graph);
        assert_matches_definition(
            &graph,
            &forced(random_options(random, graph.node_count)),
            &format!("seed {seed}"),
        );
    }
}

#[test]
fn masses_of_very_different_sizes_do_not_cancel() {
    for seed in 0..60 {
        let random = &mut Rng::with_seed(seed);
        let graph = town(random, 5, LENGTHS[seed as usize % 3]);
        let node_mass =
            Some((0..graph.node_count).map(|_| [0.0, 1e-40, 0.1, 1e40][random.usize(..4)]).collect());
        let options =
            Options { node_mass, endpoints: random.bool(), edge_scores: true, ..Options::default() };
        assert_matches_brandes(&graph, &forced(options), &format!("seed {seed}"));
    }
}

/// Two ways round a ring differ by less than the tolerance of a far source, and more than that of a near one.
#[test]
fn a_near_tie_holds_for_far_sources_alone() {
    for (direction, gap) in [(Direction::Directed, 1.4e-8), (Direction::Undirected, 0.7e-8)] {
        let mut graph = EdgeList { direction, ..path(400) };
        let mut weights = vec![std::f64::consts::FRAC_1_SQRT_2; 399];
        for (from, to, length) in [(390, 400, weights[0] + gap), (400, 392, weights[0]), (399, 0, 900.1)] {
            graph.from.push(from);
            graph.to.push(to);
            weights.push(length);
        }
        let graph = EdgeList { node_count: 401, weights: Some(weights), ..graph };
        let without = vec![Detours, Blocks, Twins, Sides, Peeling];
        let options = Options { edge_scores: true, tolerance: Some(1e-10), without, ..Options::default() };
        let scores = score(&graph, &forced(options.clone())).nodes;
        assert!(scores[400] > 0.1 * scores[391] && scores[400] < 0.9 * scores[391]);
        assert_matches_brandes(&graph, &forced(options.clone()), "with chains");
        assert_matches_brandes(
            &graph,
            &forced(Options { without: vec![Chains, Blocks], ..options }),
            "without",
        );
    }
}

#[test]
fn huge_path_counts_are_folded_or_left_to_plain_searches() {
    let options =
        forced(Options { edge_scores: true, without: vec![Blocks, Twins, Peeling], ..Options::default() });
    for graph in [diamonds(100), grid(24), EdgeList { direction: Direction::Undirected, ..diamonds(1100) }] {
        assert!(
            assert_matches_brandes(&graph, &options, &format!("{} nodes", graph.node_count))
                .contains(&Regions)
        );
    }
}

pub fn city(seed: u64) -> EdgeList {
    let lengths: Vec<f64> = (20..400).map(f64::from).collect();
    let mut towns = (seed * 100..).map(|seed| town(&mut Rng::with_seed(seed), 24, &lengths));
    towns.find(|town| (2000..3500).contains(&town.node_count)).unwrap()
}

#[test]
fn counts_choose_regions_for_cities_and_not_for_grids() {
    let options = Options { edge_scores: true, endpoints: true, ..Options::default() };
    for seed in 0..3 {
        assert!(assert_matches_brandes(&city(seed), &options, &format!("city {seed}")).contains(&Regions));
    }
    assert_eq!(score(&grid(40), &options).info.route.unwrap().reductions, []);
}

#[test]
fn scattered_sources_keep_their_regions() {
    for seed in 0..3 {
        let city = city(seed);
        let sources = Some((0..city.node_count as u32).step_by(5).collect());
        let options = Options { sources, edge_scores: true, ..Options::default() };
        assert!(assert_matches_brandes(&city, &options, &format!("city {seed}")).contains(&Regions));
    }
}

#[test]
fn every_team_gives_the_same_bits_and_shards_add_up() {
    let options = Options { edge_scores: true, endpoints: true, ..Options::default() };
    let small = town(&mut Rng::with_seed(2), 8, LENGTHS[3]);
    for (graph, options) in [(city(3), options.clone()), (small, forced(options))] {
        assert_same_bits_on_every_team(&graph, &options);
        let whole = all_of(score(&graph, &options));
        for count in [2, 19] {
            let mut sums = vec![0.0; whole.len()];
            for index in 0..count {
                let part = score(&graph, &Options { shard: Some(Shard { index, count }), ..options.clone() });
                sums.iter_mut().zip(all_of(part)).for_each(|(sum, score)| *sum += score);
            }
            assert_close(&sums, &whole, &format!("{count} shards"));
        }
    }
}

#[test]
fn the_chains_of_a_hub_are_shared_among_regions() {
    let (spokes, beads, random) = (150, 6, &mut Rng::with_seed(1));
    let rim = (1..=spokes).map(|spoke| (spoke * beads, (spoke % spokes + 1) * beads));
    let along = (1..=spokes * beads).map(|node| (if node % beads == 1 { 0 } else { node - 1 }, node));
    let wheel = EdgeList::from_pairs((spokes * beads + 1) as usize, along.chain(rim));
    let wheel =
        EdgeList { weights: Some(wheel.from.iter().map(|_| random.u8(1..99).into()).collect()), ..wheel };
    let options = forced(Options::default());
    assert_matches_brandes(&wheel, &options, "wheel");
    let sum = |options: &Options| score(&wheel, options).nodes.iter().sum::<f64>();
    let first_shard = sum(&Options { shard: Some(Shard { index: 0, count: 8 }), ..options.clone() });
    assert!(first_shard < 0.5 * sum(&options));
}

/// Records each pulse, and cancels once this share of the work is done.
struct Watcher(Rc<RefCell<Vec<(u64, u64)>>>, f64);

impl Host for Watcher {
    fn pulse(&self, done: u64, total: u64) -> Pulse {
        self.0.borrow_mut().push((done, total));
        if done as f64 > self.1 * total as f64 { Pulse::Cancel } else { Pulse::Continue }
    }
}

#[test]
fn progress_moves_in_small_steps_and_an_abort_is_heard_inside_a_region() {
    let watch = |share: f64| {
        let pulses = Rc::new(RefCell::new(Vec::new()));
        let team = Team::new(Box::new(Watcher(pulses.clone(), share)), 1);
        (block_on(betweenness::betweenness(&city(4), &Options::default(), &team)), pulses.take())
    };
    let (scores, pulses) = watch(1.0);
    assert!(scores.unwrap().info.route.unwrap().reductions.contains(&Regions));
    let (done, total) = *pulses.last().unwrap();
    assert_eq!(done, total);
    assert!(pulses.windows(2).all(|pair| pair[1].0 - pair[0].0 < total / 25));

    let (aborted, pulses) = watch(0.001);
    assert_eq!(aborted.unwrap_err().code, ErrorCode::Aborted);
    assert!(pulses.last().unwrap().0 < total / 25);
}

#[test]
fn a_city_that_is_numbered_in_patches_matches_brandes() {
    // Large enough, too, for the rims' distances to be put in the order of the nodes.
    let (mut random, streets) = (Rng::with_seed(7), grid(150));
    let weights = Some(streets.from.iter().map(|_| f64::from(random.u32(20..200))).collect());
    let city = EdgeList { weights, ..streets };
    let sources =
        Some((0..6).flat_map(|row| (0..24).map(move |column| 9_000 + 150 * row + column)).collect());
    let reductions =
        assert_matches_brandes(&city, &forced(Options { sources, ..Options::default() }), "patches");
    assert!(reductions.contains(&Regions));
}
