//! `nav!` starts from any expression, and works in async code, closures and other macros.

use crate::run;
use nullsafe::{nav, NullDefault};
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::ffi::{OsStr, OsString};
use std::sync::Arc;

#[derive(Debug, PartialEq)]
struct Level(u8);

impl NullDefault for Level {
    fn null_default() -> Self {
        Level(3)
    }
}

#[derive(Default)]
struct Node {
    name: Option<String>,
    sizes: Vec<u8>,
    next: Option<Box<Node>>,
    nick: Option<Option<String>>,
    level: Option<Box<Level>>,
    pair: Option<(Option<u8>, u8)>,
}

impl Node {
    fn first(&self) -> Option<u8> {
        nav!(self.next?.sizes.first()?.to_owned())
    }

    fn name(&self) -> &Option<String> {
        &self.name
    }

    async fn load(&self) -> Option<&Node> {
        self.next.as_deref()
    }
}

fn sample() -> Node {
    let next = Node { name: Some("inner".into()), sizes: vec![4, 5], ..Node::default() };
    Node { next: Some(Box::new(next)), pair: Some((Some(1), 2)), ..Node::default() }
}

#[test]
fn a_chain_starts_from_any_option_or_call() {
    fn lent(node: Option<&Node>) -> Option<&str> {
        nav!(node?.next?.name)
    }
    fn borrowed(node: &Option<Node>) -> Option<&str> {
        nav!(node?.next?.name()?.as_str())
    }
    fn written(node: &mut Option<Node>) -> &mut String {
        nav!(insert node?.next?.name?)
    }
    let (insert, mut absent) = (sample(), None);
    assert_eq!((lent(Some(&insert)), borrowed(&Some(sample()))), (Some("inner"), Some("inner")));
    assert_eq!(
        (insert.first(), nav!(insert.pair?.0), nav!(sample().pair?.1)),
        (Some(4), Some(1), Some(2))
    );
    assert_eq!(nav!(insert.pair?.1.max(9)), Some(9));
    assert_eq!(nav!(Some(sample())?.next?.name), Some("inner"));
    assert_eq!(nav!(Some(sample())?.next?.sizes.len()), Some(2));
    written(&mut absent).push('x');
    assert_eq!(nav!((&absent)?.next?.name), Some("x"));
}

#[test]
fn a_null_is_no_value() {
    let mut node = Node { nick: Some(None), ..Node::default() };
    assert_eq!([nav!(node.nick), nav!(node.nick?), nav!(node.nick??)], [None::<&str>; 3]);
    nav!(insert node.nick??).push('a');
    nav!(mut node.nick).unwrap().push('b');
    assert_eq!([nav!(node.nick), nav!(node.nick?), nav!(node.nick??)], [Some("ab"); 3]);
}

#[test]
fn insert_gives_a_box_the_default_of_what_it_holds() {
    let mut node = Node::default();
    assert_eq!(nav!(insert node.level?.0), &mut 3);
    nav!(insert node.next?.sizes.push(1));
    assert_eq!(nav!(mut node.next?.sizes.pop()), Some(1));
}

#[test]
fn an_ending_field_has_the_view_of_its_type() {
    let (outer, mut number) = (String::from("outer"), 6_u8);
    let kept: Option<&str>;
    {
        let all = (
            Box::new(1_u8),
            Cow::Borrowed("cow"),
            OsString::from("os"),
            &mut number,
            outer.as_str(),
            Arc::new(2_u8),
        );
        let views: (Option<&u8>, Option<&str>, Option<&OsStr>) =
            (nav!(all.0), nav!(all.1), nav!(all.2));
        assert_eq!(views, (Some(&1), Some("cow"), Some(OsStr::new("os"))));
        let views: (Option<&u8>, Option<&Arc<u8>>) = (nav!(all.3), nav!(all.5));
        assert_eq!(views, (Some(&6), Some(&Arc::new(2))));
        kept = nav!(all.4);
    }
    assert_eq!(kept, Some("outer"));
}

#[test]
fn arguments_run_at_most_once_and_belong_to_the_enclosing_function() {
    fn size(node: &Node, index: &str) -> Result<Option<u8>, std::num::ParseIntError> {
        Ok(nav!(node.next?.sizes[index.parse::<usize>()?]))
    }
    let (node, calls) = (sample(), Cell::new(0));
    assert_eq!((size(&node, "1"), size(&Node::default(), "x")), (Ok(Some(5)), Ok(None)));
    assert!(size(&node, "x").is_err());

    let index = || calls.replace(calls.get() + 1);
    assert_eq!(nav!(node.next?.sizes.get(index())?.pow(2)), Some(16));
    assert_eq!(nav!(node.next?.next?.sizes[index()]), None);
    assert_eq!(calls.get(), 1);
}

#[test]
fn it_works_in_async_code_closures_and_macros() {
    macro_rules! name_of {
        ($node:expr) => {
            nav!($node?.name)
        };
    }
    macro_rules! whole {
        ($chain:expr) => {
            nav!($chain)
        };
    }
    let node = sample();
    assert_eq!(run(async { nav!(node.next?.sizes[async { 1 }.await]) }), Some(5));
    assert_eq!(run(async { nav!(node.load().await?.name) }), Some("inner"));
    assert_eq!([&node].map(|it| nav!(it.next?.sizes)), [Some(&[4, 5][..])]);
    assert_eq!((name_of!(node.next), whole!(node.next?.name)), (Some("inner"), Some("inner")));
    assert_eq!(nav!(node.next?.sizes[usize::from(nav!(node.pair?.0).unwrap())]), Some(5));

    let locked = RefCell::new(node);
    assert_eq!(nav!(locked.borrow().next?.name), Some("inner"));
}
