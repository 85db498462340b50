//! A connected part of what remains of the graph, ignoring direction.

use crate::{Direction, EdgeList};

const TABLE_NODES_PER_EDGE: usize = 32;

#[derive(Clone, Default)]
pub struct Component {
    /// Ascending.
    pub nodes: Vec<u32>,
    pub edges: Vec<u32>,
}

impl Component {
    /// The graph in one piece, yet to be split.
    pub fn whole(graph: &EdgeList) -> Component {
        Component {
            nodes: (0..graph.node_count as u32).collect(),
            edges: (0..graph.edge_count() as u32).collect(),
        }
    }

    /// Its edges, or else its nodes.
    pub fn members(&self, edges: bool) -> &[u32] {
        if edges { &self.edges } else { &self.nodes }
    }

    /// Takes out an edge, or a node with its edges. It may then need splitting.
    pub fn remove(&mut self, member: u32, is_edge: bool, graph: &EdgeList) {
        if is_edge {
            return self.edges.retain(|&edge| edge != member);
        }
        self.nodes.retain(|&node| node != member);
        self.edges.retain(|&edge| graph.from[edge as usize] != member && graph.to[edge as usize] != member);
    }

    /// Its connected parts, in the order of their first nodes.
    pub fn split(&self, graph: &EdgeList) -> Vec<Component> {
        let own = self.as_graph(graph);
        // Union and find, with the lowest node as the root.
        let mut parents: Vec<usize> = (0..own.node_count).collect();
        for (&from, &to) in own.from.iter().zip(&own.to) {
            let (a, b) = (find_root(&mut parents, from as usize), find_root(&mut parents, to as usize));
            parents[a.max(b)] = a.min(b);
        }
        let (mut parts, mut part_of) = (Vec::new(), vec![0; own.node_count]);
        for (place, &node) in self.nodes.iter().enumerate() {
            part_of[place] = if parents[place] == place { parts.len() } else { part_of[parents[place]] };
            parts.resize_with(parts.len().max(part_of[place] + 1), Component::default);
            parts[part_of[place]].nodes.push(node);
        }
        for (&edge, &from) in self.edges.iter().zip(&own.from) {
            parts[part_of[from as usize]].edges.push(edge);
        }
        parts
    }

    /// With its nodes and edges numbered by their places in it.
    pub fn as_graph(&self, graph: &EdgeList) -> EdgeList {
        let edges = || self.edges.iter().map(|&edge| edge as usize);
        // A table beats a search, unless it is far larger than the component.
        let has_table = graph.node_count <= TABLE_NODES_PER_EDGE * self.edges.len();
        let mut table = vec![0; if has_table { graph.node_count } else { 0 }];
        if has_table {
            self.nodes.iter().zip(0..).for_each(|(&node, place)| table[node as usize] = place);
        }
        let search = |end: u32| self.nodes.partition_point(|&node| node < end) as u32;
        let place = |end: u32| table.get(end as usize).copied().unwrap_or_else(|| search(end));
        let places = |ends: &[u32]| edges().map(|edge| place(ends[edge])).collect();
        EdgeList {
            node_count: self.nodes.len(),
            from: places(&graph.from),
            to: places(&graph.to),
            weights: graph.weights.as_ref().map(|weights| edges().map(|edge| weights[edge]).collect()),
            direction: match &graph.direction {
                Direction::Mixed(one_way) => Direction::Mixed(edges().map(|edge| one_way[edge]).collect()),
                uniform => uniform.clone(),
            },
        }
    }
}

fn find_root(parents: &mut [usize], mut node: usize) -> usize {
    while parents[node] != node {
        parents[node] = parents[parents[node]];
        node = parents[node];
    }
    node
}
