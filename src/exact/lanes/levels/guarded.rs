//! The passes of a [guarded run](crate::exact::roles), over the steps and links of an ordinary search.

use super::state::{Level, Levels};
use crate::exact::credits::Credits;
use crate::exact::lanes::Batch;
use crate::exact::lanes::vector::{Floats, SmallCounts, clear, grow};
use std::array::from_fn;
use std::ops::Range;
use wide::f64x2;

impl Levels {
    /// In place of [`Levels::credit`].
    pub fn credit_guarded(&mut self, batch: Batch, credits: &mut Credits) {
        self.count_open_paths(batch);
        credits.touch(&self.reached);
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
        for (place, step) in level.enumerate() {
            let node = self.steps[step].node as usize;
            let (is_guard, counts) = (piece.roles.is_guard(node), &self.path_counts[step]);
            let credited = if is_guard { counts } else { &self.open_counts[step] };
            let credited = Floats(from_fn(|pair| credited.widen(pair)));
            let arriving = Floats(from_fn(|pair| {
                let count = counts.widen(pair);
                (masses.0[pair] / count) & count.simd_gt(f64x2::ZERO)
            }));
            credits.reaching[node] += credited.dot(&arriving);
            let mut each_path = arriving.times(piece.target_mass[node]);
            if let [first, others @ ..] = &self.link_steps[self.links(step)] {
                let beyond = |head: &u32| &self.each_path_beyond[*head as usize - first_beyond];
                let onward = others.iter().fold(*beyond(first), |sum, head| sum.plus(beyond(head)));
                credits.nodes[node] += credited.dot(&onward);
                if !is_guard {
                    each_path = each_path.plus(&onward.only(self.step_lanes[step]));
                }
            }
            self.each_path[place] = each_path.times(piece.multiplicity.get(node).copied().unwrap_or(1.0));
            clear(&mut self.path_counts[step].0);
            clear(&mut self.open_counts[step].0);
        }
    }
}
