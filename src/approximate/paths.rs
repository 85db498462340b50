//! Sampled shortest paths. Each stays with the member that drew it, and only counts pass between members.

use crate::team::{Dealing, Sum};
use crate::{Result, Team};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Ends a path.
pub const END: u32 = u32::MAX;

#[derive(Default)]
pub struct Paths {
    /// For each task of the draw, its paths one after another.
    by_task: Vec<Mutex<Vec<u32>>>,
    /// By node: the paths that it lies on.
    pub counts: Vec<f64>,
    /// The pairs drawn that had a path.
    pub connected: f64,
}

impl Paths {
    pub(super) fn new(tasks: usize) -> Paths {
        Paths { by_task: (0..tasks).map(|_| Mutex::default()).collect(), ..Paths::default() }
    }

    pub(super) fn of_task(&self, task: usize) -> MutexGuard<'_, Vec<u32>> {
        self.by_task[task].lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Forgets the paths on which a node lies.
    pub async fn drop_through(&mut self, node: u32, team: &Team) -> Result<()> {
        let sum = Sum { tasks: self.by_task.len(), width: self.counts.len(), dealing: Dealing::Pinned };
        let dropped = team
            .sum(sum, &|_, task, tally| {
                let (paths, mut kept) = (&mut *self.of_task(task), Vec::new());
                for path in paths.split_inclusive(|&entry| entry == END) {
                    if path.contains(&node) {
                        path[..path.len() - 1].iter().for_each(|&node| tally.add(node as usize, 1.0));
                    } else {
                        kept.extend_from_slice(path);
                    }
                }
                kept.shrink_to_fit();
                *paths = kept;
                Ok(())
            })
            .await?;
        self.counts.iter_mut().zip(dropped).for_each(|(count, dropped)| *count -= dropped);
        Ok(())
    }
}
