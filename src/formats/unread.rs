//! Files that are not read, known by their first bytes or their names, and what to do about each.

use super::error::{ReadError, Result};

const UNPACK: &str = "unpack it first";
const NO_GRAPH: &str = "give the table or graph file that it was made from";
const SAVE_CSV: &str = "save the edges as CSV";
const AS_STREETS: &str = "open it with `readStreets`";
const TABLE_OR_STREETS: &str = "save the edges as CSV, or if it holds a map, open it with `readStreets`";
const FROM_R: &str = "in R, save the graph with write_graph() as GraphML, or the table with write.csv()";
const FROM_PYTHON: &str = "in Python, save the graph as GraphML, or the table as CSV";

/// A signature's offset and bytes, what has it, and the remedy.
const SIGNED: &[(usize, &[u8], &str, &str)] = &[
    (4, b"1AY&SY", "compressed with bzip2", UNPACK),
    (0, b"\xfd7zXZ", "compressed with xz", UNPACK),
    (0, b"\x28\xb5\x2f\xfd", "compressed with zstd", UNPACK),
    (0, b"\x04\x22\x4d\x18", "compressed with LZ4", UNPACK),
    (257, b"ustar\0", "a tar archive", UNPACK),
    (257, b"ustar  \0", "a tar archive", UNPACK),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7z archive", UNPACK),
    (0, b"Rar!\x1a\x07", "a RAR archive", UNPACK),
    (0, b"version https://git-lfs", "a Git LFS pointer", "fetch the file that it stands for"),
    (0, b"MATLAB 5.0 MAT", "a MATLAB .mat file", "in MATLAB, save the matrix as CSV with writematrix"),
    (0, b"MATLAB 7.3 MAT", "a MATLAB .mat file", "in MATLAB, save the matrix as CSV with writematrix"),
    (0, b"X\n\0\0\0", "R's .rds data", FROM_R),
    (0, b"RDX2\n", "R's .RData workspace", FROM_R),
    (0, b"RDX3\n", "R's .RData workspace", FROM_R),
    (0, b"\x80\x02", "a Python pickle", FROM_PYTHON),
    (0, b"\x80\x03", "a Python pickle", FROM_PYTHON),
    (0, b"\x80\x04", "a Python pickle", FROM_PYTHON),
    (0, b"\x80\x05", "a Python pickle", FROM_PYTHON),
    (0, b"\xe2\x9b\xbe gt", "graph-tool's .gt format", FROM_PYTHON),
    (0, b"PAR1\x15", "a Parquet table", TABLE_OR_STREETS),
    (0, b"ARROW1\0", "an Arrow or Feather table", SAVE_CSV),
    (0, b"\x89HDF\r\n", "HDF5 data", SAVE_CSV),
    (0, b"SQLite format 3\0", "an SQLite database or GeoPackage", TABLE_OR_STREETS),
    (8, b"DUCK\x40\0", "a DuckDB database", SAVE_CSV),
    (4, b"Standard Jet DB", "an Access database", SAVE_CSV),
    (4, b"Standard ACE DB", "an Access database", SAVE_CSV),
    (0, b"<stata_dta>", "Stata's .dta data", SAVE_CSV),
    (0, b"$FL2@(#)", "SPSS's .sav data", SAVE_CSV),
    (0, b"\0\0\x27\x0a\0\0\0\0", "a shapefile", AS_STREETS),
    (4, b"\x0a\x09OSMHeader", "OpenStreetMap's PBF data", AS_STREETS),
    (0, b"(tlp ", "a Tulip graph", "export GML or GEXF"),
    (0, b"LEDA.GRAPH", "a LEDA graph", "export GML"),
    (0, b">>graph6<<", "in graph6 format", FROM_PYTHON),
    (0, b">>sparse6<<", "in sparse6 format", FROM_PYTHON),
    (0, b"%PDF-", "a PDF document", NO_GRAPH),
    (0, b"{\\rtf", "an RTF document", "save it as plain text"),
    (0, b"\x89PNG", "a PNG image", NO_GRAPH),
    (0, b"\xff\xd8\xff", "a JPEG image", NO_GRAPH),
    (0, b"GIF87a", "a GIF image", NO_GRAPH),
    (0, b"GIF89a", "a GIF image", NO_GRAPH),
    (0, b"II*\0", "a TIFF image", NO_GRAPH),
    (0, b"MM\0*", "a TIFF image", NO_GRAPH),
    (8, b"WEBPVP8", "a WebP image", NO_GRAPH),
];

/// For files that have no signature, or share zip's.
const NAMED: &[(&[&str], &str, &str)] = &[
    (&[".##h", ".##d"], "a UCINET dataset", "in UCINET, export it as DL"),
    (&[".gephi"], "a Gephi project", "in Gephi, export GEXF"),
    (&[".cys"], "a Cytoscape session", "in Cytoscape, export the network as CX, XGMML or GraphML"),
    (&[".mat"], "a MATLAB .mat file", "in MATLAB, save the matrix as CSV with writematrix"),
    (&[".rds", ".rdata", ".rda"], "R's data", FROM_R),
    (&[".pkl", ".pickle", ".gpickle"], "a Python pickle", FROM_PYTHON),
    (&[".parquet"], "a Parquet table", TABLE_OR_STREETS),
    (&[".h5", ".hdf5"], "HDF5 data", SAVE_CSV),
    (&[".tlpb"], "a Tulip graph", "export GML or GEXF"),
    (&[".doc", ".docx"], "a Word document", NO_GRAPH),
    (&[".ppt", ".pptx"], "a PowerPoint presentation", NO_GRAPH),
    (&[".odt", ".odp"], "an OpenDocument text or presentation", NO_GRAPH),
    (&[".numbers"], "a Numbers spreadsheet", "export it to Excel or CSV"),
];

/// The ends of members' names that show what a zip really is, each with an extension of [`NAMED`].
#[cfg(feature = "workbooks")]
const ZIPPED: &[(&str, &str)] = &[
    ("Project_xml", ".gephi"),
    ("cysession.xml", ".cys"),
    ("cytables.xml", ".cys"),
    ("word/document.xml", ".docx"),
    ("ppt/presentation.xml", ".pptx"),
    ("Index/Document.iwa", ".numbers"),
    ("/data.pkl", ".pkl"),
];

fn refuse(what: &str, remedy: &str) -> Result<()> {
    let manner = if remedy.contains(AS_STREETS) { " as a graph" } else { "" };
    Err(ReadError::invalid(format!("the file is {what}, which is not read{manner}; {remedy}")))
}

pub fn check_signature(bytes: &[u8]) -> Result<()> {
    let has = |at: usize, signature| bytes.get(at..).is_some_and(|rest| rest.starts_with(signature));
    let found = SIGNED.iter().find(|(at, signature, ..)| has(*at, signature));
    found.map_or(Ok(()), |(.., what, remedy)| refuse(what, remedy))
}

/// Only for bytes that are no text, since a name can be wrong: Pajek's matrices end in `.mat` too.
pub fn check_name(name: &str) -> Result<()> {
    let name = name.to_lowercase();
    let found = NAMED.iter().find(|(endings, ..)| endings.iter().any(|ending| name.ends_with(ending)));
    found.map_or(Ok(()), |(_, what, remedy)| refuse(what, remedy))
}

#[cfg(feature = "workbooks")]
pub fn check_member(member: &str) -> Result<()> {
    let found = ZIPPED.iter().find(|(ending, _)| member.ends_with(ending));
    found.map_or(Ok(()), |(_, extension)| check_name(extension))
}
