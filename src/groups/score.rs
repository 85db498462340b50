//! Group betweenness: Everett and Borgatti, "The centrality of groups and classes" (1999).

use super::cover::Cover;
use super::report::{Report, check};
use crate::scores::Divisors;
use crate::{EdgeList, Error, ErrorCode, Options, Problem, Result, Team};

#[derive(Clone, Debug)]
pub struct GroupScore {
    pub score: f64,
    pub report: Report,
}

/// Over the pairs with both ends outside the group, the share of shortest paths that pass any member.
///
/// ```
/// use betweenness::{EdgeList, Options, Team, groups::group_betweenness, team::block_on};
///
/// let path = EdgeList::from_pairs(5, [(0, 1), (1, 2), (2, 3), (3, 4)]);
/// let found = block_on(group_betweenness(&path, &[1, 2], &Options::default(), &Team::native(1)))?;
/// assert_eq!(found.score, 2.0);
/// # Ok::<(), betweenness::Error>(())
/// ```
pub async fn group_betweenness(
    edges: &EdgeList,
    group: &[u32],
    options: &Options,
    team: &Team,
) -> Result<GroupScore> {
    check("groupBetweenness", options, &[("`epsilon`", options.epsilon.is_some())])?;
    let (problem, nodes) = (Problem::new(edges, options)?, edges.node_count);
    check_members(group, nodes)?;
    let flow = Cover::new(&problem, options, team).flow(group).await?;
    // The group stands where one node would.
    let counted = if options.endpoints { nodes } else { nodes - group.len() + 1 };
    let score = flow / Divisors::new(counted, problem.graph.directed, options).nodes;
    Ok(GroupScore { score, report: Report::new(edges, &problem, Vec::new(), options) })
}

fn check_members(group: &[u32], node_count: usize) -> Result<()> {
    let mut is_member = vec![false; node_count];
    for &node in group {
        let fault = match is_member.get_mut(node as usize).map(|is_member| std::mem::replace(is_member, true))
        {
            Some(false) => continue,
            Some(true) => " twice; give each member once",
            None => ", which the graph does not have",
        };
        return Err(Error::new(ErrorCode::InvalidOption, format!("the group names node {node}{fault}")));
    }
    Ok(())
}
