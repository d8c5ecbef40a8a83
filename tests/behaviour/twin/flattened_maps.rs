//! A patch cannot put in a flattened map a key that the whole writes for a field of its own.
use nullsafe::{NullSafe, Partial};
use serde::de::value::MapDeserializer;
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value, Error, Value};
use std::collections::BTreeMap;

#[derive(Clone, Default, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(rename_all(serialize = "camelCase"))]
struct Renamed {
    #[nullsafe(partial = false)]
    owner_name: String,
    #[serde(flatten)]
    #[nullsafe(merge = by_key(replace))]
    extra: BTreeMap<String, Value>,
}

#[derive(Clone, Default, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct NeverRead {
    #[serde(skip_deserializing)]
    role: String,
    #[serde(flatten)]
    #[nullsafe(merge = by_key(replace))]
    extra: BTreeMap<String, Value>,
}

#[derive(Clone, Default, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(deny_unknown_fields)]
struct Strict {
    #[nullsafe(partial = false)]
    owner: String,
    title: String,
}

#[derive(Clone, Default, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct AfterSection {
    #[serde(flatten)]
    #[nullsafe(nested)]
    strict: Strict,
    #[serde(flatten)]
    #[nullsafe(merge = by_key(replace))]
    extra: BTreeMap<String, Value>,
}

/// The patch is refused, or the key is dropped. Any other key still reaches the map.
macro_rules! after_patch {
    ($whole:ty, $key:literal) => {{
        let mut whole = <$whole>::default();
        let patch = from_value::<Partial<$whole>>(json!({"rank": 1})).unwrap();
        patch.apply_to(&mut whole).unwrap();
        if let Ok(patch) = from_value::<Partial<$whole>>(json!({$key: "eve"})) {
            patch.apply_to(&mut whole).unwrap();
        }
        assert_eq!(Vec::from_iter(whole.extra.keys()), ["rank"]);
        to_value(&whole).unwrap()[$key].clone()
    }};
}

#[test]
fn a_key_of_the_whole_does_not_reach_its_map() {
    assert_eq!(after_patch!(Renamed, "ownerName"), "");
    assert_eq!(after_patch!(NeverRead, "role"), "");
    assert_eq!(after_patch!(AfterSection, "owner"), "");
}

#[derive(Clone, Default, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct MapFirst {
    #[serde(rename(serialize = "written"))]
    read: String,
    #[serde(flatten)]
    #[nullsafe(merge = by_key(replace))]
    extra: BTreeMap<String, Value>,
    #[serde(flatten)]
    #[nullsafe(nested)]
    inner: Box<Middle>,
}

#[derive(Clone, Default, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Middle {
    #[serde(flatten)]
    #[nullsafe(nested)]
    strict: Strict,
}

#[derive(Clone, Default, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct MapInside {
    #[serde(flatten)]
    #[nullsafe(nested)]
    inner: NeverRead,
    #[serde(flatten)]
    #[nullsafe(nested)]
    strict: Strict,
}

#[test]
fn the_order_and_depth_of_flattened_fields_do_not_matter() {
    assert_eq!(after_patch!(MapFirst, "written"), "");
    assert_eq!(after_patch!(MapFirst, "owner"), "");
    assert_eq!(after_patch!(MapFirst, "title"), "eve");

    let mut whole = MapInside::default();
    let patch = json!({"owner": "eve", "role": "eve", "title": "t", "rank": 1});
    from_value::<PartialMapInside>(patch).unwrap().apply_to(&mut whole).unwrap();
    assert_eq!(
        serde_json::to_string(&whole).unwrap(),
        r#"{"role":"","rank":1,"owner":"","title":"t"}"#
    );
}

#[test]
fn other_keys_reach_the_map_as_they_were_read() {
    #[derive(Debug, Deserialize, Eq, Ord, PartialEq, PartialOrd)]
    struct Code(u16);

    #[derive(NullSafe)]
    #[nullsafe(partial(derive(Deserialize)))]
    struct Keys<K> {
        #[serde(flatten)]
        extra: BTreeMap<K, u8>,
    }

    let borrowed: PartialKeys<&str> = serde_json::from_str(r#"{"a": 1}"#).unwrap();
    assert_eq!(borrowed.extra, [("a", Some(1))].into());
    let entries = MapDeserializer::<_, Error>::new([(404_u16, json!(1))].into_iter());
    let numbered = PartialKeys::<Code>::deserialize(entries).unwrap();
    assert_eq!(numbered.extra, [(Code(404), Some(1))].into());
}
