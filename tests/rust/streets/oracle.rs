//! Street scores straight from their definitions, with nothing of the crate but its input and output types.
//!
//! Costs come from relaxing every turn until nothing changes. Each pair of segments is then taken alone: the
//! share of its trip that passes a segment is the routes to it times the routes on from it, over all routes.

use betweenness::streets::{Cost, Network, StreetOptions, StreetScores, Way};

/// Halves of a hundredth of a degree, then half millimetres.
type Price = (i64, i64);

/// A segment, travelled one way.
#[derive(Clone, Copy)]
struct Pass {
    segment: usize,
    from: u32,
    to: u32,
    heading_in: f64,
    heading_out: f64,
}

fn passes(network: &Network, closed: &[u32]) -> Vec<Pass> {
    let mut passes = Vec::new();
    for segment in (0..network.ends.len()).filter(|&segment| !closed.contains(&(segment as u32))) {
        let ([first, last], [start, end]) = (network.ends[segment], network.headings[segment]);
        let way = network.ways.as_ref().map_or(Way::Both, |ways| ways[segment]);
        if way != Way::Against {
            passes.push(Pass { segment, from: first, to: last, heading_in: start, heading_out: end });
        }
        if way != Way::AsDrawn {
            passes.push(Pass {
                segment,
                from: last,
                to: first,
                heading_in: end + 180.0,
                heading_out: start + 180.0,
            });
        }
    }
    passes
}

/// From the middle of one pass to the middle of the next.
fn moves(network: &Network, passes: &[Pass], cost: Cost) -> Vec<(usize, usize, Price)> {
    let millimetres = |pass: &Pass| ((network.lengths[pass.segment] * 1000.0).round() as i64).max(1);
    let bend = |pass: &Pass| (network.bends[pass.segment] * 100.0).round() as i64;
    let mut moves = Vec::new();
    for (before, a) in passes.iter().enumerate() {
        for (after, b) in passes.iter().enumerate().filter(|(_, b)| a.to == b.from && a.segment != b.segment)
        {
            let turn = ((b.heading_in - a.heading_out + 180.0).rem_euclid(360.0) - 180.0).abs();
            let angle = bend(a) + 2 * (turn * 100.0).round() as i64 + bend(b);
            moves.push((
                before,
                after,
                (if cost == Cost::Angular { angle } else { 0 }, millimetres(a) + millimetres(b)),
            ));
        }
    }
    moves
}

fn prices(passes: &[Pass], moves: &[(usize, usize, Price)], source: usize) -> Vec<Option<Price>> {
    let mut prices: Vec<_> = passes.iter().map(|pass| (pass.segment == source).then_some((0, 0))).collect();
    loop {
        let before = prices.clone();
        for &(tail, head, (angle, length)) in moves {
            let offer = prices[tail].map(|price| (price.0 + angle, price.1 + length));
            prices[head] = prices[head].into_iter().chain(offer).min();
        }
        if prices == before {
            return prices;
        }
    }
}

fn at_radius(network: &Network, options: &StreetOptions, radius: f64) -> StreetScores {
    let (count, passes) = (network.ends.len(), passes(network, &options.closed));
    let (metric_moves, own_moves) =
        (moves(network, &passes, Cost::Metric), moves(network, &passes, options.cost));
    let mass = |segment: usize| options.masses.as_ref().map_or(1.0, |masses| masses[segment]);
    let best = |prices: &[Option<Price>], segment: usize| {
        passes
            .iter()
            .zip(prices)
            .filter(|(pass, _)| pass.segment == segment)
            .filter_map(|(_, price)| *price)
            .min()
    };
    let (mut choice, mut reach, mut farness) = (vec![0.0; count], vec![0.0; count], vec![0.0; count]);
    for source in 0..count {
        let shortest = prices(&passes, &metric_moves, source);
        let metres = |segment| best(&shortest, segment).map(|price| price.1 as f64 / 2000.0);
        let near: Vec<_> =
            (0..count).map(|segment| metres(segment).filter(|&metres| metres <= radius)).collect();
        let mut moves = own_moves.clone();
        moves.retain(|&(_, head, _)| near[passes[head].segment].is_some());
        let prices = prices(&passes, &moves, source);
        moves.retain(|&(tail, head, (angle, length))| {
            prices[tail].is_some_and(|price| Some((price.0 + angle, price.1 + length)) == prices[head])
        });
        moves.sort_by_key(|&(tail, _, _)| prices[tail]);
        let mut routes_to: Vec<f64> = passes.iter().map(|pass| f64::from(pass.segment == source)).collect();
        moves.iter().for_each(|&(tail, head, _)| routes_to[head] += routes_to[tail]);

        for target in (0..count).filter(|&target| target != source) {
            let Some(metres) = near[target] else { continue };
            let price = best(&prices, target).unwrap();
            reach[source] += mass(target);
            farness[source] +=
                mass(target) * if options.cost == Cost::Angular { price.0 as f64 / 200.0 } else { metres };
            let is_end = |pass: usize| passes[pass].segment == target && prices[pass] == Some(price);
            let mut routes_on: Vec<f64> = (0..passes.len()).map(|pass| f64::from(is_end(pass))).collect();
            let routes: f64 = routes_to.iter().zip(&routes_on).map(|(to, on)| to * on).sum();
            moves.iter().rev().for_each(|&(tail, head, _)| routes_on[tail] += routes_on[head]);
            let trip =
                mass(source) * mass(target) * options.decay.map_or(1.0, |decay| (-metres / decay).exp());
            for (index, pass) in passes.iter().enumerate() {
                if pass.segment != source && pass.segment != target {
                    choice[pass.segment] += trip * routes_to[index] * routes_on[index] / routes;
                }
            }
        }
    }
    let nach = (0..count).map(|segment| choice[segment].ln_1p() / (farness[segment] / 90.0 + 3.0).ln());
    let nach = (options.cost == Cost::Angular).then(|| nach.collect());
    let share = if network.ways.is_some() { 1.0 } else { 0.5 };
    StreetScores { betweenness: choice.iter().map(|choice| choice * share).collect(), reach, farness, nach }
}

/// For each radius. It takes time cubic in the segments: a few hundred are plenty.
pub fn by_definition(network: &Network, options: &StreetOptions) -> Vec<StreetScores> {
    options.radii.iter().map(|&radius| at_radius(network, options, radius)).collect()
}
