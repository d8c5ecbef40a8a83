//! What each accessor is called, and who gets a name that two would have.

use super::declared::Declared;
use super::switches::{is_eligible, is_on};
use crate::errors::Errors;
use crate::model::{Accessor, Field, Item};
use crate::options::Key;
use proc_macro2::Ident;
use syn::Data;

/// Getters that would hide a method of a common trait, and so break its derive or its callers.
#[rustfmt::skip]
const RESERVED: &[&str] = &[
    "default", "clone", "from", "into", "new", "to_string", "to_owned", "eq", "ne", "cmp", "hash",
    "fmt", "drop", "check_fields", "fill_defaults", "merge", "or_else_from",
];

/// Who wants one name.
#[derive(Default)]
struct Claims {
    name: String,
    /// How many fields would generate it.
    wanted: usize,
    /// How many of those are called that, by `rename` or of themselves.
    called: usize,
    is_a_field: bool,
    /// The field of that name generates it.
    is_taken: bool,
    is_prosts: bool,
}

/// The claims to `name`, in a list that is sorted by name. A `BTreeMap` takes long to compile.
fn claims_to<'c>(all: &'c mut Vec<Claims>, name: &str) -> &'c mut Claims {
    let index = all.partition_point(|claims| claims.name.as_str() < name);
    if !matches!(all.get(index), Some(claims) if claims.name == name) {
        all.insert(index, Claims { name: name.to_owned(), ..Claims::default() });
    }
    &mut all[index]
}

pub fn assign(declared: &Declared<'_>, item: &mut Item<'_>, errors: &mut Errors) {
    let (Data::Struct(data), [variant]) = (&declared.input.data, &mut item.variants[..]) else {
        return;
    };
    let fields = &mut variant.fields;
    let mut of_each_field = Vec::new();
    let mut claims = Vec::new();
    for (field, syntax) in fields.iter().zip(&data.fields) {
        let candidates = candidates(declared, field, errors);
        claims_to(&mut claims, &field.name).is_a_field = true;
        for name in super::prost::methods(&syntax.attrs, &field.name) {
            claims_to(&mut claims, &name).is_prosts = true;
        }
        for (_, name) in &candidates {
            let claims = claims_to(&mut claims, name);
            claims.wanted += 1;
            claims.called += usize::from(name == stem(declared, field));
            claims.is_taken |= *name == field.name;
        }
        of_each_field.push(candidates);
    }
    for (field, candidates) in fields.iter_mut().zip(of_each_field) {
        for (accessor, name) in candidates {
            let claims = claims_to(&mut claims, &name);
            let is_free = !claims.is_taken && (!claims.is_a_field || accessor == Accessor::Getter);
            let is_first =
                claims.wanted == 1 || (claims.called == 1 && name == stem(declared, field));
            if !claims.is_prosts && (name == field.name || (is_free && is_first)) {
                field.accessors.push((accessor, method_name(&name, field)));
            }
        }
    }
}

fn stem<'a>(declared: &'a Declared<'_>, field: &'a Field<'_>) -> &'a str {
    declared.fields[field.number].text(Key::Rename).unwrap_or(&field.name)
}

/// The names that a field would have with no other beside it.
fn candidates(
    declared: &Declared<'_>,
    field: &Field<'_>,
    errors: &mut Errors,
) -> Vec<(Accessor, String)> {
    let mut candidates: Vec<(Accessor, String)> = Vec::new();
    if declared.fields[field.number].has(Key::Skip) || !is_eligible(declared, field) {
        return candidates;
    }
    for accessor in Accessor::ALL.into_iter().filter(|it| is_on(declared, field, *it)) {
        let name = match accessor.spelling() {
            _ if accessor == Accessor::Getter => getter_name(declared, field, errors),
            (_, before, after) => [before, stem(declared, field), after].concat(),
        };
        // With `prefix = "has_"`, the getter has the name that was asked for.
        if !matches!(candidates.first(), Some((_, getter)) if *getter == name) {
            candidates.push((accessor, name));
        }
    }
    candidates
}

fn getter_name(declared: &Declared<'_>, field: &Field<'_>, errors: &mut Errors) -> String {
    let source = [&declared.fields[field.number], &declared.options]
        .into_iter()
        .find(|it| it.has(Key::Prefix));
    let prefix = source.and_then(|options| options.text(Key::Prefix)).unwrap_or("");
    let name = [prefix, stem(declared, field)].concat();
    let is_keyword = matches!(name.as_str(), "self" | "Self" | "super" | "crate");
    if let Some(setting) =
        source.and_then(|options| options.get(Key::Prefix)).filter(|_| is_keyword)
    {
        setting.refuse(errors, format!("this `prefix` would name a getter `{name}`, which no method can be called; choose another"));
    }
    // A getter would silently take the place of `prost::Message::clear`.
    let hides_prost = name == "clear" && is_prost_message(declared);
    if is_keyword || hides_prost || RESERVED.contains(&name.as_str()) {
        ["get_", &name].concat()
    } else {
        name
    }
}

fn is_prost_message(declared: &Declared<'_>) -> bool {
    let Data::Struct(data) = &declared.input.data else { return false };
    data.fields.iter().any(|field| field.attrs.iter().any(|attr| attr.path().is_ident("prost")))
}

fn method_name(name: &str, field: &Field<'_>) -> Ident {
    // Those of every edition, since the user's is not known.
    #[rustfmt::skip]
    let is_keyword = matches!(name,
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
