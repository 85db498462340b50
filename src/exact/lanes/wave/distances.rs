//! A distance a lane: the narrowest type that fits, since each halving of its width halves the work.

use crate::exact::lanes::vector::{Floats, LANES, LaneSet, lane_set, short_lane_set};
use bytemuck::cast;
use std::array::from_fn;
use wide::{f64x2, i8x16, i16x8, i32x4};

pub trait Distances: Copy {
    /// Whether every arc has length 1.
    const UNIT: bool = false;
    /// In every lane, the least value beyond `limit`.
    fn beyond(limit: f64) -> Self;
    fn set_zero(&mut self, lane: usize);
    fn plus(&self, length: f64) -> Self;
    /// The shorter in each lane, if `other` is shorter in any.
    fn improved_by(&self, other: &Self) -> Option<Self>;
    fn shorter_than(&self, other: &Self) -> LaneSet;
    /// The longest distances that tie with these.
    #[inline(always)]
    fn with_slack(&self, _slack: f64) -> Self {
        *self
    }
    /// Likewise, by a length in place of a share.
    #[inline(always)]
    fn plus_margin(&self, _margin: f64) -> Self {
        *self
    }
    /// The lanes that tie with `shortest`, which has its slack and which none beats.
    fn ties(&self, shortest: &Self) -> LaneSet;
    /// Infinite in the lanes that are not shorter than `beyond`.
    #[cfg(feature = "full")]
    fn floats(&self, beyond: &Self) -> Floats;
}

#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Hops([i16x8; LANES / 8]);

impl Hops {
    /// No distance may reach this.
    pub const BOUND: f64 = (i16::MAX - 1) as f64;
}

impl Distances for Hops {
    const UNIT: bool = true;

    fn beyond(limit: f64) -> Self {
        Hops([i16x8::splat((limit + 1.0).min(Self::BOUND) as i16); LANES / 8])
    }

    fn set_zero(&mut self, lane: usize) {
        bytemuck::cast_slice_mut(&mut self.0)[lane] = 0i16;
    }

    #[inline(always)]
    fn plus(&self, _length: f64) -> Self {
        Hops(from_fn(|half| self.0[half] + i16x8::splat(1)))
    }

    #[inline(always)]
    fn improved_by(&self, other: &Self) -> Option<Self> {
        let [low, high] = from_fn(|half| other.0[half].simd_lt(self.0[half]));
        let improved = cast::<_, i8x16>(low | high).to_bitmask() != 0;
        improved.then(|| Hops(from_fn(|half| self.0[half].min(other.0[half]))))
    }

    #[inline(always)]
    fn shorter_than(&self, other: &Self) -> LaneSet {
        short_lane_set(from_fn(|half| self.0[half].simd_lt(other.0[half])))
    }

    #[inline(always)]
    fn ties(&self, shortest: &Self) -> LaneSet {
        short_lane_set(from_fn(|half| self.0[half].simd_eq(shortest.0[half])))
    }

    #[cfg(feature = "full")]
    fn floats(&self, beyond: &Self) -> Floats {
        widened::<i16>(cast(self.0), cast::<_, [i16; LANES]>(beyond.0)[0])
    }
}

#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Integers([i32x4; LANES / 4]);

impl Integers {
    /// No distance, nor any length, may reach this: their sum must not overflow.
    pub const BOUND: f64 = (i32::MAX / 2) as f64;

    #[inline(always)]
    fn lanes_where(&self, other: &Self, compare: impl Fn(i32x4, i32x4) -> i32x4) -> LaneSet {
        lane_set(from_fn(|quad| compare(self.0[quad], other.0[quad])))
    }
}

#[cfg(feature = "full")]
impl Integers {
    #[inline(always)]
    pub fn min(&self, other: &Self) -> Self {
        Integers(from_fn(|quad| self.0[quad].min(other.0[quad])))
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> f64 {
        f64::from(bytemuck::cast_ref::<_, [i32; LANES]>(&self.0)[lane])
    }

    #[inline(always)]
    pub fn to_floats(self) -> Floats {
        Floats(from_fn(|pair| {
            let [a, b, c, d] = self.0[pair / 2].to_array();
            f64x2::from_i32x4_lower2(i32x4::from_array(if pair % 2 == 0 {
                [a, b, c, d]
            } else {
                [c, d, c, d]
            }))
        }))
    }
}

impl Distances for Integers {
    fn beyond(limit: f64) -> Self {
        Integers([i32x4::splat((limit + 1.0).min(Self::BOUND) as i32); LANES / 4])
    }

