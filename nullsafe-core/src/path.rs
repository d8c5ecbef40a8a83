//! A place in a value. This is the only code that writes one, for people or as a JSON pointer.

use crate::key;
use crate::step::Step;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Write};

/// A list of segments, and how it is written.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Path {
    /// The text of each segment, joined. A string for each would take ten times the memory.
    joined: String,
    /// Where each segment ends in `joined`, and whether it is written in brackets.
    ends: Vec<(u32, bool)>,
    text: String,
    pointer: String,
}

/// One part of a `Path`.
#[derive(Clone, Copy)]
pub struct Segment<'p> {
    /// A name, a key or an index, without quotes or escapes.
    pub text: &'p str,
    /// Whether it is a key or an index, and not a name.
    pub is_bracketed: bool,
}

impl Path {
    /// As in `pools["eu"].size`.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The same, without a copy.
    pub fn into_text(self) -> String {
        self.text
    }

    /// As in `/pools/eu/size`.
    pub fn pointer(&self) -> &str {
        &self.pointer
    }

    /// From the top inwards.
    pub fn segments(&self) -> impl ExactSizeIterator<Item = Segment<'_>> {
        let mut start = 0;
        self.ends.iter().map(move |&(end, is_bracketed)| {
            let text = &self.joined[start..end as usize];
            start = end as usize;
            Segment { text, is_bracketed }
        })
    }

    /// The path of `steps`, which go from the value outwards, and then of `rest`. It is `None` if
    /// its text would be longer than `room`.
    pub fn new<'a>(
        steps: impl Iterator<Item = Step<'a>>,
        rest: &Path,
        room: usize,
    ) -> Option<Self> {
        let mut path = Path::default();
        let mut steps = steps.collect::<Vec<_>>();
        while let Some(step) = steps.pop() {
            match step {
                Step::Flattened(name) if steps.is_empty() && rest.text.is_empty() => {
                    path.write_name(name)
                }
                Step::None | Step::Flattened(_) => {}
                Step::Name(name) => path.push_name(name),
                Step::Index(index) => path.push_bare_key(&index.to_string()),
                Step::Key(key) => path.push_debug_key(&within(room, format_args!("{key:?}"))?),
                Step::DisplayedKey(key) => match within(room, format_args!("{key:?}"))? {
                    debug if key::lists_fields(&debug) => {
                        path.push_bare_key(&within(room, format_args!("{key}"))?)
                    }
                    debug => path.push_debug_key(&debug),
                },
            }
            if path.text.len() > room {
                return None;
            }
        }
        match rest.text.as_str() {
            text if text.is_empty() || text.starts_with('[') => path.text.push_str(text),
            text => path.write_name(text),
        }
        rest.segments().for_each(|segment| path.add(segment));
        for text in [&mut path.text, &mut path.pointer, &mut path.joined] {
            text.shrink_to_fit();
        }
        path.ends.shrink_to_fit();
        Some(path).filter(|path| path.text.len() <= room)
    }

    /// Reads a path as it is printed, or else as names between dots.
    pub fn read(text: &str) -> Self {
        Path::read_printed(text).unwrap_or_else(|| {
            let mut path = Path::default();
            text.split('.').for_each(|name| path.push_name(name));
            path
        })
    }

    /// Reads a path that is exactly as one is printed.
    pub fn read_printed(mut rest: &str) -> Option<Self> {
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

    /// Adds `.name`.
    pub fn push_name(&mut self, name: &str) {
        self.write_name(name);
        self.add(Segment { text: name, is_bracketed: false });
    }

    /// Adds `["key"]`.
    #[cfg(feature = "read")]
    pub fn push_quoted_key(&mut self, key: &str) {
        self.push_bracketed(&alloc::format!("{key:?}"), key);
    }

    /// Adds `[key]`. A path is printed, so a sender must not get a line break or an escape sequence
    /// into it.
    pub fn push_bare_key(&mut self, key: &str) {
        let mut shown = String::with_capacity(key.len());
        for character in key.chars() {
            match character.is_control() {
                true => shown.extend(character.escape_debug()),
                false => shown.push(character),
            }
        }
        self.push_bracketed(&shown, key);
    }

    fn push_debug_key(&mut self, debug: &str) {
        let debug = key::only_field(debug);
        self.push_bracketed(debug, &key::on_the_wire(debug));
    }

    fn push_bracketed(&mut self, shown: &str, key: &str) {
        make_room(&mut self.text, shown.len() + 2);
        self.text.extend(["[", shown, "]"]);
        self.add(Segment { text: key, is_bracketed: true });
    }

    fn write_name(&mut self, name: &str) {
        make_room(&mut self.text, name.len() + 1);
        self.text.extend([if self.ends.is_empty() { "" } else { "." }, name]);
    }

    /// Adds `segment` to all but the text.
    fn add(&mut self, segment: Segment<'_>) {
        make_room(&mut self.joined, segment.text.len());
        self.joined.push_str(segment.text);
        self.ends.extend(self.joined.len().try_into().map(|end| (end, segment.is_bracketed)));
        let escapes = segment.text.bytes().filter(|byte| matches!(byte, b'~' | b'/')).count();
        make_room(&mut self.pointer, 1 + segment.text.len() + escapes);
        self.pointer.push('/');
        for character in segment.text.chars() {
            match character {
                '~' => self.pointer.push_str("~0"),
                '/' => self.pointer.push_str("~1"),
                _ => self.pointer.push(character),
            }
        }
    }
}

/// `reserve`, but a text that a huge key has made long grows by a megabyte, and does not double.
fn make_room(text: &mut String, more: usize) {
    if text.capacity() - text.len() < more {
        text.reserve_exact(more + text.len().clamp(8, 1 << 20));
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
