//! What JavaScript gets back: `JobReply` in `www/src/runtime/protocol.ts`.

use crate::Scores;
use crate::scores::Bounds;
use crate::wasm::to_js;
use js_sys::{Float64Array, Object, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;

pub fn set(object: &Object, key: &str, value: &JsValue) {
    Reflect::set(object, &key.into(), value).unwrap_throw();
}

/// Named typed arrays, copied out of the module's memory, with a small description.
#[derive(Default)]
pub struct Reply {
    arrays: Object,
    info: JsValue,
    warnings: Vec<String>,
    notes: Vec<String>,
}

impl Reply {
    pub fn info(self, info: &impl Serialize) -> Self {
        Self { info: to_js(info), ..self }
    }

    pub fn remarks(self, warnings: Vec<String>, notes: Vec<String>) -> Self {
        Self { warnings, notes, ..self }
    }

    pub fn bounds(self, bounds: Option<&Bounds>) -> Self {
        let Some(Bounds { epsilon, delta, lower, upper }) = bounds else { return self };
        self.floats("guarantee", &[*epsilon, *delta]).floats("lower", lower).floats("upper", upper)
    }

    pub fn floats(self, name: &str, values: &[f64]) -> Self {
        set(&self.arrays, name, &Float64Array::from(values));
        self
    }

    #[cfg(feature = "full")]
    pub fn integers(self, name: &str, values: &[u32]) -> Self {
        set(&self.arrays, name, &js_sys::Uint32Array::from(values));
        self
    }
}

impl From<&Scores> for Reply {
    fn from(scores: &Scores) -> Self {
        let reply =
            Reply::default().remarks(scores.warnings.clone(), scores.notes.clone()).info(&scores.info);
        let reply = reply.floats("scores", &scores.nodes).bounds(scores.bounds.as_ref());
        match &scores.edges {
            Some(edges) => reply.floats("edgeScores", edges),
            None => reply,
        }
    }
}

impl From<Reply> for JsValue {
    fn from(reply: Reply) -> Self {
        let object = Object::new();
        set(&object, "arrays", &reply.arrays);
        set(&object, "info", &reply.info);
        set(&object, "warnings", &to_js(&reply.warnings));
        set(&object, "notes", &to_js(&reply.notes));
        object.into()
    }
}