    fn set_zero(&mut self, lane: usize) {
        bytemuck::cast_slice_mut(&mut self.0)[lane] = 0i32;
    }

    #[inline(always)]
    fn plus(&self, length: f64) -> Self {
        // Adding 2⁵² leaves a whole number in the low bits, which is cheaper than a saturating conversion.
        let length = i32x4::splat((length + (1u64 << 52) as f64).to_bits() as i32);
        Integers(from_fn(|quad| self.0[quad] + length))
    }

    #[inline(always)]
    fn improved_by(&self, other: &Self) -> Option<Self> {
        let [a, b, c, d] = from_fn(|quad| other.0[quad].simd_lt(self.0[quad]));
        (((a | b) | (c | d)).to_bitmask() != 0)
            .then(|| Integers(from_fn(|quad| self.0[quad].min(other.0[quad]))))
    }

    #[inline(always)]
    fn shorter_than(&self, other: &Self) -> LaneSet {
        self.lanes_where(other, |a, b| a.simd_lt(b))
    }

    #[inline(always)]
    fn ties(&self, shortest: &Self) -> LaneSet {
        self.lanes_where(shortest, |a, b| a.simd_eq(b))
    }

    #[cfg(feature = "full")]
    fn floats(&self, beyond: &Self) -> Floats {
        widened::<i32>(cast(self.0), cast::<_, [i32; LANES]>(beyond.0)[0])
    }
}

#[cfg(feature = "full")]
#[inline(always)]
fn widened<T: Into<f64>>(lanes: [T; LANES], beyond: T) -> Floats {
    Floats(cast(lanes.map(Into::<f64>::into))).floats(&Floats::splat(beyond.into()))
}

#[inline(always)]
fn float_lanes(compared: Floats) -> LaneSet {
    lane_set(from_fn(|quad| {
        let [low, high] = [2 * quad, 2 * quad + 1].map(|pair| cast::<_, [i32; 4]>(compared.0[pair]));
        i32x4::from_array([low[0], low[2], high[0], high[2]])
    }))
}

impl Distances for Floats {
    fn beyond(limit: f64) -> Self {
        Floats::splat(limit.next_up())
    }

    fn set_zero(&mut self, lane: usize) {
        self.lanes_mut()[lane] = 0.0;
    }

    #[inline(always)]
    fn plus(&self, length: f64) -> Self {
        Floats::plus(self, &Floats::splat(length))
    }

    #[inline(always)]
    fn improved_by(&self, other: &Self) -> Option<Self> {
        let least = self.zip(other, f64x2::fast_min);
        let changes =
            least.zip(self, |a, b| a ^ b).0.into_iter().fold(f64x2::ZERO, |all, change| all | change);
        (cast::<_, i32x4>(changes).simd_eq(i32x4::ZERO).to_bitmask() != 0b1111).then_some(least)
    }

    #[inline(always)]
    fn shorter_than(&self, other: &Self) -> LaneSet {
        float_lanes(self.zip(other, |a, b| a.simd_lt(b)))
    }

    #[inline(always)]
    fn with_slack(&self, slack: f64) -> Self {
        self.times(slack)
    }

    #[inline(always)]
    fn plus_margin(&self, margin: f64) -> Self {
        Distances::plus(self, margin)
    }

    #[inline(always)]
    fn ties(&self, shortest: &Self) -> LaneSet {
        float_lanes(self.zip(shortest, |a, b| a.simd_le(b)))
    }

    #[cfg(feature = "full")]
    #[inline(always)]
    fn floats(&self, beyond: &Self) -> Floats {
        self.zip(beyond, |length, beyond| {
            length.fast_max(length.simd_ge(beyond) & f64x2::splat(f64::INFINITY))
        })
    }
}
