//! The corners of the definitions, with scores worked out by hand.

use super::support::{COSTS, score, within};
use super::towns::{Point, drawn, grid};
use crate::support::assert_close;
use betweenness::streets::{Cost, Network, StreetOptions, StreetScores, Way, street_betweenness};
use betweenness::team::block_on;
use betweenness::{ErrorCode, Team};

fn streets(lines: &[&[Point]]) -> Network {
    drawn(&lines.iter().map(|line| line.to_vec()).collect::<Vec<_>>())
}

/// At a finite radius that holds every trip, and again in the whole network, which must agree.
fn score_all(network: &Network, cost: Cost) -> StreetScores {
    let nearly_all = network.lengths.iter().sum::<f64>() - 0.01;
    let mut scores = score(network, &within(cost, &[nearly_all, f64::INFINITY]));
    super::support::assert_alike(&scores[..1], &scores[1..], "a radius that holds everything");
    scores.remove(0)
}

#[test]
fn a_segment_reached_at_both_ends_shares_its_trips_by_routes() {
    // A square of which one side is doubled: of the three routes between its neighbours, each passes one segment.
    let mut square = grid(2, 2);
    square.ends.push(square.ends[0]);
    square.lengths.push(100.0);
    square.headings.push(square.headings[0]);
    square.bends.push(0.0);
    for cost in COSTS {
        assert_close(
            &score_all(&square, cost).betweenness,
            &[1.0 / 3.0, 1.0 / 3.0, 1.0, 1.0, 1.0 / 3.0],
            "square",
        );
    }
}

#[test]
fn of_equal_angles_the_shorter_route_wins() {
    let network = streets(&[
        &[[-100.0, 0.0], [0.0, 0.0]],
        &[[0.0, 0.0], [0.0, 50.0], [100.0, 50.0], [100.0, 0.0]],
        &[[0.0, 0.0], [0.0, -50.001], [100.0, -50.001], [100.0, 0.0]],
        &[[100.0, 0.0], [200.0, 0.0]],
    ]);
    let scores = score_all(&network, Cost::Angular);
    assert_eq!(scores.betweenness, [0.0, 1.0, 0.0, 0.0]);
    // A turn and half of the bends to each way round, and 360 degrees to the far side.
    assert_eq!(scores.farness[0], 180.0 + 180.0 + 360.0);
    assert_close(&scores.nach.unwrap()[1..2], &[3f64.ln() / (540.0 / 90.0 + 3f64).ln()], "nach");
}

#[test]
fn an_angular_route_keeps_within_the_radius() {
    // The straighter way between the first and the last segment is far longer.
    let network = streets(&[
        &[[0.0, 10.0], [0.0, 0.0]],
        &[[0.0, 0.0], [5.0, 5.0], [10.0, 0.0]],
        &[[0.0, 0.0], [0.0, -500.0], [10.0, -500.0], [10.0, 0.0]],
        &[[10.0, 0.0], [10.0, 10.0]],
    ]);
    let scores = score(&network, &within(Cost::Angular, &[509.999, 510.0]));
    assert_eq!(scores[0].betweenness, [0.0, 1.0, 0.0, 0.0]);
    assert_eq!(scores[1].betweenness, [0.0, 0.0, 1.0, 0.0]);

    // Its decay is still that of the shortest route.
    let decayed = score(&network, &StreetOptions { decay: Some(20.0), ..within(Cost::Angular, &[510.0]) });
    assert_close(&decayed[0].betweenness, &[0.0, 0.0, (-24.142f64 / 20.0).exp(), 0.0], "decay");
    assert_eq!((&decayed[0].reach, &decayed[0].farness), (&scores[1].reach, &scores[1].farness));
}

#[test]
fn a_radius_is_inclusive_from_middle_to_middle() {
    let network = Network { lengths: vec![0.1, 0.1, 2.11], ..grid(4, 1) };
    for cost in COSTS {
        let reach = |radius| score(&network, &within(cost, &[radius]))[0].reach[0];
        assert_eq!([0.0999, 0.1, 1.2049, 1.205].map(reach), [0.0, 1.0, 1.0, 2.0]);
    }
}

#[test]
fn a_segment_counts_as_a_millimetre_at_least() {
    let scores = score_all(&Network { lengths: vec![10.0, 0.0, 0.0004, 10.0], ..grid(5, 1) }, Cost::Metric);
    assert_eq!(scores.betweenness, [0.0, 2.0, 2.0, 0.0]);
    assert_close(&scores.farness[..1], &[5.0005 + 5.0015 + 10.002], "farness");
}

