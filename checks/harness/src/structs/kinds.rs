//! The types that fields are drawn from. Values are compared by their `Debug` text, which is the
//! same for a value and its view. `T` is `i16` and `N` is 2.

pub const PRELUDE: &str = r#"#![deny(warnings)]
#![allow(dead_code, unused_imports, unused_mut, unused_parens, non_snake_case)]
use nullsafe::{Fault, Merge, NullDefault, NullSafe};
use std::{borrow::Cow, cell::{Cell, OnceCell}, collections::BTreeMap, marker::PhantomData};
use std::{path::{Path, PathBuf}, rc::Rc, sync::OnceLock, sync::atomic::{AtomicUsize, Ordering}};
use std::{collections::{BTreeSet, VecDeque}, ffi::{OsStr, OsString}, net::IpAddr, num::NonZero, sync::Arc};

const HOST: &str = "host";
type Maybe<T> = Option<T>;
#[derive(Clone, Copy, Debug)] pub struct Opaque(u8);
#[derive(Clone, Copy, Debug)] pub struct Level(u8);
impl NullDefault for Level { fn null_default() -> Self { Level(3) } }
#[derive(Debug, Default, Merge, NullSafe)]
pub struct Part { #[nullsafe(required)] id: Option<u8>, #[nullsafe(default = 7)] size: Option<u8> }

static HELD: AtomicUsize = AtomicUsize::new(0);
#[track_caller]
fn is(value: &dyn std::fmt::Debug, expected: &str) {
    assert_eq!(format!("{value:?}"), expected);
    HELD.fetch_add(1, Ordering::Relaxed);
}
fn paths(value: &dyn NullSafe) -> Vec<String> {
    value.check_fields().err().unwrap_or_default().iter().map(|it| it.path().to_owned()).collect()
}
fn main() {
    RUNS.iter().for_each(|run| run());
    println!("{HELD:?}");
}
"#;

/// An expression, and the `Debug` text of its value.
pub type Value = (&'static str, &'static str);

#[derive(Clone, Copy)]
pub struct Kind {
    pub ty: &'static str,
    pub view: &'static str,
    pub values: [Value; 2],
    /// The text of the type's default, if it has one.
    pub default: Option<&'static str>,
    /// What may follow `default =`.
    pub given: &'static [Value],
    /// What else a setter takes. The first also converts by `Into`.
    pub lent: &'static [Value],
    /// The text of the second value laid over the first, if it does not just replace it.
    pub merged: Option<&'static str>,
    /// What lies between the field and a `Part` in it.
    pub part: Option<&'static str>,
    pub is_copy: bool,
    pub is_shareable: bool,
}

const fn kind(
    ty: &'static str,
    view: &'static str,
    values: [Value; 2],
    default: &'static str,
    given: &'static [Value],
) -> Kind {
    Kind {
        ty,
        view,
        values,
        default: Some(default),
        given,
        lent: &[],
        merged: None,
        part: None,
        is_copy: false,
        is_shareable: true,
    }
}

const fn copy(kind: Kind) -> Kind {
    Kind { is_copy: true, ..kind }
}

const fn takes(lent: &'static [Value], kind: Kind) -> Kind {
    Kind { lent, ..kind }
}

const ONE: Value = ("Part { id: Some(1), size: None }", "Part { id: Some(1), size: None }");
const TWO: Value = ("Part { id: None, size: Some(2) }", "Part { id: None, size: Some(2) }");
const EMPTY: &str = "Part { id: None, size: None }";
const BOTH: Option<&str> = Some("Part { id: Some(1), size: Some(2) }");
const GIVEN: Value = ("\"given\"", "\"given\"");
const NAMED: Value = ("HOST", "\"host\"");
const JOINED: Value = ("concat!(\"v\", 1)", "\"v1\"");
const TEXT: &[Value] = &[GIVEN, NAMED, JOINED, ("env!(\"CARGO_PKG_NAME\")", "\"structs\"")];

const STR: Value = ("\"c\"", "\"c\"");
const STRING: Value = ("String::from(\"d\")", "\"d\"");
const LENT_STRING: Value = ("&String::from(\"e\")", "\"e\"");
const OS_STR: Value = ("OsStr::new(\"f\")", "\"f\"");
const LENT_TEXT: &[Value] = &[STR, STRING, LENT_STRING];

#[rustfmt::skip]
pub const KINDS: &[Kind] = &[
    copy(kind("u8", "u8", [("1_u8", "1"), ("2_u8", "2")], "0", &[("9", "9"), ("4 + 4", "8"), ("u8::MAX", "255"), ("const { 6 }", "6")])),
    copy(kind("bool", "bool", [("true", "true"), ("false", "false")], "false", &[("true", "true")])),
    copy(kind("::core::primitive::f64", "f64", [("1.5_f64", "1.5"), ("2.5_f64", "2.5")], "0.0", &[("-0.5", "-0.5")])),
    takes(&[STR, LENT_STRING, ("Cow::from(\"g\")", "\"g\"")], kind("String", "&str", [("String::from(\"a\")", "\"a\""), ("String::from(\"b\")", "\"b\"")], "\"\"", &[GIVEN, NAMED, JOINED, ("format!(\"n{}\", 1)", "\"n1\""), ("const { String::new() }", "\"\"")])),
    takes(&[STR, STRING, LENT_STRING, OS_STR, ("Path::new(\"g\")", "\"g\"")], kind("std::path::PathBuf", "&Path", [("PathBuf::from(\"a\")", "\"a\""), ("PathBuf::from(\"b\")", "\"b\"")], "\"\"", TEXT)),
    takes(LENT_TEXT, kind("Box<str>", "&str", [("Box::<str>::from(\"a\")", "\"a\""), ("Box::<str>::from(\"b\")", "\"b\"")], "\"\"", TEXT)),
    takes(&[STR, STRING, ("&*Box::leak(Box::new(String::from(\"e\")))", "\"e\"")], kind("Cow<'a, str>", "&str", [("Cow::from(\"a\")", "\"a\""), ("Cow::from(\"b\")", "\"b\"")], "\"\"", &[GIVEN, NAMED, ("Cow::Owned(7.to_string())", "\"7\"")])),
    copy(kind("&'a str", "&str", [("\"a\"", "\"a\""), ("\"b\"", "\"b\"")], "\"\"", &[GIVEN, NAMED])),
    takes(&[("&[3_u8, 4][..]", "[3, 4]")], kind("Vec<u8>", "&[u8]", [("vec![1_u8]", "[1]"), ("vec![2_u8]", "[2]")], "[]", &[("vec![8, 9]", "[8, 9]"), ("[7, 6]", "[7, 6]")])),
    takes(&[("&[3_i16][..]", "[3]")], kind("Vec<T>", "&[i16]", [("vec![1_i16]", "[1]"), ("vec![2_i16]", "[2]")], "[]", &[("Vec::new()", "[]"), ("const { Vec::new() }", "[]")])),
    takes(&[STR, STRING, LENT_STRING, OS_STR], kind("OsString", "&OsStr", [("OsString::from(\"a\")", "\"a\""), ("OsString::from(\"b\")", "\"b\"")], "\"\"", TEXT)),
    takes(LENT_TEXT, kind("Arc<str>", "&Arc<str>", [("Arc::<str>::from(\"a\")", "\"a\""), ("Arc::<str>::from(\"b\")", "\"b\"")], "\"\"", TEXT)),
    Kind { is_shareable: false, ..takes(LENT_TEXT, kind("Rc<str>", "&Rc<str>", [("Rc::<str>::from(\"a\")", "\"a\""), ("Rc::<str>::from(\"b\")", "\"b\"")], "\"\"", TEXT)) },
    kind("BTreeSet<String>", "&BTreeSet<String>", [("BTreeSet::from([1.to_string()])", "{\"1\"}"), ("BTreeSet::<String>::new()", "{}")], "{}", &[("[\"x\", HOST, \"x\"]", "{\"host\", \"x\"}"), ("[]", "{}")]),
    kind("VecDeque<IpAddr>", "&VecDeque<IpAddr>", [("VecDeque::from([IpAddr::from([1_u8; 4])])", "[1.1.1.1]"), ("VecDeque::<IpAddr>::new()", "[]")], "[]", &[("[\"::1\", \"10.0.0.1\"]", "[::1, 10.0.0.1]")]),
    Kind { default: None, ..copy(kind("std::net::IpAddr", "&IpAddr", [("IpAddr::from([1_u8; 4])", "1.1.1.1"), ("IpAddr::from([2_u8; 4])", "2.2.2.2")], "", &[("\"10.0.0.1\"", "10.0.0.1")])) },
    Kind { default: None, ..copy(kind("NonZero<u8>", "&NonZero<u8>", [("NonZero::<u8>::MIN", "1"), ("NonZero::<u8>::MAX", "255")], "", &[("4", "4"), ("NonZero::<u8>::MIN", "1")])) },
    kind("Vec<&'a str>", "&[&str]", [("vec![\"a\"]", "[\"a\"]"), ("vec![\"b\"]", "[\"b\"]")], "[]", &[("vec![\"c\"]", "[\"c\"]")]),
    kind("T", "&i16", [("1_i16", "1"), ("2_i16", "2")], "0", &[]),
    copy(kind("[u8; N]", "&[u8; 2]", [("[1_u8; 2]", "[1, 1]"), ("[2_u8; 2]", "[2, 2]")], "[0, 0]", &[("[7; N]", "[7, 7]"), ("const { [N as u8; N] }", "[2, 2]")])),
    copy(kind("(u8, &'a str)", "&(u8, &str)", [("(1_u8, \"a\")", "(1, \"a\")"), ("(2_u8, \"b\")", "(2, \"b\")")], "(0, \"\")", &[("(9, \"c\")", "(9, \"c\")")])),
    Kind { merged: Some("{1: 1, 2: 2}"), ..kind("BTreeMap<u8, u8>", "&BTreeMap<u8, u8>", [("BTreeMap::from([(1_u8, 1_u8)])", "{1: 1}"), ("BTreeMap::from([(2_u8, 2_u8)])", "{2: 2}")], "{}", &[("[(9, 9)].into()", "{9: 9}")]) },
    copy(kind("Level", "&Level", [("Level(1)", "Level(1)"), ("Level(2)", "Level(2)")], "Level(3)", &[("Level(9)", "Level(9)")])),
    kind("Box<Level>", "&Level", [("Box::new(Level(1))", "Level(1)"), ("Box::new(Level(2))", "Level(2)")], "Level(3)", &[("Box::new(Level(9))", "Level(9)")]),
    Kind { default: None, ..copy(kind("Opaque", "&Opaque", [("Opaque(1)", "Opaque(1)"), ("Opaque(2)", "Opaque(2)")], "", &[("const { Opaque(9) }", "Opaque(9)")])) },
    Kind { is_shareable: false, ..kind("Rc<u8>", "&Rc<u8>", [("Rc::new(1_u8)", "1"), ("Rc::new(2_u8)", "2")], "0", &[("Rc::new(9)", "9")]) },
    Kind { is_shareable: false, ..kind("Cell<&'a str>", "&Cell<&str>", [("Cell::new(\"a\")", "Cell { value: \"a\" }"), ("Cell::new(\"b\")", "Cell { value: \"b\" }")], "Cell { value: \"\" }", &[]) },
    Kind { part: Some(""), merged: BOTH, ..kind("Part", "&Part", [ONE, TWO], EMPTY, &[TWO]) },
    Kind { part: Some(""), merged: BOTH, ..kind("Box<Part>", "&Part", [("Box::new(Part { id: Some(1), size: None })", ONE.1), ("Box::new(Part { id: None, size: Some(2) })", TWO.1)], EMPTY, &[]) },
    Kind { part: Some("[0]"), ..kind("Vec<Part>", "&[Part]", [("vec![Part::default()]", "[Part { id: None, size: None }]"), ("Vec::<Part>::new()", "[]")], "[]", &[]) },
];

impl Kind {
    /// The last name in the type's path, by which a struct's `copy(...)` lists it.
    pub fn last_name(&self) -> Option<&'static str> {
        let name = self.ty.split('<').next()?.rsplit("::").next()?;
        name.chars().all(char::is_alphanumeric).then_some(name)
    }

    /// Whether `into` on a struct leaves such a field's setters as they are.
    pub fn is_passed_over_by_into(&self) -> bool {
        matches!(self.last_name(), Some("u8" | "bool" | "f64" | "T"))
    }

    /// The type outside the struct's generics.
    pub fn concrete(&self) -> String {
        match self.ty {
            "T" => "i16".to_owned(),
            ty => ty.replace("'a", "'static").replace("<T>", "<i16>").replace("; N", "; 2"),
        }
    }
}
