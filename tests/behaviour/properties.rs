//! Laws of merging, filling and reporting, on random values from a fixed seed.

use nullsafe::{FaultKind, Merge, NullSafe};
use proptest::collection::{btree_map, hash_map, vec};
use proptest::option::of;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Serialize;
use serde_json::Value;
use std::collections::{BTreeMap, HashMap};

#[derive(Clone, Debug, Default, Merge, NullSafe, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
struct Config {
    #[nullsafe(default = "info", not_blank)]
    log_level: Option<String>,
    #[nullsafe(default)]
    primary: Option<Pool>,
    #[nullsafe(default = Box::new(Pool { size: Some(9), ..Pool::default() }))]
    backup: Option<Box<Pool>>,
    cache: Option<Pool>,
    by_name: BTreeMap<String, Pool>,
    by_number: Option<HashMap<i8, Pool>>,
    #[serde(rename = "a/list~")]
    list: Option<Vec<Pool>>,
}

#[derive(Clone, Debug, Default, Merge, NullSafe, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
struct Pool {
    #[nullsafe(required, not_blank)]
    base_url: Option<String>,
    #[nullsafe(default = 4, check = |size| if size > 0 { Ok(()) } else { Err("is zero") })]
    size: Option<u8>,
    tls: Option<bool>,
}

fn pool() -> impl Strategy<Value = Pool> {
    (of("[ a]{0,2}"), of(0..3_u8), of(any::<bool>())).prop_map(|(base_url, size, tls)| Pool {
        base_url,
        size,
        tls,
    })
}

fn config() -> impl Strategy<Value = Config> {
    let sections = (of("[ a]{0,2}"), of(pool()), of(pool().prop_map(Box::new)), of(pool()));
    let collections = (
        btree_map("[a/~\"\\\\\n\u{301}(]{0,2}", pool(), 0..4),
        of(hash_map(-2..2_i8, pool(), 0..3)),
        of(vec(pool(), 0..3)),
    );
    (sections, collections).prop_map(
        |((log_level, primary, backup, cache), (by_name, by_number, list))| Config {
            log_level,
            primary,
            backup,
            cache,
            by_name,
            by_number,
            list,
        },
    )
}

fn merged(lower: &Config, upper: &Config) -> Config {
    let mut merged = lower.clone();
    merged.merge(upper.clone());
    merged
}

fn json(config: &Config) -> Value {
    serde_json::to_value(config).unwrap()
}

/// Objects merge by key, `null` is an absence, and anything else replaces.
fn model(lower: Value, upper: Value) -> Value {
    match (lower, upper) {
        (lower, Value::Null) => lower,
        (Value::Object(mut lower), Value::Object(upper)) => {
            for (key, value) in upper {
                let slot = lower.entry(key).or_insert(Value::Null);
                *slot = model(slot.take(), value);
            }
            Value::Object(lower)
        }
        (_, upper) => upper,
    }
}

/// Every value that a chain of getters ends in.
fn readings(config: &Config) -> (String, Vec<(Option<String>, u8, bool)>) {
    let pools = [config.primary(), config.backup(), config.cache()].into_iter();
    let pools = pools
        .chain(config.by_name.values())
        .chain(config.by_number().values())
        .chain(config.list());
    let read = |pool: &Pool| (pool.base_url_opt().map(String::from), pool.size(), pool.tls());
    (config.log_level().to_string(), pools.map(read).collect())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_empty_layer_changes_nothing(value in config()) {
        prop_assert_eq!(&merged(&value, &Config::default()), &value);
        prop_assert_eq!(&merged(&Config::default(), &value), &value);
    }

    #[test]
    fn merging_is_associative(a in config(), b in config(), c in config()) {
        prop_assert_eq!(merged(&merged(&a, &b), &c), merged(&a, &merged(&b, &c)));
    }

    #[test]
    fn merging_agrees_with_the_model(lower in config(), mut upper in config()) {
        let expected = model(json(&lower), json(&upper));
        prop_assert_eq!(&json(&merged(&lower, &upper)), &expected);
        upper.or_else_from(lower);
        prop_assert_eq!(json(&upper), expected);
    }

    #[test]
    fn filling_is_idempotent_and_changes_no_reading(mut value in config()) {
        let before = readings(&value);
        value.fill_defaults();
        prop_assert!(value.has_log_level() && value.primary().has_size());
        prop_assert_eq!(readings(&value), before);
        let once = value.clone();
        value.fill_defaults();
        prop_assert_eq!(value, once);
    }

    #[test]
    fn every_pointer_leads_to_its_fault(mut value in config()) {
        let report = value.check_fields().err().unwrap_or_default();
        // A section that was checked as its default has a place only once it is stored.
        value.fill_defaults();
        let json = json(&value);
        for fault in &report {
            let place = json.pointer(fault.pointer());
            let is_faulty = match fault.kind() {
                FaultKind::Absent => place == Some(&Value::Null),
                FaultKind::Blank => place.and_then(Value::as_str).is_some_and(|it| it.trim().is_empty()),
                _ => place == Some(&0.into()),
            };
            prop_assert!(is_faulty, "{} at {} in {}", fault, fault.pointer(), json);
        }
        let (level, pools) = readings(&value);
        let is_blank = |text: &str| text.trim().is_empty();
        // An absent section with no `default` is read, but not checked.
        let unchecked = usize::from(!value.has_cache());
        let faults = pools.iter().map(|(url, size, _)| usize::from(url.as_deref().is_none_or(is_blank)) + usize::from(*size == 0));
        prop_assert_eq!(report.len() + unchecked, faults.sum::<usize>() + usize::from(is_blank(&level)));
    }
}
