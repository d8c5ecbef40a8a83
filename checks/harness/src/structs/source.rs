//! The declaration of a random struct.

use super::model::{Absence, Field, Holder, Struct, Switches, METHODS};
use crate::attributes::pick;
use fastrand::Rng;
use std::collections::BTreeSet;

/// Declares `S` and its alias `Concrete`, and takes every name that the derive must leave free.
pub fn declare(model: &Struct, rng: &mut Rng) -> String {
    let uses = |test: fn(&str) -> bool| model.fields.iter().any(|field| test(field.kind.ty));
    let generics: [(bool, &str, &str); 3] = [
        (uses(|ty| ty.contains("'a")), "'a", "'static"),
        (
            uses(|ty| ty == "T" || ty.contains("<T>")),
            pick(rng, &["T", "T: Clone", "T: std::fmt::Debug + Sized"]),
            "i16",
        ),
        (uses(|ty| ty.contains("; N")), pick(rng, &["const N: usize", "const N: usize = 5"]), "2"),
    ];
    let (params, arguments): (Vec<&str>, Vec<&str>) =
        generics.iter().filter(|it| it.0).map(|it| (it.1, it.2)).unzip();
    let (params, arguments) = (params.join(", "), arguments.join(", "));

    let mut options = switches(&model.switches);
    options.extend(model.opt_in.then(|| "opt_in".to_owned()));
    options.extend(model.into.then(|| "into".to_owned()));
    options.extend(model.copied.map(|name| format!("copy({name})")));
    let options = attributes(options, rng);
    let fields: String = model.fields.iter().map(|it| field(it, rng)).collect();

    let all = || {
        model.fields.iter().flat_map(|field| (0..METHODS.len()).map(move |method| (field, method)))
    };
    let taken: BTreeSet<String> =
        all().filter_map(|(field, method)| model.method(field, method)).collect();
    let spelled: BTreeSet<String> =
        all().map(|(field, method)| model.spelling(field, method)).collect();
    let free: String =
        spelled.difference(&taken).map(|name| format!("fn r#{name}() {{}} ")).collect();
    format!(
        "#[derive(Merge, NullSafe)] {options}\npub struct S<{params}> {{\n{fields}}}\n\
         type Concrete = S<{arguments}>;\nimpl Concrete {{ {free}}}\n"
    )
}

fn field(field: &Field, rng: &mut Rng) -> String {
    let mut options = switches(&field.switches);
    let has_switch = field.switches.only.is_some() || field.switches.single.is_some();
    let mark = if field.is_marked && !has_switch { "#[nullsafe]" } else { "" };
    options.extend(match field.absence {
        Absence::Unmarked => None,
        Absence::Required => Some("required".to_owned()),
        Absence::BareDefault => Some("default".to_owned()),
        Absence::Given((expr, _)) => Some(format!("default = {expr}")),
    });
    options.extend(field.view.map(str::to_owned));
    options.extend(field.into.map(|is_on| if is_on { "into" } else { "into = false" }.to_owned()));
    options.extend(field.is_skipped.then(|| "skip".to_owned()));
    options.extend(field.rename.as_ref().map(|name| format!("rename = {name}")));
    options.extend(field.label.map(|label| format!("label = {label:?}")));
    options.extend(field.merge.map(|strategy| format!("merge = {strategy}")));

    let inner = field.kind.ty;
    let ty = match (field.holder, rng.u8(..6)) {
        (Holder::Plain, _) => inner.to_owned(),
        (Holder::Cell, _) => {
            format!("{}<{inner}>", pick(rng, &["OnceCell", "std::sync::OnceLock"]))
        }
        (Holder::Double, _) => format!("Option<Option<{inner}>>"),
        (_, 0) => format!("::core::option::Option<{inner}>"),
        (_, 1) => format!("(Option<({inner})>)"),
        (_, 2) => {
            options.push(format!("option = {inner}"));
            format!("Maybe<{inner}>")
        }
        _ => format!("Option<{inner}>"),
    };
    format!("    {mark} {} {}: {ty},\n", attributes(options, rng), field.ident)
}

fn switches(switches: &Switches) -> Vec<String> {
    let names = |methods: &Vec<usize>| {
        methods.iter().map(|it| METHODS[*it].0).collect::<Vec<&str>>().join(", ")
    };
    let only = switches.only.as_ref().map(|only| format!("only({})", names(only)));
    let single = switches.single.map(|(method, is_on)| format!("{} = {is_on}", METHODS[method].0));
    [only, single, switches.prefix.map(|prefix| format!("prefix = {prefix:?}"))]
        .into_iter()
        .flatten()
        .collect()
}

/// The options in any order, in one attribute or several.
pub fn attributes(mut options: Vec<String>, rng: &mut Rng) -> String {
    rng.shuffle(&mut options);
    options
        .chunks(rng.usize(1..=4))
        .map(|chunk| format!("#[nullsafe({})] ", chunk.join(", ")))
        .collect()
}
