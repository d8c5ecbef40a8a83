//! Laws of an enum's twin in each tagging, on random values from a fixed seed.

use nullsafe::NullSafe;
use proptest::collection::{btree_map, vec};
use proptest::option::of;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Disk {
    path: String,
    quota: Option<u8>,
}

/// The further variant is one that the tagging allows.
macro_rules! laws {
    ($name:ident, [$($tagging:tt)*], $further:ident $fields:tt, $make:expr) => {
        #[test]
        fn $name() {
            #[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
            #[nullsafe(partial(derive(Deserialize, Serialize)))]
            #[serde($($tagging)* rename_all = "kebab-case", rename_all_fields = "camelCase")]
            enum Store {
                CloudBucket { bucket_name: String, region: Option<String>, tags: BTreeMap<String, u8> },
                LocalDisk(#[nullsafe(nested)] Disk),
                Mirror {
                    #[nullsafe(nested)]
                    first: Box<Store>,
                    #[nullsafe(nested)]
                    others: Vec<Store>,
                },
                InMemory,
                $further $fields,
            }

            #[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
            #[nullsafe(partial(derive(Deserialize, Serialize)))]
            struct Site {
                #[nullsafe(nested)]
                main: Store,
                #[nullsafe(nested)]
                spare: Option<Store>,
                #[nullsafe(nested)]
                named: BTreeMap<String, Store>,
            }

            let leaf = prop_oneof![
                ("[ab]", of("[ab]"), btree_map("[ab]", 0..2_u8, 0..3))
                    .prop_map(|(bucket_name, region, tags)| Store::CloudBucket { bucket_name, region, tags }),
                ("[ab]", of(0..2_u8)).prop_map(|(path, quota)| Store::LocalDisk(Disk { path, quota })),
                Just(Store::InMemory),
                (0..2_u8, 0..2_u8).prop_map($make),
            ];
            let store = leaf.prop_recursive(2, 8, 2, |inner| {
                (inner.clone(), vec(inner, 0..2))
                    .prop_map(|(first, others)| Store::Mirror { first: Box::new(first), others })
            });
            let site = (store.clone(), of(store.clone()), btree_map("[ab]", store, 0..3))
                .prop_map(|(main, spare, named)| Site { main, spare, named });

            let config = Config { cases: 400, rng_seed: RngSeed::Fixed(24), failure_persistence: None, ..Config::default() };
            let outcome = TestRunner::new(config).run(&(site.clone(), site), |(old, new)| {
                prop_assert_eq!(&PartialSite::from(new.clone()).build().unwrap(), &new);
                prop_assert_eq!(&from_value::<PartialSite>(json!(new)).unwrap().build().unwrap(), &new);
                prop_assert_eq!(without_empty_maps(json!(PartialSite::from(new.clone()))), without_empty_maps(json!(new)));

                let diff = PartialSite::diff(&old, &new);
                prop_assert_eq!(diff.is_empty(), old == new);
                let mut patched = old;
                from_value::<PartialSite>(json!(diff)).unwrap().apply_to(&mut patched).unwrap();
                prop_assert_eq!(&patched, &new);
                prop_assert!(PartialSite::diff(&patched, &new).is_empty());
                Ok(())
            });
            outcome.unwrap();
        }
    };
}

/// A twin leaves out an empty map, where the whole writes `{}`.
fn without_empty_maps(mut value: serde_json::Value) -> serde_json::Value {
    match &mut value {
        serde_json::Value::Object(members) => {
            members.retain(|key, it| !matches!(key.as_str(), "tags" | "named") || *it != json!({}));
            members.values_mut().for_each(|it| *it = without_empty_maps(it.take()));
        }
        serde_json::Value::Array(items) => {
            items.iter_mut().for_each(|it| *it = without_empty_maps(it.take()))
        }
        _ => {}
    }
    value
}

laws!(tagged_externally, [], Ring(u8, u8), |(a, b)| Store::Ring(a, b));
laws!(tagged_adjacently, [tag = "t", content = "c",], Ring(u8, u8), |(a, b)| Store::Ring(a, b));
laws!(tagged_internally, [tag = "t",], Ring { a: u8, b: u8 }, |(a, b)| Store::Ring { a, b });