#[test]
fn one_way_streets_count_ordered_pairs() {
    let road = Network { ways: Some(vec![Way::Both; 3]), ..grid(4, 1) };
    let one_way = Network { ways: Some(vec![Way::Both, Way::Against, Way::Both]), ..grid(4, 1) };
    for cost in COSTS {
        assert_eq!(score_all(&road, cost).betweenness, [0.0, 2.0, 0.0]);
        let scores = score_all(&one_way, cost);
        assert_eq!((scores.betweenness, scores.reach), (vec![0.0, 1.0, 0.0], vec![0.0, 1.0, 2.0]));
    }
}

#[test]
fn networks_with_no_trips_score_nothing() {
    for cost in COSTS {
        let options = within(cost, &[50.0, f64::INFINITY]);
        assert!(score(&Network::default(), &options).iter().all(|scores| scores.reach.is_empty()));
        for scores in score(&grid(4, 1), &StreetOptions { closed: vec![0, 1, 2, 1], ..options }) {
            assert_eq!([scores.betweenness, scores.reach, scores.farness], [[0.0; 3]; 3]);
        }
    }
}

#[test]
fn a_steep_decay_leaves_nothing() {
    for cost in COSTS {
        let options = StreetOptions { decay: Some(1e-300), ..within(cost, &[300.0]) };
        assert_eq!(score(&grid(3, 3), &options)[0].betweenness, [0.0; 12]);
    }
}

#[test]
fn routes_past_the_range_of_a_float_are_counted() {
    // Each stage is two segments side by side, so the ends have 2¹⁰³⁸ routes.
    let stages = 1040;
    let network = Network {
        junction_count: stages + 1,
        ends: (0..2 * stages as u32).map(|segment| [segment / 2, segment / 2 + 1]).collect(),
        lengths: vec![1.0; 2 * stages],
        headings: vec![[0.0; 2]; 2 * stages],
        bends: vec![0.0; 2 * stages],
        ways: None,
    };
    let expected: Vec<f64> =
        (0..2 * stages).map(|at| (2 * (at / 2) * (stages - 1 - at / 2)) as f64).collect();
    for cost in COSTS {
        assert_close(&score(&network, &within(cost, &[stages as f64]))[0].betweenness, &expected, "stages");
    }
}

#[test]
fn bad_input_is_refused_by_name() {
    let (road, fine) = (|| grid(3, 1), StreetOptions::default);
    let star = Network {
        junction_count: 1,
        ends: vec![[0, 0]; 4000],
        lengths: vec![1.0; 4000],
        headings: vec![[0.0; 2]; 4000],
        bends: vec![0.0; 4000],
        ways: None,
    };
    let cases = [
        (road(), within(Cost::Metric, &[]), ErrorCode::InvalidOption, "`radii`"),
        (road(), within(Cost::Metric, &[f64::NAN]), ErrorCode::InvalidOption, "`radii`"),
        (road(), StreetOptions { decay: Some(0.0), ..fine() }, ErrorCode::InvalidOption, "`decay`"),
        (road(), StreetOptions { masses: Some(vec![1.0]), ..fine() }, ErrorCode::InvalidOption, "`mass`"),
        (
            road(),
            StreetOptions { masses: Some(vec![1.0, -1.0]), ..fine() },
            ErrorCode::InvalidOption,
            "`mass`",
        ),
        (road(), StreetOptions { closed: vec![2], ..fine() }, ErrorCode::InvalidOption, "segment 2"),
        (Network { bends: vec![0.0], ..road() }, fine(), ErrorCode::InvalidGraph, "2 segments"),
        (Network { junction_count: 2, ..road() }, fine(), ErrorCode::InvalidGraph, "segment 1 ends"),
        (
            Network { lengths: vec![1.0, f64::NAN], ..road() },
            fine(),
            ErrorCode::InvalidGraph,
            "segment 1 is NaN",
        ),
        (star, fine(), ErrorCode::LimitExceeded, "at one junction"),
    ];
    for (network, options, code, words) in cases {
        let error = block_on(street_betweenness(&network, &options, &Team::native(1))).unwrap_err();
        assert!(error.code == code && error.message.contains(words), "{error:?}");
    }
}
