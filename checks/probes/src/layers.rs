//! Checking, filling and merging. Each struct derives both ours and the peer's, with equal rules.

use crate::Meter;
use conflate::option::{overwrite_with_some, recurse};
use garde::Validate;
use nullsafe::NullSafe;
use std::collections::{BTreeMap, HashMap};
use std::hint::black_box;
use std::rc::Rc;

#[derive(Clone, Debug, NullSafe, PartialEq, Validate, conflate::Merge, nullsafe::Merge)]
struct Config {
    #[nullsafe(required, not_blank)]
    #[garde(required, length(min = 1))]
    #[merge(strategy = overwrite_with_some)]
    name: Option<String>,
    #[nullsafe(check = |workers| if workers > 0 { Ok(()) } else { Err("is zero") })]
    #[garde(range(min = 1))]
    #[merge(strategy = overwrite_with_some)]
    workers: Option<u32>,
    #[garde(skip)]
    #[merge(strategy = overwrite_with_some)]
    verbose: Option<bool>,
    #[nullsafe(merge = append)]
    #[garde(skip)]
    #[merge(strategy = conflate::vec::append)]
    plugins: Vec<String>,
    #[nullsafe(required)]
    #[garde(required, dive)]
    #[merge(strategy = recurse)]
    primary: Option<Pool>,
    #[garde(dive)]
    #[merge(strategy = recurse)]
    backup: Option<Pool>,
    #[garde(dive)]
    #[merge(strategy = overwrite_with_some)]
    replicas: Option<Vec<Pool>>,
}

#[derive(Clone, Debug, NullSafe, PartialEq, Validate, conflate::Merge, nullsafe::Merge)]
struct Pool {
    #[nullsafe(required, not_blank)]
    #[garde(required, length(min = 1))]
    #[merge(strategy = overwrite_with_some)]
    url: Option<String>,
    #[nullsafe(default = 4)]
    #[garde(skip)]
    #[merge(strategy = overwrite_with_some)]
    size: Option<u32>,
    #[garde(skip)]
    #[merge(strategy = overwrite_with_some)]
    tls: Option<bool>,
}

/// No heap, so that `malloc` and `free` do not hide the cost of merging itself.
#[derive(Clone, Debug, Default, PartialEq, conflate::Merge, nullsafe::Merge)]
struct Limits {
    #[merge(strategy = overwrite_with_some)]
    requests: Option<u32>,
    #[merge(strategy = overwrite_with_some)]
    bytes: Option<u64>,
    #[merge(strategy = overwrite_with_some)]
    strict: Option<bool>,
    #[merge(strategy = overwrite_with_some)]
    note: Option<String>,
    #[merge(strategy = recurse)]
    pool: Option<Pool>,
}

macro_rules! numbers {
    ($($field:ident)+) => {
        #[derive(Clone, Debug, PartialEq, conflate::Merge, nullsafe::Merge)]
        struct Numbers {
            $(#[merge(strategy = overwrite_with_some)] $field: Option<u32>,)+
        }

        fn numbers(value: u32) -> Numbers {
            Numbers { $($field: Some(value),)+ }
        }
    };
}

numbers!(a b c d e f g h i j k l m n o p q r s t);

/// The hasher is fixed, so that the counts repeat.
type Hashed = HashMap<usize, Pool, std::hash::BuildHasherDefault<std::hash::DefaultHasher>>;

#[derive(Clone, NullSafe, nullsafe::Merge)]
struct List(#[nullsafe(merge = append)] Vec<Pool>);

#[derive(Clone, NullSafe, nullsafe::Merge)]
struct Hash(Hashed);

#[derive(Clone, NullSafe, nullsafe::Merge)]
struct Sorted(BTreeMap<usize, Pool>);

/// A check remembers each shared value, to go into it only once.
#[derive(NullSafe)]
struct Shared(Vec<Rc<Pool>>);

fn pool() -> Pool {
    Pool { url: Some("postgres://db".into()), size: None, tls: Some(true) }
}

fn merge<T: Clone>(meter: Meter, name: &str, lower: &T, upper: &T, merge: fn(&mut T, T)) -> T {
    let mut lower = lower.clone();
    let mut upper = Some(upper.clone());
    meter(name, &mut || black_box(merge)(black_box(&mut lower), upper.take().expect("one call")));
    lower
}

fn scale<T: Clone + NullSafe + nullsafe::Merge>(
    meter: Meter,
    name: &str,
    make: fn(std::ops::Range<usize>) -> T,
) {
    for items in [10_000, 100_000] {
        let mut value = make(0..items);
        meter(&format!("{name} check_fields {items}"), &mut || {
            assert!(black_box(&value).check_fields().is_ok())
        });
        meter(&format!("{name} fill_defaults {items}"), &mut || {
            black_box(&mut value).fill_defaults()
        });
        // Half of the upper keys are new.
        let upper = make(items / 2..items * 3 / 2);
        merge(meter, &format!("{name} merge {items}"), &value, &upper, T::merge);
    }
}

pub fn run(meter: Meter) {
    let lower = Config {
        name: Some("service".into()),
        workers: Some(4),
        verbose: None,
        plugins: vec!["gzip".into()],
        primary: Some(pool()),
        backup: None,
        replicas: Some(vec![pool(); 4]),
    };
    let upper = Config {
        workers: None,
        verbose: Some(true),
        primary: Some(Pool { url: None, size: Some(8), tls: None }),
        backup: Some(pool()),
        replicas: None,
        ..lower.clone()
    };
    let ours = merge(meter, "merge ours", &lower, &upper, nullsafe::Merge::merge);
    assert_eq!(ours, merge(meter, "merge conflate", &lower, &upper, conflate::Merge::merge));
    meter("check ours", &mut || assert!(black_box(&ours).check_fields().is_ok()));
    meter("check garde", &mut || assert!(black_box(&ours).validate().is_ok()));

    let pool_of = |size: Option<u32>| Some(Pool { url: None, size, tls: Some(true) });
    let lower = Limits { requests: Some(1), pool: pool_of(None), ..Limits::default() };
    let upper = Limits {
        bytes: Some(2),
        note: Some(String::new()),
        pool: pool_of(Some(3)),
        ..Limits::default()
    };
    let ours = merge(meter, "light merge ours", &lower, &upper, nullsafe::Merge::merge);
    assert_eq!(ours, merge(meter, "light merge conflate", &lower, &upper, conflate::Merge::merge));

    let ours = merge(meter, "numbers merge ours", &numbers(1), &numbers(2), nullsafe::Merge::merge);
    assert_eq!(
        ours,
        merge(meter, "numbers merge conflate", &numbers(1), &numbers(2), conflate::Merge::merge)
    );
}

pub fn collections(meter: Meter) {
    for items in [10_000, 100_000] {
        let shared = Shared((0..items).map(|_| Rc::new(pool())).collect());
        meter(&format!("shared check_fields {items}"), &mut || {
            assert!(black_box(&shared).check_fields().is_ok())
        });
    }
    scale(meter, "Vec", |keys| List(keys.map(|_| pool()).collect()));
    scale(meter, "HashMap", |keys| Hash(keys.map(|key| (key, pool())).collect()));
    scale(meter, "BTreeMap", |keys| Sorted(keys.map(|key| (key, pool())).collect()));
}
