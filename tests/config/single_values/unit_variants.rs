//! An empty table names a unit variant, as it does for `toml::from_str`.

use nullsafe::{config::Loader, NullSafe};
use serde::Deserialize;

#[derive(Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Store {
    Memory,
    Disk { path: String },
}

#[derive(Deserialize, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    store: Store,
}

#[test]
fn an_empty_table_names_a_unit_variant() {
    for file in ["[store.disk]\npath = 'a'", "[store.memory]"] {
        let plain: Config = toml::from_str(file).unwrap();
        let loaded = Loader::<Config>::new().toml("app.toml", file).load().unwrap();
        assert_eq!(loaded.value().store, plain.store);
    }
}
