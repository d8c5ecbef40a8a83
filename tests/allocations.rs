//! Reads, clean checks and merges allocate nothing. This binary has a counting allocator.

use allocation_counter::measure;
use nullsafe::{nav, Merge, NullSafe};
use std::collections::HashMap;

#[derive(Default, Merge, NullSafe)]
struct Config {
    #[nullsafe(required, not_blank)]
    name: Option<String>,
    #[nullsafe(default = vec![1, 2])]
    sizes: Option<Vec<u8>>,
    next: Option<Box<Config>>,
    list: Option<Vec<Config>>,
    map: HashMap<String, Config>,
}

fn named() -> Config {
    Config { name: Some("name".into()), ..Config::default() }
}

fn full() -> Config {
    let map = [("key".into(), named())].into();
    Config { next: Some(Box::new(named())), list: Some(vec![named()]), map, ..named() }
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
