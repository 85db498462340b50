//! Arithmetic on weights and lengths: decimals as they read, powers of two, and bounds. The passes over all of them
//! stay out of line, since every copy would add to the download.

use super::metric::HUGE_BOUND;

/// A float keeps any 15 decimal digits. One that needs more was computed rather than written.
const WRITTEN_BOUND: f64 = 1e15;
/// The largest power of ten that a float holds exactly.
const MAX_SCALE: f64 = 1e22;

/// The least power of ten that makes every weight, as it reads, a whole number.
#[inline(never)]
pub fn decimal_scale(weights: &[f64]) -> Option<f64> {
    let mut scale = 1.0;
    for &weight in weights {
        // Division rounds correctly, so this holds just when the decimal `whole / scale` parses to `weight`.
        while (weight * scale).round() / scale != weight {
            scale *= 10.0;
            if scale > MAX_SCALE {
                return None;
            }
        }
    }
    let bound = if scale == 1.0 { HUGE_BOUND } else { WRITTEN_BOUND };
    weights.iter().all(|weight| weight * scale < bound).then_some(scale)
}

/// So that 0.1 and 0.2 make 0.3.
pub fn add_as_read(a: f64, b: f64) -> f64 {
    decimal_scale(&[a, b]).map_or(a + b, |scale| ((a * scale).round() + (b * scale).round()) / scale)
}

/// Of whole numbers; a float's remainder is exact.
pub fn gcd(mut a: f64, mut b: f64) -> f64 {
    while b > 1.0 {
        (a, b) = (b, a % b);
    }
    if b == 1.0 { 1.0 } else { a }
}

/// The greatest power of two that is at most `value`. What is rounded so seldom changes when a graph is edited.
pub fn power_below(value: f64) -> f64 {
    f64::from_bits(value.to_bits() & f64::INFINITY.to_bits())
}

/// The least power of two that is over `value`.
pub fn power_above(value: f64) -> f64 {
    2.0 * power_below(value)
}

/// In WebAssembly, `f64::max` is a call, for the sake of NaN.
#[inline(always)]
pub fn greater(a: f64, b: f64) -> f64 {
    if b > a { b } else { a }
}

#[inline(always)]
pub fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

#[inline(never)]
pub fn greatest(values: &[f64]) -> f64 {
    values.iter().copied().fold(0.0, greater)
}

#[inline(never)]
pub fn least(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::INFINITY, lesser)
}

/// The bits of positive values, ascending as the values do.
pub fn sorted_bits(values: &[f64]) -> Vec<u64> {
    let mut bits: Vec<u64> = values.iter().map(|value| value.to_bits()).collect();
    bits.sort_unstable();
    bits
}

/// No simple path among so many `nodes`, even with one more arc, is longer than this.
#[inline(never)]
pub fn path_bound(lengths: &[f64], nodes: usize) -> f64 {
    let longest = greatest(lengths);
    (lengths.iter().sum::<f64>() + longest).min(longest * nodes as f64)
}
