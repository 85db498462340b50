//! Merges twins: nodes of an undirected subgraph with the same neighbours, at the same lengths.
//!
//! Twins lie on the same paths, so one node with a multiplicity stands for them all; only the pairs within a
//! class need credit here. Sarıyüce et al., "Graph manipulations for fast centrality computation" (2017).

use super::sample::is_rare;
use crate::exact::slots::Slots;
use crate::exact::subgraph::{Mass, NONE, Subgraph};
use crate::graph::{Adjacency, bucket_offsets};

/// Fewer twins than one node in this many save less than merging them costs.
const MIN_SHARE: usize = 50;

/// `subgraph` must have neither parallel arcs nor multiplicities. `None` if it has too few twins.
pub fn merge(subgraph: &Subgraph, slack: f64, slots: &mut Slots) -> Option<Subgraph> {
    let adjacency = &subgraph.adjacency;
    if is_rare(adjacency, MIN_SHARE, &|node| may_have_twin(adjacency, node)) {
        return None;
    }
    let (classes, class_count) = find_classes(subgraph);
    if (subgraph.node_count() - class_count) * MIN_SHARE <= subgraph.node_count() {
        return None;
    }
    let starts = bucket_offsets(class_count, classes.iter().copied());
    let (mut members, mut next) = (vec![0; classes.len()], starts.clone());
    for (node, &class) in classes.iter().enumerate() {
        members[next[class as usize] as usize] = node;
        next[class as usize] += 1;
    }
    let members_of = |class: usize| &members[starts[class] as usize..starts[class + 1] as usize];

    let mut merged = subgraph.with_room(class_count, adjacency.arc_count());
    let mut slot_towards = vec![NONE; class_count];
    for class in 0..class_count {
        let twins = members_of(class);
        let class_of = |arc: usize| classes[adjacency.heads[arc] as usize] as usize;
        let arcs_merged = |arc: usize| twins.len() * members_of(class_of(arc)).len();
        for arc in adjacency.arcs(twins[0]) {
            let other = class_of(arc);
            if other != class && members_of(other)[0] == adjacency.heads[arc] as usize {
                merged.push_arc(subgraph, arc, other as u32);
                if let Some(slot) = merged.arc_slots.last_mut().filter(|_| arcs_merged(arc) > 1) {
                    *slot = slots.open(1);
                    slot_towards[other] = *slot;
                }
            }
        }
        if !subgraph.arc_slots.is_empty() {
            for arc in twins.iter().flat_map(|&twin| adjacency.arcs(twin)) {
                if class_of(arc) != class && arcs_merged(arc) > 1 {
                    slots.share(
                        slot_towards[class_of(arc)],
                        subgraph.arc_slots[arc],
                        1.0 / arcs_merged(arc) as f64,
                    );
                }
            }
        }

        let (mut mass, mut inner_flow) = (Mass::default(), 0.0);
        for &twin in twins {
            inner_flow += mass.exchange(subgraph.mass(twin));
            mass += subgraph.mass(twin);
        }
        merged.push_node(subgraph, twins[0], mass);
        merged.multiplicity.push(twins.len() as f64);
        if twins.len() > 1 {
            let slot = slots.open(1);
            merged.node_slots[class] = slot;
            twins
                .iter()
                .for_each(|&twin| slots.share(slot, subgraph.node_slots[twin], 1.0 / twins.len() as f64));
            credit_inner_pairs(subgraph, twins, inner_flow, |arc| class_of(arc) == class, slack, slots);
        }
    }
    Some(merged)
}

/// Whether a node near this one has all its other neighbours.
fn may_have_twin(adjacency: &Adjacency, node: usize) -> bool {
    let heads = adjacency.neighbours(node);
    let shares_all = |&other: &u32| {
        let theirs = adjacency.neighbours(other as usize);
        other as usize != node
            && theirs.len() == heads.len()
            && heads.iter().all(|head| *head == other || theirs.contains(head))
    };
    heads
        .first()
        .is_some_and(|first| adjacency.neighbours(*first as usize).iter().chain([first]).any(shares_all))
}

