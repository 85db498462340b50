//! OpenStreetMap's ways as lines.
//!
//! A file is gone through twice: for the ways that are streets, and then for the nodes that those pass. So the order
//! of its objects does not matter, and nothing of its buildings is kept.

mod access;
mod extract;
mod json;
mod messages;
mod pbf;
mod xml;

pub use access::Network;
pub use extract::Ways;

use super::container::gzip;
use super::decode::decode;
use super::error::{ReadError, Result};
use crate::ErrorCode;
use extract::Extract;

/// Reads XML, PBF or Overpass's JSON, gzipped or not.
///
/// ```
/// use betweenness::formats::osm::{Network, read};
/// let xml = r#"<osm><node id="1" lat="50" lon="5"/><node id="2" lat="50" lon="6"/>
///     <way id="7"><nd ref="2"/><nd ref="1"/><tag k="highway" v="path"/></way></osm>"#;
/// assert_eq!(read(xml.into(), Network::Walk, None).unwrap().lines.points, [[6.0, 50.0], [5.0, 50.0]]);
/// ```
pub fn read(mut bytes: Vec<u8>, network: Network, encoding: Option<&str>) -> Result<Ways> {
    if bytes.starts_with(gzip::SIGNATURE) {
        bytes = gzip::unpack(&bytes).map_err(|mut error| {
            if error.code == ErrorCode::LimitExceeded {
                error.message =
                    "the file unpacks past the limit of 1 GiB, or of 200 times its size; give it as \
                                 .osm.pbf, or cut out a smaller area"
                        .into();
            }
            error
        })?;
    }
    let mut extract = Extract::new(network);
    if pbf::fits(&bytes) {
        if encoding.is_some() {
            let message = "`encoding` does not apply to PBF, which is always UTF-8; leave it out";
            return Err(ReadError::new(ErrorCode::UnsupportedOption, message));
        }
        pbf::read(&bytes, &mut extract)?;
    } else {
        let decoded = decode(bytes, encoding)?;
        let text = &decoded.text;
        let read = if text.trim_start().starts_with('{') { json::read } else { xml::read };
        read(text, &mut extract).map_err(|error| error.locate(text))?;
        extract.doubts.extend(decoded.warning);
    }
    extract.finish()
}
