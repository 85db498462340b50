//! Street scores, against their definitions.

mod corners;
mod oracle;
mod radii;
mod support;
mod towns;
mod whole;
