//! What each accessor is called, and who gets a name that two would have.

use super::switches::{is_eligible, is_on};
use super::Subject;
use crate::errors::Errors;
use crate::model::{Field, Item};
use crate::options::{Key, SWITCHES};
use proc_macro2::Ident;
use std::collections::BTreeMap;

/// Getters that would hide a method of a common trait, and so break its derive or its callers.
#[rustfmt::skip]
const RESERVED: &[&str] = &[
    "default", "clone", "from", "into", "new", "to_string", "to_owned", "eq", "ne", "cmp", "hash",
    "fmt", "drop", "check_fields", "fill_defaults", "merge", "or_else_from",
];

/// The methods of one field, each under its switch.
pub type Names = Vec<(Key, Ident)>;

/// Who wants one name.
#[derive(Default)]
struct Claims {
    /// How many fields would generate it.
    wanted: usize,
    /// How many of those are called that, by `rename` or of themselves.
    called: usize,
    is_a_field: bool,
    /// prost writes it, or the field of that name generates it.
    is_taken: bool,
}

pub fn assign(item: &Item<'_>, subjects: &[Subject<'_>], errors: &mut Errors) -> Vec<Names> {
    let wishes: Vec<Vec<(Key, String)>> =
        subjects.iter().map(|it| wishes(item, it.field, errors)).collect();
    let mut claims: BTreeMap<&str, Claims> = BTreeMap::new();
    for field in item.fields() {
        claims.entry(&field.name).or_default().is_a_field = true;
    }
    for (subject, wishes) in subjects.iter().zip(&wishes) {
        for (_, name) in wishes {
            let claims: &mut Claims = claims.entry(name).or_default();
            claims.wanted += 1;
            claims.called += usize::from(name == stem(subject.field));
            claims.is_taken |= *name == subject.field.name;
        }
    }
    let by_prost: Vec<&String> = item.fields().flat_map(|field| &field.prost_methods).collect();

    let granted = |(subject, wishes): (&Subject<'_>, &Vec<(Key, String)>)| -> Names {
        let field: &Field<'_> = subject.field;
        let wishes = wishes.iter().filter(|(switch, name)| {
            let claims: &Claims = &claims[name.as_str()];
            if by_prost.contains(&name) {
                false
            } else if *name == field.name {
                true
            } else if claims.is_taken || (claims.is_a_field && *switch != Key::Getter) {
                false
            } else {
                claims.wanted == 1 || (claims.called == 1 && name == stem(field))
            }
        });
        wishes.map(|(switch, name)| (*switch, method_name(name, field))).collect()
    };
    subjects.iter().zip(&wishes).map(granted).collect()
}

fn stem<'a>(field: &'a Field<'_>) -> &'a str {
    field.options.text(Key::Rename).unwrap_or(&field.name)
}

/// The names that a field would have with no other beside it.
fn wishes(item: &Item<'_>, field: &Field<'_>, errors: &mut Errors) -> Vec<(Key, String)> {
    let mut wishes: Vec<(Key, String)> = Vec::new();
    if !is_eligible(item, field) {
        return wishes;
    }
    let stem: &str = stem(field);
    for &switch in SWITCHES.iter().filter(|switch| is_on(item, field, **switch)) {
        let name: String = match switch {
            Key::GetMut => [stem, "_mut"].concat(),
            Key::Opt => [stem, "_opt"].concat(),
            Key::Setter => ["set_", stem].concat(),
            Key::TryGet => ["try_", stem].concat(),
            Key::Getter => getter_name(item, field, errors),
            _ => [switch.name(), "_", stem].concat(),
        };
        // With `prefix = "has_"`, the getter has the name that was asked for.
        if wishes.first().is_none_or(|(_, getter)| *getter != name) {
            wishes.push((switch, name));
        }
    }
    wishes
}

fn getter_name(item: &Item<'_>, field: &Field<'_>, errors: &mut Errors) -> String {
    let source = [&field.options, &item.options].into_iter().find(|it| it.has(Key::Prefix));
    let prefix: &str = source.and_then(|options| options.text(Key::Prefix)).unwrap_or("");
    let name: String = [prefix, stem(field)].concat();
    let is_keyword: bool = matches!(name.as_str(), "self" | "Self" | "super" | "crate");
    if let (true, Some(setting)) = (is_keyword, source.and_then(|options| options.get(Key::Prefix)))
    {
        setting.refuse(errors, format!("this `prefix` would name a getter `{name}`, which no method can be called; choose another"));
    }
    if is_keyword || RESERVED.contains(&name.as_str()) {
        ["get_", &name].concat()
    } else {
        name
    }
}

fn method_name(name: &str, field: &Field<'_>) -> Ident {
    // Those of every edition, since the user's is not known.
    #[rustfmt::skip]
    let is_keyword: bool = matches!(name,
        "abstract" | "as" | "async" | "await" | "become" | "box" | "break" | "const" | "continue"
        | "do" | "dyn" | "else" | "enum" | "extern" | "false" | "final" | "fn" | "for" | "gen"
        | "if" | "impl" | "in" | "let" | "loop" | "macro" | "match" | "mod" | "move" | "mut"
        | "override" | "priv" | "pub" | "ref" | "return" | "static" | "struct" | "trait" | "true"
        | "try" | "type" | "typeof" | "unsafe" | "unsized" | "use" | "virtual" | "where" | "while"
        | "yield"
    );
    if is_keyword {
        Ident::new_raw(name, field.span)
    } else {
        Ident::new(name, field.span)
    }
}
