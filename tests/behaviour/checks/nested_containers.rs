//! Checks and filling find nested derived types behind any stack of containers, with no annotation.

use indexmap::IndexMap;
use nullsafe::NullSafe;
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::rc::Rc;
use std::sync::{Arc, OnceLock};

#[derive(Clone, Debug, Default, Eq, NullSafe, Ord, PartialEq, PartialOrd)]
struct Leaf {
    #[nullsafe(required)]
    id: Option<u8>,
    #[nullsafe(default = 7)]
    size: Option<u8>,
}

const EMPTY: Leaf = Leaf { id: None, size: None };

fn paths(value: &impl NullSafe) -> Vec<String> {
    let report = value.check_fields().err().unwrap_or_default();
    report.iter().map(|fault| fault.path().to_string()).collect()
}

type ThreeDeep = Vec<Option<Box<Leaf>>>;
type Grid<T> = Vec<Vec<T>>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Secret(u8);

#[derive(NullSafe)]
struct Stacks {
    deep: Option<Vec<IndexMap<String, VecDeque<[Option<Box<Leaf>>; 1]>>>>,
    alias: Option<ThreeDeep>,
    generic_alias: Grid<Grid<Leaf>>,
    slice: Box<[Leaf]>,
    pairs: Vec<(Leaf, u8, Vec<Leaf>)>,
    secret: BTreeMap<Secret, Leaf>,
    result: Result<Leaf, u8>,
    #[nullsafe]
    once: OnceLock<Leaf>,
    double: Option<Option<Leaf>>,
    #[nullsafe(nested = false)]
    outside: Leaf,
    #[nullsafe(skip)]
    skipped: Leaf,
}

#[test]
fn both_go_through_every_stack() {
    let mut stacks = Stacks {
        deep: Some(vec![IndexMap::from([(
            "k".into(),
            VecDeque::from([[None], [Some(Box::new(EMPTY))]]),
        )])]),
        alias: Some(vec![None, Some(Box::new(EMPTY))]),
        generic_alias: vec![vec![vec![vec![EMPTY]]]],
        slice: Box::new([EMPTY]),
        pairs: vec![(EMPTY, 0, vec![EMPTY]), (EMPTY, 0, vec![])],
        secret: BTreeMap::from([(Secret(9), EMPTY)]),
        result: Ok(EMPTY),
        once: OnceLock::from(EMPTY),
        double: Some(Some(EMPTY)),
        outside: EMPTY,
        skipped: EMPTY,
    };
    let expected = [
        r#"deep[0]["k"][1][0].id"#,
        "alias[1].id",
        "generic_alias[0][0][0][0].id",
        "slice[0].id",
        "pairs[0][0].id",
        "pairs[0][2][0].id",
        "pairs[1][0].id",
        "secret[0].id",
        "result.Ok.id",
        "once.id",
        "double.id",
    ];
    assert_eq!(paths(&stacks), expected);

    stacks.fill_defaults();
    let filled: [&Leaf; 10] = [
        stacks.deep()[0]["k"][1][0].as_ref().unwrap(),
        stacks.alias()[1].as_ref().unwrap(),
        &stacks.generic_alias[0][0][0][0],
        &stacks.slice[0],
        &stacks.pairs[1].0,
        &stacks.pairs[0].2[0],
        &stacks.secret[&Secret(9)],
        stacks.result.as_ref().unwrap(),
        stacks.once(),
        stacks.double(),
    ];
    assert_eq!(filled.map(|leaf| leaf.size), [Some(7); 10]);
    assert_eq!((stacks.outside, stacks.skipped), (EMPTY, EMPTY));
}

#[derive(NullSafe)]
struct ReadOnly<'a> {
    first: Arc<Leaf>,
    again: Arc<Leaf>,
    list: Rc<[Leaf]>,
    #[nullsafe(nested)]
    set: BTreeSet<Leaf>,
    lent: Option<&'a Leaf>,
    cow: Cow<'a, [Leaf]>,
    iterator: std::slice::IterMut<'a, Leaf>,
}

