//! Joining lines, against a plain quadratic version in whole numbers.

use betweenness::formats::streets::{APART, Join, JoinOptions, Lines, Point, Segments, join};
use std::collections::{BTreeSet, HashMap};

fn lines_of(lines: &[&[Point]]) -> Lines {
    let starts = (0..=lines.len()).map(|count| lines[..count].iter().map(|line| line.len() as u32).sum());
    Lines { points: lines.concat(), starts: starts.collect(), ..Lines::default() }
}

fn joined(lines: Lines, how: Join, snap: f64) -> Segments {
    join(lines, JoinOptions { join: how, snap: Some(snap) }).unwrap()
}

fn on_earth(lines: &[&[Point]], how: Join) -> Segments {
    joined(Lines { geographic: true, ..lines_of(lines) }, how, 0.01)
}

fn says(segments: &Segments, words: &str) -> bool {
    segments.warnings.iter().any(|warning| warning.contains(words))
}

type Spot = [i64; 2];

/// Metres between the points of the random drawings. All their crossings are then at whole metres.
const STEP: i64 = 232_792_560;

/// The points of the edge from `a` to `b` that the edge from `c` to `d` crosses, or touches with an end.
fn plain_contacts([a, b]: [Spot; 2], [c, d]: [Spot; 2]) -> Vec<Spot> {
    let side = |a: Spot, b: Spot, c: Spot| {
        let [ab, ac] = [b, c].map(|to| [0, 1].map(|axis| (to[axis] - a[axis]) / STEP));
        ab[0] * ac[1] - ab[1] * ac[0]
    };
    let lies_on =
        |[from, to]: [Spot; 2], at: Spot| side(from, to, at) == 0 && from.min(to) <= at && at <= from.max(to);
    let mut found: Vec<Spot> =
        [a, b, c, d].into_iter().filter(|&at| lies_on([a, b], at) && lies_on([c, d], at)).collect();
    let (before, after) = (side(c, d, a), side(c, d, b));
    if before * after < 0 && side(a, b, c) * side(a, b, d) < 0 {
        assert_eq!(STEP % (before - after), 0);
        found.push([0, 1].map(|axis| a[axis] + (b[axis] - a[axis]) / (before - after) * before));
    }
    found
}

fn without_repeats(lines: Vec<Vec<Spot>>) -> Vec<Vec<Spot>> {
    let mut seen = BTreeSet::new();
    let is_new = |line: &Vec<Spot>| seen.insert(line.clone().min(line.iter().rev().copied().collect()));
    lines.into_iter().filter(|line| line.len() > 1).filter(is_new).collect()
}

/// Puts every contact into both lines as a point, and then cuts at the points that occur twice.
fn plain_join(mut lines: Vec<Vec<Spot>>, how: Join) -> Vec<Vec<Spot>> {
    lines.iter_mut().for_each(Vec::dedup);
    lines = without_repeats(lines);
    if how == Join::Crossings {
        let edges: Vec<[Spot; 2]> = lines.iter().flat_map(|line| line.array_windows().copied()).collect();
        for line in &mut lines {
            let contacts = |&edge: &[Spot; 2]| {
                let mut found: Vec<Spot> =
                    edges.iter().flat_map(|&other| plain_contacts(edge, other)).collect();
                found.sort_by_key(|at| (at[0] - edge[0][0]).abs() + (at[1] - edge[0][1]).abs());
                found
            };
            *line = line.array_windows().flat_map(contacts).collect();
            line.dedup();
        }
    }
    let all = lines.concat();
    let mut segments = Vec::new();
    for line in &lines {
        let is_shared =
            |at: usize| how != Join::Ends && all.iter().filter(|&&spot| spot == line[at]).count() > 1;
        let cuts: Vec<usize> =
            (0..line.len()).filter(|&at| at == 0 || at + 1 == line.len() || is_shared(at)).collect();
        segments.extend(cuts.windows(2).map(|pair| line[pair[0]..=pair[1]].to_vec()));
    }
    without_repeats(segments)
}

