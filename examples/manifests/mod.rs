//! Reads a file of Kubernetes manifests, in YAML or JSON, for the `deployment` example.

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};
use std::fmt;

/// Every object in the text. As in kubectl, the last of two equal keys wins.
pub fn objects(text: &str) -> Result<Vec<Value>, yaml_serde::Error> {
    let text = text.trim_start_matches('\u{feff}');
    let as_json: Result<Vec<_>, _> = serde_json::Deserializer::from_str(text).into_iter().collect();
    let documents = as_json.or_else(|_| {
        let documents = yaml_serde::Deserializer::from_str(text);
        documents.map(|document| Merged::deserialize(document).map(|it| it.0)).collect()
    })?;
    Ok(documents.into_iter().flat_map(unwrap_list).collect())
}

/// `kubectl get` wraps what it finds in a list.
fn unwrap_list(mut object: Value) -> Vec<Value> {
    let Some(Value::Array(mut items)) = object.get_mut("items").map(Value::take) else {
        return vec![object];
    };
    // The items of a `DeploymentList` may leave their kind and version to the list.
    let kind = object["kind"].as_str().and_then(|kind| kind.strip_suffix("List"));
    if let Some(kind) = kind.filter(|kind| !kind.is_empty()) {
        for item in items.iter_mut().filter_map(Value::as_object_mut) {
            item.entry("kind").or_insert(kind.into());
            item.entry("apiVersion").or_insert(object["apiVersion"].clone());
        }
    }
    items.into_iter().flat_map(unwrap_list).collect()
}

/// A YAML value with its merge keys (`<<: *anchor`) resolved, the innermost first.
///
/// `yaml_serde`'s own `apply_merge` loses the keys of an anchor that itself has a merge key.
struct Merged(Value);

impl<'de> Deserialize<'de> for Merged {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_any(MergingVisitor).map(Self)
    }
}

struct MergingVisitor;

macro_rules! keep_scalars {
    ($($method:ident($scalar:ty)),*) => {$(
        fn $method<E>(self, scalar: $scalar) -> Result<Value, E> {
            Ok(scalar.into())
        }
    )*};
}

impl<'de> Visitor<'de> for MergingVisitor {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("any value that JSON can hold")
    }

    keep_scalars!(visit_bool(bool), visit_i64(i64), visit_u64(u64));
    keep_scalars!(visit_f64(f64), visit_str(&str));

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_none<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut input: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(Merged(item)) = input.next_element()? {
            items.push(item);
        }
        Ok(items.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut input: A) -> Result<Value, A::Error> {
        let (mut own, mut sources) = (Map::new(), Vec::new());
        while let Some((key, Merged(value))) = input.next_entry::<String, _>()? {
            match (key.as_str(), value) {
                ("<<", Value::Array(list)) => sources.extend(list.into_iter().rev()),
                ("<<", source) => sources.push(source),
                (_, value) => _ = own.insert(key, value),
            }
        }
        // From weakest to strongest: the last anchor of a list, its first, the mapping's own keys.
        let mut merged = Map::new();
        for source in sources.into_iter().chain([own.into()]) {
            let Value::Object(entries) = source else {
                return Err(de::Error::custom("`<<` takes a mapping or a list of mappings"));
            };
            merged.extend(entries);
        }
        Ok(merged.into())
    }
}
