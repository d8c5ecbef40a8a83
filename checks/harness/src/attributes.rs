//! Broken input for every macro, one item a line: each line must get an error, and no macro panic.

use crate::scratch::{root, Crate};
use anyhow::{ensure, Result};
use fastrand::Rng;
use std::fmt::Write;

const ON_TYPES: &[&str] = &[
    "with",
    "getter = false",
    "only(getter, has)",
    "prefix = \"get_\"",
    "vis = \"pub\"",
    "opt_in",
    "crate = ::nullsafe",
    "merge_plain = keep",
    "on_none = log",
    "check = |_| even(0)",
    "merge_plain = by_key(prepend)",
    "partial",
    "partial(derive(Debug))",
];
const ON_FIELDS: &[&str] = &[
    "default",
    "default = 1",
    "required",
    "copy",
    "by_ref",
    "rename = other",
    "skip",
    "label = \"a\"",
    "nested = false",
    "merge = keep",
    "merge = with(add)",
    "check = even",
    "option = u8",
    "has = true",
    "only(opt)",
    "len = 3",
    "len = 1..=u8::MAX as usize",
    "range = ..9",
    "range = -1.5..",
    "merge = prepend",
    "merge = deep",
    "merge = by_key(append)",
    "merge = by_key(by_key(with(add)))",
];
const ON_FIELDS_OF_A_WHOLE: &[&str] =
    &["partial = false", "partial(doc = \"a\")", "default = 1", "range = 1..", "merge = keep"];
const ON_FUNCTIONS: &[&str] = &["required", "panic", "crate = ::nullsafe"];
const ON_PARAMETERS: &[&str] = &[
    "required",
    "panic",
    "or_return",
    "or_return = Ok(1)",
    "at_least_one",
    "default = 1",
    "optional",
];

/// Options that are well formed, but not on a struct with a twin.
#[rustfmt::skip]
const WRONG_FOR_A_WHOLE: &[&str] = &[
    "partial = false", "partial = true", "partial = \"A\"", "partial[derive(Debug)]",
    "partial(name)", "partial(name = \"A\")", "partial(name = a::B)", "partial(name = Self)",
    "partial(name = A, name = B)", "partial(name(A))", "partial(derive(nullsafe::Merge))",
    "partial(cfg_attr(all(), derive(Deserialize)))", "partial(1)", "partial, len = 1",
    "partial, range = 1..", "partial, check", "partial, check = \"even\"",
];

/// Options, and the type of a whole's field that they do not suit.
#[rustfmt::skip]
const WRONG_FOR_THE_TYPE: &[(&str, &str)] = &[
    ("partial", "u8"), ("partial = true", "u8"), ("partial(name = A)", "u8"),
    ("partial(derive(Debug))", "u8"), ("partial = false, skip", "u8"), ("required", "u8"),
    ("nested", "u8"), ("nested", "std::sync::Arc<Part>"), ("nested", "Vec<Vec<Part>>"),
    ("nested", "std::collections::VecDeque<Part>"), ("", "BTreeMap<u8, Option<u8>>"),
    ("nested, merge = with(add)", "Part"), ("merge = with(add)", "BTreeMap<u8, u8>"),
    ("nested, merge = prepend", "Option<Box<Part>>"), ("merge = by_key(append)", "Vec<u8>"),
    ("nested, merge = by_key(append)", "BTreeMap<u8, Part>"),
    ("merge = by_key(by_key)", "BTreeMap<u8, u8>"), ("range = 1", "u8"), ("range = \"1..\"", "u8"),
    ("len", "String"), ("len(1)", "String"), ("range(min = 1)", "u8"),
];

