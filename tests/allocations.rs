//! Reads, clean checks and merges allocate nothing. This binary has a counting allocator.

use allocation_counter::measure;
use nullsafe::{nav, Merge, NullSafe};
use std::collections::HashMap;

#[derive(Default, Merge, NullSafe)]
#[nullsafe(check = |_| Ok::<(), &str>(()))]
struct Config {
    #[nullsafe(required, not_blank, len = ..=64, range = "a"..)]
    name: Option<String>,
    #[nullsafe(default = vec![1, 2], each(range = 1..))]
    sizes: Option<Vec<u8>>,
    next: Option<Box<Config>>,
    list: Option<Vec<Config>>,
    #[nullsafe(keys(not_blank), each(check = |_| Ok::<(), String>(())))]
    map: HashMap<String, Config>,
}

fn named() -> Config {
    Config { name: Some("name".into()), ..Config::default() }
}

fn full() -> Config {
    let map = [("key".into(), named())].into();
    Config {
        next: Some(Box::new(named())),
        list: Some(vec![named()]),
        sizes: Some(vec![3]),
        map,
        ..named()
    }
}

#[test]
fn only_the_first_read_of_a_default_allocates() {
    let config = Config::default();
    let read = || assert_eq!(config.next().next().sizes(), [1, 2]);
    assert!(measure(read).count_total > 0);
    assert_eq!(measure(read).count_total, 0);
}

#[test]
fn navigating_checking_and_merging_do_not() {
    let (mut lower, upper) = (full(), full());
    let text = upper.next().try_name().unwrap().as_ptr();
    let counted = measure(|| {
        assert_eq!(nav!(lower.list?.first()?.name), Some("name"));
        assert_eq!(lower.check_fields(), Ok(()));
        lower.merge(upper);
    });
    assert_eq!(counted.count_total, 0);
    assert_eq!(lower.next().try_name().unwrap().as_ptr(), text);
}

#[derive(Default, NullSafe)]
struct Tree {
    #[nullsafe(not_blank)]
    id: Option<&'static str>,
    list: Vec<Blank>,
    map: HashMap<String, Tree>,
}

#[derive(Clone, NullSafe)]
struct Blank(#[nullsafe(range = 1..)] u8);

#[test]
fn a_report_stays_under_150_megabytes_while_it_is_built() {
    // The length of each key, how many are stacked, and how many faults lie under them.
    for (length, depth, faults) in [
        (0, 0, 2_000_000),
        (20, 1, 600_000),
        (60_000, 1, 9_000),
        (60, 300, 9_000),
        (16 << 20, 1, 2),
        (40 << 20, 1, 1),
    ] {
        let innermost = Tree { list: vec![Blank(0); faults], ..Tree::default() };
        let wrap = |inner, _| Tree { map: [("/".repeat(length), inner)].into(), ..Tree::default() };
        let tree = (0..depth).fold(innermost, wrap);
        let counted = measure(|| {
            let last = tree.check_fields().unwrap_err().into_iter().last().unwrap();
            assert_eq!((last.kind(), last.path()), (nullsafe::FaultKind::TooMany, ""));
        });
        assert!(counted.bytes_max < 150_000_000, "{length}, {depth}: {}", counted.bytes_max);
    }
}