#[test]
fn checks_look_through_shared_values_once_and_filling_leaves_them() {
    let (shared, lent, mut items) = (Arc::new(EMPTY), EMPTY, [EMPTY]);
    let mut value = ReadOnly {
        first: shared.clone(),
        again: shared,
        list: Rc::new([EMPTY]),
        set: BTreeSet::from([EMPTY]),
        lent: Some(&lent),
        cow: Cow::Owned(vec![EMPTY]),
        iterator: items.iter_mut(),
    };
    assert_eq!(paths(&value), ["first.id", "list[0].id", "set[0].id", "lent.id", "cow[0].id"]);
    value.fill_defaults();
    assert_eq!((value.first.size, value.cow[0].size, value.iterator.len()), (None, None, 1));
}

/// Its impl says `T: 'v`, as those of several published collections do.
struct Stack<T>(Vec<T>);

impl<'v, T: 'v> IntoIterator for &'v Stack<T> {
    type Item = &'v T;
    type IntoIter = std::slice::Iter<'v, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

#[derive(NullSafe)]
struct Word<'a>(#[nullsafe(not_blank)] &'a str);

#[derive(NullSafe)]
struct Sentence<'a> {
    #[nullsafe(default = Stack(vec![Word("")]))]
    words: Option<Stack<Word<'a>>>,
}

#[test]
fn a_users_collection_of_borrowed_items_is_entered() {
    let local = String::from(" ");
    assert_eq!(
        paths(&Sentence { words: Some(Stack(vec![Word("a"), Word(&local)])) }),
        ["words[1]"]
    );
    assert_eq!(paths(&Sentence { words: None }), ["words[0]"]);
}

#[derive(NullSafe)]
struct Page<K, T, U> {
    #[nullsafe(nested)]
    items: HashMap<K, Vec<T>>,
    unseen: U,
}

#[derive(Default, NullSafe)]
struct Envelope<T> {
    #[nullsafe(nested, default)]
    body: Option<T>,
}

#[test]
fn nested_enters_a_type_parameter() {
    let page = Page { items: HashMap::from([(5, vec![EMPTY])]), unseen: EMPTY };
    assert_eq!((paths(&page), &page.unseen), (vec!["items[0][0].id".to_string()], &EMPTY));

    let mut twice = Envelope::<Envelope<Leaf>>::default();
    assert_eq!(paths(&twice), ["body.body.id"]);
    twice.fill_defaults();
    assert_eq!(twice.body.unwrap().body.unwrap().size, Some(7));
}

#[derive(NullSafe)]
enum Source {
    Inline(Leaf),
    File {
        #[nullsafe(required, not_blank)]
        path: Option<String>,
        #[nullsafe(default = 3)]
        tries: Option<u8>,
    },
    Both(#[nullsafe(check = |n| if n > 0 { Ok(()) } else { Err("is zero") })] u8, Leaf),
    Nothing,
}

#[test]
fn variants_are_entered_and_take_rules() {
    assert_eq!(paths(&Source::Inline(EMPTY)), ["Inline.id"]);
    assert_eq!(paths(&Source::Both(0, EMPTY)), ["Both[0]", "Both[1].id"]);
    assert!(paths(&Source::Nothing).is_empty());
    let mut file = Source::File { path: None, tries: None };
    assert_eq!(paths(&file), ["File.path"]);
    file.fill_defaults();
    assert!(matches!(file, Source::File { path: None, tries: Some(3) }));
}

#[derive(NullSafe)]
struct Counted {
    #[nullsafe(check = |list: &[Leaf]| if list.len() > 1 { Ok(()) } else { Err("is short") })]
    list: Vec<Leaf>,
    #[nullsafe(default = unreachable!("a leaf's default is not needed for a check"))]
    wait: Option<std::time::Duration>,
}

#[test]
fn a_fields_own_fault_comes_before_those_inside_it() {
    assert_eq!(paths(&Counted { list: vec![EMPTY], wait: None }), ["list", "list[0].id"]);
}
