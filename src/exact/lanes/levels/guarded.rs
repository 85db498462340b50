//! The passes of a [guarded run](crate::exact::roles), over the steps and links of an ordinary search.

use super::state::{Level, Levels};
use crate::exact::credits::Credits;
use crate::exact::lanes::Batch;
use crate::exact::lanes::vector::{Floats, SmallCounts, clear, grow};
use std::ops::Range;
use wide::f64x2;

impl Levels {
    /// In place of [`Levels::credit`].
    pub fn credit_guarded(&mut self, batch: Batch, credits: &mut Credits) {
        if batch.piece.roles.wants_gains {
            self.count_open_paths(batch);
        }
        credits.touch(self.reached());
        let masses = Floats::gather(&batch.piece.source_mass, batch.sources);
        while let Some(Level { start, first_source, end }) = self.levels.pop() {
            for step in first_source..end {
                let source = self.steps[step].node as usize;
                credits.reached[source] += self.sent_by_source(step, end) / batch.piece.source_mass[source];
                clear(&mut self.path_counts[step].0);
            }
            self.send_back_to_guards(batch, start..first_source, end, &masses, credits);
            std::mem::swap(&mut self.each_path, &mut self.each_path_beyond);
        }
    }

    fn links(&self, step: usize) -> Range<usize> {
        self.steps[step].first_link as usize..self.steps[step + 1].first_link as usize
    }

    /// Leaves the open counts of guards and sources at zero. The pass back zeroes the others.
    #[inline(never)]
    fn count_open_paths(&mut self, Batch { piece, .. }: Batch) {
        let steps = self.step_count();
        grow(&mut self.open_counts, steps, SmallCounts::ZERO);
        for &Level { start, first_source, end } in &self.levels {
            for step in start..end {
                let node = self.steps[step].node as usize;
                let open = if step >= first_source {
                    self.path_counts[step]
                } else if piece.roles.is_guard(node) {
                    clear(&mut self.open_counts[step].0);
                    continue;
                } else {
                    let twins = piece.multiplicity.get(node).map_or(1.0, |&twins| twins as f32);
                    self.open_counts[step] = self.open_counts[step].only_times(self.step_lanes[step], twins);
                    self.open_counts[step]
                };
                for &head in &self.link_steps[self.links(step)] {
                    self.open_counts[head as usize] = self.open_counts[head as usize].plus(&open);
                }
            }
        }
    }

    #[inline(never)]
    fn send_back_to_guards(
        &mut self,
        Batch { piece, .. }: Batch,
        level: Range<usize>,
        first_beyond: usize,
        masses: &Floats,
        credits: &mut Credits,
    ) {
        grow(&mut self.each_path, level.len(), Floats::ZERO);
        let wants_gains = piece.roles.wants_gains;
        for (place, step) in level.enumerate() {
            let (node, mut onward) = (self.steps[step].node as usize, Floats::ZERO);
            for &head in &self.link_steps[self.links(step)] {
                onward = onward.plus(&self.each_path_beyond[head as usize - first_beyond]);
            }
            let (is_guard, counts) = (piece.roles.is_guard(node), &self.path_counts[step]);
            let credited =
                if is_guard { Some(counts) } else { self.open_counts.get(step).filter(|_| wants_gains) };
            let mass = f64x2::splat(piece.target_mass[node]);
            let twins = f64x2::splat(piece.multiplicity.get(node).copied().unwrap_or(1.0));
            let passing = f64x2::splat(f64::from(!is_guard));
            let (mut through, mut reaching) = (f64x2::ZERO, f64x2::ZERO);
            for (pair, each_path) in self.each_path[place].0.iter_mut().enumerate() {
                let count = counts.widen(pair);
                let arriving = masses.0[pair] / count.fast_max(f64x2::ONE);
                *each_path =
                    ((arriving * mass + onward.0[pair] * passing) * twins) & count.simd_gt(f64x2::ZERO);
                if let Some(credited) = credited {
                    through += credited.widen(pair) * onward.0[pair];
                    reaching += credited.widen(pair) * arriving;
                }
            }
            if credited.is_some() {
                credits.nodes[node] += through.reduce_add();
                credits.reaching[node] += reaching.reduce_add();
            }
            clear(&mut self.path_counts[step].0);
            if wants_gains {
                clear(&mut self.open_counts[step].0);
            }
        }
    }
}
