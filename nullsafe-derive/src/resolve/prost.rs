//! What `#[derive(prost::Message)]` writes for a field, which ours must agree with.

use super::attributes::entries;
use crate::model::DefaultExpr;
use quote::{format_ident, quote};
use syn::{Attribute, Member};

/// Its inherent methods, which ours must not repeat.
pub fn methods(attrs: &[Attribute], field: &str) -> Vec<String> {
    let entries = entries(attrs, "prost");
    let has = |key: &str| {
        entries
            .iter()
            .any(|it| it.key == key || (it.key == "label" && it.text.as_deref() == Some(key)))
    };
    let map = entries.iter().find(|it| matches!(it.key.as_str(), "map" | "hash_map" | "btree_map"));
    let prefixes: &[&str] = match map {
        Some(map) if matches!(&map.text, Some(text) if text.contains("enumeration")) => {
            &["get_", "insert_"]
        }
        Some(map) if map.list.iter().any(|it| it.key == "enumeration") => &["get_", "insert_"],
        Some(_) => &[],
        None if has("enumeration") && has("repeated") => &["", "push_"],
        None if has("enumeration") => &["", "set_"],
        None if has("optional") && !has("message") && !has("group") => &[""],
        None => &[],
    };
    let mut methods = Vec::new();
    for prefix in prefixes {
        methods.push(format!("{prefix}{field}"));
    }
    methods
}

/// What prost's getter reads from an absent field, where that may not be the type's default.
pub fn default<'a>(attrs: &[Attribute], field: &Member) -> Option<DefaultExpr<'a>> {
    let entries = entries(attrs, "prost");
    let has = |key: &str| entries.iter().any(|it| it.key == key);
    if !has("default") && !has("enumeration") {
        return None;
    }
    let getter = match field {
        Member::Named(name) => name.clone(),
        Member::Unnamed(position) => format_ident!("get_{}", position.index),
    };
    let read = quote!(<Self as __ns::Default>::default().#getter());
    let code = if has("enumeration") {
        quote!(#read as __ns::i32)
    } else if has("bytes") {
        quote!(__ns::FromIterator::from_iter(__ns::Iterator::copied(#read.iter())))
    } else {
        quote!(__ns::Into::into(#read))
    };
    Some(DefaultExpr { code, written: None })
}
