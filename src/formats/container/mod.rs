//! Opens gzip, zip archives and workbooks, and tells which of their parts hold the edges and the nodes.

mod choice;
pub mod gzip;
mod part;

#[cfg(feature = "workbooks")]
mod archive;
#[cfg(feature = "workbooks")]
mod sheet;
#[cfg(feature = "workbooks")]
mod workbook;

pub use choice::{Choice, node_table};
pub use part::{IN_NODE_TABLE, Part};

use super::error::{ReadError, Result};
use super::limits::Allowance;
use super::unread;
use part::Place;

/// Also in `www/src/formats/bytes.ts`, so that the code for these loads only when one is met.
const ZIP: [&[u8]; 2] = [b"PK\x03\x04", b"PK\x05\x06"];
/// Microsoft's compound file, which holds an `.xls` workbook, or any workbook that has a password.
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";

/// The parts of a file. A plain file is its own one part.
pub fn open(bytes: Vec<u8>, name: Option<&str>) -> Result<Vec<Part>> {
    let mut allowance = Allowance::for_file(bytes.len())?;
    unpack(bytes, Place::default(), name.unwrap_or_default(), &mut allowance)
}

fn unpack(mut bytes: Vec<u8>, place: Place, name: &str, allowance: &mut Allowance) -> Result<Vec<Part>> {
    if bytes.starts_with(gzip::SIGNATURE) {
        bytes = gzip::unpack(&bytes)?;
        allowance.spend(bytes.len())?;
    }
    unread::check_signature(&bytes)?;
    if is_binary(&bytes) {
        unread::check_name(name)?;
    }
    if bytes.starts_with(COMPOUND) || ZIP.iter().any(|signature| bytes.starts_with(signature)) {
        return unpack_parts(&bytes, &place, allowance);
    }
    Ok(vec![Part::new(place, Ok(bytes))])
}

fn is_binary(bytes: &[u8]) -> bool {
    encoding_rs::Encoding::for_bom(bytes).is_none() && bytes.iter().take(1024).any(|&byte| byte < b'\t')
}

#[cfg(not(feature = "workbooks"))]
fn unpack_parts(_: &[u8], _: &Place, _: &mut Allowance) -> Result<Vec<Part>> {
    let remedy = "if it is gzipped, unpack it first; in Rust, turn on the feature \"workbooks\"";
    Err(ReadError::invalid(format!("the file is a zip archive or a workbook; {remedy}")))
}

#[cfg(feature = "workbooks")]
fn unpack_parts(bytes: &[u8], place: &Place, allowance: &mut Allowance) -> Result<Vec<Part>> {
    if bytes.starts_with(COMPOUND) {
        return workbook::from_compound_file(bytes, place, allowance);
    }
    let mut archive = archive::Archive::open(bytes)?;
    if let Some(sheets) = workbook::from_archive(&mut archive, bytes, place, allowance)? {
        return Ok(sheets);
    }
    if let Some(arrays) = archive.sparse_matrix(allowance)? {
        return Ok(vec![Part::new(place.clone(), Ok(arrays))]);
    }
    if place.member.is_some() {
        return Err(ReadError::invalid("it is an archive inside an archive; unpack the outer one"));
    }
    let mut parts = Vec::new();
    for (path, content) in archive.data_files(allowance)? {
        let place = Place { member: Some(path.clone()), ..Place::default() };
        let unpacked = content.and_then(|bytes| unpack(bytes, place.clone(), &path, allowance));
        allowance.spend(0)?;
        parts.extend(unpacked.unwrap_or_else(|error| vec![Part::new(place, Err(error))]));
    }
    Ok(parts)
}
