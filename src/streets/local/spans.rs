//! The beads around a batch, and the two ways to each, once a wave has found the distances to the forks.

use super::chains::Bead;
use super::district::District;
use crate::exact::lanes::vector::LaneSet;
use crate::exact::lanes::wave::{Distances, Front, Integers};
use std::ops::Range;

/// Some beads of a chain, which routes enter only at their two ends. To most lanes a chain is one span. To a lane
/// whose source lies in it, it is two, each with one side entered from that source.
pub struct Span<'a> {
    /// In the district.
    pub chain: usize,
    pub beads: Range<usize>,
    pub lanes: LaneSet,
    /// The side that starts at a source, and that source's bead.
    pub origin: Option<(usize, usize)>,
    /// By side: the node of the fork graph where it is entered, the distances to it, and its depth in the chain.
    pub entries: [u32; 2],
    pub from: [&'a Integers; 2],
    pub entry_depths: [f64; 2],
}

impl Span<'_> {
    /// By side: the distances to a bead.
    #[inline(always)]
    pub fn distances(&self, bead: &Bead) -> [Integers; 2] {
        let along = |side: usize| self.from[side].plus(bead.depths[side] - self.entry_depths[side]);
        [along(0), along(1)]
    }
}

/// The spans that a batch may reach. Its sources are these beads, and these roots of the fork graph.
pub fn spans<'a>(
    district: &District,
    sources: &[usize],
    roots: &[u32],
    front: &'a Front<Integers>,
) -> Vec<Span<'a>> {
    let (all, mut spans) = (district.all, Vec::with_capacity(2 * sources.len() + district.entries.len()));
    let mut outsiders = vec![LaneSet::MAX; district.chains().len()];
    for (lane, (&source, &root)) in sources.iter().zip(roots).enumerate() {
        let (bead, chain) = (&all.beads[source], all.chain_of(source));
        let place = district.place_of(bead.chain) as usize;
        outsiders[place] &= !(1 << lane);
        for side in 0..2 {
            let (mut entries, mut entry_depths) = (district.entries[place], [0.0; 2]);
            if chain.is_open[side] {
                (entries[side], entry_depths[side]) = (root, bead.depths[side]);
            }
            let (beads, from) = (chain.after(source, side), entries.map(|entry| front.of(entry)));
            let origin = Some((side, source));
            spans.push(Span { chain: place, beads, lanes: 1 << lane, origin, entries, from, entry_depths });
        }
    }
    for (place, (chain, &entries)) in district.chains().zip(&district.entries).enumerate() {
        let from = [front.of(entries[0]), front.of(entries[1])];
        let lanes =
            outsiders[place] & (from[0].shorter_than(&front.beyond) | from[1].shorter_than(&front.beyond));
        if lanes != 0 {
            let beads = chain.beads.clone();
            spans.push(Span {
                chain: place,
                beads,
                lanes,
                origin: None,
                entries,
                from,
                entry_depths: [0.0; 2],
            });
        }
    }
    spans
}
