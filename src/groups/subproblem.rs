//! Problems made of some of another's arcs, which keep their lengths.

use crate::Problem;
use crate::exact::Mass;
use crate::graph::{Adjacency, bucket_offsets};

pub fn mass(problem: &Problem, node: usize) -> Mass {
    Mass { source: problem.source_mass[node], target: problem.target_mass[node] }
}

pub fn set_mass(problem: &mut Problem, node: usize, mass: Mass) {
    (problem.source_mass[node], problem.target_mass[node]) = (mass.source, mass.target);
}

/// Its nodes have these `masses`. `place` gives the new tail and head of each arc that it has.
pub fn subproblem(
    problem: &Problem,
    masses: &[Mass],
    place: impl Fn(usize, usize) -> Option<[u32; 2]>,
) -> Problem {
    let (old, mut arcs) = (&problem.graph.adjacency, Vec::new());
    for tail in 0..old.node_count() {
        arcs.extend(
            old.arcs(tail).filter_map(|arc| Some((place(tail, old.heads[arc] as usize)?, arc as u32))),
        );
    }
    let offsets = bucket_offsets(masses.len(), arcs.iter().map(|&([tail, _], _)| tail));
    let (mut next, mut heads) = (offsets.clone(), vec![0; arcs.len()]);
    let mut lengths = vec![0.0; if old.is_weighted() { arcs.len() } else { 0 }];
    for ([tail, head], arc) in arcs {
        let place = next[tail as usize] as usize;
        next[tail as usize] += 1;
        heads[place] = head;
        if let Some(length) = lengths.get_mut(place) {
            *length = old.lengths[arc as usize];
        }
    }
    let mut graph = problem.graph.clone();
    graph.adjacency = Adjacency { offsets, heads, lengths };
    let (source_mass, target_mass) = masses.iter().map(|mass| (mass.source, mass.target)).unzip();
    Problem { graph, source_mass, target_mass, ..*problem }
}
