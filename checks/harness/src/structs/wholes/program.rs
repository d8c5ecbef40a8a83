//! The fixed part of the generated program. It reads a call from each line of `cases.txt`, with its
//! arguments as `Debug` text, and prints the answer. So further cases cost no compile time.

pub const PRELUDE: &str = r#"#![deny(warnings)]
#![allow(dead_code, unused_imports, unused_macros)]
use nullsafe::{Fault, FaultKind, Merge, NullSafe, Partial, Report};
use std::collections::{BTreeMap, HashMap};
use std::{fmt::Debug, rc::Rc, sync::Arc};

fn add(lower: &mut u8, upper: u8) { *lower += upper }
fn longer<T: Debug>(lower: &mut T, upper: T) {
    if format!("{upper:?}").len() > format!("{lower:?}").len() { *lower = upper }
}
fn not_five(number: u8) -> Result<(), &'static str> { if number == 5 { Err("is five") } else { Ok(()) } }
fn fault(path: &'static str, text: &'static str) -> Fault { Fault::new(path, FaultKind::Blank).with_message(text) }
fn across(value: &impl Debug) -> Result<(), &'static str> {
    if format!("{value:?}").len() % 7 == 0 { Err("is uneven") } else { Ok(()) }
}
fn across_twice(value: &impl Debug) -> Result<(), Report> {
    let mut report = Report::default();
    report.extend(across(value).err().into_iter().flat_map(|text| [fault("y", text), fault("x", text)]));
    report.into_result()
}

struct Text<'a>(&'a str);
impl<'a> Text<'a> {
    fn skip(&mut self, token: &str) -> bool {
        self.0 = self.0.trim_start_matches([' ', ',', ':', '(', ')']);
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }
    fn expect(&mut self, token: &str) { assert!(self.skip(token), "no {token} at {}", self.0) }
    fn until(&mut self, ends: fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.find(ends).unwrap_or(self.0.len()));
        self.0 = rest;
        taken
    }
}
trait Read { fn read(text: &mut Text<'_>) -> Self; }
fn read<T: Read>(text: &str) -> T { T::read(&mut Text(text)) }
impl Read for u8 {
    fn read(text: &mut Text<'_>) -> u8 { text.expect(""); text.until(|c| !c.is_ascii_digit()).parse().unwrap() }
}
impl Read for String {
    fn read(text: &mut Text<'_>) -> String {
        text.expect("\"");
        let inside = text.until(|c| c == '"');
        text.expect("\"");
        inside.to_owned()
    }
}
impl<T: Read> Read for Option<T> {
    fn read(text: &mut Text<'_>) -> Self {
        if text.skip("Some") { Some(T::read(text)) } else { text.expect("None"); None }
    }
}
impl<T: Read> Read for Vec<T> {
    fn read(text: &mut Text<'_>) -> Self {
        let mut items = Vec::new();
        text.expect("[");
        while !text.skip("]") { items.push(T::read(text)); }
        items
    }
}
impl Read for serde_json::Value {
    fn read(text: &mut Text<'_>) -> Self {
        if text.skip("Object") { return Self::from_iter(BTreeMap::<String, Self>::read(text)); }
        if text.skip("Array") { return Self::Array(Read::read(text)); }
        if text.skip("String") { return Self::String(Read::read(text)); }
        text.expect("Null");
        Self::Null
    }
}
macro_rules! readable {
    (maps $($map:ident)+) => { $(impl<T: Read> Read for $map<String, T> {
        fn read(text: &mut Text<'_>) -> Self {
            let mut map = $map::new();
            text.expect("{");
            while !text.skip("}") { map.insert(String::read(text), T::read(text)); }
            map
        }
    })+ };
    (pointers $($pointer:ident)+) => { $(impl<T: Read> Read for $pointer<T> {
        fn read(text: &mut Text<'_>) -> Self { $pointer::new(T::read(text)) }
    })+ };
    ($name:ident: $($field:ident)+) => { impl Read for $name {
        fn read(text: &mut Text<'_>) -> Self {
            text.expect(concat!(stringify!($name), " {"));
            let value = $name { $($field: { text.expect(stringify!($field)); Read::read(text) }),+ };
            text.expect("}");
            value
        }
    } };
}
readable!(maps BTreeMap HashMap);
readable!(pointers Box Rc Arc);

type Faults = Vec<(String, String, String)>;
fn faults(report: &Report) -> Faults {
    report.iter().map(|it| (it.path().to_owned(), format!("{:?}", it.kind()), it.message().to_string())).collect()
}
fn sorted_within_maps(report: Report) -> Faults {
    let (mut faults, map) = (faults(&report), |path: &str| path.find('"').map(|at| path[..at].to_owned()));
    faults.chunk_by_mut(|a, b| map(&a.0).is_some() && map(&a.0) == map(&b.0)).for_each(<[_]>::sort);
    faults
}

macro_rules! check_calls { ($S:ty, $call:expr) => {
    if let ["check", value] = $call {
        let value: $S = read(value);
        return format!("{:?}", value.check_fields().map(|()| &value).map_err(|it| faults(&it)));
    }
} }
macro_rules! merge_calls { ($S:ty, $call:expr) => {
    if let ["merge", lower, upper] = $call {
        let (lower, upper): ($S, $S) = (read(lower), read(upper));
        let mut merged = lower.clone();
        merged.merge(upper.clone());
        return format!("({merged:?}, {lower:?}, {upper:?})");
    }
} }
macro_rules! twin_calls { ($S:ty, $call:expr) => {
    let (whole, twin) = (read::<$S>, read::<Partial<$S>>);
    let diff = |old, new| Partial::<$S>::diff(&whole(old), &whole(new));
    let build = |twin: Partial<$S>| format!("{:?}", twin.build().map_err(sorted_within_maps));
    let apply = |twin: Partial<$S>, mut target| {
        let report = twin.apply_to(&mut target).err().unwrap_or_default();
        format!("({:?}, {target:?})", sorted_within_maps(report))
    };
    match *$call {
        ["paths", given] => {
            let given = twin(given);
            return format!("{:?}", (given.is_empty(), given.paths(), nullsafe::pointers(&given)));
        }
        ["merge twins", lower, upper] => {
            let mut merged = twin(lower);
            merged.merge(twin(upper));
            return format!("{merged:?}");
        }
        ["build", given] => return build(twin(given)),
        ["from and build", value] => return build(whole(value).into()),
        ["apply_to", given, target] => return apply(twin(given), whole(target)),
        ["diff and apply_to", old, new] => return apply(diff(old, new), whole(old)),
        ["diff", old, new] => return format!("{:?}", diff(old, new)),
        _ => {}
    }
} }
macro_rules! answers { ($S:ty: $($calls:ident),+; $($has_default:ident)*) => {
    pub fn answer(call: &[&str]) -> String {
        $(if call == ["default", stringify!($has_default)] { return format!("{:?}", $has_default::default()); })*
        $($calls!($S, call);)+
        panic!("no such call: {call:?}")
    }
} }

fn main() {
    for line in std::fs::read_to_string("cases.txt").unwrap().lines() {
        let words: Vec<_> = line.split('\t').collect();
        println!("{}", FAMILIES[words[0].parse::<usize>().unwrap()](&words[1..]));
    }
}
"#;
