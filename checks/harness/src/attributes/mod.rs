//! Broken input for every macro, one item a line: each line must get an error, and no macro panic.

mod words;

use crate::scratch::{root, Crate, SERDE};
use anyhow::{ensure, Result};
use fastrand::Rng;
use std::fmt::Write;
use words::*;

pub fn run(count: usize, seed: u64) -> Result<()> {
    let mut rng = Rng::with_seed(seed);
    let lines: Vec<String> = (0..count).map(|index| item(&mut rng, index)).collect();
    let dependencies = format!(
        "nullsafe = {{ path = {:?}, features = [\"serde\"] }}\n{SERDE}\n\
         schemars = {{ version = \"1\", default-features = false, features = [\"derive\"] }}",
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
    match rng.u8(0..18) {
        0 => format!(
            "{head} #[nullsafe({})] struct S{index} {{ a: Option<u8> }}",
            broken(rng, ON_TYPES, &["skip", "secret", "copy", "len = 1", "range = 1.."])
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
            broken(rng, &["label = \"a\""], &["with", "opt_in", "partial", "into", "own_default"])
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
        8 | 9 => format!(
            "{head} struct S{index} {{ #[nullsafe({})] a: Option<BTreeMap<String, Vec<String>>> }}",
            inner_rules(rng)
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

/// Broken rules for the keys of a map, or for the items of the lists in it.
fn inner_rules(rng: &mut Rng) -> String {
    let rules = broken(rng, ON_ITEMS, NOT_ON_ITEMS);
    pick(rng, &["keys({})", "each(each({}))", "each(len = 1, each({}))"]).replace("{}", &rules)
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
    let with_schema = |on_field: &str| {
        format!(
            "#[nullsafe(partial(derive(Deserialize, schemars::JsonSchema)))] \
             struct {name} {{ #[nullsafe(len = 1..)] {on_field} a: String }}"
        )
    };
    let list = format!("{} {} {}", soup(rng), pick(rng, JUNK), soup(rng));
    match rng.u8(0..18) {
        0 | 9 => format!("#[nullsafe({})] struct {name} {{ a: u8 }}", pick(rng, WRONG_FOR_A_WHOLE)),
        1 => format!("#[nullsafe(partial(derive(Debug), {list}))] struct {name} {{ a: u8 }}"),
        2 => {
            let shapes =
                ["struct S(u8);", "struct S;", "#[serde(untagged)] enum S { V { a: u8 } }"];
            format!("#[nullsafe(partial)] {}", pick(rng, &shapes).replace('S', name))
        }
        3 => on_field(&broken(rng, ON_FIELDS_OF_A_WHOLE, &["opt_in", "merge_plain = keep"]), "u8"),
        4 => on_field(&format!("partial({list})"), "u8"),
        5 | 10..=12 => {
            let (options, ty) = pick(rng, WRONG_FOR_THE_TYPE);
            on_field(options, ty)
        }
        6 => with_serde(pick(rng, WRONG_SERDE_ON_A_WHOLE), ""),
        7 => with_serde("", pick(rng, WRONG_SERDE_ON_A_FIELD)),
        13 => {
            let options = broken(rng, &["key = a", "key = false"], &["opt_in"]);
            on_field(&format!("nested, {options}"), "Vec<Part>")
        }
        14 => {
            with_schema(&format!("#[nullsafe(partial(schemars({})))]", pick(rng, WRONG_SCHEMARS)))
        }
        // Anything at all as a value, before a mistake that must still be found.
        8 => with_serde(&foreign_soup(rng, SERDE_KEYS), "flatten"),
        15 => with_serde("transparent", &foreign_soup(rng, SERDE_KEYS)),
        _ => {
            let attribute = format!("schemars({})", foreign_soup(rng, SCHEMARS_KEYS));
            let place = pick(rng, &["#[{}]", "#[nullsafe(partial({}))]"]).replace("{}", &attribute);
            with_schema(&format!("{place} #[nullsafe(partial(schemars(lenght)))]"))
        }
    }
}

/// One of the `keys` of another crate's attribute, with anything as its value.
fn foreign_soup(rng: &mut Rng, keys: &[&str]) -> String {
    let key = pick(rng, keys);
    let value = soup(rng);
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
