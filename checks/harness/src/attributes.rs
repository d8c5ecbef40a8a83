//! Broken input for every macro, one item a line: each line must get an error, and no macro panic.

use crate::scratch::{dependency, Crate};
use anyhow::{ensure, Result};
use fastrand::Rng;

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
];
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

/// What no option starts with, and no value is or goes on with.
const JUNK: &[&str] = &["#", "@", "$", ";", "=>", "~", "where", "struct"];

#[rustfmt::skip]
const SYMBOLS_AND_LITERALS: &[&str] = &[
    "=", ",", "::", "<", ">", "|", "-", "&", "?", ".", "()", "(a, b)", "[]", "{}", "1", "1.5",
    "1u99", "'a'", "'a", "b\"x\"", "\"\"", "\"é ü\"", "\"r#\"", "\"/*\"", "\"pub(\"", "\"²\"",
    "\"a\"z", "r#type",
];

#[rustfmt::skip]
const WORDS: &[&str] = &[
    "self", "Self", "_", "crate", "true", "mut", "insert", "const", "é", "default", "only",
    "prefix", "vis", "rename", "merge", "with", "option", "check", "message", "required", "error",
];

pub fn run(count: usize, seed: u64) -> Result<()> {
    let mut rng = Rng::with_seed(seed);
    let lines: Vec<String> = (0..count).map(|index| item(&mut rng, index)).collect();
    let rest = "fn log(_: &str, _: &str) {} fn add(_: &mut u8, _: u8) {} fn even(_: u8) -> Result<(), u8> { Ok(()) }";
    let package = Crate::new("attributes", "2021", &dependency())?;
    package.write("src/lib.rs", &format!("{}\n{rest}\n", lines.join("\n")))?;

    let messages = package.messages(&[])?;
    for message in &messages {
        let is_crash = ["panicked", "unparsable"].iter().any(|word| message.text.contains(word));
        ensure!(!is_crash, "{}", message.rendered);
    }
    for (source, line) in lines.iter().zip(1..) {
        // Our errors have no code; one of rustc's would only show that we passed the mistake on.
        let is_refused =
            messages.iter().any(|it| it.line == line && it.rendered.starts_with("error: "));
        ensure!(is_refused, "accepted silently: {source}");
    }
    println!("{count} broken items (seed {seed}): each was refused, and no macro panicked");
    Ok(())
}

fn item(rng: &mut Rng, index: usize) -> String {
    let derive = pick(rng, &["NullSafe", "Merge"]);
    let head = format!("#[derive(nullsafe::{derive})]");
    let returns = "-> Result<u8, nullsafe::Fault> { Ok(0) }";
    match rng.u8(0..7) {
        0 => format!(
            "{head} #[nullsafe({})] struct S{index} {{ a: Option<u8> }}",
            broken(rng, ON_TYPES, &["skip", "default = 1", "copy"])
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
        _ => format!(
            "fn f{index}(a: (Option<u8>,)) {{ nullsafe::nav!({} a.0? {} {}); }}",
            soup(rng),
            pick(rng, JUNK),
            soup(rng)
        ),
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