#[test]
fn random_drawings_join_as_the_plain_version_does() {
    // A grid of 4 by 4 points is full of overlaps, rings, spikes and lines through one point.
    let metres = |spot: Spot| spot.map(|part| part as f64 / STEP as f64 * 100.0);
    for seed in 0..600 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut lines = vec![vec![[0, 0], [STEP, 2 * STEP]]];
        for _ in 0..random.usize(1..9) {
            lines.push((0..random.usize(2..6)).map(|_| [0; 2].map(|_| STEP * random.i64(0..4))).collect());
        }
        let drawn: Vec<Vec<Point>> =
            lines.iter().map(|line| line.iter().copied().map(metres).collect()).collect();
        for how in [Join::Vertices, Join::Ends, Join::Crossings] {
            let found = joined(lines_of(&drawn.iter().map(Vec::as_slice).collect::<Vec<_>>()), how, 0.01);
            let wanted = plain_join(lines.clone(), how);
            assert_eq!(found.lengths.len(), wanted.len(), "{how:?} of {drawn:?}");
            let mut junctions = HashMap::new();
            for (segment, spots) in wanted.iter().enumerate() {
                let points: Vec<Point> = spots.iter().copied().map(metres).collect();
                let traced =
                    &found.points[found.starts[segment] as usize..found.starts[segment + 1] as usize];
                let steps: Vec<Point> =
                    points.windows(2).map(|p| [p[1][0] - p[0][0], p[1][1] - p[0][1]]).collect();
                let angle =
                    |a: Point, b: Point| (a[0] * b[1] - a[1] * b[0]).atan2(a[0] * b[0] + a[1] * b[1]).abs();
                let turns = steps
                    .windows(2)
                    .map(|pair| (angle(pair[0], pair[1]).to_degrees() * 100.0).round() / 100.0);
                let mut errors = vec![
                    found.lengths[segment] - steps.iter().map(|[x, y]| x.hypot(*y)).sum::<f64>(),
                    found.bends[segment] - turns.sum::<f64>(),
                    traced.len() as f64 - points.len() as f64,
                ];
                errors.extend(traced.as_flattened().iter().zip(points.as_flattened()).map(|(a, b)| a - b));
                for (side, (spot, step)) in
                    [(spots[0], steps[0]), (spots[steps.len()], steps[steps.len() - 1])]
                        .into_iter()
                        .enumerate()
                {
                    errors.push(angle(found.headings[segment][side].to_radians().sin_cos().into(), step));
                    let fresh = junctions.len() as u32;
                    errors.push(f64::from(
                        found.ends[segment][side].abs_diff(*junctions.entry(spot).or_insert(fresh)),
                    ));
                }
                assert!(
                    errors.iter().all(|error| error.abs() < 1e-6),
                    "{how:?} of {drawn:?}: {segment} {errors:?}"
                );
            }
        }
    }
}

#[test]
fn ends_within_snap_meet_as_all_pairs_say() {
    for seed in 0..50 {
        let mut random = fastrand::Rng::with_seed(seed);
        // Each line has an end in each of two fields, and a point of its own far between them.
        let mut line = |number: i32| {
            let [from, to] = [0.0, 1000.0].map(|x| [x + 30.0 * random.f64(), 30.0 * random.f64()]);
            [from, [500.0, 10.0 * f64::from(number)], to]
        };
        let lines: Vec<[Point; 3]> = (0..60).map(&mut line).collect();
        let ends: Vec<Point> = lines.iter().flat_map(|line| [line[0], line[2]]).collect();
        let mut labels: Vec<usize> = (0..ends.len()).collect();
        for (one, other) in (0..ends.len()).flat_map(|one| (0..one).map(move |other| (one, other))) {
            if (ends[one][0] - ends[other][0]).hypot(ends[one][1] - ends[other][1]) <= 3.0 {
                let (old, new) = (labels[one], labels[other]);
                labels.iter_mut().filter(|label| **label == old).for_each(|label| *label = new);
            }
        }
        let found =
            joined(lines_of(&lines.iter().map(|line| &line[..]).collect::<Vec<_>>()), Join::Vertices, 3.0);
        let junctions = found.ends.as_flattened();
        for (one, other) in (0..ends.len()).flat_map(|one| (0..one).map(move |other| (one, other))) {
            assert_eq!(junctions[one] == junctions[other], labels[one] == labels[other]);
        }
    }
}

#[test]
fn lengths_and_bearings_are_those_of_the_ellipsoid() {
    // The metres and azimuths are GeographicLib's.
    for (from, to, metres, bearings) in [
        ([5.57, 50.63], [5.58, 50.64], 1318.32318, [32.4516, 32.4593]),
        ([0.0, 0.0], [0.0, 0.01], 1105.74276, [0.0000, 0.0000]),
        ([-70.9, -53.2], [-71.9, -53.0], 70582.49927, [287.9810, 288.7807]),
        ([179.999, -17.0], [-179.999, -17.001], 240.00911, [117.4587, 117.4581]),
        ([10.0, 89.999], [130.0, 89.998], 295.51449, [40.8934, 160.8934]),
    ] {
        let found = on_earth(&[&[from, to]], Join::Vertices);
        assert!((found.lengths[0] / metres - 1.0f64).abs() < 1e-6, "{from:?}: {:?}", found.lengths);
        let is_near = |(found, wanted): (&f64, f64)| (found - wanted).abs() < 1e-3;
        assert!(found.headings[0].iter().zip(bearings).all(is_near), "{from:?}: {:?}", found.headings);
    }
}

