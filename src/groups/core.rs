//! The *core* of an undirected graph: the blocks that hold a guard or lie between two. The rest hangs from single
//! nodes of it, and no guard is met before those. So they can stand in for it, as in `exact/reduce/blocks.rs`.

use super::parts::Parts;
use super::subproblem::{mass, subproblem};
use crate::Problem;
use crate::exact::{Mass, NONE, Tree};

pub struct Core {
    /// Each of its nodes carries the mass that hangs from it.
    pub problem: Problem,
    /// The number that each has in the parts, and that mass.
    pub nodes: Vec<(usize, Mass)>,
    /// By node of the parts: its number here, or [`NONE`].
    places: Vec<u32>,
}

impl Core {
    pub fn new(Parts { problem, is_guard, .. }: &Parts) -> Core {
        let count = is_guard.len();
        let (mut tree, mut ranks) = (Tree::default(), vec![NONE; count]);
        let (mut nodes, mut places) = (Vec::new(), vec![NONE; count]);
        // By node: whether a guard is in its subtree, and the place of the node of the core that it is or hangs from.
        let (mut leads_to_guard, mut anchors) = (is_guard.clone(), vec![NONE; count]);
        for root in (0..count).filter(|&node| is_guard[node]) {
            if ranks[root] != NONE {
                continue;
            }
            tree.grow(&problem.graph.adjacency, root as u32, &mut ranks);
            let with_parent =
                |rank: usize| [rank, tree.parents[rank] as usize].map(|rank| tree.nodes[rank] as usize);
            for [node, parent] in (1..tree.nodes.len()).rev().map(with_parent) {
                leads_to_guard[parent] |= leads_to_guard[node];
            }
            for rank in 0..tree.nodes.len() {
                let [node, parent] = with_parent(rank);
                let starts_branch = tree.starts_block(rank) && !is_guard[parent] && !leads_to_guard[node];
                if starts_branch || (rank > 0 && places[parent] == NONE) {
                    anchors[node] = anchors[parent];
                    let (_, hanging): &mut (usize, Mass) = &mut nodes[anchors[node] as usize];
                    *hanging += mass(problem, node);
                } else {
                    (places[node], anchors[node]) = (nodes.len() as u32, nodes.len() as u32);
                    nodes.push((node, Mass::default()));
                }
            }
        }
        let masses: Vec<Mass> = nodes.iter().map(|&(node, hanging)| mass(problem, node) + hanging).collect();
        let within = |tail: usize, head: usize| {
            Some([places[tail], places[head]]).filter(|ends| !ends.contains(&NONE))
        };
        Core { problem: subproblem(problem, &masses, within), nodes, places }
    }

    /// The `parts` without the edges of the core.
    pub fn outskirts(&self, parts: &Problem) -> Problem {
        let masses: Vec<Mass> = (0..self.places.len()).map(|node| mass(parts, node)).collect();
        let is_outside = |tail: usize, head: usize| self.places[tail] == NONE || self.places[head] == NONE;
        subproblem(parts, &masses, |tail, head| is_outside(tail, head).then_some([tail as u32, head as u32]))
    }
}
