//! A place in a value, written for people and as a JSON pointer.

use crate::key;
use crate::step::Step;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Write};

#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Path {
    text: String,
    pointer: String,
    #[cfg(feature = "config")]
    pub(crate) checked: crate::__private::faults::CheckedLength,
}

impl Path {
    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn into_text(self) -> String {
        self.text
    }

    pub(crate) fn pointer(&self) -> &str {
        &self.pointer
    }

    /// The path of `steps`, which go from the value outwards, and then of `rest`. It is `None` if
    /// its text would be longer than `room`.
    pub(crate) fn new<'a>(
        steps: impl Iterator<Item = Step<'a>>,
        rest: &Path,
        room: usize,
    ) -> Option<Self> {
        let mut path = Path::default();
        let mut steps = steps.collect::<Vec<_>>();
        while let Some(step) = steps.pop() {
            match step {
                Step::Flattened(name) if steps.is_empty() && rest.text.is_empty() => {
                    path.push_text(name)
                }
                Step::None | Step::Flattened(_) => {}
                Step::Name(name) => path.push_name(name),
                Step::Index(index) => {
                    let digits = index.to_string();
                    path.push_bracketed(&digits, &digits);
                }
                Step::Key(key) => path.push_key(&within(room, format_args!("{key:?}"))?),
                Step::DisplayedKey(key) => match within(room, format_args!("{key:?}"))? {
                    debug if key::lists_fields(&debug) => {
                        path.push_displayed(&within(room, format_args!("{key}"))?)
                    }
                    debug => path.push_key(&debug),
                },
            }
            if path.text.len() > room {
                return None;
            }
        }
        match rest.text.as_str() {
            text if text.is_empty() || text.starts_with('[') => path.text.push_str(text),
            text => path.push_text(text),
        }
        #[cfg(feature = "config")]
        {
            path.checked.0 = path.pointer.len();
        }
        path.pointer.push_str(&rest.pointer);
        path.text.shrink_to_fit();
        path.pointer.shrink_to_fit();
        Some(path).filter(|path| path.text.len() <= room)
    }

    /// Reads a path as it is printed, or else as names between dots.
    pub(crate) fn read(text: &str) -> Self {
        Path::read_steps(text).unwrap_or_else(|| {
            let mut path = Path::default();
            text.split('.').for_each(|name| path.push_name(name));
            path
        })
    }

    fn read_steps(mut rest: &str) -> Option<Self> {
        let mut path = Path::default();
        while !rest.is_empty() {
            if rest.starts_with('[') {
                let (key, after) = key::split_bracketed(rest)?;
                path.push_bracketed(key, &key::on_the_wire(key));
                rest = after;
                continue;
            }
            let names = if path.text.is_empty() { rest } else { rest.strip_prefix('.')? };
            let (name, after) = names.split_at(names.find(['.', '[']).unwrap_or(names.len()));
            path.push_name(Some(name).filter(|name| !name.is_empty())?);
            rest = after;
        }
        Some(path)
    }

    fn push_name(&mut self, name: &str) {
        self.push_text(name);
        self.push_token(name);
    }

    fn push_text(&mut self, name: &str) {
        self.text.extend([if self.pointer.is_empty() { "" } else { "." }, name]);
    }

    fn push_key(&mut self, debug: &str) {
        let debug = key::only_field(debug);
        self.push_bracketed(debug, &key::on_the_wire(debug));
    }

    /// A path is printed, so a sender must not get a line break or an escape sequence into it.
    fn push_displayed(&mut self, key: &str) {
        let mut shown = String::with_capacity(key.len());
        for character in key.chars() {
            match character.is_control() {
                true => shown.extend(character.escape_debug()),
                false => shown.push(character),
            }
        }
        self.push_bracketed(&shown, key);
    }

    fn push_bracketed(&mut self, text: &str, token: &str) {
        self.text.extend(["[", text, "]"]);
        self.push_token(token);
    }

    fn push_token(&mut self, token: &str) {
        self.pointer.reserve(1 + token.len() + token.matches(['~', '/']).count());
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

/// Writes `text`, unless it is longer than `room`.
fn within(room: usize, text: fmt::Arguments<'_>) -> Option<String> {
    struct Limited(String, usize);

    impl Write for Limited {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.1 = self.1.checked_sub(text.len()).ok_or(fmt::Error)?;
            self.0.write_str(text)
        }
    }

    let mut written = Limited(String::new(), room);
    written.write_fmt(text).ok().map(|()| written.0)
}
