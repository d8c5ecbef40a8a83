//! A YAML key of a `String` map keeps its text, or the load fails; it never becomes another key.

use nullsafe::{config::Loader, NullSafe};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    images: BTreeMap<String, String>,
}

#[test]
fn a_documents_keys_keep_their_text() {
    let text = "images:\n  3.10: python\n  0x1F: hex\n  +49: phone\n  1e3: hash\n  True: word\n";
    let plain: Config = yaml_serde::from_str(text).unwrap();
    assert!(plain.images.contains_key("3.10"));
    let input = yaml_serde::Deserializer::from_str(text);
    if let Ok(loaded) = Loader::<Config>::new().document("app.yaml", input).load() {
        assert_eq!(loaded.value().images, plain.images);
    }
}
