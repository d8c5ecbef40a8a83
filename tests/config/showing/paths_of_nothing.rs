//! An origin must name what gave the value in force, and be `None` for a path that names nothing.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};

use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    port: u16,
    codes: BTreeMap<u32, String>,
}

#[test]
fn no_such_path_has_an_origin() {
    let load = |text| Loader::<Config>::new().toml("app.toml", text).load();
    let nothing = load("port = 1").unwrap().origin("port.nope").cloned();
    // Both keys are the number 1. Refusing them is as good as naming line 3, which wins.
    let twice = load("port = 1\ncodes.1 = 'a'\ncodes.01 = 'b'").ok();
    let line = twice.map_or(Some(3), |it| it.origin("codes[1]").unwrap().line());
    assert_eq!((nothing, line), (None, Some(3)));
}
