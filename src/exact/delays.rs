//! Turns small whole lengths into unit ones, so that the level kernel can take them.
//!
//! Each node gets a row of *delay* nodes, one arc apart, and its arc of length k leaves from the (k − 1)th of them.
//! Distances and path counts stay as they were. The arcs of a node share its row, so it grows with the longest alone.

use super::piece::Piece;
use super::subgraph::{NONE, Subgraph};

/// The piece's nodes, and then the delays. `None` if there would be too many. The lengths must be whole.
pub fn unit_lengths(piece: &Piece) -> Option<Piece> {
    let (adjacency, count) = (&piece.adjacency, piece.node_count());
    let delays_of =
        |node| adjacency.lengths[adjacency.arcs(node)].iter().fold(1.0, |a: f64, &b| a.max(b)) - 1.0;
    let delay_count: f64 = (0..count).map(delays_of).sum();
    if delay_count > piece.search_work() as f64 / 2.0 {
        return None;
    }
    let mut unit = piece.with_room(count + delay_count as usize, adjacency.arc_count());
    let has_slots = !piece.arc_slots.is_empty();
    let push_arc = |unit: &mut Subgraph, head: u32, slot: Option<&u32>| {
        unit.adjacency.heads.push(head);
        unit.arc_slots.extend(has_slots.then(|| *slot.unwrap_or(&NONE)));
    };
    // For each new node in turn: the node whose arcs it has, and their length.
    let mut rows: Vec<(usize, f64)> = (0..count).map(|node| (node, 1.0)).collect();
    while let Some(&(node, length)) = rows.get(unit.node_count()) {
        let mut has_longer = false;
        for arc in adjacency.arcs(node) {
            has_longer |= adjacency.lengths[arc] > length;
            if adjacency.lengths[arc] == length {
                push_arc(&mut unit, adjacency.heads[arc], piece.arc_slots.get(arc));
            }
        }
        if has_longer {
            push_arc(&mut unit, rows.len() as u32, None);
            rows.push((node, length + 1.0));
        }
        unit.push_node(piece, node, if length == 1.0 { piece.mass(node) } else { Default::default() });
    }
    unit.node_slots[count..].fill(NONE);
    unit.roles = piece.roles.clone();
    unit.multiplicity.iter_mut().skip(count).for_each(|twins| *twins = 1.0);
    Some(piece.with_delays(unit))
}
