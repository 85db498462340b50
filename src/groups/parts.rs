//! Cuts an undirected graph wherever one guard alone holds it together. Every path between two of the parts is
//! covered, and no shortest path within a part leaves it. So a tree needs no search at all.

use super::subproblem::{mass, subproblem};
use crate::Problem;
use crate::exact::{Mass, NONE, Tree};

pub struct Parts {
    /// The parts side by side. Nodes keep their numbers, and after them come copies of guards, one for each further
    /// block that a guard is in.
    pub problem: Problem,
    /// The guards and copies that a path can still pass.
    pub is_guard: Vec<bool>,
    /// The flow between different parts. Each guard is a part of its own, of the mass that `guard_mass` gives it.
    pub across: f64,
}

impl Parts {
    pub fn new(problem: &Problem, is_guard: &[bool], guard_mass: impl Fn(usize) -> Mass) -> Parts {
        let (adjacency, count) = (&problem.graph.adjacency, is_guard.len());
        let mut masses: Vec<Mass> = (0..count).map(|node| mass(problem, node)).collect();
        let (mut tree, mut ranks, mut across) = (Tree::default(), vec![NONE; count], 0.0);
        // By node: its part, and if its block hangs from a guard, that guard and its copy.
        let (mut parts, mut tops) = (vec![0; count], vec![[NONE; 2]; count]);
        for root in (0..count).filter(|&node| is_guard[node]) {
            if ranks[root] != NONE {
                continue;
            }
            tree.grow(adjacency, root as u32, &mut ranks);
            let mut part_masses = vec![guard_mass(root)];
            for rank in 1..tree.nodes.len() {
                let [node, parent] =
                    [rank, tree.parents[rank] as usize].map(|rank| tree.nodes[rank] as usize);
                parts[node] = parts[parent];
                if !tree.starts_block(rank) {
                    tops[node] = tops[parent];
                } else if is_guard[parent] {
                    (parts[node], tops[node]) = (part_masses.len(), [parent as u32, masses.len() as u32]);
                    part_masses.push(Mass::default());
                    masses.push(masses[parent]);
                }
                match is_guard[node] {
                    true => part_masses.push(guard_mass(node)),
                    false => part_masses[parts[node]] += masses[node],
                }
            }
            let mut earlier = Mass::default();
            for part in part_masses {
                across += earlier.exchange(part);
                earlier += part;
            }
        }
        let problem = subproblem(problem, &masses, |tail, head| {
            // An edge lies in the block of its deeper end.
            let [top, copy] = tops[if ranks[tail] > ranks[head] { tail } else { head }];
            Some([tail as u32, head as u32].map(|end| if end == top { copy } else { end }))
        });
        let can_be_passed =
            |node: usize| problem.graph.adjacency.neighbours(node).windows(2).any(|two| two[0] != two[1]);
        let is_guard =
            (0..masses.len()).map(|node| is_guard.get(node).unwrap_or(&true) & can_be_passed(node)).collect();
        Parts { problem, is_guard, across }
    }
}
