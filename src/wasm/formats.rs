//! The readers' exports. `www/src/formats/parse.ts` describes what they give.

use super::to_js;
use crate::Direction;
use crate::formats::streets::{self, Join, JoinOptions, Lines, Segments};
use crate::formats::{self, Attribute, FileGraph, ReadError, ReadOptions, Strings, Values, osm};
use js_sys::{Array, Float64Array, Object, Reflect, Uint8Array, Uint32Array};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn read(bytes: Vec<u8>, options: JsValue) -> Result<Object, JsValue> {
    let options: ReadOptions = serde_wasm_bindgen::from_value(options)?;
    Ok(reply(formats::read(bytes, &options).map(graph_to_js)))
}

#[derive(Deserialize)]
struct OsmOptions {
    network: osm::Network,
    encoding: Option<String>,
}

#[wasm_bindgen(js_name = readOsm)]
pub fn read_osm(bytes: Vec<u8>, options: JsValue) -> Result<Object, JsValue> {
    let OsmOptions { network, encoding } = serde_wasm_bindgen::from_value(options)?;
    Ok(reply(osm::read(bytes, network, encoding.as_deref()).map(ways_to_js)))
}

#[derive(Deserialize)]
struct Joining {
    geographic: bool,
    join: Join,
    snap: Option<f64>,
}

/// `bytes` are those of the points' coordinates. Typed arrays are taken by hand, since serde reads them item by item.
#[wasm_bindgen(js_name = joinLines)]
pub fn join_lines(bytes: Vec<u8>, options: JsValue) -> Result<Object, JsValue> {
    let array = |name: &str| Reflect::get(&options, &name.into()).ok().filter(JsValue::is_object);
    let Joining { geographic, join, snap } = serde_wasm_bindgen::from_value(options.clone())?;
    let points =
        bytes.as_chunks::<8>().0.as_chunks::<2>().0.iter().map(|point| point.map(f64::from_le_bytes));
    let lines = Lines {
        points: points.collect(),
        starts: array("starts").map_or_else(Vec::new, |starts| Uint32Array::from(starts).to_vec()),
        geographic,
        point_ids: array("pointIds").map(|ids| Float64Array::from(ids).to_vec()),
        ways: array("ways").map(|ways| Uint8Array::from(ways).to_vec()),
        levels: array("levels").map(|levels| Uint32Array::from(levels).to_vec()),
    };
    drop(bytes);
    Ok(reply(streets::join(lines, JoinOptions { join, snap }).map(segments_to_js)))
}

fn reply(result: Result<Object, ReadError>) -> Object {
    match result {
        Ok(content) => object([("content", content.into())]),
        Err(refusal) => object([("refusal", to_js(&refusal))]),
    }
}

fn object<const N: usize>(members: [(&str, JsValue); N]) -> Object {
    let object = Object::new();
    for (key, value) in members.iter().filter(|member| !member.1.is_undefined()) {
        Reflect::set(&object, &(*key).into(), value).unwrap_throw();
    }
    object
}

fn graph_to_js(graph: FileGraph) -> Object {
    let FileGraph { edges, ids, labels, positions, modes, warnings, notes, info, .. } = graph;
    let one_way = match &edges.direction {
        Direction::Mixed(flags) => Some(flags.iter().map(|&flag| u8::from(flag)).collect::<Vec<u8>>()),
        _ => None,
    };
    object([
        ("ids", strings_to_js(&ids).into()),
        ("from", Uint32Array::from(&edges.from[..]).into()),
        ("to", Uint32Array::from(&edges.to[..]).into()),
        ("weights", edges.weights.as_deref().map(Float64Array::from).into()),
        ("directed", (edges.direction != Direction::Undirected).into()),
        ("oneWay", one_way.as_deref().map(Uint8Array::from).into()),
        ("labels", labels.as_ref().map(strings_to_js).into()),
        ("positions", positions.map(|positions| Float64Array::from(positions.as_flattened())).into()),
        ("modes", modes.as_deref().map(Uint8Array::from).into()),
        ("nodeAttributes", graph.node_attributes.into_iter().map(attribute_to_js).collect::<Array>().into()),
        ("edgeAttributes", graph.edge_attributes.into_iter().map(attribute_to_js).collect::<Array>().into()),
        ("warnings", to_js(&warnings)),
        ("notes", to_js(&notes)),
        ("info", to_js(&info)),
    ])
}

fn ways_to_js(osm::Ways { lines, attributes, warnings, notes }: osm::Ways) -> Object {
    object([
        ("positions", Float64Array::from(lines.points.as_flattened()).into()),
        ("starts", Uint32Array::from(&lines.starts[..]).into()),
        ("pointIds", lines.point_ids.as_deref().map(Float64Array::from).into()),
        ("attributes", attributes.into_iter().map(attribute_to_js).collect::<Array>().into()),
        ("warnings", to_js(&warnings)),
        ("notes", to_js(&notes)),
    ])
}

fn segments_to_js(segments: Segments) -> Object {
    object([
        ("positions", Float64Array::from(segments.points.as_flattened()).into()),
        ("starts", Uint32Array::from(&segments.starts[..]).into()),
        ("lengths", Float64Array::from(&segments.lengths[..]).into()),
        ("ends", Uint32Array::from(segments.ends.as_flattened()).into()),
        ("junctionCount", (segments.junction_count as u32).into()),
        ("headings", Float64Array::from(segments.headings.as_flattened()).into()),
        ("bends", Float64Array::from(&segments.bends[..]).into()),
        ("ways", Uint8Array::from(&segments.ways[..]).into()),
        ("lines", Uint32Array::from(&segments.lines[..]).into()),
        ("repeats", Uint32Array::from(segments.repeats.as_flattened()).into()),
        ("warnings", to_js(&segments.warnings)),
        ("notes", to_js(&segments.notes)),
    ])
}

/// One string and the lengths of its parts cross much faster than millions of strings.
fn strings_to_js(strings: &Strings) -> Object {
    let lengths: Vec<u32> = strings.iter().map(|text| text.encode_utf16().count() as u32).collect();
    object([("joined", strings.joined().into()), ("lengths", Uint32Array::from(&lengths[..]).into())])
}

fn attribute_to_js(Attribute { name, kind, values }: Attribute) -> Object {
    let ([name, kind], none) = ([("name", name.into()), ("type", to_js(&kind))], ("", JsValue::UNDEFINED));
    let [first, second] = match values {
        Values::Listed { json, rows } => {
            [("json", json.into()), ("rows", rows.as_deref().map(Uint32Array::from).into())]
        }
        Values::Weights { missing } => [("missing", Uint32Array::from(&missing[..]).into()), none],
        Values::Numbers(numbers) => [("numbers", Float64Array::from(&numbers[..]).into()), none],
    };
    object([name, kind, first, second])
}
