//! Uncommenting a template's default gives that default, also if there is a `None` inside it.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};

#[derive(Debug, Deserialize, PartialEq, Serialize)]
#[serde(default)]
struct Retry {
    max: Option<u32>,
    wait: u32,
}

impl Default for Retry {
    fn default() -> Self {
        Retry { max: Some(3), wait: 1 }
    }
}

#[derive(Debug, Deserialize, PartialEq, Serialize)]
enum Cache {
    Memory(Option<u32>),
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(default = Retry { max: None, wait: 5 }, merge = replace)]
    retry: Retry,
    #[nullsafe(default = Cache::Memory(None))]
    cache: Cache,
}

#[test]
fn a_default_with_a_none_inside_is_not_shown_as_in_force() {
    let load = |text: &str| {
        let outcome = Loader::<Config>::new().toml("app.toml", text).load();
        outcome.map(|loaded| loaded.into_value()).map_err(|error| error.to_string())
    };
    let template = Loader::<Config>::new().template();
    // TOML has no null, so such a default cannot be shown as one that is in force.
    for line in template.lines().filter_map(|it| it.strip_prefix('#')) {
        if !line.starts_with(' ') {
            assert_eq!(load(line), load(""), "{line}");
        }
    }
}
