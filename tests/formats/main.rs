//! The file readers' tests: `cargo test --features workbooks --test formats`.

#![cfg(feature = "formats")]

mod support;

mod advice;
mod arrays;
mod attributes;
mod dialects;
mod ends;
mod field_tables;
mod fuzz;
mod json;
mod json_shapes;
mod limits;
mod matrices;
mod nested;
mod node_tables;
mod numbered;
mod packers;
mod round_trip;
mod saved;
mod social;
mod streets;
mod table_kinds;
mod tables;
#[cfg(feature = "workbooks")]
mod workbooks;
mod writers;
mod xml;
