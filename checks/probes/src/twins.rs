//! Building and patching. Both sides read the same JSON text, and have the same defaults and rules.

#![allow(clippy::ptr_arg, reason = "confique passes a `&String` to its rules")]

use crate::{made, Meter};
use confique::Config;
use garde::Validate;
use nullsafe::{Input, Merge, NullSafe, Partial};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasherDefault, DefaultHasher};
use std::hint::black_box;

#[derive(Config, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct Service {
    #[nullsafe(not_blank)]
    #[config(env = "APP_NAME", validate(!name.trim().is_empty(), "must not be blank"))]
    name: String,
    #[nullsafe(default = "info")]
    #[config(env = "APP_LOG_LEVEL", default = "info")]
    log_level: String,
    #[nullsafe(default = false)]
    #[config(env = "APP_VERBOSE", default = false)]
    verbose: bool,
    plugins: Vec<String>,
    #[nullsafe(nested)]
    #[config(nested)]
    server: Server,
    #[nullsafe(nested)]
    #[config(nested)]
    database: Database,
}

#[derive(Config, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct Server {
    #[nullsafe(default = "127.0.0.1")]
    #[config(env = "APP_SERVER__HOST", default = "127.0.0.1")]
    host: String,
    #[nullsafe(default = 8080, range = 1..)]
    #[config(env = "APP_SERVER__PORT", default = 8080, validate(*port >= 1, "must be at least 1"))]
    port: u16,
    #[nullsafe(default = 4, range = 1..=256)]
    #[config(env = "APP_SERVER__WORKERS", default = 4, validate((1..=256).contains(workers), "must be between 1 and 256"))]
    workers: u32,
    #[nullsafe(default = 30)]
    #[config(env = "APP_SERVER__TIMEOUT", default = 30)]
    timeout: u64,
    #[config(env = "APP_SERVER__CERT")]
    cert: Option<String>,
    #[config(env = "APP_SERVER__KEY")]
    key: Option<String>,
}

#[derive(Config, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct Database {
    #[nullsafe(not_blank)]
    #[config(env = "APP_DATABASE__URL", validate(!url.trim().is_empty(), "must not be blank"))]
    url: String,
    #[config(env = "APP_DATABASE__USER")]
    user: Option<String>,
    #[config(env = "APP_DATABASE__PASSWORD")]
    password: Option<String>,
    #[nullsafe(default = 1)]
    #[config(env = "APP_DATABASE__LEAST", default = 1)]
    least: u32,
    #[nullsafe(default = 10)]
    #[config(env = "APP_DATABASE__MOST", default = 10)]
    most: u32,
    #[nullsafe(default = true)]
    #[config(env = "APP_DATABASE__MIGRATE", default = true)]
    migrate: bool,
}

const LAYERS: [&str; 2] = [
    r#"{"name": "shop", "plugins": ["gzip", "auth"], "server": {"port": 80, "cert": "site.pem"},
        "database": {"url": "postgres://db/shop", "user": "shop", "most": 20}}"#,
    r#"{"verbose": true, "server": {"port": 443, "workers": 16}, "database": {"password": "007"}}"#,
];

fn read<'t, T: Deserialize<'t>>(text: &'t str) -> T {
    serde_json::from_str(black_box(text)).expect("the text is valid")
}

fn layers(meter: Meter) {
    let ours = made(meter, "layers ours", || {
        let mut layers: Partial<Service> = read(LAYERS[0]);
        layers.merge(read(LAYERS[1]));
        layers.build().expect("the layers are complete")
    });
    let theirs = made(meter, "layers confique", || {
        let builder = Service::builder().layer(read(LAYERS[1])).layer(read(LAYERS[0]));
        builder.load().expect("the layers are complete")
    });
    assert_eq!(ours, theirs);
}

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize, Validate)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct User {
    #[nullsafe(partial = false)]
    #[garde(skip)]
    id: u64,
    #[nullsafe(len = 1..=64)]
    #[garde(length(chars, min = 1, max = 64))]
    display_name: String,
    #[nullsafe(len = 3..=254)]
    #[garde(length(chars, min = 3, max = 254))]
    email: String,
    #[garde(skip)]
    nickname: Option<String>,
    #[nullsafe(range = ..=150)]
    #[garde(range(max = 150))]
    age: Option<u8>,
    #[nullsafe(nested)]
    #[garde(dive)]
    address: Option<Address>,
    #[garde(skip)]
    labels: BTreeMap<String, String>,
}

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize, Validate)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(deny_unknown_fields)]
struct Address {
    #[garde(skip)]
    street: String,
    #[nullsafe(len = 1..)]
    #[garde(length(chars, min = 1))]
    city: String,
}

