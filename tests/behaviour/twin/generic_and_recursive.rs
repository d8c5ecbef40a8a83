//! Generic, borrowing and recursive structs have twins, and so do structs that contain one another.

use nullsafe::{Merge, NullSafe, Partial, Whole};
use serde::{Deserialize, Serialize};
use serde_json::{from_str, json, to_value};
use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Clone, Debug, Deserialize, PartialEq, Serialize)))]
struct Page<K, T, Id = u8, const N: usize = 2> {
    #[nullsafe(partial = false)]
    id: Id,
    first: T,
    #[nullsafe(default, merge = append, len = ..=N)]
    rest: Vec<T>,
    #[serde(bound(deserialize = "K: Ord + Deserialize<'de>"))]
    index: BTreeMap<K, u8>,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Book<T, Cover> {
    #[nullsafe(nested)]
    page: Page<String, T>,
    #[nullsafe(nested)]
    cover: Option<Cover>,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Cover {
    #[nullsafe(not_blank)]
    title: String,
}

#[test]
fn a_section_asks_nothing_of_its_type_arguments() {
    let read = |text| from_str::<Partial<Book<i8, Cover>>>(text).unwrap();
    let mut layers = read(r#"{"page": {"first": 1, "rest": [2]}, "cover": {"title": "a"}}"#);
    layers.merge(read(r#"{"page": {"rest": [3], "index": {"k": 4}}}"#));
    let mut book = layers.build().unwrap();
    assert_eq!(
        book.page,
        Page { id: 0, first: 1, rest: vec![2, 3], index: [("k".into(), 4)].into() }
    );

    let report =
        read(r#"{"page": {"rest": [1, 2, 3]}, "cover": {"title": ""}}"#).apply_to(&mut book);
    assert_eq!(
        report.unwrap_err().to_string(),
        "page.rest: length must be at most 2; cover.title: must not be blank"
    );
    let bare = Book { cover: None, ..book.clone() };
    assert_eq!(
        to_value(Partial::<Book<_, _>>::diff(&book, &bare)).unwrap(),
        json!({"cover": null})
    );
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Borrowing<'a, 'b> {
    name: &'a str,
    nick: Option<&'b str>,
    #[serde(borrow)]
    note: Cow<'a, str>,
    #[serde(borrow)]
    #[nullsafe(nested)]
    first: Word<'a>,
    #[serde(borrow)]
    #[nullsafe(merge = replace)]
    others: Option<(Cow<'a, str>, u8)>,
    #[serde(borrow)]
    #[nullsafe(merge = replace)]
    more: Option<(Cow<'b, str>, u8)>,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Word<'a> {
    text: &'a str,
}

#[test]
fn a_twin_borrows_what_its_whole_would() {
    let text = String::from(r#"{"name": "a", "nick": "b", "note": "c", "first": {"text": "d"}}"#);
    let built = from_str::<Partial<Borrowing>>(&text).unwrap().build().unwrap();
    assert_eq!((built.name, built.nick, built.first.text), ("a", Some("b"), "d"));
    assert!(matches!(built.note, Cow::Borrowed("c")));
    assert!(PartialBorrowing::diff(&built, &built).is_empty());
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, Serialize)))]
struct Tree<T, Id> {
    #[nullsafe(partial = false)]
    id: Id,
    value: T,
    #[nullsafe(nested)]
    next: Option<Box<Self>>,
    #[nullsafe(nested, default, key = false)]
    list: Vec<Tree<T, Id>>,
    #[nullsafe(nested)]
    named: HashMap<String, Self>,
}

#[test]
fn a_generic_struct_may_contain_itself() {
    let read = |text| from_str::<Partial<Tree<u8, i8>>>(text).unwrap();
    let old = read(r#"{"value": 1}"#).build().unwrap();
    let report = read(r#"{"next": {"list": [{}], "named": {"a": {}}}}"#).apply_to(&mut old.clone());
    let expected = r#"next.value: is required; next.list[0].value: is required; next.named["a"].value: is required"#;
    assert_eq!(report.unwrap_err().to_string(), expected);

    let (mut new, mut copy) = (old.clone(), old.clone());
    read(r#"{"next": {"value": 2, "named": {"a": {"value": 3}}}}"#).apply_to(&mut new).unwrap();
    PartialTree::diff(&old, &new).apply_to(&mut copy).unwrap();
    assert_eq!((copy.next().named["a"].value, &copy), (3, &new));
}

impl<T: Default, Id: Default> Default for Tree<T, Id> {
    fn default() -> Self {
        Tree {
            id: Id::default(),
            value: T::default(),
            next: None,
            list: Vec::new(),
            named: HashMap::new(),
        }
    }
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
pub struct Folder {
    #[nullsafe(nested)]
    files: BTreeMap<String, File>,
}

// It is private, in a public struct.
#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct File {
    size: u8,
    #[nullsafe(nested)]
    archive: Option<Folder>,
}

fn built<W: Whole + TryFrom<Partial<W>>>(twin: Partial<W>) -> Option<W> {
    twin.try_into().ok()
}

#[test]
fn two_structs_may_contain_one_another() {
    let text = r#"{"files": {"a": {"size": 1, "archive": {"files": {"b": {"size": 2}}}}}}"#;
    let (full, empty) =
        (built::<Folder>(from_str(text).unwrap()).unwrap(), Folder { files: BTreeMap::new() });
    let paths = [
        r#"files["a"].size"#,
        r#"files["a"].archive.files["b"].size"#,
        r#"files["a"].archive.files["b"].archive"#,
    ];
    assert_eq!(PartialFolder::diff(&empty, &full).paths(), paths);
}
