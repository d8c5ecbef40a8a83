//! Merging structs of any shape, enums, `Drop` types, generics, nulls and cells.

use nullsafe::Merge;
use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasherDefault, DefaultHasher};
use std::marker::PhantomData;

fn merged<T: Merge>(mut lower: T, upper: T) -> T {
    lower.merge(upper);
    lower
}

#[derive(Debug, Merge, PartialEq)]
struct Pair(Option<u8>, Option<u8>);

const LOW: Pair = Pair(Some(1), Some(1));
const TOP: Pair = Pair(None, Some(2));
const BOTH: Pair = Pair(Some(1), Some(2));

/// Merged by hand, with no default.
#[derive(Debug, PartialEq)]
struct Sum(u8);

impl Merge for Sum {
    fn merge(&mut self, upper: Self) {
        self.0 += upper.0;
    }
}

#[derive(Debug, Merge, PartialEq)]
enum Backend {
    Off,
    Pool(Pair),
    Counted { sum: Sum, limit: Option<u8> },
    Wrapped(Box<Backend>),
}

#[test]
fn an_enum_merges_within_a_variant_and_is_replaced_across() {
    use Backend::*;
    assert_eq!(merged(Pool(LOW), Pool(TOP)), Pool(BOTH));
    assert_eq!(merged(Pool(LOW), Off), Off);
    assert_eq!(
        merged(Off, Counted { sum: Sum(1), limit: None }),
        Counted { sum: Sum(1), limit: None }
    );
    let [lower, upper, both] = [(1, Some(5)), (2, None), (3, Some(5))]
        .map(|(sum, limit)| Wrapped(Box::new(Counted { sum: Sum(sum), limit })));
    assert_eq!(merged(lower, upper), both);
}

type Sections = HashMap<u8, Option<Box<Pair>>, BuildHasherDefault<DefaultHasher>>;

#[derive(Debug, Default, Merge, PartialEq)]
struct Stacks {
    alias: Sections,
    maps: Option<BTreeMap<u8, BTreeMap<u8, Pair>>>,
    sum: Option<Box<Sum>>,
    list: Option<Vec<Pair>>,
    #[nullsafe(merge = append)]
    text: String,
    #[nullsafe]
    cell: OnceCell<Pair>,
    nothing: PhantomData<u8>,
}

#[test]
fn layers_of_options_boxes_and_maps_are_entered_and_lists_are_not() {
    let stacks = |pair: fn() -> Pair, list: Pair, kept: Option<Pair>, sum: u8, text: &str| Stacks {
        alias: [(0, Some(Box::new(pair()))), (1, kept.map(Box::new))].into_iter().collect(),
        maps: Some([(0, [(0, pair())].into())].into()),
        sum: Some(Box::new(Sum(sum))),
        list: Some(vec![list]),
        text: text.to_string(),
        cell: pair().into(),
        nothing: PhantomData,
    };
    let both = merged(stacks(|| LOW, LOW, Some(LOW), 1, "a"), stacks(|| TOP, TOP, None, 2, "b"));
    assert_eq!(both, stacks(|| BOTH, TOP, Some(LOW), 3, "ab"));
    assert_eq!(merged(both, Stacks::default()), stacks(|| BOTH, TOP, Some(LOW), 3, "ab"));
}

#[derive(Merge)]
struct Sorted(BTreeMap<u32, Pair>);

#[test]
fn large_sorted_maps_merge_by_key() {
    let lower = Sorted((0..300).map(|n| (n * 2, LOW)).collect());
    let both = merged(lower, Sorted((0..300).map(|n| (n * 3, TOP)).collect()));
    for key in 0..900 {
        let expected = match (key % 2 == 0 && key < 600, key % 3 == 0) {
            (true, true) => Some(BOTH),
            (true, false) => Some(LOW),
            (false, true) => Some(TOP),
            (false, false) => None,
        };
        assert_eq!(both.0.get(&key), expected.as_ref(), "{key}");
    }
}

type Nullable<T> = Option<Option<T>>;

#[derive(Debug, Merge, PartialEq)]
struct Patch {
    pair: Nullable<Pair>,
    #[nullsafe(merge = append)]
    list: Option<Option<Vec<u8>>>,
    #[nullsafe(merge = non_default)]
    flag: Option<Option<bool>>,
}

#[test]
fn an_explicit_null_overwrites() {
    let patch = |pair, list: &[u8], flag| Patch {
        pair: Some(Some(pair)),
        list: Some(Some(list.into())),
        flag: Some(Some(flag)),
    };
    let nulls = || Patch { pair: Some(None), list: Some(None), flag: Some(None) };
    assert_eq!(merged(patch(LOW, &[1], true), patch(TOP, &[2], false)), patch(BOTH, &[1, 2], true));
    assert_eq!(merged(patch(LOW, &[1], true), nulls()), nulls());
    assert_eq!(merged(nulls(), patch(TOP, &[2], true)), patch(TOP, &[2], true));
    assert_eq!(merged(nulls(), Patch { pair: None, list: None, flag: None }), nulls());
}

thread_local!(static CLOSED: RefCell<Vec<Option<u8>>> = const { RefCell::new(Vec::new()) });

