//! The betweenness of street segments, by shortest and by least-angle routes, within several radii.
//!
//! A trip runs from the middle of one segment to the middle of another, and credits the segments between. From
//! each source only the segments within the radius exist, measured by the shortest route under both costs.
//! `docs/street-scores.md` has the definitions in full.

mod local;
mod network;
mod single;
mod trips;
mod turns;
mod whole;

pub use network::{Network, Way};
pub use trips::Cost;
pub use turns::Turns;

use crate::{Error, ErrorCode, Result, Team};
use local::Local;
use std::cell::LazyCell;
use trips::{Sums, Trips};
use turns::{UNITS_PER_DEGREE, UNITS_PER_METRE};

/// For progress: about as many pairs of segments as a radius scores in the time that the whole network takes. The
/// factors are fitted to cities, within a factor of two.
fn whole_work(segments: u64, cost: Cost) -> u64 {
    segments * segments.isqrt() * if cost == Cost::Metric { 22 } else { 50 }
}

#[derive(Clone, Debug)]
pub struct StreetOptions {
    pub cost: Cost,
    /// In metres, in any order. An infinite one holds the whole network.
    pub radii: Vec<f64>,
    /// One for each segment. By default 1.
    pub masses: Option<Vec<f64>>,
    /// The metres over which a trip's weight falls to 1/e.
    pub decay: Option<f64>,
    /// Segments that no trip uses.
    pub closed: Vec<u32>,
}

impl Default for StreetOptions {
    fn default() -> Self {
        Self { cost: Cost::Metric, radii: vec![f64::INFINITY], masses: None, decay: None, closed: Vec::new() }
    }
}

/// One radius's scores, by segment.
#[derive(Clone, Debug, PartialEq)]
pub struct StreetScores {
    /// Over ordered pairs, and halved unless one-way streets are obeyed.
    pub betweenness: Vec<f64>,
    /// The mass of the other segments within the radius.
    pub reach: Vec<f64>,
    /// The sum of mass times cost to them, in metres or degrees.
    pub farness: Vec<f64>,
    /// Under angular cost: normalised angular choice.
    pub nach: Option<Vec<f64>>,
}

/// The scores at each of the radii, in their order.
///
/// ```
/// use betweenness::streets::{Network, StreetOptions, street_betweenness};
/// use betweenness::{Team, team::block_on};
///
/// let road = Network {
///     junction_count: 4,
///     ends: vec![[0, 1], [1, 2], [2, 3]],
///     lengths: vec![100.0; 3],
///     headings: vec![[90.0; 2]; 3],
///     bends: vec![0.0; 3],
///     ways: None,
/// };
/// let options = StreetOptions { radii: vec![100.0, 200.0], ..StreetOptions::default() };
/// let scores = block_on(street_betweenness(&road, &options, &Team::native(2)))?;
/// assert_eq!(scores[0].reach, [1.0, 2.0, 1.0]);
/// assert_eq!(scores[1].betweenness, [0.0, 1.0, 0.0]);
/// # Ok::<(), betweenness::Error>(())
/// ```
pub async fn street_betweenness(
    network: &Network,
    options: &StreetOptions,
    team: &Team,
) -> Result<Vec<StreetScores>> {
    let count = network.segment_count();
    options.check(count)?;
    let trips = Trips {
        turns: Turns::new(network, &options.closed)?,
        cost: options.cost,
        masses: options.masses.clone().unwrap_or_else(|| vec![1.0; count]),
        decay: options.decay.filter(|decay| decay.is_finite()),
    };
    // No route is longer than all the streets together.
    let longest = 2.0 * trips.turns.half_lengths.iter().sum::<f64>();
    let limits = options.radii.iter().map(|&radius| Some(limit(radius)).filter(|&limit| limit < longest));
    let local = LazyCell::new(|| Local::new(&trips));
    let plan = |limit: Option<f64>| {
        (limit, limit.map_or_else(|| whole_work(count as u64, options.cost), |limit| local.work(limit)))
    };
    let runs: Vec<_> = limits.map(plan).collect();
    team.progress().expect(runs.iter().map(|(_, work)| work).sum());
    let mut scores = Vec::new();
    for (limit, work) in runs {
        let sums = match limit {
            Some(limit) => local.sums(limit, work, team).await?,
            None => whole::sums(&trips, work, team).await?,
        };
        scores.push(StreetScores::new(sums, options.cost, network.ways.is_some()));
    }
    Ok(scores)
}

/// The longest distance in the turn graph that lies within a radius. The margin forgives a decimal's rounding.
fn limit(radius: f64) -> f64 {
    (radius * UNITS_PER_METRE * (1.0 + 4.0 * f64::EPSILON)).floor()
}

impl StreetOptions {
    fn check(&self, segment_count: usize) -> Result<()> {
        let is_mass = |mass: &f64| *mass == 0.0 || (1e-50..=1e50).contains(mass);
        let are_masses = |masses: &Vec<f64>| masses.len() == segment_count && masses.iter().all(is_mass);
        let fault = if self.radii.is_empty() || !self.radii.iter().all(|&radius| radius > 0.0) {
            "`radii` needs one distance or more, each above 0"
        } else if !self.decay.is_none_or(|decay| decay > 0.0) {
            "`decay` needs a distance above 0"
        } else if !self.masses.as_ref().is_none_or(are_masses) {
            "`mass` needs a number for each segment: 0, or from 1e-50 to 1e50"
        } else {
            return Ok(());
        };
        Err(Error::new(ErrorCode::InvalidOption, fault))
    }
}

impl StreetScores {
    fn new(Sums { mut betweenness, reach, mut farness }: Sums, cost: Cost, obeys_one_way: bool) -> Self {
        let units = if cost == Cost::Angular { UNITS_PER_DEGREE } else { UNITS_PER_METRE };
        farness.iter_mut().for_each(|sum| *sum /= units);
        let nach = |(choice, degrees): (&f64, &f64)| choice.ln_1p() / (degrees / 90.0 + 3.0).ln();
        let nach = (cost == Cost::Angular).then(|| betweenness.iter().zip(&farness).map(nach).collect());
        if !obeys_one_way {
            betweenness.iter_mut().for_each(|sum| *sum /= 2.0);
        }
        StreetScores { betweenness, reach, farness, nach }
    }
}
