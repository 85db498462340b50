//! Splits an undirected subgraph into its biconnected blocks, which also removes hanging trees and bridges.
//!
//! A shortest path crosses a block between two of its nodes, so a block can be scored alone if each of its
//! nodes carries the mass of all that hangs from it. Puzis et al., "Heuristics for speeding up betweenness
//! centrality computation" (2012); the blocks come from Hopcroft and Tarjan's search, without recursion.

use crate::exact::slots::Slots;
use crate::exact::subgraph::{Mass, NONE, Outside, Subgraph};
use crate::graph::Adjacency;

/// One component's depth-first tree. Nodes go by their rank in preorder, so a subtree is a range.
#[derive(Default)]
pub struct Tree {
    pub nodes: Vec<u32>,
    pub parents: Vec<u32>,
    /// The lowest rank next to each subtree.
    lows: Vec<u32>,
    sizes: Vec<u32>,
    /// The path from the root: a rank, and the next arc to follow from it.
    stack: Vec<(u32, u32)>,
}

impl Tree {
    pub fn grow(&mut self, adjacency: &Adjacency, root: u32, ranks: &mut [u32]) {
        [&mut self.nodes, &mut self.parents, &mut self.lows, &mut self.sizes]
            .into_iter()
            .for_each(Vec::clear);
        self.enter(adjacency, root, 0, ranks);
        while let Some((rank, resume)) = self.stack.pop() {
            let (rank, mut low) = (rank as usize, self.lows[rank as usize]);
            let heads = &adjacency.heads[resume as usize..adjacency.arcs(self.nodes[rank] as usize).end];
            let unseen = heads.iter().position(|&head| {
                low = low.min(ranks[head as usize]);
                ranks[head as usize] == NONE
            });
            self.lows[rank] = low;
            if let Some(arc) = unseen.map(|skipped| resume + skipped as u32) {
                self.stack.push((rank as u32, arc + 1));
                self.enter(adjacency, adjacency.heads[arc as usize], rank as u32, ranks);
            } else {
                self.sizes[rank] = (self.nodes.len() - rank) as u32;
                let parent = self.parents[rank] as usize;
                self.lows[parent] = self.lows[parent].min(low);
            }
        }
    }

    fn enter(&mut self, adjacency: &Adjacency, node: u32, parent: u32, ranks: &mut [u32]) {
        let rank = self.nodes.len() as u32;
        ranks[node as usize] = rank;
        self.nodes.push(node);
        self.parents.push(parent);
        self.lows.push(rank);
        self.sizes.push(1);
        self.stack.push((rank, adjacency.offsets[node as usize]));
    }

    /// Whether a node's subtree hangs from its parent alone. The parent is then the top of a block.
    pub fn starts_block(&self, rank: usize) -> bool {
        self.lows[rank] >= self.parents[rank]
    }
}

/// The blocks side by side, as one subgraph. A cut node has a copy in each of its blocks.
pub fn split(subgraph: &Subgraph, slots: &mut Slots) -> Subgraph {
    let mut blocks = subgraph.with_room(subgraph.node_count(), subgraph.adjacency.arc_count());
    let (mut ranks, mut tree) = (vec![NONE; subgraph.node_count()], Tree::default());
    let mut places = ranks.clone();
    for root in 0..subgraph.node_count() {
        if ranks[root] == NONE && subgraph.adjacency.degree(root) > 0 {
            tree.grow(&subgraph.adjacency, root as u32, &mut ranks);
            let outside = Outside::new(subgraph, &tree.nodes);
            let hanging = credit_cut_nodes(subgraph, &tree, &outside, slots);
            Component { subgraph, tree: &tree, outside, hanging }.add_blocks(&mut blocks, &mut places, slots);
        }
    }
    blocks
}

/// Credits each node with the pairs that it separates. Gives its mass with that of the blocks below it.
fn credit_cut_nodes(subgraph: &Subgraph, tree: &Tree, outside: &Outside, slots: &mut Slots) -> Vec<Mass> {
    let count = tree.nodes.len();
    // Under each node: the subtrees that it cuts off, and those that reach above it.
    let (mut cut_off, mut attached) = (vec![Mass::default(); count], vec![Mass::default(); count]);
    let slot = |rank: usize| subgraph.node_slots[tree.nodes[rank] as usize];
    for rank in (1..count).rev() {
        let rest = outside.of(rank, tree.sizes[rank] as usize) + attached[rank];
        slots.credit(slot(rank), cut_off[rank].exchange(rest));
        cut_off[rank] += subgraph.mass(tree.nodes[rank] as usize);
        let (parent, subtree) = (tree.parents[rank] as usize, cut_off[rank] + attached[rank]);
        if tree.starts_block(rank) {
            slots.credit(slot(parent), cut_off[parent].exchange(subtree));
            cut_off[parent] += subtree;
        } else {
            attached[parent] += subtree;
        }
    }
    cut_off
}

struct Component<'a> {
    subgraph: &'a Subgraph,
    tree: &'a Tree,
    outside: Outside,
    hanging: Vec<Mass>,
}

impl Component<'_> {
    /// `places` is all [`NONE`] before and after.
    fn add_blocks(&self, blocks: &mut Subgraph, places: &mut [u32], slots: &mut Slots) {
        let (subgraph, tree) = (self.subgraph, self.tree);
        let node_at = |rank: usize| tree.nodes[rank] as usize;
        let (mut members, mut up_arcs) = (Vec::new(), Vec::new());
        for first in (1..tree.nodes.len()).filter(|&rank| tree.starts_block(rank)) {
            self.list_members(first, &mut members);
            let top = tree.parents[first] as usize;
            let top_mass = self.outside.of(first, tree.sizes[first] as usize);
            for &rank in &members {
                let arcs =
                    subgraph.adjacency.arcs(node_at(rank)).zip(subgraph.adjacency.neighbours(node_at(rank)));
                up_arcs
                    .extend(arcs.filter(|&(_, &head)| head == tree.nodes[top]).map(|(arc, _)| (arc, rank)));
            }
            if members.len() == 1 {
                let flow = top_mass.exchange(self.hanging[first]) / up_arcs.len() as f64;
                up_arcs.drain(..).for_each(|(arc, _)| slots.credit_arc(&subgraph.arc_slots, arc, flow));
                continue;
            }
            let base = blocks.node_count() as u32;
            members.iter().chain([&top]).zip(base..).for_each(|(&rank, place)| places[node_at(rank)] = place);
            for &rank in &members {
                blocks.push_arcs(subgraph, node_at(rank), places);
                blocks.push_node(subgraph, node_at(rank), self.hanging[rank]);
            }
            // The top's arcs mirror those into it: it may head too many blocks to be scanned for each.
            up_arcs.drain(..).for_each(|(arc, rank)| blocks.push_arc(subgraph, arc, places[node_at(rank)]));
            blocks.push_node(subgraph, node_at(top), top_mass);
            members.iter().chain([&top]).for_each(|&rank| places[node_at(rank)] = NONE);
        }
    }

    /// The block that starts at `first`, less its top: that subtree without the blocks below.
    fn list_members(&self, first: usize, members: &mut Vec<usize>) {
        members.clear();
        let mut rank = first;
        while rank < first + self.tree.sizes[first] as usize {
            if rank > first && self.tree.starts_block(rank) {
                rank += self.tree.sizes[rank] as usize;
            } else {
                members.push(rank);
                rank += 1;
            }
        }
    }
}
