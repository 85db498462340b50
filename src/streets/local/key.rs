//! An angular cost as one float that sorts by angle and then by length: the angle times 2³⁰, plus the length.

use crate::streets::turns::Turns;

pub const KEY_PER_ANGLE: f64 = (1u64 << 30) as f64;

pub fn arc_key(turns: &Turns, arc: usize) -> f64 {
    f64::from(turns.angles[arc]) * KEY_PER_ANGLE + turns.adjacency.lengths[arc]
}

#[inline(always)]
pub fn angle_of(key: f64) -> f64 {
    (key * KEY_PER_ANGLE.recip()).floor()
}

/// Whether a key is exact, and stays so when another like it is added: under 134 km and 10,485 degrees.
#[inline(always)]
pub fn is_small(key: f64) -> bool {
    key < (1u64 << 51) as f64 && key - angle_of(key) * KEY_PER_ANGLE < KEY_PER_ANGLE / 4.0
}
