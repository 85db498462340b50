//! The whole-network radius, which goes by regions, against the definition and against a search from each segment.

use super::support::*;
use super::towns::{BLOCK, drawn, grid, town};
use betweenness::Team;
use betweenness::streets::{Cost, Network, StreetOptions, street_betweenness};
use betweenness::team::block_on;

const ALL: f64 = f64::INFINITY;

/// A finite radius never goes by regions.
#[track_caller]
fn assert_matches_a_huge_radius(network: &Network, options: &StreetOptions, context: &str) {
    let searched = score(network, &StreetOptions { radii: vec![1e9], ..options.clone() });
    assert_alike(&score(network, options), &searched, &format!("{:?}, {context}", options.cost));
}

#[test]
fn small_towns_match_the_definition() {
    for (seed, cost) in (0..48).zip(COSTS.into_iter().flat_map(|cost| [cost; 6]).cycle()) {
        let network = town(seed, 3 + seed as usize % 5);
        let options = varied(seed, &network, within(cost, &[ALL]));
        assert_matches_definition(&network, &options, &format!("seed {seed}"));
    }
}

#[test]
fn towns_whose_regions_are_cut_again_match_plain_searches() {
    let cases = [(Cost::Metric, 2, None), (Cost::Metric, 3, Some(700.0)), (Cost::Metric, 4, Some(150.0))];
    for (cost, seed, decay) in cases.into_iter().chain([(Cost::Angular, 6, None), (Cost::Angular, 1, None)]) {
        let network = town(seed, 30);
        let options = StreetOptions { decay, ..varied(seed, &network, within(cost, &[ALL])) };
        assert_matches_a_huge_radius(&network, &options, &format!("seed {seed}"));
    }
}

#[test]
fn towns_with_few_masses_match_plain_searches() {
    for seed in 0..12 {
        let network = town(seed, 22);
        let masses = Some((0..network.segment_count()).map(|at| f64::from(at % 2 == 0)).collect());
        let options =
            StreetOptions { masses, decay: (seed < 8).then_some(900.0), ..within(Cost::Metric, &[ALL]) };
        assert_matches_a_huge_radius(&network, &options, &format!("seed {seed}"));
    }
}

#[test]
fn exact_grids_match_plain_searches() {
    for cost in COSTS {
        assert_matches_a_huge_radius(&grid(14, 17), &within(cost, &[ALL]), "grid");
    }
}

#[test]
fn more_tied_routes_than_a_float_counts_are_shared_rightly() {
    // Each of 700 islands is passed on either side.
    let beside = |island: usize, side: f64| {
        let west = island as f64 * BLOCK;
        vec![[west, 0.0], [west + BLOCK / 2.0, side], [west + BLOCK, 0.0]]
    };
    let lines: Vec<_> = (0..700).flat_map(|island| [beside(island, 10.0), beside(island, -10.0)]).collect();
    let options = StreetOptions { decay: Some(5000.0), ..within(Cost::Metric, &[ALL]) };
    assert_matches_a_huge_radius(&drawn(&lines), &options, "islands");
}

#[test]
fn the_straighter_route_wins_however_much_longer_it_is() {
    // A ring of 40 segments, which turns nowhere but at one junction, by a hundredth of a degree.
    for (metres, bend) in [(60_000.0, 0.0), (1e6, 0.0), (100.0, 4000.0)] {
        let mut ring = Network {
            junction_count: 40,
            ends: (0..40).map(|junction| [junction, (junction + 1) % 40]).collect(),
            lengths: vec![metres; 40],
            headings: vec![[90.0; 2]; 40],
            bends: vec![bend; 40],
            ways: None,
        };
        ring.headings[0][0] = 90.01;
        assert_matches_definition(
            &ring,
            &within(Cost::Angular, &[ALL]),
            &format!("{metres} m, {bend} degrees"),
        );
    }
}

#[test]
fn every_team_gives_the_same_bits() {
    for cost in COSTS {
        let network = town(5, 14);
        let options = varied(5, &network, within(cost, &[ALL]));
        let threaded = block_on(street_betweenness(&network, &options, &Team::native(3))).unwrap();
        assert_eq!(threaded, score(&network, &options));
    }
}
