//! Random draws addressed by number, so that they do not depend on which thread makes them.

/// The SplitMix64 sequence, which can be read at any position.
#[derive(Clone, Copy)]
pub struct Draws(u64);

impl Draws {
    pub fn new(seed: u64) -> Draws {
        Draws(mix(seed))
    }

    /// Another sequence, one for each `number`.
    pub fn branch(self, number: u64) -> Draws {
        Draws::new(!self.0 ^ mix(number))
    }

    /// Uniform in [0, 1).
    pub fn fraction(self, position: u64) -> f64 {
        let state = self.0.wrapping_add((position + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        (mix(state) >> 11) as f64 / (1u64 << 53) as f64
    }
}

fn mix(mut bits: u64) -> u64 {
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

/// Picks nodes in proportion to their masses.
pub struct Urn {
    /// Empty where all masses are equal.
    running_totals: Vec<f64>,
    nodes: usize,
    pub total: f64,
}

impl Urn {
    pub fn new(masses: &[f64]) -> Urn {
        let uniform = masses.iter().all(|&mass| mass == masses[0]);
        let (mut running_totals, mut total) = (Vec::new(), 0.0);
        for mass in masses {
            total += mass;
            running_totals.extend((!uniform).then_some(total));
        }
        Urn { running_totals, nodes: masses.len(), total }
    }

    /// For a `fraction` in [0, 1). The total must be positive.
    pub fn pick(&self, fraction: f64) -> u32 {
        if self.running_totals.is_empty() {
            return (fraction * self.nodes as f64) as u32;
        }
        self.running_totals.partition_point(|&total| total <= fraction * self.total) as u32
    }
}
