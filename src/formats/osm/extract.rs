//! Gathers the streets of a file, whatever its format.

use super::access::Network;
use crate::formats::error::{ReadError, Result};
use crate::formats::file_graph::{Attribute, AttributeType, Values};
use crate::formats::streets::{Lines, Point};
use crate::formats::text::counted;
use foldhash::fast::FixedState;
use serde::Serialize;
use std::collections::HashMap;
use std::ops::Range;

/// About 3,000,000 segments, which WebAssembly's memory can still join.
const MAX_POINTS: usize = 15_000_000;
/// The attribute that holds a way's id.
const ID: &str = "osm_id";
const FIRST_TAGS: [&str; 2] = ["name", "highway"];

/// The streets of a file. A way that leaves the extract and comes back is two lines.
#[derive(Debug)]
pub struct Ways {
    pub lines: Lines,
    /// `osm_id`, and then each tag that any street has, as text.
    pub attributes: Vec<Attribute>,
    pub warnings: Vec<String>,
    /// The warnings that are routine.
    pub notes: Vec<String>,
}

/// A node as a way names it. Overpass and osmium can put its position there, and Overpass can leave out its id.
#[derive(Clone, Copy)]
pub struct Stop {
    pub id: Option<i64>,
    pub position: Option<Point>,
}

struct Way {
    id: i64,
    nodes: Range<usize>,
    tags: Range<usize>,
}

#[derive(Default)]
pub struct Extract {
    network: Network,
    ways: Vec<Way>,
    /// The ways' nodes, by their numbers in `ids` and `positions`.
    nodes: Vec<u32>,
    numbers: HashMap<i64, u32, FixedState>,
    ids: Vec<Option<i64>>,
    positions: Vec<Option<Point>>,
    /// The ways' keys and values, by their numbers in `words`.
    tags: Vec<[u32; 2]>,
    words: HashMap<Box<str>, u32, FixedState>,
    /// Whether any way is a street, if not of this network.
    has_streets: bool,
    pub doubts: Vec<String>,
}

impl Extract {
    pub fn new(network: Network) -> Self {
        Self { network, ..Self::default() }
    }

    /// Takes a way, if it is of the network. All ways come before any node.
    pub fn way(
        &mut self,
        id: i64,
        tags: &[[impl AsRef<str>; 2]],
        stops: impl Iterator<Item = Stop>,
    ) -> Result<()> {
        let tag =
            |key: &str| tags.iter().find(|[name, _]| name.as_ref() == key).map(|[_, value]| value.as_ref());
        self.has_streets = self.has_streets || Network::All.has(tag);
        if !self.network.has(tag) {
            return Ok(());
        }
        let (first_node, first_tag) = (self.nodes.len(), self.tags.len());
        for Stop { id, position } in stops {
            let fresh = self.ids.len() as u32;
            let number = id.map_or(fresh, |id| *self.numbers.entry(id).or_insert(fresh));
            if number == fresh {
                self.ids.push(id);
                self.positions.push(None);
            }
            self.positions[number as usize] = position.or(self.positions[number as usize]);
            self.nodes.push(number);
            if self.nodes.len() > MAX_POINTS {
                let message = "the streets pass the limit of 15,000,000 points; cut out a smaller area";
                return Err(ReadError::limit(message));
            }
        }
        for pair in tags {
            let numbers = pair.each_ref().map(|word| self.number_of(word.as_ref()));
            self.tags.push(numbers);
        }
        self.ways.push(Way { id, nodes: first_node..self.nodes.len(), tags: first_tag..self.tags.len() });
        Ok(())
    }

    /// Forgets the last way if it has this id, as an earlier version in a file of history does.
    pub fn supersede(&mut self, id: i64) {
        self.ways.pop_if(|way| way.id == id);
    }

    fn number_of(&mut self, word: &str) -> u32 {
        let fresh = self.words.len() as u32;
        self.words.get(word).copied().unwrap_or_else(|| *self.words.entry(word.into()).or_insert(fresh))
    }

    /// Where to put a node's position, if a street passes it.
    pub fn node(&mut self, id: i64) -> Option<&mut Option<Point>> {
        self.numbers.get(&id).map(|&number| &mut self.positions[number as usize])
    }