/// Adjacent twins use the edge between them; others go by way of any nearest neighbour.
fn credit_inner_pairs(
    subgraph: &Subgraph,
    twins: &[usize],
    flow: f64,
    is_inner: impl Fn(usize) -> bool,
    slack: f64,
    slots: &mut Slots,
) {
    let adjacency = &subgraph.adjacency;
    let first_arcs = adjacency.arcs(twins[0]);
    let adjacent = first_arcs.clone().any(&is_inner);
    let nearest = first_arcs.clone().map(|arc| adjacency.length(arc)).fold(f64::INFINITY, f64::min) * slack;
    let is_used = |&arc: &usize| if adjacent { is_inner(arc) } else { adjacency.length(arc) <= nearest };
    let share = flow / first_arcs.clone().filter(is_used).count() as f64;
    if !adjacent {
        for arc in first_arcs.filter(is_used) {
            slots.credit(subgraph.node_slots[adjacency.heads[arc] as usize], share);
        }
    }
    let arc_share = share / twins.len() as f64 * if adjacent { 1.0 } else { 2.0 };
    for arc in twins.iter().flat_map(|&twin| adjacency.arcs(twin)).filter(is_used) {
        slots.credit_arc(&subgraph.arc_slots, arc, arc_share);
    }
}

/// Each node's class, numbered by first member, and the number of classes.
fn find_classes(subgraph: &Subgraph) -> (Vec<u32>, usize) {
    let (adjacency, count) = (&subgraph.adjacency, subgraph.node_count());
    // Open addressing. An entry is a hash, and the first node that had it.
    let mut table = vec![(0, NONE); (4 * count).next_power_of_two()];
    let (mut classes, mut class_count) = (Vec::with_capacity(count), 0);
    let mut marks = vec![0.0; count];
    let hashes: Vec<u64> = (1..=count as u64).map(mix).collect();
    for node in 0..count {
        if subgraph.roles.is_watched(node) {
            classes.push(class_count as u32);
            class_count += 1;
            continue;
        }
        // Edge scores are shared evenly within a class, which is right only for equal masses.
        let mass = if subgraph.arc_slots.is_empty() { Mass::default() } else { subgraph.mass(node) };
        let seed = mix(mass.source.to_bits()).wrapping_add(mix(!mass.target.to_bits()));
        let lengths = adjacency.lengths.get(adjacency.arcs(node)).unwrap_or_default();
        let seed = lengths.iter().fold(seed, |sum, length| sum.wrapping_add(mix(length.to_bits())));
        let open = adjacency
            .neighbours(node)
            .iter()
            .fold(seed, |sum, &head| sum.wrapping_add(hashes[head as usize]));
        // Adjacent twins match once each counts as its own neighbour. With lengths, they might not be nearest.
        let closed = (!adjacency.is_weighted()).then(|| open.wrapping_add(hashes[node]));

        let mut twin = None;
        for hash in [Some(open), closed].into_iter().flatten() {
            let mut place = hash as usize & (table.len() - 1);
            while table[place].1 != NONE && table[place].0 != hash {
                place = (place + 1) & (table.len() - 1);
            }
            let other = table[place].1 as usize;
            if table[place].1 == NONE {
                table[place] = (hash, node as u32);
            } else if (subgraph.arc_slots.is_empty() || mass == subgraph.mass(other))
                && are_twins(adjacency, node, other, &mut marks)
            {
                twin = Some(other);
            }
        }
        classes.push(twin.map_or(class_count as u32, |twin| classes[twin]));
        class_count += usize::from(twin.is_none());
    }
    (classes, class_count)
}

/// `marks` is all zeros before and after.
fn are_twins(adjacency: &Adjacency, a: usize, b: usize, marks: &mut [f64]) -> bool {
    adjacency.arcs(a).for_each(|arc| marks[adjacency.heads[arc] as usize] = adjacency.length(arc));
    let matches = |arc: usize| match adjacency.heads[arc] as usize {
        head if head == a => !adjacency.is_weighted(),
        head => marks[head] == adjacency.length(arc),
    };
    let twins = adjacency.degree(a) == adjacency.degree(b) && adjacency.arcs(b).all(matches);
    adjacency.neighbours(a).iter().for_each(|&head| marks[head as usize] = 0.0);
    twins
}

/// SplitMix64's finaliser.
fn mix(mut bits: u64) -> u64 {
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}
