//! The pass back where a pair's flow falls off with its distance. Lengths are whole numbers, and no node has twins.

use super::flow::along;
use super::{AnyWave, Distances, ForkCredits, Wave};
use crate::exact::credits::Credits;
use crate::exact::lanes::Batch;
use crate::exact::lanes::vector::Floats;
use wide::f64x2;

impl<D: Distances + Send> Wave<D> {
    /// After the paths are counted.
    #[inline(never)]
    pub(super) fn credit_decayed(&mut self, batch: Batch, forks: Option<ForkCredits>, credits: &mut Credits) {
        let masses = Floats::gather(&batch.piece.source_mass, batch.sources);
        let decay = f64x2::splat(self.lengths.decay);
        let arriving = |distances: &Floats| {
            masses.zip(distances, |mass, distance| (mass * (-distance / decay).exp()) & distance.is_finite())
        };
        if let Some(forks) = forks {
            self.send_to_beads(forks, &arriving);
        }
        for step in self.schedule.steps()[batch.sources.len()..].iter().rev() {
            let (node, arriving) = (step.node as usize, arriving(&self.distances_to(step.node)));
            let nodes = &mut self.flow.nodes;
            let own = nodes[step.place as usize];
            let each_path =
                arriving.per_path(&own.path_counts).times(batch.piece.target_mass[node]).plus(&own.onward);
            credits.reaching[node] += arriving.only(step.lanes).sum();
            if step.is_first {
                credits.nodes[node] += own.path_counts.dot(&own.onward);
            }
            for &link in &self.schedule.links()[step.first_link as usize..step.links_end as usize] {
                let (sent, tail) = (along(batch, link, &each_path), &mut nodes[link.tail_place as usize]);
                tail.onward = tail.onward.plus(&sent);
                credits.arcs[batch.piece.mirror(link.arc)] += tail.path_counts.dot(&sent);
            }
        }
        self.flow.credit_sources(batch, credits);
    }

    fn send_to_beads(&mut self, forks: ForkCredits, arriving: &impl Fn(&Floats) -> Floats) {
        for (fork, entering) in
            forks.forks.iter().zip(forks.entering).filter(|(fork, _)| !fork.beads.is_empty())
        {
            let ends = fork.ends.map(|end| self.distances_to(end));
            let places = fork.ends.map(|end| self.front.place(end));
            for (bead, arrivals) in
                fork.among(forks.beads).iter().zip(&mut forks.arrivals[fork.beads.start as usize..])
            {
                let shortest = Floats::to_bead(&ends, fork, bead);
                let ways = [0, 1].map(|side| {
                    let [onward, ways] = [fork.distance(side, bead), fork.ways[side]].map(f64x2::splat);
                    ends[side].zip(&shortest, |end, shortest| {
                        ways & (end + onward).simd_eq(shortest) & end.is_finite()
                    })
                });
                let paths = [0, 1].map(|side| {
                    let counts = self.flow.path_counts(places[side]);
                    ways[side].zip(counts, |ways, count| (ways * count) & ways.simd_gt(f64x2::ZERO))
                });
                let each_path = arriving(&shortest).per_path(&paths[0].plus(&paths[1]));
                for side in 0..2 {
                    let sent = each_path.zip(&ways[side], |flow, ways| flow * ways).times(bead.target_mass);
                    self.flow.add_targets(places[side], &sent);
                    let mass = paths[side].dot(&each_path);
                    arrivals[side] += mass;
                    entering[side] += mass * bead.target_mass;
                }
            }
        }
    }
}
