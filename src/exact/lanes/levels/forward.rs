//! Path counts, level by level.

use super::state::{Level, Levels, Step};
use crate::exact::lanes::Batch;
use crate::exact::lanes::vector::{LANES, LaneSet, SmallCounts, clear, grow};
use crate::exact::unchecked::{Rows, Unchecked};
use std::ops::Range;
use wide::f32x4;

/// With fewer links a step than this, the mispredicted end of each step's loop costs more than the loop.
const FEW_LINKS: usize = 5;

impl Levels {
    /// Returns `false` if the path counts outgrow [`SmallCounts`].
    pub fn search(&mut self, batch: Batch, max_depth: u32) -> bool {
        let (rows, nodes) = (batch.piece.outgoing(), batch.piece.node_count());
        grow(&mut self.unseen, nodes, LaneSet::MAX);
        grow(&mut self.latest_steps, nodes, 0);
        grow(&mut self.reached, nodes + 1, 0);
        let uncredited = self.step_count();
        self.path_counts[..uncredited].iter_mut().for_each(|counts| clear(&mut counts.0));
        self.levels.clear();
        (self.reached_count, self.has_turned_links) = (0, false);
        let remoteness =
            |&source: &u32| batch.piece.remoteness.get(source as usize).map_or(0, |&level| u32::from(level));
        let most_remote = batch.sources.iter().map(remoteness).max().unwrap_or(0);
        let last_start = most_remote - batch.sources.iter().map(remoteness).min().unwrap_or(0);
        let (mut start, mut first_source, mut link_count, mut largest) = (0, 0, 0, 0.0f32);
        for depth in 0.. {
            // A level holds each node once at most, and each source once more.
            grow(&mut self.steps, first_source + LANES + nodes + 1, Step::default());
            grow(&mut self.path_counts, first_source + LANES, SmallCounts::ZERO);
            grow(&mut self.step_lanes, first_source + LANES, 0);
            grow(&mut self.link_arcs, link_count as usize + 2 * rows.adjacency().arc_count() + 1, 0);
            let mut end = first_source;
            for (lane, source) in
                batch.sources.iter().enumerate().take(if depth <= last_start { LANES } else { 0 })
            {
                if remoteness(source) + depth == most_remote {
                    assert!((*source as usize) < nodes);
                    self.steps[end].node = *source;
                    bytemuck::cast_slice_mut(&mut self.path_counts[end].0)[lane] = 1f32;
                    end += 1;
                }
            }
            if start == end && depth > last_start {
                break;
            }
            self.levels.push(Level { start, first_source, end });
            largest = largest.max(self.open(rows, start..first_source, &batch.piece.multiplicity));
            if first_source < end {
                self.open(rows, first_source..end, &[]);
            }
            let first_link = link_count;
            if depth >= max_depth {
                self.steps[start..end].iter_mut().for_each(|step| step.first_link = link_count);
                first_source = end;
            } else if depth > last_start
                && let Some(lanes) = self.lanes_for_bottom_up(batch.piece, start..end)
            {
                (link_count, first_source) = self.link_bottom_up(batch.piece, start..end, lanes, link_count);
            } else {
                link_count = self.find_links(rows, start..end, link_count);
                first_source = self.add_steps(rows, first_link as usize..link_count as usize, end as u32);
            }
            self.steps[end].first_link = link_count;
            let links = first_link as usize..link_count as usize;
            grow(&mut self.path_counts, first_source, SmallCounts::ZERO);
            if links.len() < FEW_LINKS * (end - start) {
                self.send_counts_by_link(start..end, links);
            } else {
                self.send_counts(start..end);
            }
            start = end;
        }
        for &node in &self.reached[..self.reached_count] {
            (self.unseen[node as usize], self.latest_steps[node as usize]) = (LaneSet::MAX, 0);
        }
        largest < SmallCounts::BOUND
    }

