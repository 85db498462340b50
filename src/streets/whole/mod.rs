//! The radius that holds the whole network.

use super::single;
use super::trips::{Sums, Trips};
use crate::{Result, Team};

/// The sums over all trips. The team's progress advances by `work` in all, which the caller has announced.
pub async fn sums(trips: &Trips, work: u64, team: &Team) -> Result<Sums> {
    single::sums(trips, f64::INFINITY, work, team).await
}
