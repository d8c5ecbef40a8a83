//! `build` calls a `#[serde(default)]` struct's `Default` only if a field needs it.

use nullsafe::NullSafe;

#[derive(serde::Deserialize, NullSafe)]
#[nullsafe(partial, own_default)]
#[serde(default)]
struct Config {
    #[nullsafe(default = 8080)]
    port: u16,
}

impl Default for Config {
    fn default() -> Self {
        PartialConfig::default().build().unwrap()
    }
}

#[test]
fn a_default_may_call_build() {
    assert_eq!(Config::default().port, 8080);
}

#[test]
fn the_structs_default_is_not_made_where_every_field_is_given() {
    #[derive(NullSafe)]
    #[nullsafe(partial)]
    #[serde(default = "never")]
    struct Job {
        name: String,
    }

    fn never() -> Job {
        panic!("no field needs this")
    }

    assert_eq!(PartialJob::default().with_name("a").build().unwrap().name, "a");
}
