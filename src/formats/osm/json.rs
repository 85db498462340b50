//! The JSON of Overpass and of OpenStreetMap's own API.

use super::extract::{Extract, Stop, doubt_of_remark};
use crate::formats::error::{ReadError, Result};
use crate::formats::streets::Point;
use serde::Deserialize;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

#[derive(Deserialize)]
struct Answer<'a> {
    #[serde(borrow)]
    elements: Vec<&'a RawValue>,
    remark: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Element {
    r#type: String,
    id: i64,
    visible: Option<bool>,
    lon: Option<f64>,
    lat: Option<f64>,
    nodes: Vec<i64>,
    geometry: Vec<Option<Position>>,
    tags: BTreeMap<String, String>,
}

#[derive(Deserialize)]
struct Position {
    lon: f64,
    lat: f64,
}

pub fn read(text: &str, extract: &mut Extract) -> Result<()> {
    let broken =
        |error| ReadError::invalid(format!("the JSON is not as Overpass writes it ({error}); get it again"));
    let answer: Answer = serde_json::from_str(text).map_err(broken)?;
    extract.doubts.extend(answer.remark.as_deref().and_then(doubt_of_remark));
    for kind in ["way", "node"] {
        for raw in &answer.elements {
            let at = raw.get().as_ptr().addr() - text.as_ptr().addr();
            let element: Element = serde_json::from_str(raw.get()).map_err(|error| broken(error).at(at))?;
            if element.r#type != kind || element.visible == Some(false) {
                continue;
            }
            if kind == "way" {
                let tags: Vec<_> = element.tags.iter().map(<[_; 2]>::from).collect();
                let stops = (0..element.nodes.len().max(element.geometry.len())).map(|index| Stop {
                    id: element.nodes.get(index).copied(),
                    position: element.geometry.get(index).and_then(Option::as_ref).map(|at| [at.lon, at.lat]),
                });
                extract.way(element.id, &tags, stops)?;
            } else if let Some(known) = extract.node(element.id) {
                *known = element.lon.zip(element.lat).map(Point::from).or(*known);
            }
        }
    }
    Ok(())
}
