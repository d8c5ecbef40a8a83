//! The derive compiles unannotated, whatever the fields' types, and the accessors that can work do.

use nullsafe::NullSafe;
use std::any::Any;
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::ffi::{CStr, OsStr};
use std::fmt::Debug;
use std::marker::PhantomData;
use std::path::Path;
use std::rc::Rc;
use std::sync::{mpsc, Mutex};

struct NoDefault;

trait Lend<'a> {
    type Out;
}

impl<'a> Lend<'a> for u8 {
    type Out = &'a str;
}

macro_rules! number {
    () => {
        u8
    };
}

#[derive(NullSafe)]
#[nullsafe(with, try_get, replace)]
#[expect(dead_code, reason = "most fields only have to compile")]
struct Zoo<'a, 'b: 'a, T: ?Sized + 'a, L: Lend<'a>, const N: usize> {
    object: Option<Box<dyn Any + Send>>,
    callback: Option<Box<dyn Fn(&'a str) -> u8 + 'b>>,
    lent_object: Option<&'a (dyn Debug + Sync)>,
    lent_mutably: Option<&'a mut dyn Debug>,
    function: Option<for<'x> fn(&'x str, &'a u8) -> &'x str>,
    plain_function: Option<fn(&str) -> u8>,
    raw: Option<*mut &'a u8>,
    cell: Option<Cell<&'a str>>,
    nested_mut: Option<&'a mut Vec<&'b str>>,
    list_of_mut: Option<(&'a mut &'b str, u8)>,
    unsized_param: Option<Box<T>>,
    lent_param: Option<&'a T>,
    path: Option<&'a Path>,
    boxed_path: Option<Box<Path>>,
    c_text: Option<&'a CStr>,
    boxed_os: Option<Box<OsStr>>,
    projected: Option<L::Out>,
    qualified: Option<<u8 as Lend<'b>>::Out>,
    array: Option<[NoDefault; N]>,
    cows: Option<HashMap<u8, Cow<'a, [&'b str]>>>,
    me: Option<Box<Self>>,
    mine: Option<BTreeMap<u8, Self>>,
    from_macro: Option<number!()>,
    unit: Option<()>,
    channel: Option<mpsc::Receiver<&'static str>>,
    sender: Option<mpsc::Sender<&'a str>>,
    shared: Option<Rc<RefCell<Self>>>,
    locks: Option<Vec<Mutex<u8>>>,
    formatter: Option<&'a mut std::fmt::Formatter<'b>>,
    marker: PhantomData<&'b T>,
}

#[test]
fn awkward_types_derive() {
    let text = String::from("short-lived");
    let mut zoo: Zoo<'_, '_, str, u8, 2> = Zoo {
        object: None,
        callback: None,
        lent_object: None,
        lent_mutably: None,
        function: None,
        plain_function: None,
        raw: None,
        cell: None,
        nested_mut: None,
        list_of_mut: None,
        unsized_param: None,
        lent_param: None,
        path: None,
        boxed_path: None,
        c_text: None,
        boxed_os: None,
        projected: None,
        qualified: None,
        array: None,
        cows: None,
        me: None,
        mine: None,
        from_macro: None,
        unit: None,
        channel: None,
        sender: None,
        shared: None,
        locks: None,
        formatter: None,
        marker: PhantomData,
    };
    zoo.set_lent_param(text.as_str()).set_object(Box::new(5_u8) as Box<dyn Any + Send>);
    assert_eq!(zoo.lent_param_opt(), Some("short-lived"));
    assert_eq!(zoo.object_opt().and_then(|it| it.downcast_ref()), Some(&5_u8));
    zoo.set_callback(Box::new(|text: &str| text.len() as u8) as Box<dyn Fn(_) -> u8>);
    assert_eq!(zoo.try_callback().map(|call| call("abc")), Ok(3));
    assert_eq!((zoo.from_macro(), zoo.boxed_os()), (&0, OsStr::new("")));
    assert!(zoo.locks().is_empty());
    assert_eq!(zoo.check_fields(), Ok(()));
}

#[derive(Debug, Default, PartialEq)]
struct Name<'a>(&'a str);

#[derive(Default, NullSafe)]
struct Borrowing<'a, T> {
    name: Option<Name<'a>>,
    #[nullsafe(default = Self::anonymous())]
    author: Option<Name<'a>>,
    lent: Option<&'a Name<'a>>,
    text: Option<&'a str>,
    bytes: Option<&'a mut [u8]>,
    index: Option<HashMap<&'a str, T>>,
    next: Option<Box<Self>>,
    #[nullsafe(default = vec![7])]
    sizes: Option<Vec<u8>>,
    items: Option<Cow<'a, [u8]>>,
}

impl<'a, T> Borrowing<'a, T> {
    fn anonymous() -> Name<'a> {
        Name("anonymous")
    }
}

#[test]
fn the_structs_lifetimes_count_as_static() {
    let local = String::from("local");
    let mut value = Borrowing::<u8>::default();
    assert_eq!(
        (value.name(), value.author(), value.lent()),
        (&Name(""), &Name("anonymous"), &Name(""))
    );
    assert_eq!((value.text(), value.bytes(), value.items()), ("", &[][..], &[][..]));
    assert!(value.index().is_empty());
    value.set_name(Name(&local));
    assert_eq!((value.name().0, value.next().next().sizes()), ("local", &[7][..]));
}

