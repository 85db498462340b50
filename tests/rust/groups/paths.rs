//! The oracle: every shortest path, listed one by one.

use crate::support::definition::{Arc, arcs_of, by_definition};
use betweenness::{Direction, EdgeList, Options};

pub struct Path {
    pub nodes: Vec<u32>,
    pub flow: f64,
}

pub struct AllPaths {
    paths: Vec<Path>,
    node_count: usize,
    directed: bool,
    options: Options,
}

fn extend(walk: Path, arcs: &[Arc], distances: &[f64], found: &mut Vec<Path>) {
    let last = *walk.nodes.last().unwrap() as usize;
    let is_tight = |arc: &&Arc| distances[last] + arc.length <= distances[arc.head] * (1.0 + 1e-11);
    for arc in arcs.iter().filter(|arc| arc.tail == last && arc.head != last).filter(is_tight) {
        let nodes = [&walk.nodes[..], &[arc.head as u32]].concat();
        extend(Path { nodes, flow: walk.flow * arc.share }, arcs, distances, found);
    }
    found.push(walk);
}

impl AllPaths {
    pub fn new(graph: &EdgeList, options: &Options) -> AllPaths {
        let directed = options.directed.unwrap_or(graph.direction != Direction::Undirected);
        let (arcs, tables) = (arcs_of(graph, options, directed), by_definition(graph, options));
        let mass = |chosen: &Option<Vec<u32>>, node: usize| match chosen {
            Some(chosen) if !chosen.contains(&(node as u32)) => 0.0,
            _ => options.node_mass.as_ref().map_or(1.0, |masses| masses[node]),
        };
        let mut paths = Vec::new();
        for (source, distances) in tables.distances.iter().enumerate() {
            extend(Path { nodes: vec![source as u32], flow: 1.0 }, &arcs, distances, &mut paths);
        }
        paths.retain_mut(|Path { nodes, flow }| {
            let (s, t) = (nodes[0] as usize, nodes[nodes.len() - 1] as usize);
            *flow *= mass(&options.sources, s) * mass(&options.targets, t) / tables.counts[s][t];
            s != t && tables.distances[s][t] <= options.cutoff.unwrap_or(1e300) * (1.0 + 1e-11)
        });
        AllPaths { paths, node_count: graph.node_count, directed, options: options.clone() }
    }

    fn is_covered(&self, path: &Path, group: &[u32]) -> bool {
        let inside =
            if self.options.endpoints { &path.nodes[..] } else { &path.nodes[1..path.nodes.len() - 1] };
        inside.iter().any(|node| group.contains(node))
    }

    /// The flow of some paths, scaled as if there were so many `ends` to pair.
    fn sum(&self, ends: usize, counts: impl Fn(&Path) -> bool) -> f64 {
        let ends = if self.options.endpoints { self.node_count } else { ends };
        let divisor = match self.options {
            Options { normalized: true, .. } => (ends * ends.saturating_sub(1)).max(1) as f64,
            Options { ordered_pairs: false, .. } if !self.directed => 2.0,
            _ => 1.0,
        };
        self.paths.iter().filter(|path| counts(path)).fold(0.0, |sum, path| sum + path.flow) / divisor
    }

    pub fn group_score(&self, group: &[u32]) -> f64 {
        let has_end_in =
            |path: &Path| group.contains(&path.nodes[0]) || group.contains(path.nodes.last().unwrap());
        let counts =
            |path: &Path| self.is_covered(path, group) && (self.options.endpoints || !has_end_in(path));
        self.sum(self.node_count - group.len(), counts)
    }

    pub fn covered(&self, group: &[u32]) -> f64 {
        self.sum(self.node_count - 1, |path| self.is_covered(path, group))
    }

    pub fn total(&self) -> f64 {
        self.sum(self.node_count - 1, |_| true)
    }

    pub fn greedy(&self, count: usize) -> Vec<u32> {
        let mut chosen = Vec::new();
        while chosen.len() < count {
            let gain = |node: u32| match chosen.contains(&node) {
                true => -1.0,
                false => {
                    self.sum(1, |path| self.is_covered(path, &[node]) && !self.is_covered(path, &chosen))
                }
            };
            let gains: Vec<f64> = (0..self.node_count as u32).map(gain).collect();
            chosen.push(first_highest(&gains) as u32);
        }
        chosen
    }

    /// The most that any set of this size covers.
    pub fn best(&self, size: usize) -> f64 {
        let sets = (0u32..1 << self.node_count).filter(|set| set.count_ones() as usize == size);
        let members = |set: u32| (0..32).filter(|node| set >> node & 1 == 1).collect::<Vec<u32>>();
        sets.map(|set| self.covered(&members(set))).fold(0.0, f64::max)
    }
}

pub fn first_highest(scores: &[f64]) -> usize {
    let highest = scores.iter().copied().fold(0.0, f64::max);
    scores.iter().position(|&score| score >= highest * (1.0 - 1e-10)).unwrap()
}
