//! Sums of floats whose bits do not depend on the order of the terms.
//!
//! The exponent range is cut into fixed 32-bit bins. A term falls into three adjacent bins, and a sum keeps
//! the three bins of its largest term as integers, with no carries between them. Integer addition is
//! associative, so any split of the terms among threads gives the same result. After Demmel and Nguyen,
//! "Parallel reproducible summation" (2015).

const BIN_BITS: u32 = 32;
const FRACTION_BITS: u32 = 52;
/// The exponent of the lowest bit of bin 0: that of the smallest subnormal.
const LOWEST_EXPONENT: i32 = -1074;
/// A slot's index, lowest bin and three limbs.
const ENCODED_SLOT_BYTES: usize = 4 + 1 + 3 * 8;

/// A row of order-independent sums. Each takes up to 2³¹ terms, and loses under one unit in the last place
/// of its largest term to each.
pub struct Tally {
    limbs: Vec<[i64; 3]>,
    lowest_bins: Vec<u8>,
}

impl Tally {
    pub fn new(width: usize) -> Self {
        Self { limbs: vec![[0; 3]; width], lowest_bins: vec![0; width] }
    }

    /// Adds `term` to a slot. A term that is not finite makes the sum infinite.
    #[inline]
    pub fn add(&mut self, slot: usize, term: f64) {
        let bits = term.abs().to_bits();
        let position = ((bits >> FRACTION_BITS) as u32).saturating_sub(1);
        let mantissa = bits - (u64::from(position) << FRACTION_BITS);
        let shift = position % BIN_BITS;
        let upper = mantissa >> (BIN_BITS - shift);
        let limbs =
            [i64::from((mantissa << shift) as u32), i64::from(upper as u32), (upper >> BIN_BITS) as i64];
        self.add_limbs(
            slot,
            (position / BIN_BITS) as u8,
            if term < 0.0 { limbs.map(|limb| -limb) } else { limbs },
        );
    }

    #[inline]
    fn add_limbs(&mut self, slot: usize, lowest_bin: u8, limbs: [i64; 3]) {
        let (sum, sum_bin) = (&mut self.limbs[slot], &mut self.lowest_bins[slot]);
        if lowest_bin > *sum_bin {
            *sum = drop_lowest(*sum, lowest_bin - *sum_bin);
            *sum_bin = lowest_bin;
        }
        let limbs = drop_lowest(limbs, *sum_bin - lowest_bin);
        *sum = [sum[0] + limbs[0], sum[1] + limbs[1], sum[2] + limbs[2]];
    }

    fn used_slots(&self) -> impl Iterator<Item = (usize, u8, [i64; 3])> {
        let slots = self.lowest_bins.iter().zip(&self.limbs).enumerate();
        slots
            .map(|(slot, (&bin, &limbs))| (slot, bin, limbs))
            .filter(|&(_, bin, limbs)| bin > 0 || limbs != [0; 3])
    }

    pub(super) fn merge(&mut self, other: &Tally) {
        for (slot, bin, limbs) in other.used_slots() {
            self.add_limbs(slot, bin, limbs);
        }
    }

    pub(super) fn encode(&self) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(self.used_slots().count() * ENCODED_SLOT_BYTES);
        for (slot, bin, limbs) in self.used_slots() {
            bytes.extend_from_slice(&(slot as u32).to_le_bytes());
            bytes.push(bin);
            bytes.extend_from_slice(bytemuck::bytes_of(&limbs));
        }
        bytes
    }

    pub(super) fn merge_encoded(&mut self, bytes: &[u8]) {
        for entry in bytes.chunks_exact(ENCODED_SLOT_BYTES) {
            let slot = u32::from_le_bytes([entry[0], entry[1], entry[2], entry[3]]);
            self.add_limbs(slot as usize, entry[4], bytemuck::pod_read_unaligned(&entry[5..]));
        }
    }

    /// Each sum, rounded to a float.
    pub fn totals(&self) -> Vec<f64> {
        let mut totals = vec![0.0; self.limbs.len()];
        for (slot, bin, limbs) in self.used_slots() {
            let whole = limbs.iter().rev().fold(0i128, |high, &limb| (high << BIN_BITS) + i128::from(limb));
            let exponent = LOWEST_EXPONENT + i32::from(bin) * BIN_BITS as i32;
            // In two halves, because the whole power may be subnormal.
            totals[slot] = whole as f64 * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2);
        }
        totals
    }
}

/// With no branch, which the sizes of the terms would make hard to predict.
fn drop_lowest([low, middle, high]: [i64; 3], count: u8) -> [i64; 3] {
    let kept = |limb: i64, at: u8| limb & -i64::from(count == at);
    [kept(low, 0) | kept(middle, 1) | kept(high, 2), kept(middle, 0) | kept(high, 1), kept(high, 0)]
}

/// 2 to the `exponent`, which must lie in -1022..=1023.
pub(crate) fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << FRACTION_BITS)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tally_of(terms: &[f64]) -> Tally {
        let mut tally = Tally::new(1);
        terms.iter().for_each(|&term| tally.add(0, term));
        tally
    }

    #[test]
    fn one_term_comes_back_unchanged() {
        for term in [1.0, 0.1, -3.5e200, 5e-324, 2.3e-308, f64::MAX, f64::INFINITY] {
            assert_eq!(tally_of(&[term]).totals(), [term]);
        }
    }

    #[test]
    fn order_and_grouping_change_no_bit() {
        let mut random = fastrand::Rng::with_seed(1);
        for spread in [1, 30, 300] {
            let mut terms: Vec<f64> =
                (0..500).map(|_| (random.f64() - 0.2) * power_of_two(random.i32(-spread..spread))).collect();
            let expected = tally_of(&terms).totals()[0];
            let magnitude: f64 = terms.iter().map(|term| term.abs()).sum();
            assert!((expected - terms.iter().sum::<f64>()).abs() < 1e-13 * magnitude);
            for _ in 0..20 {
                random.shuffle(&mut terms);
                let (left, right) = terms.split_at(random.usize(..terms.len()));
                let mut merged = tally_of(left);
                merged.merge_encoded(&tally_of(right).encode());
                assert_eq!(merged.totals()[0].to_bits(), expected.to_bits());
            }
        }
    }
}
