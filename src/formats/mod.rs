//! Reads graph files. A file is unpacked and one part of it chosen (`container`), its bytes become text (`decode`),
//! the text's format is told (`detect`), and that format's reader reports nodes and edges to a `builder`, which
//! settles direction and weights in one way for all.
//!
//! Street maps take another way: [`osm`] reads their lines, and [`streets`] joins lines from any reader.

#[macro_use]
mod error;

mod builder;
mod container;
mod decode;
mod detect;
mod entities;
mod file_graph;
pub mod limits;
mod maps;
mod numbers;
mod options;
mod sheets;
mod text;
mod unread;
mod xml;

mod dimacs;
mod dl;
mod dot;
mod gdf;
mod gexf;
mod gml;
mod graphml;
mod json;
mod matrix_market;
mod metis;
mod npy;
mod pajek;
mod sif;
mod table;
mod xgmml;

pub mod osm;
pub mod streets;

pub use error::ReadError;
pub use file_graph::*;
pub use options::{Format, ReadOptions};

use crate::ErrorCode;
use builder::Builder;
use container::{Choice, IN_NODE_TABLE, Part};
use error::Result;

/// Reads a graph from a file's bytes.
///
/// ```
/// let graph = betweenness::formats::read(b"From;To;Weight\nA;B;1,5\n".to_vec(), &Default::default()).unwrap();
/// assert_eq!(graph.ids.iter().collect::<Vec<_>>(), ["A", "B"]);
/// assert_eq!(graph.edges.weights, Some(vec![1.5]));
/// ```
pub fn read(bytes: Vec<u8>, options: &ReadOptions) -> Result<FileGraph> {
    maps::advise(maps::is_in_archive(&bytes), read_parts(bytes, options))
}

fn read_parts(bytes: Vec<u8>, options: &ReadOptions) -> Result<FileGraph> {
    let mut choice = Choice::among(container::open(bytes, options.name.as_deref())?, options)?;
    let place = choice.edges.place.clone();
    if choice.names.is_empty() {
        let graph = read_choice(&mut choice, options)?;
        if options.sheet.is_some() && graph.info.sheet.is_none() {
            let message = "`sheet` does not apply to this file, which has only one part; leave it out";
            return Err(ReadError::new(ErrorCode::UnsupportedOption, message));
        }
        return Ok(graph);
    }
    let options = ReadOptions { name: place.member.clone(), sheet: None, ..options.clone() };
    let graph = read_choice(&mut choice, &options);
    let mut graph = graph.map_err(|error| sheets::offering_sheets(place.blame(error), &choice.names))?;
    for message in graph.warnings.iter_mut().chain(&mut graph.notes) {
        place.locate(message).inspect(|located| message.clone_from(located));
    }
    (graph.info.sheet, graph.info.sheets) = (Some(place.name()), choice.names);
    Ok(graph)
}

fn read_choice(choice: &mut Choice, options: &ReadOptions) -> Result<FileGraph> {
    let (bytes, place) = (choice.edges.take_bytes()?, choice.edges.place.clone());
    if npy::fits(&bytes) || options.format == Some(Format::Npy) {
        let mut builder = Builder::new("", options, Format::Npy);
        builder.size = bytes.len();
        return npy::without_lines(npy::read(&mut builder, &bytes).and_then(|()| finish(builder, choice)));
    }
    let decoded = decode::decode(bytes, place.encoding(options))?;
    maps::advise(maps::is_in_text(&decoded.text), read_text(decoded, choice, options))
}

fn read_text(decoded: decode::Decoded, choice: &mut Choice, options: &ReadOptions) -> Result<FileGraph> {
    let format = match options.format {
        Some(format) => format,
        None if choice.edges.place.sheet.is_some() => Format::Table,
        None => detect::detect(&decoded.text, options).map_err(|error| error.locate(&decoded.text))?,
    };
    let (text, format) = match format {
        Format::Json | Format::JsonLines | Format::Cx => json::standardize(decoded.text, format),
        _ if format.is_table() || format == Format::Sif => (decode::compose(decoded.text), format),
        _ => (decoded.text, format),
    };
    let mut builder = Builder::new(&text, options, format);
    builder.info.encoding = decoded.encoding.to_lowercase();
    builder.warnings.extend(decoded.warning);
    parse(&mut builder).and_then(|()| finish(builder, choice)).map_err(|error| error.locate(&text))
}

/// Adds what the container and the table of nodes say.
fn finish(mut builder: Builder, choice: &mut Choice) -> Result<FileGraph> {
    let options = builder.options;
    choice.note.take().into_iter().for_each(|note| builder.note(note));
    builder.warnings.extend(choice.doubt.take().into_iter().chain(choice.edges.doubt.take()));
    if let Some(directed) = choice.directed.filter(|_| builder.info.direction_from == DirectionFrom::Default)
    {
        builder.direct(directed, DirectionFrom::File);
    }
    if let Some(bytes) = &options.nodes {
        let table =
            container::open(bytes.clone(), None).and_then(|parts| container::node_table(parts, options));
        table.and_then(|table| join_nodes(&mut builder, table)).map_err(|mut error| {
            error.message = format!("{IN_NODE_TABLE}{}", error.message);
            error
        })?;
    } else if let Some(table) = choice.node_table.take() {
        let place = table.place.describe();
        match join_nodes(&mut builder, table) {
            Ok(()) => builder.note(format!("{place} was taken as the table of nodes")),
            // Nobody asked for it, so the edges can do without.
            Err(error) => {
                builder.warnings.push(format!("a table of nodes was not joined in full: {}", error.message))
            }
        }
    }
    builder.finish()
}

fn join_nodes(builder: &mut Builder, mut table: Part) -> Result<()> {
    let place = table.place.clone();
    let mut join = || {
        let decoded = decode::decode(table.take_bytes()?, place.encoding(builder.options))?;
        builder.warnings.extend(decoded.warning.map(|warning| format!("{IN_NODE_TABLE}{warning}")));
        builder.warnings.extend(table.doubt.take());
        table::join_nodes(builder, &decode::compose(decoded.text))
    };
    join().map_err(|error| place.blame(error))
}

fn parse(builder: &mut Builder) -> Result<()> {
    if builder.text.trim().is_empty() {
        return Err(ReadError::invalid("the file is empty; check the export or download that made it"));
    }
    match builder.info.format {
        Format::Table
        | Format::EdgeList
        | Format::Matrix
        | Format::AdjList
        | Format::Tntp
        | Format::Gtfs
        | Format::Matpower => table::read(builder),
        Format::GraphMl => graphml::read(builder),
        Format::Gexf => gexf::read(builder),
        Format::Gml => gml::read(builder),
        Format::Pajek => pajek::read(builder),
        Format::MatrixMarket => matrix_market::read(builder),
        Format::Dot => dot::read(builder),
        Format::Metis => metis::read(builder),
        Format::Dimacs => dimacs::read(builder),
        Format::Sif => sif::read(builder),
        Format::Json | Format::JsonLines | Format::Cx => json::read(builder),
        Format::Gdf => gdf::read(builder),
        Format::Dl => dl::read(builder),
        Format::Xgmml => xgmml::read(builder),
        Format::Npy => npy::read(builder, builder.text.as_bytes()),
    }
}
