//! OpenStreetMap's PBF: a row of blocks, each compressed by itself, so only one is ever unpacked at a time.

use super::extract::{Extract, Stop};
use super::messages::{Blob, BlobHeader, Block, Header, Way};
use crate::formats::error::{ReadError, Result};
use crate::formats::streets::Point;
use crate::formats::text::quoted;
use flate2::bufread::ZlibDecoder;
use prost::Message;
use std::io::Read;

/// The format's own limit.
const MAX_BLOCK_BYTES: u64 = 32 << 20;
const KNOWN_FEATURES: [&str; 3] = ["OsmSchema-V0.6", "DenseNodes", "LocationsOnWays"];
/// What osmium writes for a position that it does not know, in its units of 100 nanodegrees.
const UNKNOWN: i64 = i32::MAX as i64;

pub fn fits(bytes: &[u8]) -> bool {
    bytes.get(4..).is_some_and(|rest| rest.starts_with(b"\x0a\x09OSMHeader"))
}

pub fn read(mut bytes: &[u8], extract: &mut Extract) -> Result<()> {
    let mut with_nodes = Vec::new();
    while !bytes.is_empty() {
        let size = u32::from_be_bytes(*bytes.first_chunk().ok_or_else(cut_short)?) as usize;
        let header: BlobHeader = decode(&take(&mut bytes, size.saturating_add(4))?[4..])?;
        let blob = take(&mut bytes, header.size as usize)?;
        if header.kind == "OSMHeader" {
            check_features(unpack(blob)?)?;
        } else if header.kind == "OSMData" {
            let block: Block = unpack(blob)?;
            block
                .groups
                .iter()
                .flat_map(|group| &group.ways)
                .try_for_each(|way| take_way(&block, way, extract))?;
            if block.groups.iter().any(|group| group.dense.is_some() || !group.nodes.is_empty()) {
                with_nodes.push(blob);
            }
        }
    }
    with_nodes.into_iter().try_for_each(|blob| take_nodes(&unpack(blob)?, extract))
}

fn check_features(header: Header) -> Result<()> {
    match header.required_features.iter().find(|feature| !KNOWN_FEATURES.contains(&feature.as_str())) {
        None => Ok(()),
        Some(feature) if feature == "HistoricalInformation" => Err(ReadError::invalid(
            "the file holds the map's history; take one moment of it with \"osmium time-filter\"",
        )),
        Some(feature) => Err(unread(&format!("needs the feature {}", quoted(feature)))),
    }
}

fn take_way(block: &Block, way: &Way, extract: &mut Extract) -> Result<()> {
    let words = block.strings.as_ref().map_or(&[][..], |table| &table.words);
    let word = |number: u32| {
        words
            .get(number as usize)
            .map(|word| String::from_utf8_lossy(word))
            .ok_or_else(|| damaged("a tag is missing"))
    };
    let pairs = way.keys.iter().zip(&way.values).map(|(&key, &value)| Ok([word(key)?, word(value)?]));
    let tags = pairs.collect::<Result<Vec<_>>>()?;
    let mut positions = sums(&way.lon).zip(sums(&way.lat)).map(|(lon, lat)| position(block, lon, lat));
    extract.way(
        way.id,
        &tags,
        sums(&way.nodes).map(|id| Stop { id: Some(id), position: positions.next().flatten() }),
    )
}

fn take_nodes(block: &Block, extract: &mut Extract) -> Result<()> {
    for group in &block.groups {
        let mut nodes: Vec<_> = group.nodes.iter().map(|node| (node.id, (node.lon, node.lat))).collect();
        if let Some(dense) = &group.dense {
            if dense.lon.len() != dense.ids.len() || dense.lat.len() != dense.ids.len() {
                return Err(damaged("nodes lack positions"));
            }
            nodes.extend(sums(&dense.ids).zip(sums(&dense.lon).zip(sums(&dense.lat))));
        }
        for (id, (lon, lat)) in nodes {
            if let Some(known) = extract.node(id) {
                *known = position(block, lon, lat);
            }
        }
    }
    Ok(())
}

/// One division of whole nanodegrees gives the same bits as the decimals of XML do.
fn position(block: &Block, lon: i64, lat: i64) -> Option<Point> {
    let granularity = f64::from(block.granularity.unwrap_or(100));
    let degrees = |offset: i64, steps: i64| (offset as f64 + granularity * steps as f64) / 1e9;
    ([lon, lat] != [UNKNOWN; 2]).then(|| [degrees(block.lon_offset, lon), degrees(block.lat_offset, lat)])
}

/// Numbers that are stored as differences.
fn sums(steps: &[i64]) -> impl Iterator<Item = i64> {
    steps.iter().scan(0i64, |sum, &step| {
        *sum = sum.wrapping_add(step);
        Some(*sum)
    })
}

fn take<'a>(bytes: &mut &'a [u8], size: usize) -> Result<&'a [u8]> {
    bytes.split_off(..size).ok_or_else(cut_short)
}

fn unpack<T: Message + Default>(blob: &[u8]) -> Result<T> {
    match decode(blob)? {
        Blob { raw: Some(bytes), .. } => decode(&bytes),
        Blob { zlib: Some(packed), .. } => {
            let mut bytes = Vec::new();
            ZlibDecoder::new(&packed[..])
                .take(MAX_BLOCK_BYTES + 1)
                .read_to_end(&mut bytes)
                .map_err(damaged)?;
            if bytes.len() as u64 > MAX_BLOCK_BYTES {
                Err(damaged("a block passes 32 MiB"))
            } else {
                decode(&bytes)
            }
        }
        _ => Err(unread("is compressed with something other than zlib")),
    }
}

fn decode<T: Message + Default>(bytes: &[u8]) -> Result<T> {
    T::decode(bytes).map_err(damaged)
}

fn cut_short() -> ReadError {
    ReadError::invalid("the PBF file ends inside a block, so it was cut short; get it again")
}

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    ReadError::invalid(format!("the PBF file is damaged ({cause}); get it again"))
}

fn unread(what: &str) -> ReadError {
    ReadError::invalid(format!("the PBF file {what}, which is not read; write it again with \"osmium cat\""))
}
