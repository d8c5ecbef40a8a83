//! The loader puts TOML's tables together itself, and must agree with the `toml` crate.

use nullsafe::config::Loader;
use proptest::prelude::*;
use proptest::{collection, sample};
use std::collections::BTreeMap;

wholes! {
    struct Anything {
        #[serde(flatten)]
        #[nullsafe(merge = by_key(replace))]
        all: BTreeMap<String, toml::Value>,
    }
}

/// Its keys are few, so that many lines define a table again.
fn line() -> impl Strategy<Value = String> {
    let key =
        || collection::vec(sample::select(vec!["a", "b", "'a'"]), 1..4).prop_map(|it| it.join("."));
    let values = [
        "1",
        "-0x1",
        "0o7",
        "1_0.5e1",
        "'x'",
        "{}",
        "[]",
        "[{}]",
        "{ a.b = 1, a.a = 2 }",
        "{ a = {}, a.b = 1 }",
    ];
    prop_oneof![
        8 => key().prop_map(|key| format!("[{key}]")),
        8 => key().prop_map(|key| format!("[[{key}]]")),
        16 => (key(), sample::select(values.to_vec())).prop_map(|(key, value)| format!("{key} = {value}")),
        1 => "[ab=\\[\\]{}.,1 \"]{0,8}",
    ]
}

proptest! {
    #![proptest_config(crate::seeded(5000))]

    #[test]
    fn a_text_loads_as_the_toml_crate_reads_it_or_not_at_all(lines in collection::vec(line(), 1..6)) {
        let text = lines.join("\n");
        let loaded = Loader::<Anything>::new().toml("app.toml", &text).load();
        // TOML lets no dotted key lead through a list of tables, but that crate lets a long one.
        let is_long = |line: &str| line.split_once('=').is_some_and(|(key, _)| key.matches('.').count() > 1);
        if loaded.is_err() && text.contains("[[") && text.lines().any(is_long) {
            return Ok(());
        }
        prop_assert_eq!(loaded.ok().map(|it| it.into_value().all), toml::from_str(&text).ok(), "{}", text);
    }
}
