//! Trips between all the *places* of a map, by [regions](super::regions): the flow through each place, the mass that
//! it reaches, and how far that lies. A trip may count for less the longer it is.
//!
//! No reduction comes first, since those keep no distances. Regions add up distances at the targets, so they search
//! the graph backward.

pub use super::regions::Scale;

use super::components;
use super::credits::Credits;
use super::lanes::{LaneLengths, Lanes};
use super::piece::Piece;
use super::regions::{Descent, Farness, Regions};
use super::single;
use super::subgraph::{NONE, Subgraph};
use crate::graph::{Adjacency, Metric, bucket_offsets};
use crate::search::{Dependencies, Search, Wide};
use crate::team::{Dealing, Sum, Tally};
use crate::{Result, Team};

/// Floats hold every whole number below 2⁵³. This leaves room for one more arc.
const MAX_LENGTH: f64 = (15u64 << 49) as f64;
/// The part of a unit that may be left over on one arc. A route may have the rest, and still never carry.
pub const MAX_ARC_REST: f64 = 1.0 / 16.0;

pub struct MapArc {
    pub tail: u32,
    pub head: u32,
    /// A whole number from 1.
    pub length: f64,
    /// A place that is credited with the flow along it, beside the flow through the place itself.
    pub passes: Option<u32>,
}

pub struct Map {
    /// By place. The places are the first nodes.
    pub masses: Vec<f64>,
    pub node_count: usize,
    pub arcs: Vec<MapArc>,
    /// The toll lies on the arcs into places.
    pub scale: Scale,
    /// The length over which a trip's flow falls to 1/e. It may be infinite.
    pub decay: f64,
}

/// Three rows, by place: the flow over ordered pairs, the reach and the farness. `None` if some route was too long
/// for the map's [`Scale`]. The progress advances by `work`.
pub async fn sums(map: Map, work: u64, team: &Team) -> Result<Option<Vec<f64>>> {
    let (places, scale, decay) = (map.masses.len(), map.scale, map.decay);
    let mut pieces = Vec::new();
    components::split(&backward(map), true, &mut pieces);
    let piece = &pieces[0];
    team.checkpoint().await?;
    let regions = Regions::untried(piece, LaneLengths::whole(piece, decay), team).await?;

    let (sources, progress) = (regions.source_count() as u64, team.progress());
    let source_work = work / sources.max(1);
    progress.advance(work - source_work * sources);
    let sum = Sum { tasks: regions.tasks.len(), width: 3 * places + 1, dealing: Dealing::Balanced };
    let threads = (super::kernel::MAX_LANE_BYTES / regions.thread_bytes().max(1)) as usize;
    let travellers = team.per_thread(|| None);
    let step = |thread, task, tally: &mut Tally| {
        let mut traveller = travellers.get(thread);
        let traveller = traveller.get_or_insert_with(|| Traveller::new(piece, &regions, scale));
        let Some(sources) = traveller.step(task)? else {
            traveller.flush(places, tally);
            return Ok(true);
        };
        progress.advance(source_work * sources as u64);
        Ok(false)
    };
    let mut totals = team.sum_in_steps(sum, threads, &step).await?;
    Ok((totals.pop() == Some(0.0)).then_some(totals))
}

fn backward(Map { mut masses, node_count, mut arcs, .. }: Map) -> Subgraph {
    let places = masses.len() as u32;
    masses.resize(node_count, 0.0);
    arcs.sort_by_key(|arc| arc.head);
    let credits_arcs = arcs.iter().any(|arc| arc.passes.is_some());
    Subgraph {
        adjacency: Adjacency {
            offsets: bucket_offsets(node_count, arcs.iter().map(|arc| arc.head)),
            heads: arcs.iter().map(|arc| arc.tail).collect(),
            lengths: arcs.iter().map(|arc| arc.length).collect(),
        },
        source_mass: masses.clone(),
        target_mass: masses,
        node_slots: (0..node_count as u32).map(|node| if node < places { node } else { NONE }).collect(),
        arc_slots: arcs.iter().filter(|_| credits_arcs).map(|arc| arc.passes.unwrap_or(NONE)).collect(),
        ..Subgraph::default()
    }
}

/// One thread's kernels and scratch space.
struct Traveller<'a> {
    piece: &'a Piece,
    regions: &'a Regions,
    scale: Scale,
    lanes: Lanes,
    credits: Credits,
    farness: Farness,
    descent: Option<Descent<'a>>,
    /// Made for the first source that the wave gives up on.
    single: Option<(Search, Dependencies<Wide>)>,
}

impl<'a> Traveller<'a> {
    fn new(piece: &'a Piece, regions: &'a Regions, scale: Scale) -> Self {
        let credits = Credits::new(piece.node_count(), piece.arc_slots.len(), false);
        let farness = Farness::new(piece.node_count(), scale);
        Traveller {
            piece,
            regions,
            scale,
            lanes: Lanes::default(),
            credits,
            farness,
            descent: None,
            single: None,
        }
    }

    /// Does some of a region, and gives the number of sources that it took; or `None`, once the region is finished.
    fn step(&mut self, region: usize) -> Result<Option<usize>> {
        let descent = self.descent.get_or_insert_with(|| self.regions.descent(self.piece, region));
        if let Some(source) = descent.leftovers.pop() {
            return self.search_singly(source).map(|()| Some(0));
        }
        if descent.is_done() {
            self.descent = None;
            return Ok(None);
        }
        Ok(Some(descent.step(&mut self.lanes, &mut self.credits, &mut self.farness)))
    }

    fn search_singly(&mut self, source: u32) -> Result<()> {
        let (piece, lengths) = (self.piece, self.regions.ground.lengths);
        let (search, dependencies) = self.single.get_or_insert_with(|| {
            (Search::new(&piece.adjacency, Metric::UNIT, None), Dependencies::new(piece.node_count()))
        });
        search.run(&piece.adjacency, source)?;
        let mut target_mass = piece.target_mass.clone();
        for &node in &search.dag().nodes()[1..] {
            target_mass[node as usize] *= lengths.decayed(search.distance(node));
            self.farness.add_route(node, piece.source_mass[source as usize], search.distance(node));
        }
        single::credit(piece, &target_mass, search.dag(), dependencies, &mut self.credits);
        Ok(())
    }

    /// The slot after the three rows counts the routes that were too long.
    fn flush(&mut self, places: usize, tally: &mut Tally) {
        self.credits.flush(self.piece, None, tally);
        let limits = [MAX_LENGTH / self.scale.unit, (1.0 - MAX_ARC_REST) * self.scale.unit];
        for (arrivals, &place) in self.farness.drain(&self.regions.ground).zip(&self.piece.node_slots) {
            if arrivals.most[0] >= limits[0] || arrivals.most[1] >= limits[1] {
                tally.add(3 * places, 1.0);
            }
            if place != NONE {
                tally.add(places + place as usize, arrivals.mass);
                tally.add(2 * places + place as usize, arrivals.farness);
            }
        }
    }
}
