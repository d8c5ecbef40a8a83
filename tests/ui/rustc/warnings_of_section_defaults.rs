//! A default that changes with time, or a derived `Default` that hides others, gets a warning.

#![allow(dead_code)]
#![deny(deprecated)]

use nullsafe::NullSafe;
use std::sync::OnceLock;
use std::time::{Instant, SystemTime};

// Each attribute shares a line with what it stands on.
#[rustfmt::skip]
#[derive(Default, NullSafe)]
struct Event {
    #[nullsafe(default = SystemTime::now())] seen: Option<SystemTime>, //~ OnceLock, getter = false
    #[nullsafe(default = SystemTime::now(), getter = false)] made: Option<SystemTime>,
    #[nullsafe] #[nullsafe(default = Instant::now())] started: OnceLock<Instant>,
}

#[derive(Default, NullSafe)]
#[nullsafe(partial)]
struct Tls {
    #[nullsafe(default = true)]
    verify: bool,
}

#[derive(NullSafe)]
#[nullsafe(partial, default)]
struct Mended {
    #[nullsafe(default = true)]
    verify: bool,
}

#[derive(Default, NullSafe)]
#[nullsafe(partial)]
struct Plain {
    #[nullsafe(default)]
    verify: bool,
}

#[rustfmt::skip]
#[derive(NullSafe)]
#[nullsafe(partial)]
struct Config {
    #[nullsafe(nested)] #[serde(default)] by_serde: Tls, //~ nullsafe(default), serde(default =
    #[nullsafe(nested, default)] by_ours: Tls, //~ nullsafe(default)
    #[nullsafe(nested)] built: Tls,
    #[nullsafe(nested)] #[serde(default = "Tls::default")] meant: Tls,
    #[nullsafe(nested)] #[serde(default)] mended: Mended,
    #[nullsafe(nested)] #[serde(default)] plain: Plain,
}

#[rustfmt::skip]
#[derive(NullSafe)]
#[nullsafe(partial, default)]
struct ByOurStruct {
    #[nullsafe(nested)] boxed: Box<Tls>, //~ nullsafe(default)
    #[nullsafe(nested)] optional: Option<Tls>,
    #[nullsafe(nested, default)] filled: Option<Tls>, //~ nullsafe(default)
    #[nullsafe(nested, default = Tls::default())] meant: Tls,
}

#[derive(Default, NullSafe)]
#[nullsafe(partial)]
#[serde(default)]
struct BySerdesStruct {
    #[nullsafe(nested)]
    tls: Tls, //~ nullsafe(default)
}

fn main() {
    let mut event = Event::default();
    assert_eq!(event.started(), event.started());
    event.fill_defaults();
    assert!(event.has_made());

    let config = PartialConfig::default().build().unwrap();
    assert!(config.built.verify && config.mended.verify && !config.meant.verify);
}
