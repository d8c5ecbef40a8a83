//! A place in a value, written for people and as a JSON pointer.

use crate::step::Step;
use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Path {
    text: String,
    pointer: String,
}

impl Path {
    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn pointer(&self) -> &str {
        &self.pointer
    }

    pub(crate) fn from_inside_out<'a>(steps: impl Iterator<Item = Step<'a>>) -> Self {
        let mut path = Path::default();
        steps.collect::<Vec<_>>().into_iter().rev().for_each(|step| path.push(step));
        path
    }

    pub(crate) fn push(&mut self, step: Step<'_>) {
        match step {
            Step::None => {}
            Step::Name(name) => {
                let dot = if self.pointer.is_empty() { "" } else { "." };
                self.extend(&[dot, name], name);
            }
            Step::Index(index) => {
                let digits = index.to_string();
                self.extend(&["[", &digits, "]"], &digits);
            }
            Step::Key(key) => {
                let debug = alloc::format!("{key:?}");
                self.extend(&["[", &debug, "]"], &key_on_the_wire(&debug));
            }
        }
    }

    fn extend(&mut self, text: &[&str], token: &str) {
        self.text.extend(text.iter().copied());
        self.pointer.push('/');
        for character in token.chars() {
            match character {
                '~' => self.pointer.push_str("~0"),
                '/' => self.pointer.push_str("~1"),
                _ => self.pointer.push(character),
            }
        }
    }
}

/// What a serializer writes for a key that `Debug` wrote as `debug`.
///
/// `Debug` is all that is known of a key, so this undoes what it adds to strings, characters and
/// newtypes around them.
fn key_on_the_wire(debug: &str) -> Cow<'_, str> {
    let mut inner = debug;
    while let Some((name, rest)) = inner.split_once('(') {
        let is_name = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        match rest.strip_suffix(')') {
            Some(rest) if is_name => inner = rest,
            _ => break,
        }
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
    let mut text = String::new();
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
    use super::key_on_the_wire;
    use alloc::format;

    #[test]
    fn a_string_key_comes_back_from_its_debug_text() {
        for key in ["", "a\"b", "a\\n", "\n\t\r\0", "'", "f(x)", "e\u{301}\u{7f}", "a, b"] {
            assert_eq!(key_on_the_wire(&format!("{key:?}")), key);
            assert_eq!(key_on_the_wire(&format!("Id({key:?})")), key);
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
            assert_eq!(key_on_the_wire(debug), wire);
        }
    }
}