/// serde's attributes that are broken, or that cannot carry over to a twin.
#[rustfmt::skip]
const WRONG_SERDE_ON_A_WHOLE: &[&str] = &[
    "transparent", "tag = \"a\"", "remote = \"A\"", "renmae = \"a\"", "rename = 1", "rename_all",
    "rename_all = \"Camel\"", "default = \"\"", "default = \"a b\"", "default = \"a::<\"",
    "default = 1", "deny_unknown_fields = 1", "bound = \"(\"", "bound = \"where\"",
];
#[rustfmt::skip]
const WRONG_SERDE_ON_A_FIELD: &[&str] = &[
    "flatten", "getter = \"a\"", "renmae = \"a\"", "rename", "rename = 1", "rename(read = \"a\")",
    "alias = 1", "default = \"/*\"", "default = \"é ü\"", "default = even", "with = \"\"",
    "with = \"a(\"", "with = even", "deserialize_with = \"1\"", "serialize_with = \"r#\"",
    "serialize_with", "bound = \"(\"",
];

/// What is wrong with a chain, written around a `{}` that stands for its start.
#[rustfmt::skip]
const WRONG_CHAINS: &[&str] = &[
    "{}.0 = 1", "mut {}.0 =", "insert {}.0? = 1", "mut {}.0.take() = 1", "insert {}.0? += 1",
    "mut {}.0 = 1, 2", "mut {}.0 => 1", "mut {}.0 == 1", "mut {}.0?. = 1", "insert {}.0.(Some)?",
    "insert {}.0.(Some)? = 1", "{}.0.(Some)", "{}.0.()?", "{}.0.(Some(b))?", "{}.0.(Some, None)?",
    "{}.0.(1)?", "{}.0.(Some)? = 1", "mut {}.0.(Some) = 1", "{}.0.(Some)?.",
];

/// What the items refer to, and right uses of their frames, which show that a frame alone is no error.
const REST: &str = "use serde::{Deserialize, Serialize}; use std::collections::BTreeMap; \
    fn log(_: &str, _: &str) {} fn add(_: &mut u8, _: u8) {} \
    fn even(_: u8) -> Result<(), u8> { Ok(()) } \
    #[derive(nullsafe::NullSafe)] #[nullsafe(partial(derive(Deserialize, Serialize)))] \
    #[serde(rename_all = \"camelCase\")] struct Part { #[serde(rename = \"b\")] a: u8 } \
    fn chain(mut a: (Option<(u8,)>,)) { nullsafe::nav!(mut a.0.(Some)?.0 = 1); }";

/// What no option starts with, and no value is or goes on with.
const JUNK: &[&str] = &["#", "@", "$", ";", "=>", "~", "where", "struct"];

#[rustfmt::skip]
const SYMBOLS_AND_LITERALS: &[&str] = &[
    "=", ",", "::", "<", ">", "|", "-", "&", "?", ".", "()", "(a, b)", "[]", "{}", "1", "1.5",
    "1u99", "'a'", "'a", "b\"x\"", "\"\"", "\"é ü\"", "\"r#\"", "\"/*\"", "\"pub(\"", "\"²\"",
    "\"a\"z", "r#type", "..", "..=",
];

#[rustfmt::skip]
const WORDS: &[&str] = &[
    "self", "Self", "_", "crate", "true", "mut", "insert", "const", "é", "default", "only",
    "prefix", "vis", "rename", "merge", "with", "option", "check", "message", "required", "error",
    "len", "range", "partial", "by_key", "deep", "name", "derive", "serde",
];

#[rustfmt::skip]
const SERDE_KEYS: &[&str] = &[
    "rename", "rename_all", "alias", "default", "with", "serialize_with", "deserialize_with",
    "bound", "borrow", "flatten", "skip", "skip_serializing_if", "crate", "expecting", "try_from",
];

