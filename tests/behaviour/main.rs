//! The contract, one module per behaviour, in one binary so that it links once.

#![allow(clippy::type_complexity, reason = "awkward types are what is tested")]

mod accessors;
mod checks;
mod enums;
mod guard;
mod merge;
mod nav;
mod properties;
mod twin;

use std::future::Future;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Runs a future that never waits, and shows that it is `Send`.
fn run<T>(future: impl Future<Output = T> + Send) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => panic!("nothing here waits"),
    }
}
