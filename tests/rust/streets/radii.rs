//! Seeded towns and grids, at several radii and under every option.

use super::support::{COSTS, assert_matches_definition, varied, within};
use super::towns::{grid, town};

#[test]
fn towns_match_the_definition() {
    for seed in 0..48 {
        let network = town(seed, 3 + seed as usize % 5);
        for cost in COSTS {
            let options = varied(seed, &network, within(cost, &[300.0, 100.0, f64::INFINITY, 187.5, 650.0]));
            assert_matches_definition(&network, &options, &format!("seed {seed}"));
        }
    }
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
