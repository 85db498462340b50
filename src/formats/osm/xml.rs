//! OpenStreetMap's XML, also as JOSM saves it and as Overpass answers.

use super::extract::{Extract, Stop, doubt_of_remark};
use crate::formats::error::Result;
use crate::formats::streets::Point;
use crate::formats::text::quoted;
use crate::formats::xml::{Document, Element};
use std::str::FromStr;

pub fn read(text: &str, extract: &mut Extract) -> Result<()> {
    let (mut document, root) = Document::open(text)?;
    if root.name() != "osm" {
        fail!(
            root.at,
            "the XML's root is {}, not osm; give a map, not a list of changes",
            quoted(root.name())
        );
    }
    // Usually the nodes come first, and the second pass can stop after them.
    let mut last_node = 0;
    while let Some(element) = document.child()? {
        match element.name() {
            "way" => way(&mut document, &element, extract)?,
            "remark" => extract.doubts.extend(doubt_of_remark(document.skip()?)),
            name => {
                last_node = if name == "node" { element.at } else { last_node };
                document.skip()?;
            }
        }
    }
    document.close()?;

    let (mut document, _) = Document::open(text)?;
    while let Some(element) = document.child()?.filter(|element| element.at <= last_node) {
        if element.name() == "node"
            && let Some(known) = extract.node(required(&element, "id")?)
        {
            *known = if is_deleted(&element)? { None } else { position(&element)?.or(*known) };
        }
        document.skip()?;
    }
    Ok(())
}

fn way(document: &mut Document, way: &Element, extract: &mut Extract) -> Result<()> {
    let (mut stops, mut tags) = (Vec::new(), Vec::new());
    while let Some(child) = document.child()? {
        match child.name() {
            "nd" => stops.push(Stop { id: number(&child, "ref")?, position: position(&child)? }),
            "tag" => {
                tags.push([child.require("k")?.into_owned(), child.get("v")?.unwrap_or_default().into()])
            }
            _ => {}
        }
        document.skip()?;
    }
    let (id, is_deleted) = (required(way, "id")?, is_deleted(way)?);
    if is_deleted || !tags.is_empty() {
        extract.supersede(id);
    }
    if is_deleted { Ok(()) } else { extract.way(id, &tags, stops.into_iter()) }
}

fn is_deleted(element: &Element) -> Result<bool> {
    Ok(element.get("action")?.as_deref() == Some("delete")
        || element.get("visible")?.as_deref() == Some("false"))
}

fn position(element: &Element) -> Result<Option<Point>> {
    Ok(number(element, "lon")?.zip(number(element, "lat")?).map(Point::from))
}

fn number<T: FromStr>(element: &Element, name: &str) -> Result<Option<T>> {
    let Some(text) = element.get(name)? else { return Ok(None) };
    let Ok(number) = text.trim().parse() else {
        fail!(element.at, "{name} is {}; make it a number", quoted(&text))
    };
    Ok(Some(number))
}

fn required(element: &Element, name: &str) -> Result<i64> {
    let Some(number) = number(element, name)? else {
        fail!(element.at, "<{}> has no {name}; give it one", element.name())
    };
    Ok(number)
}
