//! Writing a map's key, of which only the `Debug` text and perhaps the `Display` text are known.

use alloc::borrow::Cow;
use alloc::string::String;

/// Whether `debug` has a `Name { field: … }` outside its string and character literals.
pub(crate) fn lists_fields(debug: &str) -> bool {
    outside_literals(debug).any(|(index, character)| {
        let name = debug[..index].strip_suffix(' ').filter(|_| character == '{');
        name.is_some_and(|name| name.ends_with(is_in_name))
    })
}

/// The `"ada"` of `UserId { id: "ada" }`, through any newtypes and further such structs.
pub(crate) fn only_field(mut debug: &str) -> &str {
    while lists_fields(debug) {
        let field = || inside(debug, " { ", " }")?.split_once(": ").map(|(_, value)| value);
        match inside(debug, "(", ")").or_else(field) {
            Some(inner) if is_one_value(inner) => debug = inner,
            _ => break,
        }
    }
    debug
}

/// Splits `[key]rest` into the key and the rest.
pub(crate) fn split_bracketed(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0_isize;
    let (end, _) = outside_literals(text).find(|&(_, character)| {
        depth += isize::from(character == '[') - isize::from(character == ']');
        depth == 0
    })?;
    (end > 1).then(|| (&text[1..end], &text[end + 1..]))
}

/// What is between `open` and `close` after a name.
fn inside<'a>(debug: &'a str, open: &str, close: &str) -> Option<&'a str> {
    let rest = debug.strip_prefix(is_in_name)?.trim_start_matches(is_in_name);
    rest.strip_prefix(open)?.strip_suffix(close)
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn is_one_value(debug: &str) -> bool {
    let mut depth = 0_isize;
    outside_literals(debug).all(|(_, character)| {
        depth += isize::from("([{".contains(character)) - isize::from(")]}".contains(character));
        depth > 0 || character != ','
    })
}

fn outside_literals(debug: &str) -> impl Iterator<Item = (usize, char)> + '_ {
    let mut quote = None;
    let mut is_escaped = false;
    debug.char_indices().filter(move |&(_, character)| {
        let was_outside = quote.is_none();
        match quote {
            None if matches!(character, '"' | '\'') => quote = Some(character),
            Some(open) if character == open && !is_escaped => quote = None,
            _ => {}
        }
        is_escaped = character == '\\' && !is_escaped;
        was_outside
    })
}

/// What a serializer writes for a key that `Debug` wrote as `debug`.
///
/// This undoes what `Debug` adds to strings, characters and
/// newtypes around them.
pub(crate) fn on_the_wire(debug: &str) -> Cow<'_, str> {
    let mut inner = debug;
    while let Some(rest) = inside(inner, "(", ")") {
        inner = rest;
    }
    match unquote(inner) {
        Some(text) => Cow::Owned(text),
        None if inner.contains(',') => Cow::Borrowed(debug),
        None => Cow::Borrowed(inner),
    }
}

/// The text of one string or character literal.
fn unquote(literal: &str) -> Option<String> {
    let quote = literal.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let mut rest = literal[1..].strip_suffix(quote)?.chars();
    let mut text = String::with_capacity(literal.len());
    while let Some(character) = rest.next() {
        text.push(match character {
            '\\' => match rest.next()? {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                '0' => '\0',
                'u' => {
                    let (hex, after) = rest.as_str().strip_prefix('{')?.split_once('}')?;
                    rest = after.chars();
                    char::from_u32(u32::from_str_radix(hex, 16).ok()?)?
                }
                escaped @ ('\\' | '"' | '\'') => escaped,
                _ => return None,
            },
            _ if character == quote => return None,
            _ => character,
        });
    }
    Some(text)
}

#[cfg(test)]
mod tests {
    use super::{lists_fields, on_the_wire, only_field};
    use alloc::format;

    #[test]
    fn a_string_key_comes_back_from_its_debug_text() {
        for key in ["", "a\"b", "a\\n", "\n\t\r\0", "'", "f(x)", "e\u{301}\u{7f}", "a, b"] {
            assert_eq!(on_the_wire(&format!("{key:?}")), key);
            assert_eq!(on_the_wire(&format!("Id({key:?})")), key);
        }
    }

    #[test]
    fn other_keys_lose_only_quotes_and_newtypes() {
        let keys = [
            ("'\\''", "'"),
            ("-7", "-7"),
            ("Outer(Id(7))", "7"),
            ("East", "East"),
            ("(1, 2)", "(1, 2)"),
            ("Pair(\"a\", \"b\")", "Pair(\"a\", \"b\")"),
        ];
        for (debug, wire) in keys {
            assert_eq!(on_the_wire(debug), wire);
        }
    }

    #[test]
    fn a_struct_with_one_field_gives_that_field() {
        let keys = [
            ("UserId { id: \"a, b }\" }", "\"a, b }\""),
            ("Outer(UserId { id: Inner { n: 7 } })", "7"),
            ("Cell { at: (1, 2) }", "(1, 2)"),
            ("Point { x: 1, y: 2 }", "Point { x: 1, y: 2 }"),
        ];
        for (debug, field) in keys {
            assert_eq!((lists_fields(debug), only_field(debug)), (true, field));
        }
        for debug in ["\"Id { a: 1 }\"", "Id(\"\\\" A { b: 1 }\")", "{1, 2}", "'{'"] {
            assert!(!lists_fields(debug), "{debug}");
        }
    }
}