const USER: &str = r#"{"id": 1, "displayName": "Ada", "email": "ada@example.org", "nickname": "ada",
    "age": 36, "address": {"street": "12 St James's Square", "city": "London"},
    "labels": {"team": "engines", "role": "author"}}"#;
const PATCH: &str = r#"{"displayName": "Ada King", "nickname": null, "address": {"city": "Ockham"},
    "labels": {"role": "admin"}}"#;

fn patches(meter: Meter) {
    let ours = patched(meter, "patch ours", |user| {
        read::<Partial<User>>(PATCH).apply_to(user).expect("it fits")
    });
    let as_input = patched(meter, "patch input", |user| {
        read::<Input<User>>(PATCH).apply_to(user).expect("it fits")
    });
    let theirs = patched(meter, "patch json-patch", |user| {
        let mut document = serde_json::to_value(&*user).expect("a user is JSON");
        json_patch::merge(&mut document, &read(PATCH));
        let patched: User = serde_json::from_value(document).expect("it fits");
        patched.validate().expect("it is valid");
        *user = patched;
    });
    assert_eq!((&ours, &as_input), (&theirs, &theirs));
}

/// Each item has four faults: a wrong type, an unknown key, a missing field and a broken rule.
fn faults(meter: Meter) {
    #[derive(NullSafe)]
    #[nullsafe(partial(derive(Deserialize)))]
    struct Team {
        #[nullsafe(nested)]
        users: Vec<User>,
    }

    for count in [100, 1_000] {
        let user = r#"{"age": "5", "nicname": "a", "displayName": ""}"#;
        let body = format!(r#"{{"users": [{}]}}"#, vec![user; count / 4].join(","));
        let report =
            made(meter, &format!("faults {count}"), || read::<Input<Team>>(&body).build().err());
        assert_eq!(report.map(|report| report.len()), Some(count));
    }
}

/// Measures a second patch, which finds the allocator warm, and gives its result.
fn patched(meter: Meter, name: &str, patch: fn(&mut User)) -> User {
    let mut user = read(USER);
    patch(&mut read(USER));
    meter(name, &mut || patch(&mut user));
    user
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial)]
struct Sorted {
    #[nullsafe(nested)]
    places: BTreeMap<u32, Address>,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial)]
struct Hashed {
    /// The hasher is fixed, so that the counts repeat.
    #[nullsafe(nested)]
    places: HashMap<u32, Address, BuildHasherDefault<DefaultHasher>>,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial)]
struct Keyed {
    #[nullsafe(nested, key = id)]
    places: Vec<Place>,
}

#[derive(Clone, NullSafe, PartialEq)]
#[nullsafe(partial)]
struct Place {
    id: u32,
    #[nullsafe(nested)]
    address: Address,
}

/// Of the second value's keys, half are new and half have changed.
macro_rules! scale {
    ($meter:ident, $name:literal, $whole:ident, $item:expr) => {
        for keys in [10_000, 100_000] {
            let [old, new] = [(0, "Bath"), (keys / 2, "York")].map(|(first, city)| {
                let place = Address { street: "High Street".into(), city: city.into() };
                $whole {
                    places: (first..first + keys)
                        .map(|key| (key, place.clone()))
                        .map($item)
                        .collect(),
                }
            });
            let mut twin = Some(Partial::<$whole>::from(old));
            let mut built = None;
            $meter(&format!("{} build {keys}", $name), &mut || {
                built = twin.take().and_then(|twin| twin.build().ok());
            });
            let mut old = built.expect("the twin is complete");
            $meter(&format!("{} diff {keys}", $name), &mut || {
                twin = Some(Partial::<$whole>::diff(&old, &new));
            });
            $meter(&format!("{} apply_to {keys}", $name), &mut || {
                twin.take().expect("one call").apply_to(&mut old).expect("it fits");
            });
            assert!(old.places == new.places);
        }
    };
}

pub fn run(meter: Meter) {
    layers(meter);
    patches(meter);
    faults(meter);
}

pub fn collections(meter: Meter) {
    scale!(meter, "BTreeMap", Sorted, |entry| entry);
    scale!(meter, "HashMap", Hashed, |entry| entry);
    // Multiplying by an odd number shuffles the keys, and keeps them apart.
    scale!(meter, "keyed", Keyed, |(key, address)| Place {
        id: u32::wrapping_mul(key, 0x9E37_79B9),
        address
    });
}
