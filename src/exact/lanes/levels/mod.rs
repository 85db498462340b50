//! Brandes's algorithm for a batch of sources at once, level by level, on unit lengths.
//!
//! This is the paper's algebraic method in sparse form: a level of Λ is a masked product of the last with A,
//! and a level of Δ a product with A's transpose. Bit sets say which lanes reach a node at a level, as in Then
//! et al., "The more the merrier: efficient multi-source graph traversal" (2014). A step's vectors are zero in
//! its other lanes, so arcs only add, with no mask.

mod backward;
mod bottom_up;
mod forward;
#[cfg(feature = "full")]
mod guarded;
mod state;

pub use state::Levels;
