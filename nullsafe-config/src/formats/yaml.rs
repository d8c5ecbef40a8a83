//! YAML, from the events of `saphyr-parser`, with its anchors, merge keys and tags.

use super::text::{Lines, Rejection, SIZE_LIMIT};
use crate::places::{Counter, Size};
use nullsafe_read::scalar::number;
use nullsafe_read::tree::{Key, Node, Place, Table, Value, DEPTH_LIMIT, TOO_DEEP};
use saphyr_parser::{Event, Parser, ScalarStyle, Tag};
use std::collections::BTreeMap;
use std::sync::Arc;

/// A top-level key that starts with `x-` is only a place for anchors, unless it `is_setting`.
pub fn parse(
    text: &str,
    counter: &Counter,
    is_setting: &dyn Fn(&str) -> bool,
) -> Result<Node, Rejection> {
    // The parser would take it for the end of the text.
    if let Some(offset) = text.find('\0') {
        return Err(Rejection::of_syntax(
            "YAML",
            "it has a NUL character",
            text,
            Lines::new(text).at(offset),
        ));
    }
    if text.len() > TOKEN_LIMIT / 5 && most_tokens(text) > TOKEN_LIMIT {
        return Err(Rejection::new(
            0,
            "has too many commas, colons, quotes and brackets to be read as YAML",
        ));
    }
    let mut builder =
        Builder { counter, open: Vec::new(), anchors: BTreeMap::new(), bytes: 0, top: None };
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| {
            // One message ends with a character of the input, which may start a secret.
            let why = error.info().split(": `").next().unwrap_or_default();
            Rejection::of_syntax("YAML", why, text, error.marker().line())
        })?;
        let line = span.start.line();
        builder.take(event, line).map_err(|why| Rejection::new(line, why))?;
    }
    let mut top = builder.top.unwrap_or_default();
    if let Some(table) = top.table_mut() {
        let entries = std::mem::take(table).into_entries().into_iter();
        *table = entries
            .filter(|(key, _)| !key.text.starts_with("x-") || is_setting(&key.text))
            .collect();
    }
    Ok(top)
}

/// Inside brackets, the parser may keep all of its tokens before it gives an event that we could count.
/// Each takes about 100 bytes.
const TOKEN_LIMIT: usize = 4_000_000;

/// No fewer than `text` has, if all of it is in brackets. A plain scalar counts with the mark after it.
fn most_tokens(text: &str) -> usize {
    let tokens = |byte| match byte {
        b':' => 5,
        b',' | b'?' | b'[' | b']' | b'{' | b'}' => 2,
        b'"' | b'\'' | b'&' | b'*' | b'!' | b'#' => 1,
        _ => 0,
    };
    text.bytes().map(tokens).sum()
}

/// A value, with what it counts for each time that an alias repeats it.
#[derive(Clone)]
struct Measured {
    node: Node,
    size: Size,
    bytes: usize,
    /// How many levels lie below it.
    height: usize,
}

/// A mapping or sequence that is being filled.
struct Open {
    /// Its size and bytes are those of the document before it.
    value: Measured,
    anchor: usize,
    variant: Option<Key>,
    /// The key whose value comes next, and its line. `None` in place of the key is `<<`.
    key: Option<(Option<Key>, usize)>,
    /// What each `<<` in it gave.
    merged: Vec<Node>,
}

struct Builder<'b> {
    counter: &'b Counter,
    open: Vec<Open>,
    anchors: BTreeMap<usize, Measured>,
    /// Those of all keys and scalars so far, with each alias written out.
    bytes: usize,
    top: Option<Node>,
}

type Outcome = Result<(), &'static str>;

const BAD_KEY: &str =
    "has a key that is a list or a table; put a value such as `{{ name }}` in quotes";