#[test]
fn a_default_asks_nothing_of_unrelated_parameters() {
    let local = String::from("local");
    let mut value = Borrowing::<&str>::default();
    value.index_mut().insert("key", &local);
    assert_eq!(value.sizes(), [7]);
}

#[derive(NullSafe)]
#[nullsafe(with)]
struct Tail<T: ?Sized> {
    size: Option<u8>,
    tail: T,
}

#[derive(NullSafe, nullsafe::Merge)]
#[nullsafe(with, merge_plain = keep)]
#[expect(dead_code, reason = "no safe code can make one")]
struct Bytes {
    size: Option<u8>,
    #[nullsafe]
    tail: [u8],
}

#[test]
fn an_unsized_struct_has_the_accessors_of_its_other_fields() {
    let mut sized = Tail { size: None, tail: [1, 2] }.with_size(1);
    let value: &mut Tail<[u8]> = &mut sized;
    assert_eq!((value.set_size(2).size(), value.tail.len()), (2, 2));
}

mod own_names {
    #![allow(non_camel_case_types, non_upper_case_globals, dead_code)]

    #[derive(Debug, Default, PartialEq)]
    pub struct String(pub u8);
    #[derive(Debug, Default, PartialEq)]
    pub struct Vec<T>(pub T);
    #[derive(Debug, Default, PartialEq)]
    pub struct Box<T>(pub T);
    #[derive(Debug, Default, PartialEq)]
    pub struct Cell(pub u8);
    #[derive(Debug, Default, PartialEq)]
    pub struct Path(pub u8);
    pub struct bool;
    pub struct str;
    pub trait Into {}
    pub mod core {}
    pub mod std {}
    const value: u8 = 0;
    const upper: u8 = 0;

    #[derive(Default, nullsafe::NullSafe, nullsafe::Merge)]
    pub struct Own {
        text: Option<String>,
        list: Option<Vec<u8>>,
        boxed: Option<Box<u8>>,
        #[nullsafe(by_ref)]
        seen: Option<String>,
        cell: Option<Cell>,
        path: Option<::std::boxed::Box<Path>>,
        #[nullsafe(default = "real", not_blank)]
        real: Option<::std::string::String>,
    }
}

#[test]
fn own_types_with_the_names_of_stds_derive() {
    use own_names::{Cell, Own, Path, String};
    let mut own = Own::default();
    assert_eq!(own.set_text(String(1)).clear_text(), Some(String(1)));
    own.list_mut().0 = 2;
    assert!(own.has_list() && !own.has_boxed());
    assert_eq!((own.seen(), own.cell(), own.path()), (&String(0), &Cell(0), &Path(0)));
    assert_eq!(own.real(), "real");
}

#[no_implicit_prelude]
mod no_prelude {
    #[derive(::nullsafe::NullSafe, ::nullsafe::Merge)]
    #[nullsafe(with, try_get, replace)]
    pub struct Bare {
        #[nullsafe(default = "a", not_blank, merge = append)]
        pub text: ::core::option::Option<::std::string::String>,
        #[nullsafe(default = ::std::boxed::Box::new(Bare::new()))]
        pub next: ::core::option::Option<::std::boxed::Box<Bare>>,
        #[nullsafe(getter, required)]
        pub once: ::std::sync::OnceLock<u8>,
        #[nullsafe(merge = by_key)]
        pub map: ::std::collections::BTreeMap<u8, (u8, Bare)>,
    }

    impl Bare {
        pub fn new() -> Self {
            use ::core::option::Option::None;
            Bare {
                text: None,
                next: None,
                once: ::std::sync::OnceLock::new(),
                map: ::std::collections::BTreeMap::new(),
            }
        }
    }
}

#[test]
fn generated_code_needs_no_prelude() {
    let bare = no_prelude::Bare::new();
    assert_eq!(no_prelude::Bare::new().next_mut().text(), "a");
    assert_eq!(
        bare.check_fields().unwrap_err().to_string(),
        "next.once: is required; once: is required"
    );
}

#[deprecated]
#[derive(Default, NullSafe, nullsafe::Merge)]
struct Old {
    size: Option<u8>,
}

#[allow(deprecated)]
#[derive(Default, NullSafe, nullsafe::Merge)]
struct UsesOld {
    #[nullsafe(default = Old { size: Some(1) })]
    old: Option<Old>,
}

#[test]
#[deny(deprecated)]
fn a_deprecated_type_that_its_user_allows_stays_silent() {
    assert_eq!(UsesOld::default().old().size(), 1);
}

#[derive(NullSafe)]
struct Unit;

#[derive(NullSafe, nullsafe::Merge)]
enum Never {}

#[test]
fn empty_shapes_derive() {
    assert_eq!(Unit.check_fields(), Ok(()));
    assert!(None::<Never>.as_ref().map(Never::check_fields).is_none());
}