#[test]
fn an_end_touches_a_long_line_however_that_was_drawn_straight() {
    // Over 2 km at this latitude, the geodesic lies 14 cm north of the parallel.
    let long = [[0.0, 60.0], [0.036, 60.0]];
    for latitude in [60.0, 60.000_001_22] {
        let found = on_earth(&[&long, &[[0.018, 60.01], [0.018, latitude]]], Join::Crossings);
        assert_eq!(found.ends, [[0, 1], [1, 2], [3, 1]]);
        assert_eq!(found.headings[0][1], found.headings[1][0]);
    }
}

#[test]
fn repeats_allow_each_way_that_any_does() {
    let (there, back) = ([[0.0, 0.0], [5.0, 1.0], [9.0, 0.0]], [[9.0, 0.0], [5.0, 1.0], [0.001, 0.0]]);
    let exactly_back = [there[2], there[1], there[0]];
    for (second, ways, wanted) in [
        (there, [1, 1], 1),
        (there, [1, 2], 0),
        (exactly_back, [1, 1], 0),
        (exactly_back, [2, 1], 2),
        (back, [1, 1], 0),
    ] {
        let found =
            joined(Lines { ways: Some(ways.into()), ..lines_of(&[&there, &second]) }, Join::Ends, 0.01);
        assert_eq!((found.ways, found.repeats), (vec![wanted], vec![[0, 1]]), "{second:?} {ways:?}");
    }
}

#[test]
fn warnings_offer_what_mends_the_network() {
    let street = [[0.0, 0.0], [50.0, 0.0], [100.0, 0.0]];
    let with = |other: [Point; 2]| lines_of(&[&street, &other]);
    for (other, advice, how, snap) in [
        ([[20.0, -9.0], [20.0, 9.0]], "in 1 place, as at x 20.0, y 0.0", Join::Crossings, 0.01),
        ([[20.0, 0.0], [20.0, 9.0]], "pass `join: 'crossings'`", Join::Crossings, 0.01),
        ([[100.45, 0.0], [120.0, 0.0]], "2 dead ends nearly meet", Join::Ends, 0.5),
        ([[50.0, 0.45], [50.0, 9.0]], "pass `snap: 0.5`", Join::Vertices, 0.5),
        ([[20.0, 0.45], [20.0, 9.0]], "pass `snap: 0.5` and `join: 'crossings'`", Join::Crossings, 0.5),
    ] {
        let found = joined(with(other), Join::Vertices, 0.01);
        assert!(says(&found, advice) && says(&found, "2 separate parts"), "{:?}", found.warnings);
        assert_eq!((found.warnings.len(), found.notes.len()), (2, 0));
        assert_eq!(joined(with(other), how, snap).warnings, [""; 0]);
    }
    for (levels, how) in
        [([1, APART], Join::Vertices), ([1, 2], Join::Vertices), ([APART, 1], Join::Crossings)]
    {
        let found =
            joined(Lines { levels: Some(levels.into()), ..with([[20.0, -9.0], [20.0, 9.0]]) }, how, 0.01);
        assert!(found.lengths.len() == 2 && !says(&found, "cross"));
    }
    let short = joined(with([[100.0, 0.0], [103.0, 0.0]]), Join::Vertices, 5.0);
    assert!(says(&short, "1 short segment, 3.00 m") && short.notes.is_empty());
}

#[test]
fn ids_and_not_positions_say_which_points_are_one() {
    let lines = lines_of(&[&[[0.0, 0.0], [5.0, 0.0], [5.0, 0.0], [9.0, 0.0]], &[[5.0, 0.0], [5.0, 5.0]]]);
    for (id, count) in [(2.0, 3), (3.0, 3), (7.0, 2)] {
        let lines = Lines { point_ids: Some(vec![1.0, 2.0, 3.0, 4.0, id, 5.0]), ..lines.clone() };
        assert_eq!(
            join(lines, JoinOptions { join: Join::Vertices, snap: None }).unwrap().lengths.len(),
            count
        );
    }
}

#[test]
fn long_slanting_lines_stay_within_the_budget_of_a_search() {
    // A long line's box holds most of the 100,000 short ones, and so many pairs would be refused.
    let mut points = vec![[0.0, 50.0], [40_000.0, 50.0]];
    for x in (0..2000).map(|line| 5.0 * f64::from(line)) {
        points.extend([[x, 0.0], [x + 30_000.0, 30_000.0]]);
        let short = |y: f64| [[x + y + 2.5, y], [x + y + 3.5, y + 1.0]];
        points.extend((0..50).flat_map(|step| short(10_000.0 + 200.0 * f64::from(step))));
    }
    let starts = (0..=points.len() as u32).step_by(2).collect();
    assert_eq!(
        joined(Lines { points, starts, ..Lines::default() }, Join::Crossings, 0.01).lengths.len(),
        106_001
    );
}