    pub fn finish(mut self) -> Result<Ways> {
        let mut lines = Lines { starts: vec![0], geographic: true, ..Lines::default() };
        let (mut owners, mut ids, mut cut_count) = (Vec::new(), Vec::new(), 0);
        let position = |node: &u32| self.positions[*node as usize];
        for way in &self.ways {
            let nodes = &self.nodes[way.nodes.clone()];
            cut_count += usize::from(nodes.iter().any(|node| position(node).is_none()));
            for run in nodes.split(|node| position(node).is_none()).filter(|run| run.len() > 1) {
                let points = run.iter().filter_map(position);
                if let Some([x, y]) = points.clone().find(|[x, y]| !(x.abs() <= 180.0 && y.abs() <= 90.0)) {
                    let cause = format!("way {} has a node at latitude {y}, longitude {x}", way.id);
                    return Err(ReadError::invalid(format!("{cause}, which is not on Earth; mend it")));
                }
                lines.points.extend(points);
                lines.starts.push(lines.points.len() as u32);
                ids.extend(run.iter().map(|&node| self.ids[node as usize]));
                owners.push(way);
            }
        }
        if owners.is_empty() {
            return Err(ReadError::invalid(self.why_empty()));
        }
        lines.point_ids = ids.into_iter().map(|id| id.map(|id| id as f64)).collect();
        let attributes = self.attributes(&owners);
        let mut notes = Vec::new();
        if cut_count > 0 {
            let cut = format!("{cut_count} of {}", counted(self.ways.len(), "way"));
            let message =
                format!("the file lacks nodes of {cut}, as at an extract's edge; the rest of each was kept");
            notes.extend((2 * cut_count <= self.ways.len()).then(|| message.clone()));
            self.doubts.push(message);
        }
        Ok(Ways { lines, attributes, warnings: self.doubts, notes })
    }

    fn why_empty(&self) -> String {
        let network = self.network.name();
        match self.doubts.first() {
            Some(doubt) => format!("the file has no streets: {doubt}"),
            None if !self.ways.is_empty() => {
                "the file has streets but not their nodes; in Overpass, end the query with \"out geom;\""
                    .into()
            }
            None if self.has_streets => {
                format!("no street is open to `network: '{network}'`; try `network: 'all'`")
            }
            None => {
                "the file has no streets: no way with a highway tag; download an area that has some".into()
            }
        }
    }

    /// `owners` has each line's way. The commoner tags come first.
    fn attributes(&self, owners: &[&Way]) -> Vec<Attribute> {
        let mut words = vec![""; self.words.len()];
        self.words.iter().for_each(|(word, &number)| words[number as usize] = word);
        let mut columns: HashMap<&str, (Vec<u32>, Vec<_>), FixedState> = HashMap::default();
        for (line, way) in owners.iter().enumerate() {
            for [key, value] in
                self.tags[way.tags.clone()].iter().map(|pair| pair.map(|word| words[word as usize]))
            {
                let (rows, values) = columns.entry(key).or_default();
                rows.push(line as u32);
                values.push(Some(value));
            }
        }
        let mut columns: Vec<_> = columns.into_iter().collect();
        let rank = |key| FIRST_TAGS.iter().position(|first| *first == key).unwrap_or(FIRST_TAGS.len());
        columns.sort_unstable_by_key(|(key, (rows, _))| (rank(*key), std::cmp::Reverse(rows.len()), *key));
        let tags = columns.into_iter().map(|(key, (rows, values))| {
            listed(if key == ID { "osm_id_tag" } else { key }, AttributeType::String, values, Some(rows))
        });
        let ids = listed(ID, AttributeType::Integer, owners.iter().map(|way| Some(way.id)).collect(), None);
        [ids].into_iter().chain(tags).collect()
    }
}

fn listed(
    name: &str,
    kind: AttributeType,
    mut values: Vec<Option<impl Serialize>>,
    rows: Option<Vec<u32>>,
) -> Attribute {
    // The value of every other line.
    values.push(None);
    let json = serde_json::to_string(&values).expect("text and numbers are JSON");
    Attribute { name: name.into(), kind, values: Values::Listed { json, rows } }
}

/// Overpass answers a query that it could not finish with what it has, and a remark.
pub fn doubt_of_remark(remark: &str) -> Option<String> {
    let remark: String = remark.trim().chars().take(200).collect();
    remark
        .contains("error")
        .then(|| format!("Overpass did not finish the query ({remark}); ask for a smaller area"))
}
