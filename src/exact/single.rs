//! Brandes's algorithm: the flows from one source at a time.

use super::credits::Credits;
#[cfg(feature = "full")]
use super::guarded::GuardedPasses;
use super::subgraph::Subgraph;
use crate::graph::Adjacency;
use crate::search::{Count, Dag, Dependencies, Search, Wide};
use crate::{Problem, Result};

pub struct SingleSource {
    search: Search,
    floats: Dependencies<f64>,
    /// Made when a count first outgrows a float.
    wide: Option<Dependencies<Wide>>,
    node_count: usize,
    #[cfg(feature = "full")]
    guarded: (GuardedPasses<f64>, GuardedPasses<Wide>),
}

impl SingleSource {
    /// For any subgraph with some of the nodes and arcs of `adjacency`, which has the lengths of `problem`.
    pub fn new(problem: &Problem, adjacency: &Adjacency) -> SingleSource {
        let node_count = adjacency.node_count();
        let search = Search::new(adjacency, problem.graph.metric, problem.cutoff);
        SingleSource {
            search,
            floats: Dependencies::new(node_count),
            wide: None,
            node_count,
            #[cfg(feature = "full")]
            guarded: (GuardedPasses::EMPTY, GuardedPasses::EMPTY),
        }
    }

    pub fn run(
        &mut self,
        subgraph: &Subgraph,
        target_mass: &[f64],
        source: u32,
        credits: &mut Credits,
    ) -> Result<()> {
        let dag = self.search.run(&subgraph.adjacency, source)?;
        #[cfg(feature = "full")]
        if subgraph.roles.are_given() {
            if !self.guarded.0.credit(subgraph, dag, credits) {
                self.guarded.1.credit(subgraph, dag, credits);
            }
            return Ok(());
        }
        if !credit(subgraph, target_mass, dag, &mut self.floats, credits) {
            let wide = self.wide.get_or_insert_with(|| Dependencies::new(self.node_count));
            credit(subgraph, target_mass, dag, wide, credits);
        }
        Ok(())
    }
}

/// Returns `false`, and credits nothing, if the path counts do not fit `C`.
pub fn credit<C: Count>(
    subgraph: &Subgraph,
    target_mass: &[f64],
    dag: &Dag,
    found: &mut Dependencies<C>,
    credits: &mut Credits,
) -> bool {
    if !found.compute(dag, target_mass, &subgraph.multiplicity) {
        return false;
    }
    credits.touch(dag.nodes());
    credits.touch_with_arcs(&dag.nodes()[..1]);
    let (source, others) = (dag.nodes()[0], &dag.nodes()[1..]);
    let mass = subgraph.source_mass[source as usize];
    others.iter().for_each(|&node| credits.nodes[node as usize] += mass * found.dependency(node));
    if !credits.reached.is_empty() {
        credits.reached[source as usize] += found.dependency(source);
        others.iter().for_each(|&node| credits.reaching[node as usize] += mass);
    }
    if !credits.arcs.is_empty() {
        for &arc in dag.arcs() {
            let twins = subgraph.multiplicity.get(arc.head as usize).unwrap_or(&1.0);
            credits.arcs[arc.arc as usize] += mass * twins * found.flow(arc);
        }
    }
    true
}
