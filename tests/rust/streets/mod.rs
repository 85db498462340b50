//! Street scores, against their definitions.

mod oracle;
mod radii;
mod support;
mod towns;
mod whole;
