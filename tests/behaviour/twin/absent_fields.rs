//! What `build` takes for a field that is not given, and what it reports.

use nullsafe::{NullSafe, Partial};
use serde::{Deserialize, Serialize};
use serde_json::{from_str, from_value, json, to_value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Pool {
    #[nullsafe(default = 1, range = 1..)]
    size: u8,
    #[nullsafe(message = "name the pool")]
    name: String,
}

fn spare() -> Pool {
    Pool { size: 9, name: "spare".into() }
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Fields {
    #[nullsafe(default = 1)]
    #[serde(default = "Fields::two")]
    ours_wins: u8,
    #[serde(default = "Self::two")]
    by_function: u8,
    #[serde(default)]
    by_type: u8,
    #[serde(skip)]
    never_read: u8,
    #[serde(skip_serializing, default)]
    secret: u8,
    #[nullsafe(partial = false, default = 7)]
    left_out: u8,
    #[nullsafe(skip)]
    skipped: u8,
}

impl Fields {
    fn two() -> u8 {
        2
    }
}

#[test]
fn ours_comes_before_serdes_and_that_before_the_types() {
    let fields =
        from_value::<Partial<Fields>>(json!({"never_read": 5, "left_out": 5, "skipped": 5}));
    let expected = Fields {
        ours_wins: 1,
        by_function: 2,
        by_type: 0,
        never_read: 0,
        secret: 0,
        left_out: 7,
        skipped: 0,
    };
    assert_eq!(fields.unwrap().build().unwrap(), expected);

    let changed = Fields { by_type: 1, never_read: 1, secret: 1, left_out: 1, ..expected };
    let diff = PartialFields::diff(&expected, &changed);
    assert_eq!(diff.paths(), ["by_type", "never_read", "secret"]);
    assert_eq!(to_value(diff).unwrap(), json!({"by_type": 1}));
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
#[serde(default)]
struct Defaulted {
    port: u16,
    host: Option<String>,
    #[nullsafe(nested)]
    pool: Pool,
    #[nullsafe(partial = false)]
    id: u8,
}

impl Default for Defaulted {
    fn default() -> Self {
        Defaulted { port: 80, host: Some("here".into()), pool: spare(), id: 3 }
    }
}

#[test]
fn serdes_default_of_a_section_counts_only_when_nothing_is_given() {
    let build = |text| from_str::<Partial<Defaulted>>(text).unwrap().build();
    assert_eq!(build("{}"), Ok(Defaulted::default()));
    assert_eq!(build(r#"{"host": null}"#).unwrap().host, None);
    assert_eq!(
        build(r#"{"pool": {"size": 2}}"#).unwrap_err().to_string(),
        "pool.name: name the pool"
    );
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)), check = |_| Err("waits"))]
struct Fleet {
    #[nullsafe(required)]
    owner: Option<String>,
    #[nullsafe(nested, len = ..=1)]
    list: Vec<Pool>,
    #[nullsafe(nested)]
    named: BTreeMap<u8, Pool>,
    #[nullsafe(partial = false, range = 1..)]
    version: u8,
}

#[test]
fn faults_keep_their_order_and_rules_on_incomplete_values_wait() {
    let (zero, unnamed) = (json!({"size": 0, "name": ""}), json!({}));
    let twin = || {
        let given =
            json!({"list": [zero, unnamed, zero], "named": {"1": zero, "2": unnamed, "3": zero}});
        from_value::<Partial<Fleet>>(given).unwrap()
    };
    let paths = |report: nullsafe::Report| {
        report.iter().map(|it| it.path().to_owned()).collect::<Vec<_>>().join(" ")
    };
    let expected = "owner list[0].size list[1].name list[2].size named[1].size named[2].name named[3].size version";
    assert_eq!(paths(twin().build().unwrap_err()), expected);
    assert_eq!(paths(PartialFleet::default().build().unwrap_err()), "owner list version");

    let mut fleet = Fleet { owner: None, list: Vec::new(), named: BTreeMap::new(), version: 0 };
    let expected = expected.replace("named[2].name named[3].size", "named[3].size named[2].name");
    assert_eq!(paths(twin().apply_to(&mut fleet).unwrap_err()), expected);
}

#[test]
fn a_report_keeps_its_bound() {
    #[derive(Debug, NullSafe)]
    #[nullsafe(partial)]
    struct Body {
        #[nullsafe(nested)]
        groups: BTreeMap<String, Vec<Pool>>,
    }
    let items = (0..5_000).map(|_| PartialPool::default()).collect();
    let report =
        PartialBody { groups: [("k".repeat(20_000), Some(items))].into() }.build().unwrap_err();
    assert!(report.iter().map(|fault| fault.path().len()).sum::<usize>() < 17 << 20);
    assert!(report.iter().next().unwrap().path().ends_with("[0].name"));
    assert_eq!(report.iter().last().unwrap().kind(), nullsafe::FaultKind::TooMany);
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Layered {
    #[nullsafe(nested, default = spare())]
    pool: Option<Pool>,
    #[nullsafe(default = [(1, 1), (2, 2)].into())]
    ports: Option<BTreeMap<u8, u8>>,
}

#[test]
fn a_default_lies_under_a_patch_too_and_no_key_of_it_comes_back_unasked() {
    let mut layered = Layered { pool: None, ports: None };
    let (old, patch) = (layered.clone(), r#"{"pool": {"size": 2}, "ports": {"1": null}}"#);
    from_str::<Partial<Layered>>(patch).unwrap().apply_to(&mut layered).unwrap();
    assert_eq!(
        layered,
        Layered { pool: Some(Pool { size: 2, ..spare() }), ports: Some([(2, 2)].into()) }
    );

    assert_eq!(PartialLayered::from(layered.clone()).build().as_ref(), Ok(&layered));
    let mut copy = old.clone();
    PartialLayered::diff(&old, &layered).apply_to(&mut copy).unwrap();
    assert_eq!(copy, layered);
}
