//! Seeded towns, drawn as lines through points.

use betweenness::streets::{Network, Way};
use fastrand::Rng;

pub type Point = [f64; 2];

/// The distance between neighbouring junctions of a town or a grid, in metres.
pub const BLOCK: f64 = 100.0;

/// Lines meet where their ends have the same coordinates.
pub fn drawn(lines: &[Vec<Point>]) -> Network {
    let (mut network, mut junctions) = (Network::default(), std::collections::HashMap::new());
    for line in lines {
        let steps: Vec<Point> =
            line.windows(2).map(|two| [two[1][0] - two[0][0], two[1][1] - two[0][1]]).collect();
        let bearings: Vec<f64> = steps.iter().map(|[east, north]| east.atan2(*north).to_degrees()).collect();
        let turn = |two: &[f64]| (((two[1] - two[0] + 540.0) % 360.0 - 180.0).abs() * 100.0).round() / 100.0;
        network.ends.push([line[0], line[line.len() - 1]].map(|point| {
            let next = junctions.len() as u32;
            *junctions.entry(point.map(|coordinate| (coordinate + 0.0).to_bits())).or_insert(next)
        }));
        network.lengths.push(steps.iter().map(|[east, north]| east.hypot(*north)).sum());
        network.headings.push([bearings[0], bearings[bearings.len() - 1]]);
        network.bends.push(bearings.windows(2).map(turn).sum());
    }
    Network { junction_count: junctions.len(), ..network }
}

fn lattice(columns: usize, rows: usize, mut place: impl FnMut(Point) -> Point) -> Vec<Vec<Point>> {
    let at = |index: usize| [(index % columns) as f64 * BLOCK, (index / columns) as f64 * BLOCK];
    let points: Vec<Point> = (0..columns * rows).map(|index| place(at(index))).collect();
    let across = (0..points.len()).filter(|index| (index + 1) % columns > 0).map(|index| (index, index + 1));
    let up = (columns..points.len()).map(|index| (index - columns, index));
    across.chain(up).map(|(from, to)| vec![points[from], points[to]]).collect()
}

/// An exact grid of junctions, where nearly all routes tie.
pub fn grid(columns: usize, rows: usize) -> Network {
    drawn(&lattice(columns, rows, |point| point))
}

/// About `side` by `side` junctions, with bends, chains, loops, dead ends, parallel segments, gaps and an island.
/// Even seeds keep to an exact lattice, so that routes tie. One seed in three has one-way streets.
pub fn town(seed: u64, side: usize) -> Network {
    let mut random = Rng::with_seed(seed);
    let noise = if seed.is_multiple_of(2) { 0.0 } else { 0.4 * BLOCK };
    let shake = |random: &mut Rng, point: Point| point.map(|value| value + noise * (random.f64() - 0.5));
    let mut lines = vec![vec![[-500.0, 0.0], [-400.0, 0.0]], vec![[-400.0, 0.0], [-400.0, 50.0]]];
    for line in lattice(side, side, |point| shake(&mut random, point)) {
        let (a, b) = (line[0], line[1]);
        let (east, north) = (b[0] - a[0], b[1] - a[1]);
        let at = |along: f64, aside: f64| {
            [a[0] + along * east - aside * north, a[1] + along * north + aside * east]
        };
        let mut near = |along: f64, aside: f64| shake(&mut random, at(along, aside));
        let (left, right, tip, middle) =
            (near(0.5, 0.25), near(0.5, -0.25), near(0.25, 0.375), near(0.5, 0.0));
        lines.extend(match random.u32(..20) {
            0..3 => vec![],
            3..5 => vec![vec![a, left, b]],
            5..7 => vec![vec![a, at(0.25, 0.0)], vec![at(0.25, 0.0), middle], vec![middle, b]],
            7 => vec![vec![a, left, b], vec![a, right, b]],
            8 => vec![line, vec![a, left, tip, a]],
            9 => vec![line, vec![a, tip]],
            10 => vec![vec![a, middle], vec![middle, b], vec![middle, left], vec![left, tip]],
            11 => vec![vec![a, middle], vec![middle, left, b, right, middle]],
            12 => vec![line, vec![a, left], vec![left, tip], vec![tip, a]],
            _ => vec![line],
        });
    }
    random.shuffle(&mut lines);
    lines.iter_mut().filter(|_| random.bool()).for_each(|line| line.reverse());
    let way = |_| [Way::AsDrawn, Way::Against].get(random.usize(..6)).copied().unwrap_or(Way::Both);
    Network { ways: seed.is_multiple_of(3).then(|| (0..lines.len()).map(way).collect()), ..drawn(&lines) }
}

/// Up to three rings of as many as 60 segments, which touch at the origin or not at all, and some of which are open.
/// One seed in three has one-way stretches.
pub fn winding(seed: u64) -> Network {
    let (mut random, mut lines, mut ways) = (Rng::with_seed(seed), Vec::new(), Vec::new());
    for ring in 0..random.u32(1..=3) {
        let (count, radius, shift) = (random.usize(2..60), f64::from(60 + 30 * ring), f64::from(ring / 2));
        let point = |index: usize| {
            let (sine, cosine) = ((index % count) as f64 / count as f64 * std::f64::consts::TAU).sin_cos();
            [radius * (cosine - 1.0) + shift, radius * sine]
        };
        let stretch = random.usize(..count)..random.usize(..2 * count);
        for index in random.usize(..2)..count {
            let is_turned = random.bool();
            lines.push(if is_turned {
                vec![point(index + 1), point(index)]
            } else {
                vec![point(index), point(index + 1)]
            });
            ways.push(if stretch.contains(&index) {
                [Way::AsDrawn, Way::Against][usize::from(is_turned)]
            } else {
                Way::Both
            });
        }
    }
    Network { ways: seed.is_multiple_of(3).then_some(ways), ..drawn(&lines) }
}

/// Segments between a few junctions, with lengths and headings that no map could have. Much ties, some lengths are
/// 0, and the straightest route may pass a segment twice.
pub fn tangle(seed: u64) -> Network {
    let mut random = Rng::with_seed(seed);
    let (junctions, count) = (random.u32(1..14), random.usize(1..20));
    let mut network = Network { junction_count: junctions as usize, ..Network::default() };
    for _ in 0..count {
        network.ends.push([(); 2].map(|()| random.u32(..junctions)));
        network.lengths.push(f64::from(random.u32(..4)));
        network.headings.push([(); 2].map(|()| 90.0 * f64::from(random.i32(-2..4))));
        network.bends.push(45.0 * f64::from(random.u32(..5) / 4));
    }
    let way = |_| [Way::AsDrawn, Way::Against, Way::Both, Way::Both][random.usize(..4)];
    Network { ways: seed.is_multiple_of(2).then(|| (0..count).map(way).collect()), ..network }
}
