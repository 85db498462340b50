//! Spreads a part's flows back over the skeleton that was folded for it.

use super::{Fold, STAYS, Step};
use crate::exact::regions::skeleton::{Skeleton, SkeletonFlows};

impl Fold {
    /// Adds the flows that were `found` on the smaller skeleton to those of the larger.
    pub fn unfold(&self, skeleton: &Skeleton, found: &SkeletonFlows, flows: &mut SkeletonFlows) {
        let roles = &skeleton.roles;
        // No open path passes a guard.
        let reach =
            |root: u32| match roles.are_given() && roles.is_guard(self.roots[root as usize].0 as usize) {
                true => found.started.get(root as usize).copied().unwrap_or(0.0),
                false => found.reach(root),
            };
        // The flow that goes on from each node. Only that of the folded ones is used.
        let mut leaving = vec![0.0; self.places.len()];
        let mut enter = |fork: u32, side: usize, flow: f64| {
            flows.entering[fork as usize][side] += flow;
            if let Some(leaving) = leaving.get_mut(skeleton.forks[fork as usize].ends[side] as usize) {
                *leaving += flow;
            }
        };
        let mut open_arrivals = found.arrivals.iter();
        for ((fork, beads), entering) in self.forks.iter().zip(&found.entering) {
            (0..2).for_each(|side| enter(*fork, side, entering[side]));
            for (bead, arrivals) in beads.clone().zip(&mut open_arrivals) {
                (0..2).for_each(|side| flows.arrivals[bead as usize][side] += arrivals[side]);
            }
        }
        for run in &self.runs {
            let fork = self.moved(&skeleton.forks[run.fork as usize], run.beads.clone());
            let arriving = run.share * reach(fork.ends[run.side]);
            for bead in run.beads.clone().map(|bead| bead as usize) {
                let decayed = self.lengths.decayed(fork.distance(run.side, &skeleton.beads[bead]));
                flows.arrivals[bead][run.side] += arriving * decayed;
            }
            enter(run.fork, run.side, arriving * run.target_mass);
        }

        let credits = &mut flows.credits;
        for &Step { tail, arc, kept_as } in self.steps.iter().rev() {
            let head = skeleton.adjacency.heads[arc as usize] as usize;
            let place = &self.places[head];
            let flow = if place.awaited == STAYS {
                *found.credits.arcs.get(kept_as as usize).unwrap_or(&0.0)
            } else {
                let share = self.places[tail as usize].ways * skeleton.ways[arc as usize] / place.ways;
                let arriving = share * reach(place.root) * self.lengths.decayed(place.offset);
                credits.nodes[head] += share * leaving[head];
                credits.reaching[head] += arriving;
                share * leaving[head] + arriving * skeleton.target_mass[head]
            };
            credits.arcs[arc as usize] += flow;
            leaving[tail as usize] += flow;
        }
        for (root, &(node, folded_mass)) in self.roots.iter().enumerate() {
            let (node, reaching) = (node as usize, found.credits.reaching[root]);
            credits.nodes[node] += found.credits.nodes[root] + reaching * folded_mass;
            credits.reaching[node] += reaching;
            if let Some(&started) = found.started.get(root).filter(|&&started| started > 0.0) {
                flows.started[node] += started;
                credits.reached[node] += found.credits.reached[root] + folded_mass;
            }
        }
    }

    /// Each node of the larger skeleton that the part reaches, its root, and how far beyond that it lies.
    #[cfg(feature = "full")]
    pub fn placed_nodes(&self) -> impl Iterator<Item = (usize, u32, f64)> {
        let nodes = self.places.iter().enumerate().map(|(node, place)| (node, place.root, place.offset));
        nodes.filter(|&(_, root, _)| root != crate::exact::subgraph::NONE)
    }

    /// Each run of beads that was folded, as a fork between roots; its side; and the share of paths from that side.
    #[cfg(feature = "full")]
    pub fn folded_beads(
        &self,
        larger: &Skeleton,
    ) -> impl Iterator<Item = (crate::exact::chains::Fork, usize, f64)> {
        self.runs
            .iter()
            .map(|run| (self.moved(&larger.forks[run.fork as usize], run.beads.clone()), run.side, run.share))
    }
}
