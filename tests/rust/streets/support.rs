use super::oracle::by_definition;
use crate::support::assert_close;
use betweenness::Team;
use betweenness::streets::{Cost, Network, StreetOptions, StreetScores, street_betweenness};
use betweenness::team::block_on;

pub const COSTS: [Cost; 2] = [Cost::Metric, Cost::Angular];

pub fn within(cost: Cost, radii: &[f64]) -> StreetOptions {
    StreetOptions { cost, radii: radii.to_vec(), ..StreetOptions::default() }
}

pub fn score(network: &Network, options: &StreetOptions) -> Vec<StreetScores> {
    block_on(street_betweenness(network, options, &Team::native(1))).unwrap()
}

/// Masses (some of them 0), decay and closed segments, each for about half of the seeds.
pub fn varied(seed: u64, network: &Network, options: StreetOptions) -> StreetOptions {
    let (mut random, count) = (fastrand::Rng::with_seed(seed), network.segment_count());
    let mass = |random: &mut fastrand::Rng| if random.u32(..5) == 0 { 0.0 } else { 10.0 * random.f64() };
    StreetOptions {
        masses: random.bool().then(|| (0..count).map(|_| mass(&mut random)).collect()),
        decay: random.bool().then(|| 50.0 + 500.0 * random.f64()),
        closed: (0..random.u32(..2) * 4).map(|_| random.u32(..count as u32)).collect(),
        ..options
    }
}

#[track_caller]
pub fn assert_alike(found: &[StreetScores], expected: &[StreetScores], context: &str) {
    assert_eq!(found.len(), expected.len(), "{context}");
    for (index, (found, expected)) in found.iter().zip(expected).enumerate() {
        let about = |measure: &str| format!("{measure} at radius {index}, {context}");
        assert_close(&found.reach, &expected.reach, &about("reach"));
        assert_close(&found.farness, &expected.farness, &about("farness"));
        assert_close(&found.betweenness, &expected.betweenness, &about("betweenness"));
        let [found, expected] = [found, expected].map(|scores| scores.nach.as_deref().unwrap_or(&[]));
        assert_close(found, expected, &about("nach"));
    }
}

#[track_caller]
pub fn assert_matches_definition(network: &Network, options: &StreetOptions, context: &str) {
    let context = format!("{:?}, {context}", options.cost);
    assert_alike(&score(network, options), &by_definition(network, options), &context);
}
