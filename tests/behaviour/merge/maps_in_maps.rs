//! `by_key` also merges such maps inside the map.

#![allow(dead_code)]

use indexmap::IndexMap;
use nullsafe::Merge;
#[derive(Merge)]
struct Ini {
    #[nullsafe(merge = by_key)]
    sections: IndexMap<String, IndexMap<String, String>>,
}
#[test]
fn by_key_merges_the_inner_map_too() {
    let layer = |k: &str| Ini {
        sections: [("s".to_string(), [(k.to_string(), String::new())].into())].into(),
    };
    let mut lower = layer("a");
    lower.merge(layer("b"));
    assert_eq!(lower.sections["s"].len(), 2);
}

type Table = IndexMap<u8, IndexMap<u8, Pool>>;

#[derive(Debug, Merge, PartialEq)]
struct Pool(Option<u8>, Option<u8>);

#[derive(Debug, Merge, PartialEq)]
struct Stacked<'a> {
    #[nullsafe(merge = by_key)]
    aliased: IndexMap<&'a str, Table>,
    #[nullsafe(merge = by_key)]
    mixed: Option<std::collections::BTreeMap<u8, Option<Box<IndexMap<u8, u8>>>>>,
    #[nullsafe(merge = by_key(by_key(append)))]
    lists: IndexMap<u8, IndexMap<u8, Vec<u8>>>,
}

#[test]
fn inner_maps_are_found_behind_aliases_options_and_boxes() {
    let stacked = |pool, inner: &[(u8, u8)], list: &[u8]| Stacked {
        aliased: [("a", [(0, [(0, pool)].into())].into())].into(),
        mixed: Some([(0, Some(Box::new(inner.iter().copied().collect())))].into()),
        lists: [(0, [(0, list.to_vec())].into())].into(),
    };
    let mut lower = stacked(Pool(Some(1), None), &[(1, 1)], &[1]);
    lower.merge(stacked(Pool(None, Some(2)), &[(2, 2)], &[2]));
    assert_eq!(lower, stacked(Pool(Some(1), Some(2)), &[(1, 1), (2, 2)], &[1, 2]));
}