pub fn run(count: usize, seed: u64) -> Result<()> {
    let mut rng = Rng::with_seed(seed);
    let lines: Vec<String> = (0..count).map(|index| item(&mut rng, index)).collect();
    let dependencies = format!(
        "nullsafe = {{ path = {:?}, features = [\"serde\"] }}\n\
         serde = {{ version = \"1\", features = [\"derive\"] }}",
        root()
    );
    let package = Crate::new("attributes", "2021", &dependencies)?;
    package.write("src/lib.rs", &format!("{}\n{REST}\n", lines.join("\n")))?;

    let messages = package.messages(&[])?;
    for message in &messages {
        let is_crash = ["panicked", "unparsable"].iter().any(|word| message.text.contains(word));
        ensure!(!is_crash, "{}", message.rendered);
        ensure!(!message.is_error || message.line <= count, "{}", message.rendered);
    }
    let mut accepted = String::new();
    for (source, line) in lines.iter().zip(1..) {
        // Our errors have no code; one of rustc's would only show that we passed the mistake on.
        let is_refused =
            messages.iter().any(|it| it.line == line && it.rendered.starts_with("error: "));
        if !is_refused {
            writeln!(accepted, "{source}")?;
        }
    }
    ensure!(accepted.is_empty(), "accepted silently:\n{accepted}");
    println!("{count} broken items (seed {seed}): each was refused, and no macro panicked");
    Ok(())
}

fn item(rng: &mut Rng, index: usize) -> String {
    let derive = pick(rng, &["NullSafe", "Merge"]);
    let head = format!("#[derive(nullsafe::{derive})]");
    let returns = "-> Result<u8, nullsafe::Fault> { Ok(0) }";
    match rng.u8(0..12) {
        0 => format!(
            "{head} #[nullsafe({})] struct S{index} {{ a: Option<u8> }}",
            broken(rng, ON_TYPES, &["skip", "default = 1", "copy", "len = 1", "range = 1.."])
        ),
        1 => format!(
            "{head} struct S{index} {{ #[nullsafe({})] a: Option<u8> }}",
            broken(rng, ON_FIELDS, &["opt_in", "crate = a", "panic"])
        ),
        2 => format!(
            "{head} enum S{index} {{ V(#[nullsafe({})] Option<u8>) }}",
            broken(rng, ON_FIELDS, &["merge_plain = keep"])
        ),
        3 => format!(
            "{head} enum S{index} {{ #[nullsafe({})] V }}",
            broken(rng, &["label = \"a\""], ON_TYPES)
        ),
        4 => format!(
            "#[nullsafe::guard({})] fn f{index}(a: Option<u8>) {returns}",
            broken(rng, ON_FUNCTIONS, &["default", "optional"])
        ),
        5 => format!(
            "#[nullsafe::guard] fn f{index}(#[guard({})] a: Option<u8>) {returns}",
            broken(rng, ON_PARAMETERS, &["skip", "crate = a"])
        ),
        6 => format!("fn f{index}(mut a: (Option<u8>,)) {{ nullsafe::nav!({}); }}", chain(rng)),
        7 => format!(
            "{head} struct S{index} {{ #[nullsafe(merge = {})] a: Option<BTreeMap<u8, u8>> }}",
            strategy(rng)
        ),
        _ => format!("#[derive(nullsafe::NullSafe)] {}", whole(rng, &format!("S{index}"))),
    }
}

fn chain(rng: &mut Rng) -> String {
    let (before, junk, after) = (soup(rng), pick(rng, JUNK), soup(rng));
    match rng.u8(0..5) {
        0 => format!("{before} a.0? {junk} {after}"),
        1 => format!("{} a.0.({before} {junk} {after})?", pick(rng, &["", "mut"])),
        2 => format!("{} a.0 {junk} = {after}", pick(rng, &["mut", "insert"])),
        _ => {
            pick(rng, WRONG_CHAINS).replace("{}", pick(rng, &["a", "(&mut a)", "Clone::clone(&a)"]))
        }
    }
}

/// A broken strategy, inside any number of `by_key`.
fn strategy(rng: &mut Rng) -> String {
    let name = pick(rng, &["prepend", "deep", "by_key", "append"]);
    match rng.u8(0..8) {
        0..=2 => format!("by_key({})", strategy(rng)),
        3 => format!("{name}{}", pick(rng, &["q", "()", " = true", "::a", " keep"])),
        4 => format!("by_key({name}, {name})"),
        5 => format!("{name:?}"),
        _ => format!("{name}({} {} {})", soup(rng), pick(rng, JUNK), soup(rng)),
    }
}

