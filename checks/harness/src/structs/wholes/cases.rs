//! Calls on the last struct of a family, each with the answer that the model expects.

use super::merging::Layers;
use super::rules::Fault;
use super::types::{Family, Ty};
use super::value::{Secrets, Value};
use crate::attributes::pick;
use fastrand::Rng;
use std::fmt;
use Answer::{Containing, Exactly};

pub struct Case {
    /// One that `program.rs` knows.
    pub call: &'static str,
    pub arguments: Vec<String>,
    pub expected: Answer,
}

pub enum Answer {
    Exactly(String),
    /// Where the manual leaves the rest open.
    Containing(Vec<String>),
}

impl Answer {
    pub fn fits(&self, found: &str) -> bool {
        match self {
            Answer::Exactly(text) => text == found,
            Answer::Containing(parts) => parts.iter().all(|part| found.contains(part)),
        }
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, output: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Answer::Exactly(text) => output.write_str(text),
            Answer::Containing(parts) => write!(output, "... {} ...", parts.join(" ... ")),
        }
    }
}

/// One case for each call that the family has.
pub fn draw(family: &Family, rng: &mut Rng) -> Vec<Case> {
    let top = &family.top();
    let whole = |it: &Value| family.whole_text(top, it);
    let twin = |it: &Value| family.twin_text(top, it, Secrets::Shown);
    let printed = |it: &Value| Exactly(family.twin_text(top, it, Secrets::Hidden));
    let outcome = |faults: Vec<Fault>, value: &Value| match faults.is_empty() {
        true => Exactly(format!("Ok({})", whole(value))),
        false => Exactly(format!("Err({faults:?})")),
    };
    let mut cases = Vec::new();
    let mut expect = |call, arguments: &[String], expected| {
        cases.push(Case { call, arguments: arguments.to_vec(), expected });
    };

    let old = valid_if_possible(family, rng);
    let other = family.draw(top, 0, rng);
    expect("check", &[whole(&other)], outcome(family.faults(top, &other, ""), &other));
    if family.derives_merge {
        let merged = family.merge(Layers::Wholes, (top, None), &old, &other);
        // Clones of the layers share what is behind an `Rc` or `Arc`, and must stay as they were.
        let expected = format!("({}, {}, {})", whole(&merged), whole(&old), whole(&other));
        expect("merge", &[whole(&old), whole(&other)], Exactly(expected));
    }
    if !family.has_twins {
        return cases;
    }

    let [lower, upper] = [[0, 60, 90, 100], [0, 30, 60, 100]]
        .map(|shares| family.draw_twin(top, pick(rng, &shares), 0, rng));
    let paths = family.paths(top, &upper, "");
    let pointers: Vec<_> = paths.iter().map(|it| pointer(it)).collect();
    expect("paths", &[twin(&upper)], Exactly(format!("{:?}", (paths.is_empty(), paths, pointers))));
    let merged = family.merge(Layers::Twins, (top, None), &lower, &upper);
    expect("merge twins", &[twin(&lower), twin(&upper)], printed(&merged));

    let repeated_keys = |twin: &Value| {
        let fault = |path| format!("{:?}", (path, "Invalid", "is not unique"));
        let faults: Vec<_> = family.repeated_keys(top, twin, "").into_iter().map(fault).collect();
        Some(faults).filter(|it| !it.is_empty())
    };
    let built = |twin: &Value| {
        if let Some(faults) = repeated_keys(twin) {
            return Containing(faults);
        }
        let new = family.apply(top, twin, None);
        outcome(sorted_within_maps(family.faults(top, &new, "")), &new)
    };
    expect("build", &[twin(&lower)], built(&lower));
    expect("from and build", &[whole(&old)], built(&family.in_full(top, &old, None)));

    let patched = |patch: &Value| {
        if let Some(faults) = repeated_keys(patch) {
            return Containing([faults, vec![format!("], {})", whole(&old))]].concat());
        }
        let new = family.apply(top, patch, Some(&old));
        let faults = sorted_within_maps(family.faults(top, &new, ""));
        Exactly(format!("({faults:?}, {})", whole(if faults.is_empty() { &new } else { &old })))
    };
    expect("apply_to", &[twin(&upper), whole(&old)], patched(&upper));

    let new = if rng.bool() { family.draw_near(top, &old, rng) } else { other };
    let diff = family.diff(top, &old, &new).unwrap_or_else(|| family.empty_twin(top));
    expect("diff and apply_to", &[whole(&old), whole(&new)], patched(&diff));
    // More than one twin can remove a default's keys, so there only the result above is compared.
    if !family.has_default_keys() {
        expect("diff", &[whole(&old), whole(&new)], printed(&diff));
    }
    cases
}

/// A case for each struct that has the option `default`.
pub fn defaults(family: &Family) -> impl Iterator<Item = Case> + '_ {
    family.structs.iter().enumerate().filter_map(|(index, declared)| {
        let text = family.whole_text(&Ty::Section(index, None), declared.default.as_ref()?);
        Some(Case {
            call: "default",
            arguments: vec![format!("S{index}")],
            expected: Exactly(text),
        })
    })
}

/// The JSON pointer for a path of names and quoted keys.
fn pointer(path: &str) -> String {
    let mut pointer = String::new();
    for (index, part) in path.split('"').enumerate() {
        let is_key = index % 2 == 1;
        if is_key {
            pointer += &format!("/{}", part.replace('~', "~0").replace('/', "~1"));
        } else {
            let names = part.split(['.', '[', ']']).filter(|it| !it.is_empty());
            pointer.extend(names.map(|name| format!("/{name}")));
        }
    }
    pointer
}

/// A twin reports in field order, but the manual gives no order to the keys of one map.
fn sorted_within_maps(mut faults: Vec<Fault>) -> Vec<Fault> {
    let map = |(path, ..): &Fault| path.split_once('"').map(|(map, _)| map.to_owned());
    faults.chunk_by_mut(|a, b| map(a).is_some() && map(a) == map(b)).for_each(<[_]>::sort);
    faults
}

/// A patch to a whole that has faults already would nearly always fail.
fn valid_if_possible(family: &Family, rng: &mut Rng) -> Value {
    let top = family.top();
    let valid = (0..10)
        .map(|_| family.draw(&top, 0, rng))
        .find(|it| family.faults(&top, it, "").is_empty());
    valid.unwrap_or_else(|| family.draw(&top, 0, rng))
}
