//! Scores of a graph that loses one node or edge after another. Only the component that lost it is scored again.

mod component;
mod scorer;

pub use component::Component;
pub use scorer::{Context, Scorer};
