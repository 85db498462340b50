//! Dependencies, from the last level back.

use super::state::{Level, Levels};
use crate::exact::credits::Credits;
use crate::exact::lanes::Batch;
use crate::exact::lanes::vector::{Floats, LaneSums, clear, grow};
use crate::exact::unchecked::Unchecked;
use std::ops::Range;
use wide::f64x2;

impl Levels {
    /// After a [`Levels::search`] of the same batch.
    pub fn credit(&mut self, batch: Batch, credits: &mut Credits) {
        #[cfg(feature = "full")]
        if batch.piece.roles.are_given() {
            return self.credit_guarded(batch, credits);
        }
        if self.has_turned_links {
            credits.touch_with_arcs(self.reached());
        } else {
            credits.touch(self.reached());
        }
        credits.touch_with_arcs(batch.sources);
        let masses = Floats::gather(&batch.piece.source_mass, batch.sources);
        let sums = LaneSums::new(&masses);
        while let Some(Level { start, first_source, end }) = self.levels.pop() {
            if !credits.arcs.is_empty() {
                self.credit_arcs(start..end, &mut credits.arcs);
            }
            if !credits.reached.is_empty() {
                for step in start..first_source {
                    credits.reaching[self.steps[step].node as usize] += sums.of(self.step_lanes[step]);
                }
                for step in first_source..end {
                    let source = self.steps[step].node as usize;
                    credits.reached[source] +=
                        self.sent_by_source(step, end) / batch.piece.source_mass[source];
                }
            }
            self.credit_nodes(batch, start..first_source, end as u32, &masses, &mut credits.nodes);
            self.path_counts[first_source..end].iter_mut().for_each(|counts| clear(&mut counts.0));
            std::mem::swap(&mut self.each_path, &mut self.each_path_beyond);
        }
    }

    #[inline(never)]
    fn credit_nodes(
        &mut self,
        batch: Batch,
        level: Range<usize>,
        first_beyond: u32,
        masses: &Floats,
        scores: &mut [f64],
    ) {
        grow(&mut self.each_path, level.len(), Floats::ZERO);
        // SAFETY: these links lead to steps of the level beyond, which was credited last.
        let (beyond, links) =
            unsafe { (Unchecked::new(&self.each_path_beyond[..]), Unchecked::new(&self.link_steps[..])) };
        let (target_mass, multiplicity) = (&batch.piece.target_mass[..], &batch.piece.multiplicity[..]);
        let steps = self.steps[level.start..=level.end].windows(2);
        for ((steps, counts), each_path) in steps.zip(&mut self.path_counts[level]).zip(&mut self.each_path) {
            let node = steps[0].node as usize;
            let mass = f64x2::splat(target_mass[node]);
            let twins = f64x2::splat(multiplicity.get(node).copied().unwrap_or(1.0));
            let (first_link, links_end) = (steps[0].first_link, steps[1].first_link);
            // Many steps lead nowhere, and need half the arithmetic.
            if first_link == links_end {
                let mass = mass * twins;
                for (pair, each_path) in each_path.0.iter_mut().enumerate() {
                    let count = counts.widen(pair);
                    *each_path = (masses.0[pair] * mass / count) & count.simd_gt(f64x2::ZERO);
                }
            } else {
                let mut onward = beyond[links[first_link] - first_beyond];
                for link in first_link + 1..links_end {
                    onward = onward.plus(&beyond[links[link] - first_beyond]);
                }
                let mut dependency = f64x2::ZERO;
                for (pair, each_path) in each_path.0.iter_mut().enumerate() {
                    let count = counts.widen(pair);
                    dependency += count * onward.0[pair];
                    *each_path = ((masses.0[pair] * mass / count + onward.0[pair]) * twins)
                        & count.simd_gt(f64x2::ZERO);
                }
                scores[node] += dependency.reduce_add();
            }
            clear(&mut counts.0);
        }
    }

    #[inline(never)]
    fn credit_arcs(&self, level: Range<usize>, scores: &mut [f64]) {
        for (steps, counts) in
            self.steps[level.start..=level.end].windows(2).zip(&self.path_counts[level.clone()])
        {
            let counts = Floats(std::array::from_fn(|pair| counts.widen(pair)));
            let links = steps[0].first_link as usize..steps[1].first_link as usize;
            for (&arc, &step) in self.link_arcs[links.clone()].iter().zip(&self.link_steps[links]) {
                scores[arc as usize] += counts.dot(&self.each_path_beyond[step as usize - level.end]);
            }
        }
    }

    pub(super) fn sent_by_source(&mut self, step: usize, first_beyond: usize) -> f64 {
        let links =
            &self.link_steps[self.steps[step].first_link as usize..self.steps[step + 1].first_link as usize];
        let lane = self.step_lanes[step].trailing_zeros() as usize;
        links.iter().map(|&head| self.each_path_beyond[head as usize - first_beyond].lanes_mut()[lane]).sum()
    }
}
