//! Laws of twins, on random documents and patches from a fixed seed.

use nullsafe::{NullSafe, Partial};
use proptest::collection::{btree_map, vec};
use proptest::option::of;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value, Value};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap};

// No field has a default, so that a patch means just what RFC 7396 says.
#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Cluster {
    #[nullsafe(not_blank)]
    full_name: String,
    note: Option<String>,
    #[nullsafe(nested)]
    main: Pool,
    #[nullsafe(nested)]
    spare: Option<Box<Pool>>,
    #[nullsafe(nested)]
    list: Vec<Pool>,
    #[nullsafe(nested)]
    named: Option<HashMap<String, Pool>>,
    grid: BTreeMap<String, BTreeMap<String, u8>>,
}

#[derive(Clone, Debug, Deserialize, NullSafe, PartialEq, Serialize)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(deny_unknown_fields)]
struct Pool {
    #[nullsafe(range = 1..)]
    size: u8,
    tags: Option<Vec<u8>>,
}

fn pool() -> impl Strategy<Value = Pool> {
    (1..3_u8, of(vec(0..2_u8, 0..2))).prop_map(|(size, tags)| Pool { size, tags })
}

fn cluster() -> impl Strategy<Value = Cluster> {
    let maps = (
        of(btree_map("[ab]", pool(), 0..3)),
        btree_map("[ab]", btree_map("[ab]", 0..2_u8, 0..3), 0..3),
    );
    ("[ab]", of("[ab]"), pool(), of(pool()), vec(pool(), 0..3), maps).prop_map(
        |(full_name, note, main, spare, list, (named, grid))| Cluster {
            full_name,
            note,
            main,
            spare: spare.map(Box::new),
            list,
            named: named.map(HashMap::from_iter),
            grid,
        },
    )
}

/// A document with keys left out, and some values made null or wrong.
fn patch() -> impl Strategy<Value = Value> {
    fn damage(value: &mut Value, dice: &mut impl Iterator<Item = u8>) {
        match (dice.next().unwrap_or(9), &mut *value) {
            (0 | 1, _) => *value = Value::Null,
            (2, _) => *value = json!(0),
            (3, _) => *value = json!([]),
            (_, Value::Object(entries)) => entries.retain(|_, value| {
                damage(value, dice);
                dice.next().is_none_or(|die| die % 3 > 0)
            }),
            (_, Value::Array(items)) => items.iter_mut().for_each(|item| damage(item, dice)),
            _ => {}
        }
    }
    (cluster(), vec(0..40_u8, 60)).prop_map(|(cluster, dice)| {
        let mut document = to_value(cluster).unwrap();
        damage(&mut document, &mut dice.into_iter());
        document
    })
}

/// How often each situation came up, to show that a law was put to the test.
#[derive(Default)]
pub struct Hits(RefCell<BTreeMap<String, usize>>);

impl Hits {
    pub fn count(&self, situation: &str, is_met: bool) {
        *self.0.borrow_mut().entry(situation.to_owned()).or_default() += usize::from(is_met);
    }

    #[track_caller]
    pub fn assert_each_at_least(&self, least: usize) {
        let counts = self.0.borrow();
        assert!(counts.values().min().is_some_and(|it| *it >= least), "{counts:?}");
    }
}

pub fn for_all<S: Strategy>(values: S, law: impl Fn(S::Value)) {
    let config = Config {
        cases: 2_000,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&values, |value| {
        law(value);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn a_patch_does_what_json_patch_does_or_changes_nothing() {
    let (accepted, refused) = (Cell::new(0), Cell::new(0));
    for_all((cluster(), patch()), |(old, patch)| {
        let Ok(twin) = from_value::<Partial<Cluster>>(patch.clone()) else { return };
        let (mut ours, mut theirs) = (old.clone(), to_value(&old).unwrap());
        json_patch::merge(&mut theirs, &patch);
        let theirs = from_value::<Cluster>(theirs).ok().filter(|it| it.check_fields().is_ok());
        let counter = if twin.apply_to(&mut ours).is_ok() {
            assert_eq!(Some(ours), theirs);
            &accepted
        } else {
            assert_eq!((ours, theirs), (old, None));
            &refused
        };
        counter.set(counter.get() + 1);
    });
    assert!(accepted.get() > 200 && refused.get() > 200, "{accepted:?}, {refused:?}");
}

#[test]
fn a_diff_turns_the_old_value_into_the_new_also_through_json() {
    for_all((cluster(), cluster()), |(old, new)| {
        let diff = PartialCluster::diff(&old, &new);
        assert_eq!(diff.is_empty(), old == new);
        assert_eq!(diff.is_empty(), diff.paths().is_empty());
        for twin in [from_value(to_value(&diff).unwrap()).unwrap(), diff] {
            let mut patched = old.clone();
            PartialCluster::apply_to(twin, &mut patched).unwrap();
            assert_eq!(patched, new);
        }
        assert!(PartialCluster::diff(&new, &new).is_empty());
    });
}

#[test]
fn build_reads_a_complete_document_as_serde_does() {
    for_all(cluster(), |cluster| {
        let document = to_value(&cluster).unwrap();
        let built = from_value::<Partial<Cluster>>(document.clone()).unwrap().build();
        assert_eq!(built.unwrap(), from_value(document).unwrap());
        assert_eq!(PartialCluster::from(cluster.clone()).build(), Ok(cluster));
    });
}
