//! The declarations of a family, and the function that makes its calls.

use super::types::{Absence, Family, Field, Strategy, Ty};
use crate::structs::source::attributes;
use fastrand::Rng;

/// The structs, as a user would write them.
pub fn declare(family: &Family, rng: &mut Rng) -> String {
    let mut code = String::new();
    for (index, declared) in family.structs.iter().enumerate() {
        let options = [
            family.has_twins.then_some("partial(derive(Debug))"),
            family.derives_merge.then_some("merge_plain = replace"),
            declared.default.is_some().then_some("default"),
            declared.rule.map(|rule| rule.option()),
        ];
        let options = attributes(options.into_iter().flatten().map(String::from).collect(), rng);
        let merge = if family.derives_merge { "Merge, " } else { "" };
        code += &format!("#[derive(Clone, Debug, {merge}NullSafe, PartialEq)] {options}\n");
        code += &format!("pub struct S{index} {{\n");
        code.extend(declared.fields.iter().map(|it| field(family, index, it, rng)));
        code += "}\n";
        for field in &declared.fields {
            if let Absence::SerdeDefault(value) = &field.absence {
                let (name, text) = (field.name, family.field_text(field, value));
                code += &format!("fn s{index}_{name}<T: Read>() -> T {{ read({text:?}) }}\n");
            }
        }
    }
    code
}

/// What reads the structs from text, and `answer`.
pub fn calls(family: &Family) -> String {
    let mut code = String::new();
    for (index, declared) in family.structs.iter().enumerate() {
        let names = |is_named: fn(&&Field) -> bool| {
            declared.fields.iter().filter(is_named).map(|it| it.name).collect::<Vec<_>>().join(" ")
        };
        code += &format!("readable!(S{index}: {});\n", names(|_| true));
        if family.has_twins {
            code += &format!("readable!(PartialS{index}: {});\n", names(|it| !it.is_left_out));
        }
    }
    let merge = if family.derives_merge { ", merge_calls" } else { "" };
    let twin = if family.has_twins { ", twin_calls" } else { "" };
    let with_default = family.structs.iter().enumerate().filter(|(_, it)| it.default.is_some());
    let defaults: String = with_default.map(|(index, _)| format!(" S{index}")).collect();
    code + &format!(
        "answers!({}: check_calls{merge}{twin};{defaults});\n",
        type_name(&family.top())
    )
}

fn field(family: &Family, index: usize, field: &Field, rng: &mut Rng) -> String {
    let (name, mut serde) = (field.name, String::new());
    let mut options = field.rules.options();
    match &field.absence {
        Absence::Unmarked => {}
        Absence::Required => options.push("required".to_owned()),
        Absence::BareDefault(_) => options.push("default".to_owned()),
        Absence::Default(value) => {
            options.push(format!("default = read({:?})", family.whole_text(&field.ty, value)));
        }
        Absence::SerdeDefault(_) => serde += &format!("#[serde(default = \"s{index}_{name}\")] "),
    }
    match &field.label {
        Some(label) if rng.bool() => options.push(format!("label = {label:?}")),
        Some(label) => serde += &format!("#[serde(rename = {label:?})] "),
        None => {}
    }
    let has_parts = matches!(field.ty.bottom(), Ty::Section(..) | Ty::Json);
    let is_replaced = field.strategy == Some(Strategy::Replace);
    let is_nested = family.has_twins && has_parts && !is_replaced && !field.is_left_out;
    options.extend(key(family, &field.ty).filter(|_| is_nested).map(|key| format!("key = {key}")));
    options.extend(field.is_secret.then(|| "secret".to_owned()));
    options.extend(is_nested.then(|| "nested".to_owned()));
    options.extend(field.is_left_out.then(|| "partial = false".to_owned()));
    options.extend(field.strategy.as_ref().map(|it| format!("merge = {}", strategy(it))));

    let ty = type_name(&field.ty);
    let ty = if field.is_optional { format!("Option<{ty}>") } else { ty };
    format!("    {serde}{}{name}: {ty},\n", attributes(options, rng))
}

/// A list needs `key = false` where a patch resets a field of its items.
fn key(family: &Family, ty: &Ty) -> Option<&'static str> {
    let (item, _) = ty.section()?;
    match ty.list()? {
        Ty::KeyedList(_) => Some(family.structs[item].fields[0].name),
        _ => has_read_only_field(family, item).then_some("false"),
    }
}

/// In the struct itself, or in one of its sections.
fn has_read_only_field(family: &Family, index: usize) -> bool {
    family.structs[index].fields.iter().any(|field| {
        let section = field.ty.section().filter(|(inner, _)| *inner != index);
        field.is_left_out || section.is_some_and(|(inner, _)| has_read_only_field(family, inner))
    })
}

fn type_name(ty: &Ty) -> String {
    match ty {
        Ty::Number => "u8".to_owned(),
        Ty::Text => "String".to_owned(),
        Ty::Bytes => "Vec<u8>".to_owned(),
        Ty::Section(index, None) => format!("S{index}"),
        Ty::Section(index, Some(pointer)) => format!("{pointer}<S{index}>"),
        Ty::Json => "serde_json::Value".to_owned(),
        Ty::Slot(ty) => format!("Option<{}>", type_name(ty)),
        Ty::List(item) | Ty::KeyedList(item) => format!("Vec<{}>", type_name(item)),
        Ty::Map(name, values) => format!("{name}<String, {}>", type_name(values)),
        Ty::Replaced(ty) => type_name(ty),
    }
}

fn strategy(named: &Strategy) -> String {
    match named {
        Strategy::Replace => "replace",
        Strategy::Keep => "keep",
        Strategy::Append => "append",
        Strategy::Prepend => "prepend",
        Strategy::Deep => "deep",
        Strategy::NonDefault => "non_default",
        Strategy::Add => "with(add)",
        Strategy::Longer => "with(longer)",
        Strategy::ByKey(None) => "by_key",
        Strategy::ByKey(Some(values)) => return format!("by_key({})", strategy(values)),
    }
    .to_owned()
}