impl Builder<'_> {
    fn take(&mut self, event: Event<'_>, own_line: usize) -> Outcome {
        let holder = self.open.last();
        let wants_key =
            matches!(holder, Some(Open { value, key: None, .. }) if value.node.table().is_some());
        let line = holder.and_then(|it| it.key.as_ref()).map_or(own_line, |(_, line)| *line);
        match event {
            Event::Scalar(text, style, anchor, _) if wants_key => {
                if anchor != 0 {
                    let node = Value::text(&text).at(self.counter.value(line)?);
                    self.anchors
                        .insert(anchor, Measured { node, size: ONE, bytes: text.len(), height: 0 });
                }
                let is_merge = style == ScalarStyle::Plain && text == "<<";
                self.add_key(Some(&*text).filter(|_| !is_merge), line)
            }
            Event::Scalar(text, style, anchor, tag) => {
                let node = scalar(&text, style, tag.as_deref(), self.counter.value(line)?);
                self.bytes += text.len();
                self.finish(
                    Measured { node, size: ONE, bytes: text.len(), height: 0 },
                    variant(tag.as_deref()),
                    anchor,
                )
            }
            Event::Alias(anchor) => {
                let mut value =
                    self.anchors.get(&anchor).ok_or("has an alias inside its own anchor")?.clone();
                if wants_key {
                    return self.add_key(Some(value.node.text().ok_or(BAD_KEY)?), line);
                }
                self.counter.grow(value.size)?;
                self.bytes += value.bytes;
                value.node.place = self.counter.place(line);
                self.finish(value, None, 0)
            }
            Event::SequenceStart(..) | Event::MappingStart(..) if wants_key => Err(BAD_KEY),
            Event::SequenceStart(anchor, tag) => {
                self.start(Value::list(Vec::new()), anchor, tag.as_deref(), line)
            }
            Event::MappingStart(anchor, tag) => {
                self.start(Value::empty_table(), anchor, tag.as_deref(), line)
            }
            Event::SequenceEnd | Event::MappingEnd => self.end(),
            _ => Ok(()),
        }
    }

    fn add_key(&mut self, key: Option<&str>, line: usize) -> Outcome {
        self.bytes += key.map_or(0, str::len);
        if let Some(holder) = self.open.last_mut() {
            holder.key = Some((key.map(Key::new), line));
        }
        Ok(())
    }

    fn start(&mut self, value: Value, anchor: usize, tag: Option<&Tag>, line: usize) -> Outcome {
        if self.open.len() > DEPTH_LIMIT {
            return Err(TOO_DEEP);
        }
        let size = self.counter.size();
        let node = value.at(self.counter.container(line)?);
        let value = Measured { node, size, bytes: self.bytes, height: 0 };
        self.open.push(Open {
            value,
            anchor,
            variant: variant(tag),
            key: None,
            merged: Vec::new(),
        });
        Ok(())
    }

    fn end(&mut self) -> Outcome {
        let Some(Open { mut value, anchor, variant, merged, .. }) = self.open.pop() else {
            return Ok(());
        };
        if let Some(table) = value.node.table_mut() {
            merge_into(table, &merged)?;
        }
        let Size { values, containers } = self.counter.size();
        value.size = Size {
            values: values - value.size.values,
            containers: containers - value.size.containers,
        };
        value.bytes = self.bytes - value.bytes;
        self.finish(value, variant, anchor)
    }

    /// Puts a value that is complete into its holder.
    fn finish(&mut self, mut value: Measured, variant: Option<Key>, anchor: usize) -> Outcome {
        if let Some(name) = variant {
            let place = value.node.place;
            self.counter.grow(Size { values: 1, containers: 1 })?;
            value.size =
                Size { values: value.size.values + 1, containers: value.size.containers + 1 };
            value.node = Value::entry(name, value.node).at(place);
            value.height += 1;
        }
        if self.open.len() + value.height > DEPTH_LIMIT {
            return Err(TOO_DEEP);
        } else if self.bytes > SIZE_LIMIT {
            return Err("is larger than 16 MiB once its aliases are written out");
        }
        if anchor != 0 {
            self.anchors.insert(anchor, value.clone());
        }
        let Some(holder) = self.open.last_mut() else {
            // A `---` with nothing after it gives nothing, so nothing is lost by passing it over.
            if !matches!(value.node.value, Value::Empty) && self.top.replace(value.node).is_some() {
                return Err("has several documents; give each a file of its own");
            }
            return Ok(());
        };
        holder.value.height = holder.value.height.max(value.height + 1);
        match (&mut holder.value.node.value, holder.key.take()) {
            (Value::List(items), _) => Arc::make_mut(items).push(value.node),
            (Value::Table(table), Some((Some(key), _))) => {
                Arc::make_mut(table).insert(key, value.node)
            }
            _ => holder.merged.push(value.node),
        }
        Ok(())
    }
}

const ONE: Size = Size { values: 1, containers: 0 };

/// A mapping's own key wins, and then that of an earlier `<<`.
fn merge_into(table: &mut Table, merged: &[Node]) -> Outcome {
    for given in merged {
        let sources =
            if let Value::List(items) = &given.value { items } else { std::slice::from_ref(given) };
        for source in sources {
            for (key, node) in
                source.table().ok_or("has a `<<` whose value is no mapping")?.entries()
            {
                table.get_or_push(key.clone(), || node.clone());
            }
        }
    }
    Ok(())
}

/// The name in a tag such as `!Syslog`.
fn variant(tag: Option<&Tag>) -> Option<Key> {
    tag.filter(|tag| tag.handle == "!" && !tag.suffix.is_empty()).map(|tag| Key::new(&tag.suffix))
}

/// What YAML 1.2's core schema makes of a scalar.
fn scalar(text: &str, style: ScalarStyle, tag: Option<&Tag>, place: Place) -> Node {
    let is_text = match tag {
        Some(tag) if tag.is_yaml_core_schema() => {
            !["int", "float", "bool", "null"].contains(&&*tag.suffix)
        }
        Some(_) if variant(tag).is_none() => true,
        _ => style != ScalarStyle::Plain,
    };
    let is_numeric = |text: &str| {
        let digits = text.trim_start_matches(['-', '+', '.']);
        digits.starts_with(|it: char| it.is_ascii_digit())
            && !text.contains('_')
            && !text.starts_with("0b")
    };
    let value = match text {
        _ if is_text => None,
        "" => return Value::Empty.at(place),
        "~" | "null" | "Null" | "NULL" => return Value::Null.at(place),
        "true" | "True" | "TRUE" => Some(Value::Bool(true)),
        "false" | "False" | "FALSE" => Some(Value::Bool(false)),
        ".inf" | ".Inf" | ".INF" | "+.inf" | "+.Inf" | "+.INF" => Some(Value::Float(f64::INFINITY)),
        "-.inf" | "-.Inf" | "-.INF" => Some(Value::Float(f64::NEG_INFINITY)),
        ".nan" | ".NaN" | ".NAN" => Some(Value::Float(f64::NAN)),
        _ if is_numeric(text) => number(text),
        _ => None,
    };
    value.map_or_else(|| Value::text(text).at(place), |value| value.spelled(text, place))
}
