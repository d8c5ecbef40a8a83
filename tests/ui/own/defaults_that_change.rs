//! A getter does not store its default, so one that changes from call to call is refused.

#![allow(dead_code)]

use nullsafe::NullSafe;
use std::sync::OnceLock;
use std::time::{Instant, SystemTime};

fn random<T: Default>() -> T {
    T::default()
}

#[derive(NullSafe)]
struct Event {
    #[nullsafe(default = SystemTime::now())]
    seen: Option<SystemTime>, //~ OnceLock, getter = false, _mut, fill_defaults
    #[nullsafe(default = 1 | random::<u8>() | 2)]
    mask: Option<Option<u8>>, //~ OnceLock
    #[nullsafe(default = format!("{:?}", Some(1).map_or(Instant::now(), |_| Instant::now())))]
    text: Option<String>, //~ OnceLock
    #[nullsafe(default = SystemTime::now(), getter = false)]
    made: Option<SystemTime>,
    #[nullsafe(getter, default = Instant::now())]
    started: OnceLock<Instant>,
    #[nullsafe(default = || Instant::now(), copy)]
    clock: Option<fn() -> Instant>,
    #[nullsafe(default = Instant::now, copy)]
    uncalled: Option<fn() -> Instant>,
    #[nullsafe(default = { static AT: OnceLock<Instant> = OnceLock::new(); *AT.get_or_init(move || Instant::now()) })]
    once: Option<Instant>,
}

#[derive(NullSafe)]
enum NoGetters {
    At(#[nullsafe(default = Instant::now())] Option<Instant>),
}

fn main() {}
