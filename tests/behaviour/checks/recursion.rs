//! Recursive types, recursive defaults and shared graphs end, and deep values fit a small stack.

use nullsafe::{Merge, NullSafe};
use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, OnceLock};

#[derive(Debug, Default, NullSafe, PartialEq)]
struct Chain {
    #[nullsafe(required)]
    id: Option<u8>,
    #[nullsafe(default)]
    next: Option<Box<Chain>>,
}

#[test]
fn a_default_is_not_applied_inside_itself() {
    let mut chain = Chain::default();
    assert_eq!(
        chain.check_fields().unwrap_err().to_string(),
        "id: is required; next.id: is required"
    );
    chain.fill_defaults();
    assert_eq!(chain.next, Some(Box::default()));
}

#[derive(Default, NullSafe)]
struct Graph {
    #[nullsafe(required)]
    id: Option<u8>,
    edges: Vec<Arc<Graph>>,
    #[nullsafe]
    back: OnceLock<Arc<Graph>>,
}

#[test]
fn a_shared_graph_is_checked_once_per_node() {
    // 2^64 paths lead to the last node, and it leads back to the first.
    let last = Arc::new(Graph::default());
    let mut first = last.clone();
    for _ in 0..64 {
        first =
            Arc::new(Graph { id: Some(1), edges: vec![first.clone(), first], ..Graph::default() });
    }
    assert!(last.back.set(first.clone()).is_ok());
    assert_eq!(first.check_fields().unwrap_err().len(), 1);
}

#[derive(NullSafe)]
struct Twins {
    #[nullsafe(default)]
    left: Option<Arc<Chain>>,
    #[nullsafe(default)]
    right: Option<Arc<Chain>>,
}

#[test]
fn a_computed_default_is_not_mistaken_for_one_at_the_same_address() {
    let report = Twins { left: None, right: None }.check_fields().unwrap_err();
    let paths: Vec<_> = report.iter().map(|fault| fault.path()).collect();
    assert_eq!(paths, ["left.id", "left.next.id", "right.id", "right.next.id"]);
}

#[derive(Default, Merge, NullSafe)]
struct Deep {
    #[nullsafe(required, not_blank)]
    name: Option<String>,
    #[nullsafe(default = 1)]
    size: Option<u32>,
    notes: Option<[String; 8]>,
    #[nullsafe(merge = append)]
    tags: Vec<u8>,
    boxed: Option<Box<Deep>>,
    sorted: BTreeMap<u8, Deep>,
    hashed: Option<HashMap<u8, Deep>>,
    #[nullsafe(merge = keep)]
    listed: Vec<Deep>,
    #[nullsafe(merge = by_key)]
    indexed: indexmap::IndexMap<u8, Deep>,
    variant: Option<Box<Variant>>,
}

#[derive(Merge, NullSafe)]
enum Variant {
    Only(Deep),
}

impl Deep {
    fn nested(levels: usize, innermost: Deep, wrap: fn(&mut Deep, Deep)) -> Deep {
        (0..levels).fold(innermost, |inner, _| {
            let mut outer = Deep { name: Some("level".into()), ..Deep::default() };
            wrap(&mut outer, inner);
            outer
        })
    }

    fn inner(&self) -> Option<&Deep> {
        let in_maps = self.sorted.get(&0).or(self.hashed().get(&0));
        let in_variant = self.variant_opt().map(|Variant::Only(inner)| inner);
        self.boxed_opt().or(in_maps).or(self.indexed.get(&0)).or(in_variant).or(self.listed.first())
    }
}

#[test]
fn a_thousand_levels_fit_two_mebibytes() {
    let wraps: [(fn(&mut Deep, Deep), &[u8]); 6] = [
        (|outer, inner| outer.indexed = [(0, inner)].into(), &[1, 2]),
        (|outer, inner| outer.variant = Some(Box::new(Variant::Only(inner))), &[1, 2]),
        (|outer, inner| outer.boxed = Some(Box::new(inner)), &[1, 2]),
        (|outer, inner| outer.sorted = [(0, inner)].into(), &[1, 2]),
        (|outer, inner| outer.hashed = Some([(0, inner)].into()), &[1, 2]),
        (|outer, inner| outer.listed = vec![inner], &[1]),
    ];
    for (wrap, tags) in wraps {
        let run = move || {
            let [mut lower, upper] = [1, 2]
                .map(|tag| Deep::nested(1000, Deep { tags: vec![tag], ..Deep::default() }, wrap));
            assert_eq!(lower.check_fields().unwrap_err().len(), 1);
            lower.fill_defaults();
            lower.merge(upper);
            let innermost = std::iter::successors(Some(&lower), |it| it.inner()).nth(1000).unwrap();
            assert_eq!((innermost.size, &innermost.tags[..]), (Some(1), tags));
        };
        std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
    }
}

macro_rules! wide {
    ($($field:ident)+) => {
        #[derive(Default, NullSafe)]
        struct Wide {
            $(
                #[nullsafe(default = "x", not_blank, check = |text: &str| text.parse::<char>().map(drop))]
                $field: Option<String>,
            )+
            next: Option<Box<Wide>>,
        }
    };
}

wide!(a b c d e f g h i j k l m n o p q r s t u v w x y z);

#[test]
fn a_thousand_levels_of_a_struct_with_many_rules_fit_too() {
    let run = || {
        let innermost = Wide { z: Some(" ".into()), ..Wide::default() };
        let wrap = |inner, _| Wide { next: Some(Box::new(inner)), ..Wide::default() };
        let mut wide = (0..1000).fold(innermost, wrap);
        wide.fill_defaults();
        let report = wide.check_fields().unwrap_err();
        assert_eq!(report.to_string(), "next.".repeat(1000) + "z: must not be blank");
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn the_root_of_a_cycle_is_reported_once() {
    let root = Arc::new(Graph::default());
    assert!(root.back.set(root.clone()).is_ok());
    assert_eq!(root.check_fields().unwrap_err().to_string(), "id: is required");
}

#[derive(Default, NullSafe)]
struct Small {
    #[nullsafe(default = 1)]
    size: Option<u8>,
}

macro_rules! defaulted {
    ($($field:ident)+) => {
        #[derive(Default, NullSafe)]
        struct Defaulted {
            $(#[nullsafe(default)] $field: Option<Small>,)+
            next: Option<Box<Defaulted>>,
        }
    };
}

defaulted!(a b c d e f g h i j k l m n o p q r s t u v w x y z aa ab ac ad);

#[test]
fn a_thousand_levels_of_thirty_default_sections_fit_too() {
    let run = || {
        let wrap = |inner, _| Defaulted { next: Some(Box::new(inner)), ..Defaulted::default() };
        let mut deep = (0..1000).fold(Defaulted::default(), wrap);
        assert_eq!(deep.check_fields(), Ok(()));
        deep.fill_defaults();
        let innermost = std::iter::successors(Some(&deep), |it| it.next_opt()).last().unwrap();
        assert_eq!(innermost.ad().size, Some(1));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}
