//! The headers that a template shows for a list of maps, or of lists, load once uncommented.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Job {
    #[nullsafe(default = 1)]
    tries: u8,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(nested, default)]
    stages: Vec<BTreeMap<String, Job>>,
    #[nullsafe(nested, default)]
    grid: Vec<Vec<Job>>,
}

#[test]
fn the_headers_of_nested_lists_load() {
    let template = Loader::<Config>::new().template();
    let lines = template.lines().filter_map(|line| line.strip_prefix("# "));
    let lines: Vec<_> = lines.filter(|it| it.starts_with('[') || it.starts_with("tries")).collect();
    let outcome = Loader::<Config>::new().toml("app.toml", &lines.join("\n")).load();
    assert_eq!(outcome.err().map(|error| error.to_string()), None);
}
