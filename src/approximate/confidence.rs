//! Intervals that hold for every score at once.
//!
//! A sample gives each score a share in [0, 1], whose mean p is what we want. After t samples with mean q,
//! Chernoff's bound says that t·KL(q, p) passes L on a given side with probability at most e^-L (Zhang,
//! "Mathematical Analysis of Machine Learning Algorithms", theorem 2.17). KL(q, p) is the integral of
//! (x - q) / x(1 - x) from q to p, so it is at least (p - q)² / 2V, where V is the largest x(1 - x) between
//! them. Hence |p - q| ≤ √(2VL / t), and the risks e^-L of all scores, sides and looks add up to delta.

/// The part of the risk that is spread evenly, for the scores that the pilot saw little of.
const EVEN_PART: f64 = 0.1;
/// In standard errors.
const CAUTION: f64 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub lower: f64,
    pub mean: f64,
    pub upper: f64,
}

impl Interval {
    /// Around a `mean`, where `rate` is L / t.
    pub fn new(mean: f64, rate: f64) -> Interval {
        let share = mean.min(1.0);
        let (lower, upper) = (share - rise(1.0 - share, rate), share + rise(share, rate));
        Interval { lower: lower.max(0.0), mean, upper: upper.min(1.0).max(mean) }
    }

    pub fn radius(&self) -> f64 {
        (self.mean - self.lower).max(self.upper - self.mean)
    }
}

fn variance(share: f64) -> f64 {
    share * (1.0 - share)
}

/// A pilot's `mean`, moved towards more variance, so that a forecast from it seldom falls just short.
pub fn cautious(mean: f64, samples: f64) -> f64 {
    let margin = CAUTION * (variance(mean).max(0.0) / samples).sqrt();
    0.5f64.max(mean - margin).min(mean + margin)
}

/// How far above `mean` the truth may lie: the w with w² = 2 · rate · V(mean, mean + w).
fn rise(mean: f64, rate: f64) -> f64 {
    let widest = (rate / 2.0).sqrt();
    if mean >= 0.5 {
        (2.0 * rate * variance(mean)).sqrt()
    } else if mean + widest >= 0.5 {
        widest
    } else {
        (rate * (1.0 - 2.0 * mean) + (rate * (rate + 2.0 * variance(mean))).sqrt()) / (1.0 + 2.0 * rate)
    }
}

/// Each score's L, at a look that takes all the risk.
pub struct Risks(Vec<f64>);

impl Risks {
    /// Gives most of `delta` to the scores that vary most, and so are the last to narrow, as KADABRA does.
    /// The `pilot` means must come from other samples than the intervals do.
    pub fn allot(pilot: &[f64], delta: f64) -> Risks {
        // The fourth power leaves each score about as many samples to go as the one that varies most.
        let weight = |mean: f64| variance(mean) * variance(mean) * variance(mean) * variance(mean);
        let total = pilot.iter().map(|&mean| weight(mean)).sum::<f64>().max(f64::MIN_POSITIVE);
        let (even, each_side) = (EVEN_PART / pilot.len() as f64, 2f64.ln() - delta.ln());
        let exponent = |mean: f64| each_side - (even + (1.0 - EVEN_PART) * weight(mean) / total).ln();
        let unseen = exponent(0.0);
        Risks(pilot.iter().map(|&mean| if mean == 0.0 { unseen } else { exponent(mean) }).collect())
    }

    /// The samples that narrow every interval to `radius`, if the means stay as they are, at a look that
    /// takes `part` of the risk.
    pub fn samples_needed(&self, means: &[f64], radius: f64, part: f64) -> f64 {
        let surcharge = -part.ln();
        let needs = means.iter().zip(&self.0).map(|(&mean, exponent)| {
            2.0 * variance(0.5f64.max(mean - radius).min(mean + radius)) * (exponent + surcharge)
        });
        needs.fold(0.0, f64::max) / radius / radius
    }

    pub fn intervals(&self, means: &[f64], samples: f64, part: f64) -> Vec<Interval> {
        let surcharge = -part.ln();
        let interval = |(&mean, exponent)| Interval::new(mean, (exponent + surcharge) / samples);
        means.iter().zip(&self.0).map(interval).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The exact chances that the interval lies above and below the truth, for coin flips: the worst case.
    fn miss_chances(truth: f64, samples: u32, exponent: f64) -> [f64; 2] {
        let flips = f64::from(samples);
        let (mut log_chance, mut misses) = (flips * (1.0 - truth).ln(), [0.0; 2]);
        for heads in (0..=samples).map(f64::from) {
            let interval = Interval::new(heads / flips, exponent / flips);
            misses[0] += if interval.lower > truth { log_chance.exp() } else { 0.0 };
            misses[1] += if interval.upper < truth { log_chance.exp() } else { 0.0 };
            log_chance += ((flips - heads) / (heads + 1.0) * truth / (1.0 - truth)).ln();
        }
        misses
    }

    #[test]
    fn each_side_misses_no_more_often_than_its_risk() {
        let mut tightest = 0.0f64;
        for samples in [1, 5, 40, 1000] {
            for exponent in [0.7f64, 3.0, 12.0] {
                for truth in (1..200).map(|step| f64::from(step) / 200.0).chain([1e-4, 1.0 - 1e-4]) {
                    let [above, below] = miss_chances(truth, samples, exponent);
                    tightest = tightest.max(above.max(below) * exponent.exp());
                }
            }
        }
        assert!((0.5..=1.0).contains(&tightest), "{tightest}");
    }

    #[test]
    fn the_risks_add_up_to_delta_at_most() {
        for pilot in [&[0.0, 0.0][..], &[0.5, 0.1, 0.0, 1e-9, 1.0], &[1e-90, 0.0]] {
            let risk: f64 = Risks::allot(pilot, 0.05).0.iter().map(|exponent| 2.0 * (-exponent).exp()).sum();
            assert!(risk > 0.0 && risk <= 0.05 * (1.0 + 1e-12), "{risk}");
        }
    }

    #[test]
    fn the_forecast_is_the_samples_that_reach_the_radius() {
        for mean in [0.0, 0.003, 0.2, 0.495, 0.5, 0.7, 1.0] {
            let risks = Risks::allot(&[mean], 0.1);
            let samples = risks.samples_needed(&[mean], 0.01, 0.5);
            assert!((risks.intervals(&[mean], samples, 0.5)[0].radius() - 0.01).abs() < 1e-4, "{mean}");
        }
    }
}