#[derive(Merge)]
struct Handle {
    descriptor: Option<u8>,
    section: Pair,
    sum: Option<Sum>,
    #[nullsafe(merge = append)]
    log: Vec<u8>,
    #[nullsafe(merge = replace)]
    owner: Sum,
}

impl Drop for Handle {
    fn drop(&mut self) {
        CLOSED.with_borrow_mut(|closed| closed.push(self.descriptor));
    }
}

#[test]
fn a_drop_type_merges_and_drops_what_was_replaced() {
    let handle = |n, section| Handle {
        descriptor: Some(n),
        section,
        sum: Some(Sum(n)),
        log: vec![n],
        owner: Sum(n),
    };
    let both = merged(handle(1, LOW), handle(2, TOP));
    assert_eq!(
        (&both.section, &both.sum, &both.log[..], &both.owner),
        (&BOTH, &Some(Sum(3)), &[1, 2][..], &Sum(2))
    );
    drop(both);
    assert_eq!(CLOSED.take(), [Some(1), Some(2)]);
}

#[derive(Debug, Merge, PartialEq)]
struct Generic<'a, K, V, T> {
    #[nullsafe(nested)]
    map: BTreeMap<K, V>,
    #[nullsafe(nested)]
    plain: V,
    list: Option<Vec<T>>,
    #[nullsafe(merge = non_default)]
    flag: T,
    text: Option<&'a str>,
}

#[test]
fn type_parameters_get_the_bounds_that_their_fields_need() {
    let value = |pair: fn() -> Pair, item, flag| Generic {
        map: [('k', pair())].into(),
        plain: pair(),
        list: Some(vec![item]),
        flag,
        text: None,
    };
    assert_eq!(merged(value(|| LOW, 1, 1), value(|| TOP, 2, 0)), value(|| BOTH, 2, 1));
}

#[derive(Debug, PartialEq)]
enum Colour {
    Red,
    Blue,
}

#[derive(Debug, Merge, PartialEq)]
#[nullsafe(merge_plain = keep)]
struct Kept {
    colour: Colour,
    boxed: Box<u8>,
    section: Pair,
    optional: Option<u8>,
}

fn either(lower: &mut bool, upper: bool) {
    *lower |= upper;
}

#[derive(Debug, Merge, PartialEq)]
#[nullsafe(merge_plain = with(either))]
struct Either(bool, Pair);

#[derive(Debug, Merge, PartialEq)]
#[nullsafe(merge_plain = append)]
struct Appended(Vec<u8>, Pair);

#[test]
fn merge_plain_is_only_for_fields_that_need_it() {
    let kept =
        |colour, n, section, optional| Kept { colour, boxed: Box::new(n), section, optional };
    assert_eq!(
        merged(kept(Colour::Red, 1, LOW, Some(1)), kept(Colour::Blue, 2, TOP, Some(2))),
        kept(Colour::Red, 1, BOTH, Some(2))
    );
    assert_eq!(merged(Either(true, LOW), Either(false, TOP)), Either(true, BOTH));
    assert_eq!(merged(Appended(vec![1], LOW), Appended(vec![2], TOP)), Appended(vec![1, 2], BOTH));
}

/// A map with no default, and room for two entries.
#[derive(Debug, PartialEq)]
struct Small(Vec<(u8, Pair)>);

impl Small {
    fn get_mut(&mut self, key: &u8) -> Option<&mut Pair> {
        self.0.iter_mut().find(|(held, _)| held == key).map(|(_, value)| value)
    }

    fn insert(&mut self, key: u8, value: Pair) -> Result<(), Pair> {
        if self.0.len() == 2 {
            return Err(value);
        }
        self.0.push((key, value));
        Ok(())
    }
}

impl IntoIterator for Small {
    type Item = (u8, Pair);
    type IntoIter = std::vec::IntoIter<(u8, Pair)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

#[derive(Debug, Merge, PartialEq)]
struct Keyed(#[nullsafe(merge = by_key)] Small);

#[test]
fn by_key_takes_any_map_and_does_not_drop_a_refused_entry() {
    let both = merged(Keyed(Small(vec![(1, LOW)])), Keyed(Small(vec![(2, TOP), (1, TOP)])));
    assert_eq!(both, Keyed(Small(vec![(1, BOTH), (2, TOP)])));
    assert!(std::panic::catch_unwind(|| merged(both, Keyed(Small(vec![(3, TOP)])))).is_err());
}

#[derive(Debug, Merge, PartialEq)]
struct Logged(#[nullsafe(merge = append)] Vec<u8>);

#[derive(Debug, Merge, PartialEq)]
enum Closing {
    Open(Logged, #[nullsafe(merge = append)] std::collections::BTreeSet<u8>),
    Closed,
}

impl Drop for Closing {
    fn drop(&mut self) {}
}

#[test]
fn a_drop_enum_merges_sections_that_have_no_default() {
    let open = |items: &[u8]| Closing::Open(Logged(items.into()), items.iter().copied().collect());
    assert_eq!(merged(open(&[1]), open(&[2])), open(&[1, 2]));
    assert_eq!(merged(open(&[1]), Closing::Closed), Closing::Closed);
}
