//! Seeded towns and grids, at several radii and under every option.

use super::support::{COSTS, assert_matches_definition, score, varied, within};
use super::towns::{grid, tangle, town, winding};
use crate::support::peers::on_peers;
use betweenness::Team;
use betweenness::streets::{StreetOptions, street_betweenness};
use betweenness::team::block_on;

#[track_caller]
fn assert_all_match(seeds: u64, radii: &[f64], network: impl Fn(u64) -> betweenness::streets::Network) {
    for seed in 0..seeds {
        let network = network(seed);
        for cost in COSTS {
            let options = varied(seed, &network, within(cost, radii));
            assert_matches_definition(&network, &options, &format!("seed {seed}"));
        }
    }
}

#[test]
fn towns_match_the_definition() {
    assert_all_match(36, &[300.0, 100.0, f64::INFINITY, 187.5, 650.0], |seed| {
        town(seed, 3 + seed as usize % 4)
    });
}

#[test]
fn towns_of_several_tasks_match_the_definition() {
    assert_all_match(3, &[325.0], |seed| town(seed, 14));
}

#[test]
fn long_chains_and_rings_match_the_definition() {
    assert_all_match(12, &[30.0, 200.0, 420.0], winding);
}

#[test]
fn tangles_match_the_definition() {
    assert_all_match(300, &[1.0, 2.5, 4.0, 7.0, f64::INFINITY], tangle);
}

#[test]
fn exact_grids_match_the_definition() {
    for (columns, rows) in [(2, 1), (2, 2), (9, 1), (7, 2), (8, 9)] {
        for cost in COSTS {
            let options = within(cost, &[99.9995, 100.0, 400.0, 900.0, f64::INFINITY]);
            assert_matches_definition(&grid(columns, rows), &options, &format!("{columns} by {rows}"));
        }
    }
}

#[test]
fn costs_too_large_for_the_lanes_match_the_definition() {
    for (scale, bend) in [(400.0, 0.0), (3000.0, 0.0), (1.0, 4000.0), (1.0, 900_000.0)] {
        assert_all_match(3, &[150.0 * scale, 500.0 * scale], |seed| {
            let mut network = town(seed, 5);
            network.lengths.iter_mut().for_each(|length| *length *= scale);
            network.bends.iter_mut().for_each(|own| *own += bend);
            network
        });
    }
}

#[test]
fn no_other_radius_and_no_team_changes_a_bit() {
    for (seed, cost) in [2, 3].into_iter().zip(COSTS) {
        let network = town(seed, 16);
        let options =
            StreetOptions { decay: Some(300.0), ..varied(seed, &network, within(cost, &[500.0, 200.0])) };
        let expected = score(&network, &options);
        assert!(score(&network, &StreetOptions { radii: vec![200.0], ..options.clone() })[0] == expected[1]);
        assert!(block_on(street_betweenness(&network, &options, &Team::native(3))).unwrap() == expected);
        for scores in on_peers(2, async |team| street_betweenness(&network, &options, team).await) {
            assert!(scores.unwrap() == expected);
        }
    }
}
