//! The flow that a group covers, and what each other node would add to it. Both are sums over ordered pairs, with
//! nothing subtracted, so a small gain beside a large cover keeps its digits.

use super::core::Core;
use super::parts::Parts;
use super::subproblem::{mass, set_mass};
use crate::exact::{self, Mass, Role};
use crate::options::{Algorithm, Technique};
use crate::{Options, Problem, Result, Team};
use std::borrow::Cow;

pub struct Cover<'a> {
    problem: Cow<'a, Problem>,
    /// Whether guarded runs are confined to the [`Core`].
    splits: bool,
    options: &'a Options,
    team: &'a Team,
}

impl<'a> Cover<'a> {
    pub fn new(problem: &'a Problem, options: &'a Options, team: &'a Team) -> Self {
        let allows =
            |technique| options.algorithm == Algorithm::Auto && !options.without.contains(&technique);
        let mut problem = exact::without_idle_cutoff(problem).map_or(Cow::Borrowed(problem), Cow::Owned);
        let may_split = problem.cutoff.is_none() && allows(Technique::Blocks);
        if may_split && problem.graph.directed && exact::reverse_arcs(&problem).is_some() {
            problem.to_mut().graph.directed = false;
        }
        Cover { splits: may_split && !problem.graph.directed, problem, options, team }
    }

    /// Over the pairs with both ends outside the group. With `endpoints`, the others count too, and wholly.
    pub async fn flow(&self, group: &[u32]) -> Result<f64> {
        let whole = &*self.problem;
        let (mut problem, is_guard) = self.guarded(group, Some(Mass::default()));
        let end_mass = |guard: usize| if whole.endpoints { mass(whole, guard) } else { Mass::default() };
        if self.splits {
            let parts = Parts::new(&problem, &is_guard, end_mass);
            let core = Core::new(&parts);
            let is_guard: Vec<bool> = core.nodes.iter().map(|&(node, _)| parts.is_guard[node]).collect();
            let (flows, _) = self.run(&core.problem, &is_guard, None).await?;
            let at_guards = flows.iter().zip(is_guard).filter(|(_, is_guard)| *is_guard);
            return Ok(at_guards.fold(parts.across, |sum, (flow, _)| sum + flow));
        }
        let guards = (0..is_guard.len()).filter(|&node| is_guard[node]);
        guards.clone().for_each(|guard| problem.source_mass[guard] = end_mass(guard).source);
        let (flows, partners) = self.run(&problem, &is_guard, None).await?;
        Ok(guards.fold(0.0, |sum, guard| sum + flows[guard] + end_mass(guard).exchange(partners[guard])))
    }

    /// By node: the flow that it lies inside and no member does. With `endpoints`, a path's ends are inside it. The
    /// members' own entries mean nothing.
    pub async fn gains(&self, group: &[u32]) -> Result<Vec<f64>> {
        let endpoints = self.problem.endpoints;
        let (problem, is_guard) = self.guarded(group, endpoints.then(Mass::default));
        let end_mass =
            |problem: &Problem, node| if endpoints { mass(problem, node) } else { Mass::default() };
        if !self.splits {
            let (flows, partners) = self.run(&problem, &is_guard, Some(&|_| endpoints)).await?;
            let gain = |node: usize| flows[node] + end_mass(&problem, node).exchange(partners[node]);
            return Ok((0..flows.len()).map(gain).collect());
        }
        let parts = Parts::new(&problem, &is_guard, |_| Mass::default());
        let core = Core::new(&parts);
        let in_core: Vec<bool> = core.nodes.iter().map(|&(node, _)| parts.is_guard[node]).collect();
        let is_anchor = |place: usize| core.nodes[place].1 != Mass::default();
        let (flows, partners) =
            self.run(&core.problem, &in_core, Some(&|place| endpoints || is_anchor(place))).await?;

        // To what hangs from it, a node of the core stands for all that it is joined to by open paths.
        let mut outskirts = Problem { endpoints, ..core.outskirts(&parts.problem) };
        for (&(node, _), &partners) in core.nodes.iter().zip(&partners) {
            set_mass(&mut outskirts, node, mass(&parts.problem, node) + partners);
        }
        let mut gains = exact::flows(&outskirts, self.options, self.team).await?.0.nodes;
        for (place, &(node, hanging)) in core.nodes.iter().enumerate() {
            // With `endpoints`, that run has counted the pairs of the hanging nodes here, as ends.
            let near = if endpoints { mass(&parts.problem, node) } else { hanging };
            gains[node] += flows[place] + near.exchange(partners[place]);
        }
        gains.truncate(is_guard.len());
        Ok(gains)
    }

    /// The problem without `endpoints`, and with a new mass for the members if one is given; and who those are.
    fn guarded(&self, group: &[u32], member_mass: Option<Mass>) -> (Problem, Vec<bool>) {
        let mut problem = Problem { endpoints: false, ..Problem::clone(&self.problem) };
        let mut is_guard = vec![false; problem.graph.node_count()];
        for member in group.iter().map(|&member| member as usize) {
            is_guard[member] = true;
            member_mass.into_iter().for_each(|mass| set_mass(&mut problem, member, mass));
        }
        (problem, is_guard)
    }

    /// `is_watched` is given if gains are wanted, and not only the guards' flows.
    async fn run(
        &self,
        problem: &Problem,
        is_guard: &[bool],
        is_watched: Option<&dyn Fn(usize) -> bool>,
    ) -> Result<(Vec<f64>, Vec<Mass>)> {
        if !is_guard.contains(&true) {
            return Ok(Default::default());
        }
        let role = |node: usize| match (is_guard[node], is_watched.is_some_and(|is_watched| is_watched(node)))
        {
            (true, _) => Role::Guard,
            (false, true) => Role::Watched,
            (false, false) => Role::Plain,
        };
        let roles = (0..is_guard.len()).map(role).collect();
        exact::guarded_flows(problem, roles, is_watched.is_some(), self.options, self.team).await
    }
}
