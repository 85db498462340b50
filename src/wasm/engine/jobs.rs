//! The kinds of job that only the full engine has.

use super::{Reply, Request, dynamic, groups, state, streets};
use crate::{Result, Team};

pub async fn run(kind: &str, request: &Request, team: &Team) -> Result<Reply> {
    match kind {
        "openLive" => dynamic::open(request, team).await,
        "editLive" => dynamic::edit(request, team).await,
        "communities" => {
            let count = request.integers("count").map(|count| count[0] as usize);
            let found =
                crate::communities::communities(&request.edges(), count, &request.options()?, team).await?;
            Ok(Reply::default()
                .integers("membership", &found.membership)
                .floats("modularity", &[found.modularity]))
        }
        "allPairs" => {
            let tables =
                crate::paper::all_pairs::all_pairs(&request.edges(), &request.options()?, team).await?;
            let reply = Reply::default().info(&tables.info).floats("distances", &tables.distances);
            Ok(reply.floats("counts", &tables.counts).floats("dependencies", &tables.dependencies))
        }
        "groupBetweenness" => groups::score(request, team).await,
        "keyPlayers" => groups::key_players(request, team).await,
        "removalOrder" => groups::removal_order(request, team).await,
        "streets" => streets::score(request, team).await,
        "release" => {
            state::release(request.handle());
            Ok(Reply::default())
        }
        _ => panic!("no job is called {kind}"),
    }
}
