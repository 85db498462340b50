//! Jobs, as futures that JavaScript polls. The other side is `www/src/runtime/member.ts`.

#[cfg(feature = "full")]
mod dynamic;
#[cfg(feature = "full")]
mod groups;
mod host;
#[cfg(feature = "full")]
mod jobs;
mod reply;
mod request;
#[cfg(feature = "full")]
mod state;
#[cfg(feature = "full")]
mod streets;

use super::to_js;
use crate::{Result, Team};
use host::{Host, Link};
use reply::Reply;
use request::Request;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use wasm_bindgen::prelude::*;

// Its exports start the pool. The build replaces its JavaScript helper, because the package owns the workers.
#[cfg(feature = "threads")]
use wasm_bindgen_rayon as _;

async fn run(request: &Request, team: &Team) -> Result<Reply> {
    match request.kind().as_str() {
        "betweenness" => {
            Ok(Reply::from(&crate::betweenness(&request.edges(), &request.options()?, team).await?))
        }
        #[cfg(feature = "full")]
        kind => jobs::run(kind, request, team).await,
        #[cfg(not(feature = "full"))]
        kind => panic!("the job {kind} needs the feature `full`"),
    }
}

/// A job under way. Freeing it cancels it.
#[wasm_bindgen]
pub struct Job(Pin<Box<dyn Future<Output = Result<Reply>>>>);

#[wasm_bindgen]
impl Job {
    #[wasm_bindgen(constructor)]
    pub fn new(request: Request, link: Link, threads: usize) -> Job {
        let team = Team::new(Box::new(Host::new(link)), threads);
        Job(Box::pin(async move { run(&request, &team).await }))
    }

    /// `undefined` while the job waits; then `{ reply }` or `{ refusal }`.
    pub fn poll(&mut self) -> JsValue {
        let (key, value) = match self.0.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Pending => return JsValue::UNDEFINED,
            Poll::Ready(Ok(reply)) => ("reply", reply.into()),
            Poll::Ready(Err(error)) => ("refusal", to_js(&error)),
        };
        let outcome = js_sys::Object::new();
        reply::set(&outcome, key, &value);
        outcome.into()
    }
}

/// A seed for a job whose caller gave none.
#[wasm_bindgen(js_name = randomSeed)]
pub fn random_seed() -> u32 {
    // Seeds guard no secret, so a host without Web Crypto need not be refused.
    getrandom::u32().unwrap_or_else(|_| (js_sys::Math::random() * f64::from(u32::MAX)) as u32)
}

/// Grows the heap so that about `bytes` are free, if it can. Some engines trap when shared memory grows under
/// running threads, so this is called while they rest. Pages that are never touched take no real memory.
#[cfg(feature = "threads")]
#[wasm_bindgen]
pub fn reserve(bytes: usize) {
    let mut block = Vec::<u8>::new();
    let _ = block.try_reserve_exact(bytes);
    std::hint::black_box(block);
}
