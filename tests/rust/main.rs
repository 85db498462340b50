//! The crate's tests, in one binary so that it links once.

mod support;

mod approximate;
mod communities;
mod dynamic;
mod exact;
mod groups;
mod paper;
mod reductions;
mod regions;
mod released;
mod shaping;
mod streets;
mod stretch;
mod ties;
