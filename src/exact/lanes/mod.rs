//! Sixteen nearby sources at a time, one a SIMD lane. Two kernels do this: level by level, and in one wave.

mod batch;
mod effort;
mod lengths;
mod levels;
pub mod vector;
pub mod wave;

pub use crate::scores::Kernel;
pub use batch::Batch;
pub use effort::Effort;
pub use lengths::LaneLengths;
pub use vector::{Floats, LANES};
pub use wave::{AnyWave, ForkCredits, MAX_REGIONS, Marks, RegionSet, Rims, SKELETON_SPARE};

use super::credits::Credits;
use crate::graph::LengthKind;
use levels::Levels;
use wave::{Hops, Integers, Wave};

/// One thread's room for the batches of one problem. Each kernel is made when it is first used, and grows as needed.
#[derive(Default)]
pub struct Lanes {
    levels: Levels,
    /// One for each type of distance.
    waves: [Option<Box<dyn AnyWave>>; 3],
}

impl Lanes {
    /// Credits a batch's flows. Returns `false`, and credits nothing, if it needs single searches.
    pub fn run(&mut self, kernel: Kernel, lengths: LaneLengths, batch: Batch, credits: &mut Credits) -> bool {
        match kernel {
            Kernel::Single => false,
            Kernel::Levels => {
                let fits = self.levels.search(batch, lengths.limit as u32);
                if fits {
                    self.levels.credit(batch, credits);
                }
                fits
            }
            Kernel::Wave => {
                self.wave(lengths).search(batch, 0) && self.wave(lengths).credit(batch, None, credits)
            }
        }
    }

    /// Searches only, to see what the kernel would cost.
    pub fn probe(&mut self, kernel: Kernel, lengths: LaneLengths, batch: Batch) -> Option<Effort> {
        match kernel {
            Kernel::Single => None,
            Kernel::Levels => {
                self.levels.search(batch, lengths.limit as u32).then(|| self.levels.effort(batch))
            }
            Kernel::Wave => self.wave(lengths).search(batch, 0).then(|| self.wave(lengths).effort(batch)),
        }
    }

    /// The wave with the narrowest distances that fit.
    pub fn wave(&mut self, lengths: LaneLengths) -> &mut dyn AnyWave {
        let [hops, integers, floats] = &mut self.waves;
        let wave = match lengths.kind {
            LengthKind::Unit if lengths.bound < Hops::BOUND => {
                hops.get_or_insert_with(|| Box::new(Wave::<Hops>::new(lengths)))
            }
            LengthKind::Unit | LengthKind::Integer if lengths.bound < Integers::BOUND => {
                integers.get_or_insert_with(|| Box::new(Wave::<Integers>::new(lengths)))
            }
            _ => floats.get_or_insert_with(|| Box::new(Wave::<Floats>::new(lengths))),
        };
        wave.as_mut()
    }
}
