//! The jobs of `groupBetweenness`, `keyPlayers` and `removalOrder`. The other side is `www/src/groups/`.

use super::{Reply, Request};
use crate::groups::{self, Report};
use crate::{Result, Team};
use serde::Deserialize;

#[derive(Deserialize)]
struct Settings {
    /// A float, which may be infinite.
    count: f64,
    #[serde(default)]
    edges: bool,
}

fn reply(Report { warnings, notes, info }: Report) -> Reply {
    Reply::default().remarks(warnings, notes).info(&info)
}

pub async fn score(request: &Request, team: &Team) -> Result<Reply> {
    let group = request.integers("ids").unwrap_or_default();
    let found = groups::group_betweenness(&request.edges(), &group, &request.options()?, team).await?;
    Ok(reply(found.report).floats("score", &[found.score]))
}

pub async fn key_players(request: &Request, team: &Team) -> Result<Reply> {
    let Settings { count, .. } = request.settings()?;
    let found = groups::key_players(&request.edges(), count as usize, &request.options()?, team).await?;
    let reply = reply(found.report).integers("nodes", &found.nodes).floats("covered", &found.covered);
    Ok(reply.floats("total", &[found.total]).bounds(found.bounds.as_ref()))
}

pub async fn removal_order(request: &Request, team: &Team) -> Result<Reply> {
    let Settings { count, edges } = request.settings()?;
    let found =
        groups::removal_order(&request.edges(), count as usize, edges, &request.options()?, team).await?;
    let reply = reply(found.report).integers("removed", &found.removed).floats("scores", &found.scores);
    Ok(reply.integers("largestComponent", &found.largest_component))
}
