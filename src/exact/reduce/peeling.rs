//! Peels a directed subgraph: a node with one arc in all, in or out, hands its mass to the node at the other end.
//!
//! What the peeled node owes depends on how much that other node reaches, or is reached by, so it is credited
//! after the searches.

use crate::exact::ends::Ends;
use crate::exact::subgraph::{Mass, NONE, Subgraph};

/// One peeled node, with the masses as they stood then. Nodes have their input numbers.
pub struct Peeled {
    node: usize,
    mass: Mass,
    anchor: usize,
    anchor_mass: Mass,
    arc_slot: Option<u32>,
    /// Whether the arc runs from the node to its anchor.
    outgoing: bool,
}

/// `subgraph` must have all the input's nodes.
pub fn peel(mut subgraph: Subgraph, peeled: &mut Vec<Peeled>) -> Subgraph {
    let count = subgraph.node_count();
    // Each node's number of arcs, and the exclusive or of their numbers and of their far ends: with one arc
    // left, these name it.
    let mut links = vec![(0u32, 0u32, 0u32); count];
    for tail in 0..count {
        for arc in subgraph.adjacency.arcs(tail) {
            let head = subgraph.adjacency.heads[arc] as usize;
            for (near, far) in [(tail, head), (head, tail)] {
                let (degree, arcs, ends) = links[near];
                links[near] = (degree + 1, arcs ^ arc as u32, ends ^ far as u32);
            }
        }
    }
    for start in 0..count {
        let mut node = start;
        while let (1, arc, anchor) = links[node] {
            let (anchor, mass, anchor_mass) =
                (anchor as usize, subgraph.mass(node), subgraph.mass(anchor as usize));
            if subgraph.roles.is_guard(node) || subgraph.roles.is_guard(anchor) {
                break;
            }
            let outgoing = subgraph.adjacency.heads[arc as usize] as usize == anchor;
            if outgoing {
                subgraph.source_mass[anchor] += mass.source;
            } else {
                subgraph.target_mass[anchor] += mass.target;
            }
            let arc_slot = subgraph.arc_slots.get(arc as usize).copied();
            peeled.push(Peeled { node, mass, anchor, anchor_mass, arc_slot, outgoing });
            let (degree, arcs, ends) = links[anchor];
            (links[node], links[anchor]) = ((0, NONE, NONE), (degree - 1, arcs ^ arc, ends ^ node as u32));
            node = anchor;
        }
    }
    if links.iter().all(|links| links.0 > 0) { subgraph } else { subgraph.retain(|node| links[node].0 > 0).0 }
}

/// Puts the peeled nodes back, last first. Of several shards, only one adds the terms that no search gave.
pub fn restore(peeled: &[Peeled], flows: &mut [f64], ends: Ends, add_known: bool) {
    let known = |mass: f64| if add_known { mass } else { 0.0 };
    for &Peeled { node, mass, anchor, anchor_mass, arc_slot, outgoing } in peeled.iter().rev() {
        // An incoming arc is the mirror image: sources and targets change places.
        let (own, anchors, beyond, behind) = match outgoing {
            true => (mass.source, anchor_mass.target, ends.reached, ends.reaching),
            false => (mass.target, anchor_mass.source, ends.reaching, ends.reached),
        };
        flows[anchor] += own * flows[beyond + anchor];
        flows[beyond + node] = flows[beyond + anchor] + known(anchors);
        flows[behind + anchor] += known(own);
        if let Some(slot) = arc_slot {
            flows[slot as usize] += own * flows[beyond + node];
        }
    }
}
