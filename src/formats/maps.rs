//! Points whoever reads a map as a graph to the street readers. It may still be a graph, if its lines name their ends.

use super::error::Result;
use super::file_graph::FileGraph;

const ADVICE: &str = "the file holds a map; to score its streets, open it with `readStreets`";
const GLANCE: usize = 4096;

pub fn is_in_text(text: &str) -> bool {
    let start = text[..text.floor_char_boundary(GLANCE)].trim_start();
    let signs = match start.chars().next() {
        Some('<') => ["<osm ", "<osm>", "<osm\n"],
        Some('{' | '\x1e') => ["\"FeatureCollection\"", "LineString\"", "\"osm3s\""],
        _ => ["LINESTRING(", "LINESTRING (", "LINESTRING Z"],
    };
    signs.iter().any(|sign| start.contains(sign))
}

/// By the names at the end of a zip archive.
pub fn is_in_archive(bytes: &[u8]) -> bool {
    let end = &bytes[bytes.len().saturating_sub(GLANCE)..];
    bytes.starts_with(b"PK\x03\x04") && end.windows(4).any(|ending| ending.eq_ignore_ascii_case(b".shp"))
}

/// OSMnx saves a town as a true graph, so there the advice is only a note.
fn is_from_osmnx(graph: &FileGraph) -> bool {
    graph.node_attributes.iter().any(|attribute| attribute.name == "street_count")
}

pub fn advise(is_map: bool, mut read: Result<FileGraph>) -> Result<FileGraph> {
    match &mut read {
        Ok(graph) if is_from_osmnx(graph) && !graph.warnings.iter().any(|warning| warning == ADVICE) => {
            graph.warnings.push(ADVICE.into());
            graph.notes.push(ADVICE.into());
        }
        _ if !is_map => {}
        Ok(graph) => {
            graph.warnings.push(ADVICE.into());
            // An edge list often keeps its geometry in a further column.
            graph.notes.extend(graph.info.format.is_table().then(|| ADVICE.into()));
        }
        // With a choice of columns, it could be read as a graph too.
        Err(error) if error.columns.is_some() => {
            error.message = format!("{ADVICE}; as a graph, {}", error.message)
        }
        Err(error) => (error.message, error.line) = (ADVICE.into(), None),
    }
    read
}
