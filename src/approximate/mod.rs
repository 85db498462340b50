//! Estimated scores: from random pairs until they are within `epsilon`, or from `samples` random sources.

mod adaptive;
mod confidence;
mod gauge;
mod leaders;
pub mod pair;
mod paths;
mod random;
mod sampler;
mod sources;

pub use crate::scores::Bounds;
pub use adaptive::within_epsilon;
pub(crate) use sources::from_drawn_sources;
pub use sources::from_sources;
pub(crate) use {
    adaptive::DEFAULT_DELTA,
    confidence::Interval,
    paths::Paths,
    sampler::{Batch, Sampler},
};

use crate::options::Algorithm;
use crate::{Error, ErrorCode, Options, Result};

/// Refuses values out of range, and the options that an estimate cannot honour.
pub fn check(options: &Options) -> Result<()> {
    let invalid = |message: String| Err(Error::new(ErrorCode::InvalidOption, message));
    for (name, value) in [("epsilon", options.epsilon), ("delta", options.delta)] {
        if let Some(value) = value.filter(|value| !(*value > 0.0 && *value < 1.0)) {
            return invalid(format!("`{name}` is {value}; give a number above 0 and below 1"));
        }
    }
    for (name, value) in [("samples", options.samples), ("top", options.top)] {
        if value == Some(0) {
            return invalid(format!("`{name}` is 0; give a whole number of 1 or more"));
        }
    }
    for (name, given) in [("delta", options.delta.is_some()), ("top", options.top.is_some())] {
        if given && options.epsilon.is_none() {
            return invalid(format!(
                "`{name}` says when an estimate is good enough; give `epsilon` too, or leave it out"
            ));
        }
    }
    let (name, algorithms): (_, &[Algorithm]) = match (options.epsilon, options.samples) {
        (Some(_), _) => ("epsilon", &[Algorithm::Auto]),
        (None, Some(_)) => ("samples", &[Algorithm::Auto, Algorithm::Brandes]),
        (None, None) => return Ok(()),
    };
    Error::refuse_beside(
        name,
        &[
            ("`samples`", options.epsilon.is_some() && options.samples.is_some()),
            ("`stretch`", options.stretch != 0.0),
            ("`shard`", options.shard.is_some()),
            ("this `algorithm`", !algorithms.contains(&options.algorithm)),
        ],
    )
}
