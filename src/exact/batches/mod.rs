//! Orders a piece's sources so that each run of sixteen shares as much of its search as it can.

mod balls;
mod landmarks;

pub use balls::gather;
pub use landmarks::align;
