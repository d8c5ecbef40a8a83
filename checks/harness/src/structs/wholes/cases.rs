//! Calls on the last struct of a family, each with the answer that the model expects.

use super::merging::Layers;
use super::rules::Fault;
use super::types::Family;
use super::value::Value;
use crate::attributes::pick;
use fastrand::Rng;

pub struct Case {
    /// One that `program.rs` knows.
    pub call: &'static str,
    pub arguments: Vec<String>,
    pub expected: String,
}

/// One case for each call that the family has.
pub fn draw(family: &Family, rng: &mut Rng) -> Vec<Case> {
    let top = &family.top();
    let (whole, twin) = (|it: &Value| family.whole_text(top, it), |it| family.twin_text(top, it));
    let outcome = |faults: Vec<Fault>, value: &Value| match faults.is_empty() {
        true => format!("Ok({})", whole(value)),
        false => format!("Err({faults:?})"),
    };
    let mut cases = Vec::new();
    let mut expect = |call, arguments: &[String], expected| {
        cases.push(Case { call, arguments: arguments.to_vec(), expected });
    };

    let (old, other) = (valid_if_possible(family, rng), family.draw(top, 0, rng));
    expect("check", &[whole(&other)], outcome(family.faults(top, &other, ""), &other));
    if family.derives_merge {
        let merged = family.merge(Layers::Wholes, (top, None), &old, &other);
        // Clones of the layers share what is behind an `Rc` or `Arc`, and must stay as they were.
        let expected = format!("({}, {}, {})", whole(&merged), whole(&old), whole(&other));
        expect("merge", &[whole(&old), whole(&other)], expected);
    }
    if !family.has_twins {
        return cases;
    }

    let [lower, upper] = [[0, 60, 90, 100], [0, 30, 60, 100]]
        .map(|shares| family.draw_twin(top, pick(rng, &shares), 0, rng));
    let paths = family.paths(top, &upper, "");
    expect("paths", &[twin(&upper)], format!("{:?}", (paths.is_empty(), paths)));
    let merged = family.merge(Layers::Twins, (top, None), &lower, &upper);
    expect("merge twins", &[twin(&lower), twin(&upper)], family.twin_text(top, &merged));

    let built = |twin: &Value| {
        let new = family.apply(top, twin, None);
        outcome(sorted_within_maps(family.faults(top, &new, "")), &new)
    };
    expect("build", &[twin(&lower)], built(&lower));
    expect("from and build", &[whole(&old)], built(&family.in_full(top, &old, None)));

    let patched = |patch: &Value| {
        let new = family.apply(top, patch, Some(&old));
        let faults = sorted_within_maps(family.faults(top, &new, ""));
        format!("({faults:?}, {})", whole(if faults.is_empty() { &new } else { &old }))
    };
    expect("apply_to", &[twin(&upper), whole(&old)], patched(&upper));

    let new = if rng.bool() { family.draw_near(top, &old, rng) } else { other };
    let diff = family.diff(top, &old, &new).unwrap_or_else(|| family.draw_twin(top, 0, 0, rng));
    expect("diff and apply_to", &[whole(&old), whole(&new)], patched(&diff));
    // More than one twin can remove a default's keys, so there only the result above is compared.
    if !family.has_default_keys() {
        expect("diff", &[whole(&old), whole(&new)], family.twin_text(top, &diff));
    }
    cases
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