/// A struct that asks for a twin, with one mistake.
fn whole(rng: &mut Rng, name: &str) -> String {
    let on_field = |options: &str, ty: &str| {
        format!("#[nullsafe(partial)] struct {name} {{ #[nullsafe({options})] a: {ty} }}")
    };
    let with_serde = |on_struct: &str, on_field: &str| {
        format!(
            "#[nullsafe(partial(derive(Deserialize, Serialize)))] #[serde({on_struct})] \
             struct {name} {{ #[serde({on_field})] a: u8 }}"
        )
    };
    let list = format!("{} {} {}", soup(rng), pick(rng, JUNK), soup(rng));
    match rng.u8(0..10) {
        0 => format!("#[nullsafe({})] struct {name} {{ a: u8 }}", pick(rng, WRONG_FOR_A_WHOLE)),
        1 => format!("#[nullsafe(partial(derive(Debug), {list}))] struct {name} {{ a: u8 }}"),
        2 => {
            let shapes = ["struct S(u8);", "struct S;", "enum S { V { a: u8 } }"];
            format!("#[nullsafe(partial)] {}", pick(rng, &shapes).replace('S', name))
        }
        3 => on_field(&broken(rng, ON_FIELDS_OF_A_WHOLE, &["opt_in", "merge_plain = keep"]), "u8"),
        4 => on_field(&format!("partial({list})"), "u8"),
        5 => {
            let (options, ty) = pick(rng, WRONG_FOR_THE_TYPE);
            on_field(options, ty)
        }
        6 => with_serde(pick(rng, WRONG_SERDE_ON_A_WHOLE), ""),
        7 => with_serde("", pick(rng, WRONG_SERDE_ON_A_FIELD)),
        // Anything at all as a value, before a mistake that must still be found.
        8 => with_serde(&serde_soup(rng), "flatten"),
        _ => with_serde("transparent", &serde_soup(rng)),
    }
}

fn serde_soup(rng: &mut Rng) -> String {
    let (key, value) = (pick(rng, SERDE_KEYS), soup(rng));
    match rng.u8(0..4) {
        0 => format!("{key} = {value}"),
        1 => format!("{key}({value})"),
        2 => format!("{key}(deserialize = {value:?})"),
        _ => format!("{key} = {value:?}"),
    }
}

/// Options that are wrong by construction, made from `valid` ones and from those of another place.
fn broken(rng: &mut Rng, valid: &[&str], misplaced: &[&str]) -> String {
    let option = pick(rng, valid);
    let (key, value) = option.split_at(option.find([' ', '(']).unwrap_or(option.len()));
    match rng.u8(0..8) {
        0 => {
            let (before, after) = key.split_at(rng.usize(0..=key.len()));
            format!("{before}{}{after}{value}", pick(rng, &["q", "zz", "X"]))
        }
        1 => format!("{option}, {option}"),
        2 => pick(rng, misplaced).to_owned(),
        3 => format!("{key} = {}", pick(rng, &["", "= 1", "#", ";"])),
        4 => format!("{option} {}", pick(rng, JUNK)),
        5 => format!("{option},, {}", soup(rng)),
        // Anything at all as a value, before a mistake that must still be found.
        6 => format!("{} = {}, {option} {}", pick(rng, WORDS), soup(rng), pick(rng, JUNK)),
        _ => format!("{} {} {}", soup(rng), pick(rng, JUNK), soup(rng)),
    }
}

fn soup(rng: &mut Rng) -> String {
    let tokens = [SYMBOLS_AND_LITERALS, WORDS].concat();
    (0..rng.u8(0..4)).map(|_| pick(rng, &tokens)).collect::<Vec<&str>>().join(" ")
}

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}
