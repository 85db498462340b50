//! The job of `streetBetweenness`. The other side is `www/src/streets/score.ts`.

use super::reply::Reply;
use super::request::Request;
use crate::streets::{Cost, Network, StreetOptions, Way, street_betweenness};
use crate::{Result, Team};
use serde::Deserialize;

#[derive(Deserialize)]
struct Settings {
    cost: Cost,
    decay: Option<f64>,
}

/// The request's graph has the junctions as nodes, and the segments as edges.
fn network(request: &Request) -> Network {
    let (edges, floats) = (request.edges(), |name| request.floats(name).unwrap_or_default());
    let way = |code: u32| [Way::Both, Way::AsDrawn, Way::Against][code as usize];
    Network {
        junction_count: edges.node_count,
        ends: edges.from.iter().zip(&edges.to).map(|(&first, &last)| [first, last]).collect(),
        lengths: edges.weights.unwrap_or_default(),
        headings: floats("headings").as_chunks().0.to_vec(),
        bends: floats("bends"),
        ways: request.integers("ways").map(|codes| codes.into_iter().map(way).collect()),
    }
}

/// Replies with `betweenness0`, `reach0` and so on, numbered as the radii are.
pub async fn score(request: &Request, team: &Team) -> Result<Reply> {
    let Settings { cost, decay } = request.settings()?;
    let options = StreetOptions {
        cost,
        radii: request.floats("radii").unwrap_or_default(),
        masses: request.floats("mass"),
        decay,
        closed: request.integers("closed").unwrap_or_default(),
    };
    let mut reply = Reply::default();
    for (index, scores) in
        street_betweenness(&network(request), &options, team).await?.into_iter().enumerate()
    {
        let rows =
            [("betweenness", scores.betweenness), ("reach", scores.reach), ("farness", scores.farness)];
        for (name, row) in rows.into_iter().chain(scores.nach.map(|row| ("nach", row))) {
            reply = reply.floats(&format!("{name}{index}"), &row);
        }
    }
    Ok(reply)
}
