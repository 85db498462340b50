//! The guarantee of sampled key players.

use super::paths::AllPaths;
use super::{players, small_case};
use crate::support::generate::path;
use betweenness::groups::key_players;
use betweenness::options::{Algorithm, Technique};
use betweenness::team::block_on;
use betweenness::{ErrorCode, Options, Team};

fn sampling(epsilon: f64, seed: u64, options: Options) -> Options {
    let without = vec![Technique::Fallback];
    Options { epsilon: Some(epsilon), seed, without, algorithm: Algorithm::Auto, ..options }
}

/// Each run may fail with probability 0.001, and its bounds are loose, so none should.
#[test]
fn the_guarantee_holds() {
    let (epsilon, mut estimates, mut worst) = (0.04, 0, 0f64);
    for seed in 0..150 {
        let (graph, options, _) = small_case(seed, 10);
        let options = sampling(
            epsilon,
            seed,
            Options { normalized: true, delta: Some(0.001), node_mass: None, ..options },
        );
        let all = AllPaths::new(&graph, &options);
        let found = players(&graph, graph.node_count.min(3), &options);
        let bounds = found.bounds.unwrap();
        for (index, &estimate) in found.covered.iter().enumerate() {
            let truth = all.covered(&found.nodes[..=index]);
            assert!(
                bounds.lower[index] <= truth + 1e-12 && truth <= bounds.upper[index] + 1e-12,
                "seed {seed}"
            );
            assert!(bounds.upper[index] - estimate <= epsilon && estimate - bounds.lower[index] <= epsilon);
            assert!(truth >= (1.0 - (-1f64).exp()) * all.best(index + 1) - epsilon, "seed {seed}");
            worst = worst.max((estimate - truth).abs());
        }
        assert!((found.total - all.total()).abs() <= epsilon, "seed {seed}");
        estimates += usize::from(!found.report.info.exact);
    }
    assert!(estimates > 100 && worst > epsilon / 20.0, "{estimates} estimates, off by at most {worst}");
}

#[test]
fn the_exact_choice_is_made_where_it_costs_less() {
    let found = players(&path(50), 2, &Options { epsilon: Some(0.001), ..Options::default() });
    assert!(found.report.info.exact);
    assert_eq!(found.bounds.unwrap().upper, players(&path(50), 2, &Options::default()).covered);
}

#[test]
fn noise_is_named_and_a_sample_past_the_memory_is_refused() {
    let found = players(&crate::support::generate::grid(30), 1, &sampling(0.9, 1, Options::default()));
    assert!(found.report.warnings[0].contains("margin of error"));
    let refusal =
        block_on(key_players(&path(500), 2, &sampling(1e-4, 1, Options::default()), &Team::native(1)));
    assert_eq!(refusal.unwrap_err().code, ErrorCode::LimitExceeded);
}
