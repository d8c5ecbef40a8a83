//! A number too large for its float must be a problem from a variable and for an `f32`, as it is for an `f64` in a file.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    wide: Option<f64>,
    narrow: Option<f32>,
}

#[test]
fn a_float_that_is_too_large_is_a_problem() {
    let new = Loader::<Config>::new;
    assert!(new().toml("app.toml", "wide = 1e999").load().is_err());
    let loaded = [
        new().variables("APP_", [("APP_WIDE", "1e999")]),
        new().toml("app.toml", "narrow = 1e300"),
    ];
    let loaded = loaded.map(|loader| loader.load().ok().map(|it| it.into_value()));
    assert_eq!(loaded, [None, None]);
}
