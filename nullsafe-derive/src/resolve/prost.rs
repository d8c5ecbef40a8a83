//! The inherent methods that `#[derive(prost::Message)]` writes, which ours must not repeat.

use super::attributes::entries;
use syn::Attribute;

pub fn methods(attrs: &[Attribute], field: &str) -> Vec<String> {
    let entries = entries(attrs, "prost");
    let has = |key: &str| {
        entries
            .iter()
            .any(|it| it.key == key || (it.key == "label" && it.text.as_deref() == Some(key)))
    };
    let map = entries.iter().find(|it| matches!(it.key.as_str(), "map" | "hash_map" | "btree_map"));
    let prefixes: &[&str] = match map {
        Some(map) if map.text.as_ref().is_some_and(|text| text.contains("enumeration")) => {
            &["get_", "insert_"]
        }
        Some(map) if map.list.iter().any(|it| it.key == "enumeration") => &["get_", "insert_"],
        Some(_) => &[],
        None if has("enumeration") && has("repeated") => &["", "push_"],
        None if has("enumeration") => &["", "set_"],
        None if has("optional") && !has("message") && !has("group") => &[""],
        None => &[],
    };
    prefixes.iter().map(|prefix| format!("{prefix}{field}")).collect()
}
