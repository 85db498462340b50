//! Which few nodes matter together: the score of a group, the key players, and the order in which nodes fall.
//!
//! A group *covers* the shortest paths that have a member inside. `cover` finds the covered flow, and what each other
//! node would add to it, by one guarded run of the exact engine (see `exact/roles.rs`) on the part of the graph that
//! `parts` and `core` leave. `key_players` repeats that greedily, and `sampled` does the same on random paths.

mod core;
mod cover;
mod key_players;
mod parts;
mod ranking;
mod removal;
mod report;
mod sampled;
mod score;
mod subproblem;

pub use key_players::{KeyPlayers, key_players};
pub use removal::{RemovalOrder, removal_order};
pub use report::Report;
pub use score::{GroupScore, group_betweenness};