    /// Keeps each of a level's counts only in the lanes that are new to its node. Gives the largest count.
    #[inline(never)]
    fn open(&mut self, rows: Rows, level: Range<usize>, multiplicity: &[f64]) -> f32 {
        // SAFETY: a step's node is a checked source or the head of an arc.
        let mut unseen = unsafe { rows.by_node(&mut self.unseen) };
        let (mut largest, reached, mut reached_count) =
            (f32x4::ZERO, &mut self.reached[..], self.reached_count);
        let steps = self.steps[level.clone()].iter().zip(&mut self.step_lanes[level.clone()]);
        for ((&Step { node, .. }, lanes), counts) in steps.zip(&mut self.path_counts[level]) {
            reached[reached_count] = node;
            reached_count += usize::from(unseen[node] == LaneSet::MAX);
            *lanes = counts.positive() & unseen[node];
            let twins = multiplicity.get(node as usize).map_or(1.0, |&twins| twins as f32);
            *counts = counts.only_times(unseen[node], twins);
            unseen[node] ^= *lanes;
            largest = counts.0.into_iter().fold(largest, f32x4::fast_max);
        }
        self.reached_count = reached_count;
        largest.to_array().into_iter().fold(0.0, f32::max)
    }

    #[inline(never)]
    fn find_links(&mut self, rows: Rows, level: Range<usize>, mut link_count: u32) -> u32 {
        // SAFETY: nodes as in `open`; `search` made room for every arc twice, and one more.
        let (graph, unseen, mut links) = unsafe {
            (rows.view(), rows.read_by_node(&self.unseen), Unchecked::new(&mut self.link_arcs[..]))
        };
        for (step, &lanes) in self.steps[level.clone()].iter_mut().zip(&self.step_lanes[level]) {
            step.first_link = link_count;
            for arc in graph.arcs(step.node) {
                links[link_count] = arc;
                link_count += u32::from(unseen[graph.head(arc)] & lanes != 0);
            }
        }
        link_count
    }

    /// Makes a step, from `start` on, for each head of these links. Gives the end of the new steps.
    #[inline(never)]
    fn add_steps(&mut self, rows: Rows, links: Range<usize>, start: u32) -> usize {
        grow(&mut self.link_steps, links.end, 0);
        // SAFETY: links are arcs of `rows`; `search` made room for a step for every node and one more.
        let (graph, mut latest_steps, mut steps) = unsafe {
            (rows.view(), rows.by_node(&mut self.latest_steps), Unchecked::new(&mut self.steps[..]))
        };
        let mut end = start;
        for (&arc, step) in self.link_arcs[links.clone()].iter().zip(&mut self.link_steps[links]) {
            let head = graph.head(arc);
            let is_new = latest_steps[head] < start;
            *step = std::hint::select_unpredictable(is_new, end, latest_steps[head]);
            (latest_steps[head], steps[end].node) = (*step, head);
            end += u32::from(is_new);
        }
        end as usize
    }

    #[inline(never)]
    fn send_counts(&mut self, level: Range<usize>) {
        // SAFETY: these are the links that `add_steps` filled in, and `search` made room for their steps.
        let (mut path_counts, links) =
            unsafe { (Unchecked::new(&mut self.path_counts[..]), Unchecked::new(&self.link_steps[..])) };
        for (steps, index) in self.steps[level.start..=level.end].windows(2).zip(level.start as u32..) {
            let counts = path_counts[index];
            for link in steps[0].first_link..steps[1].first_link {
                path_counts[links[link]] = path_counts[links[link]].plus(&counts);
            }
        }
    }

    /// [`Levels::send_counts`] in one loop over the level's `links`.
    #[inline(never)]
    fn send_counts_by_link(&mut self, level: Range<usize>, links: Range<usize>) {
        // The mark of a step that has no link is overwritten by the next.
        self.tail_marks.clear();
        self.tail_marks.resize(links.len() + 1, 0);
        for (step, index) in self.steps[level.clone()].iter().zip(level.start as u32..) {
            self.tail_marks[step.first_link as usize - links.start] = index;
        }
        // SAFETY: as in `send_counts`.
        let mut path_counts = unsafe { Unchecked::new(&mut self.path_counts[..]) };
        let mut tail = 0;
        for (&head, &mark) in self.link_steps[links].iter().zip(&self.tail_marks) {
            tail = tail.max(mark);
            path_counts[head] = path_counts[head].plus(&path_counts[tail]);
        }
    }
}
