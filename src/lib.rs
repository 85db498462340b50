//! Betweenness centrality. Data flows one way: [`EdgeList`], [`Problem`], an algorithm, [`Scores`].
//!
//! | The paper | Here |
//! |---|---|
//! | d(s, v), D | `distances`, or `depths` when unweighted |
//! | λ, Λ | `path_counts` |
//! | δ, Δ | `dependencies` |

#![cfg_attr(target_arch = "wasm32", feature(alloc_error_hook))]

mod error;
#[cfg(feature = "formats")]
pub mod formats;
pub mod graph;
pub mod options;

#[cfg(feature = "full")]
pub mod approximate;
#[cfg(feature = "full")]
pub mod communities;
#[cfg(feature = "full")]
mod dismantling;
#[cfg(feature = "engine")]
mod dispatch;
#[cfg(feature = "full")]
pub mod dynamic;
#[cfg(feature = "engine")]
pub mod exact;
#[cfg(feature = "full")]
pub mod groups;
#[cfg(feature = "full")]
pub mod paper;
#[cfg(feature = "engine")]
pub mod problem;
#[cfg(feature = "engine")]
pub mod scores;
#[cfg(feature = "engine")]
pub mod search;
#[cfg(feature = "full")]
pub mod streets;
#[cfg(feature = "full")]
pub mod stretch;
#[cfg(feature = "engine")]
pub mod team;

#[cfg(target_arch = "wasm32")]
mod wasm;

pub use error::{Error, ErrorCode, Result};
pub use graph::{Direction, EdgeList};
pub use options::Options;
#[cfg(feature = "full")]
pub use paper::{algebraic, all_pairs, pram, tables};
#[cfg(feature = "engine")]
pub use {dispatch::betweenness, problem::Problem, scores::Scores, team::Team};
