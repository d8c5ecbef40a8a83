//! TOML, from the events of `toml_parser`. The `toml` crate's own tree has other limits than ours, takes
//! memory before any can be checked, and does not keep how a number was written.

use super::text::{Lines, Rejection};
use crate::places::Counter;
use nullsafe_read::scalar::number;
use nullsafe_read::tree::{Key, Node, Place, Value, DEPTH_LIMIT, TOO_DEEP};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::mem;
use std::sync::Arc;
use toml_datetime::Datetime;
use toml_parser::decoder::{Encoding, ScalarKind};
use toml_parser::lexer::Token;
use toml_parser::parser::{self, EventReceiver, ValidateWhitespace};
use toml_parser::{ErrorSink, Expected, ParseError, Raw, Source, Span};

/// serde has no dates, so toml's `Datetime` is read and written as a table with this one key.
pub const DATETIME_KEY: &str = "$__toml_private_datetime";

pub fn parse(text: &str, counter: &Counter) -> Result<Node, Rejection> {
    let mut builder = Builder::new(text, counter, Value::empty_table(), 0);
    builder.run(parser::parse_document)?;
    builder.close_section();
    Ok(builder.top)
}

/// The TOML value that `text` is, if it is one. All of it is at `place`, `depth` levels down.
pub fn parse_value(text: &str, place: Place, depth: usize, counter: &Counter) -> Option<Node> {
    let mut builder =
        Builder::new(text.trim(), counter, Value::list(Vec::new()), depth.saturating_sub(1));
    builder.run(parser::parse_value).ok()?;
    let mut value = builder.open[0].node.items().first()?.clone();
    value.move_places(&|_| place);
    Some(value)
}

/// What a `Datetime` reads, if `text` is a date or a time.
pub fn datetime(text: &str, place: Place) -> Option<Node> {
    text.parse::<Datetime>().ok()?;
    Some(Value::entry(Key::new(DATETIME_KEY), Value::text(text).at(place)).at(place))
}

/// How a table or list came to be. One that was written in braces or brackets is closed, and has none.
#[derive(Clone, Copy, PartialEq)]
enum Definition {
    /// As `a` by `[a.b]`. It may still get a header of its own.
    OnTheWay,
    ByHeader,
    /// As `a` by `a.b = 1`.
    ByDottedKey,
    /// By `[[a]]`.
    AsListOfTables,
}

/// A table or list that is being filled.
struct Open {
    node: Node,
    depth: usize,
    /// The parts of the key whose value comes next.
    keys: Vec<Key>,
    line_of_key: usize,
}

struct Builder<'b> {
    text: &'b str,
    lines: Lines<'b>,
    counter: &'b Counter,
    made: BTreeMap<Place, Definition>,
    /// The document, without the table of the last header.
    top: Node,
    /// The way to that table.
    header: Vec<Key>,
    /// That table, and each inline table or array that is open in it.
    open: Vec<Open>,
    rejection: Option<Rejection>,
    /// Whether it refused to open a table or list, which the parser takes for an error of its own.
    has_stopped_parser: bool,
}

type Parser = fn(&[Token], &mut dyn EventReceiver, &mut dyn ErrorSink);

const DUPLICATE: &str = "is not valid TOML: duplicate key";

impl<'b> Builder<'b> {
    fn new(text: &'b str, counter: &'b Counter, top: Value, depth: usize) -> Self {
        let top = Open { node: top.at(counter.first), depth, keys: Vec::new(), line_of_key: 0 };
        Builder {
            text,
            lines: Lines::new(text),
            counter,
            made: BTreeMap::new(),
            top: Node::default(),
            header: Vec::new(),
            open: vec![top],
            rejection: None,
            has_stopped_parser: false,
        }
    }

    fn run(&mut self, parse: Parser) -> Result<(), Rejection> {
        let (text, source) = (self.text, Source::new(self.text));
        let mut error: Option<ParseError> = None;
        parse(&source.lex().into_vec(), &mut ValidateWhitespace::new(self, source), &mut error);
        let of_syntax = error.map(|error| {
            let span = error.unexpected().or(error.context());
            let line = span.map_or(0, |span| Lines::new(text).at(span.start()));
            Rejection::of_syntax("TOML", &description(&error), text, line)
        });
        // The parser goes on after an error, so either may only follow from the other.
        let first = match (self.rejection.take(), of_syntax) {
            (Some(own), Some(other))
                if other.line < own.line
                    || (other.line == own.line && !self.has_stopped_parser) =>
            {
                Some(other)
            }
            (own, other) => own.or(other),
        };
        first.map_or(Ok(()), Err)
    }

    /// Runs `work` on the line of `span`, unless the text was rejected. Tells whether all is well.
    fn on(
        &mut self,
        span: Span,
        work: impl FnOnce(&mut Self, usize) -> Result<(), &'static str>,
    ) -> bool {
        if self.rejection.is_none() {
            let line = self.lines.at(span.start());
            self.rejection = work(self, line).err().map(|why| Rejection::new(line, why));
        }
        self.rejection.is_none()
    }

    fn raw(&self, span: Span, encoding: Option<Encoding>) -> Raw<'b> {
        Raw::new_unchecked(
            self.text.get(span.start()..span.end()).unwrap_or_default(),
            encoding,
            span,
        )
    }

    fn innermost(&mut self) -> &mut Open {
        self.open.last_mut().expect("the table of the last header is never closed")
    }

    /// The line and the depth of the value that comes next. In a table it has the line of its key.
    fn next_value(&mut self, line: usize) -> Result<(usize, usize), &'static str> {
        let Open { depth, keys, line_of_key, .. } = self.innermost();
        match *depth + keys.len().max(1) {
            depth if depth > DEPTH_LIMIT => Err(TOO_DEEP),
            depth => Ok((if keys.is_empty() { line } else { *line_of_key }, depth)),
        }
    }

    fn open_value(&mut self, span: Span, value: Value) -> bool {
        let is_open = self.on(span, |this, line| {
            let (line, depth) = this.next_value(line)?;
            let node = value.at(this.counter.container(line)?);
            this.open.push(Open { node, depth, keys: Vec::new(), line_of_key: 0 });
            Ok(())
        });
        self.has_stopped_parser |= !is_open;
        is_open
    }

    fn close_value(&mut self, span: Span) {
        self.on(span, |this, _| match this.open.len() {
            1 => Ok(()),
            length => {
                let closed = this.open.swap_remove(length - 1);
                this.add(closed.node)
            }
        });
    }

    /// Puts `value` into the innermost list, or under the last key.
    fn add(&mut self, value: Node) -> Result<(), &'static str> {
        let Builder { open, made, counter, .. } = self;
        let Some(Open { node, keys, line_of_key, .. }) = open.last_mut() else { return Ok(()) };
        if let Value::List(items) = &mut node.value {
            Arc::make_mut(items).push(value);
            return Ok(());
        }
        let Some(last) = keys.pop() else { return Ok(()) };
        let mut holder = node;
        for key in keys.drain(..) {
            holder =
                table_under(holder, key, *line_of_key, Definition::ByDottedKey, made, counter)?;
            if !matches!(
                made.get(&holder.place),
                Some(Definition::ByDottedKey | Definition::OnTheWay)
            ) {
                return Err(DUPLICATE);
            }
        }
        let table =
            holder.table_mut().filter(|it| it.get(&last.text).is_none()).ok_or(DUPLICATE)?;
        table.push(last, value);
        Ok(())
    }

    /// Puts the table of the last header back in the document.
    fn close_section(&mut self) {
        let mut slot = Some(&mut self.top);
        for key in &self.header {
            slot = slot.and_then(|it| it.table_mut()?.get_mut(&key.text)).map(last_item_or_itself);
        }
        if let Some(slot) = slot {
            *slot = mem::take(&mut self.open[0].node);
        }
    }

    /// Takes the table of the header that was just read out of the document, so that its keys are
    /// added without a search for it.
    fn open_section(&mut self, line: usize, is_item: bool) -> Result<(), &'static str> {
        self.close_section();
        self.header = mem::take(&mut self.open[0].keys);
        let Builder { top, header, made, counter, open, .. } = self;
        let mut node = top;
        let mut depth = 0;
        for (index, key) in header.iter().enumerate() {
            let is_last = index + 1 == header.len();
            let how =
                if is_last && is_item { Definition::AsListOfTables } else { Definition::OnTheWay };
            node = table_under(node, key.clone(), line, how, made, counter)?;
            match (made.get_mut(&node.place), &mut node.value, is_last) {
                (Some(Definition::AsListOfTables), Value::List(items), true) if is_item => {
                    Arc::make_mut(items).push(Value::empty_table().at(counter.container(line)?));
                }
                (Some(how @ Definition::OnTheWay), _, true) if !is_item => {
                    *how = Definition::ByHeader
                }
                (Some(_), _, false) => {}
                _ => return Err(DUPLICATE),
            }
            depth += 1 + usize::from(node.table().is_none());
            node = last_item_or_itself(node);
        }
        open[0].node = mem::take(node);
        open[0].depth = depth;
        if depth > DEPTH_LIMIT {
            Err(TOO_DEEP)
        } else {
            Ok(())
        }
    }
}

/// What `holder` has under `key`. If it has nothing, a table or a list of tables is made.
fn table_under<'n>(
    holder: &'n mut Node,
    key: Key,
    line: usize,
    how: Definition,
    made: &mut BTreeMap<Place, Definition>,
    counter: &Counter,
) -> Result<&'n mut Node, &'static str> {
    let mut outcome = Ok(Place::NOWHERE);
    let node = holder.table_mut().ok_or(DUPLICATE)?.get_or_push(key, || {
        outcome = counter.container(line);
        let place = outcome.unwrap_or_default();
        made.insert(place, how);
        (if how == Definition::AsListOfTables {
            Value::list(Vec::new())
        } else {
            Value::empty_table()
        })
        .at(place)
    });
    outcome.map(|_| node)
}

/// A header goes on in the last table of a list.
fn last_item_or_itself(node: &mut Node) -> &mut Node {
    let Some(last) = node.items().len().checked_sub(1) else { return node };
    let Value::List(items) = &mut node.value else { unreachable!("it has items") };
    &mut Arc::make_mut(items)[last]
}

fn description(error: &ParseError) -> String {
    let expected = error.expected().unwrap_or_default().iter().map(|it| match it {
        Expected::Literal("\n") => "newline".into(),
        Expected::Literal(text) => format!("`{text}`"),
        Expected::Description(text) => text.to_string(),
        _ => "something else".into(),
    });
    match Vec::from_iter(expected).join(", ").as_str() {
        "" => error.description().into(),
        expected => format!("{}, expected {expected}", error.description()),
    }
}

impl EventReceiver for Builder<'_> {
    fn std_table_close(&mut self, span: Span, _: &mut dyn ErrorSink) {
        self.on(span, |this, line| this.open_section(line, false));
    }

    fn array_table_close(&mut self, span: Span, _: &mut dyn ErrorSink) {
        self.on(span, |this, line| this.open_section(line, true));
    }

    fn inline_table_open(&mut self, span: Span, _: &mut dyn ErrorSink) -> bool {
        self.open_value(span, Value::empty_table())
    }

    fn inline_table_close(&mut self, span: Span, _: &mut dyn ErrorSink) {
        self.close_value(span);
    }

    fn array_open(&mut self, span: Span, _: &mut dyn ErrorSink) -> bool {
        self.open_value(span, Value::list(Vec::new()))
    }

    fn array_close(&mut self, span: Span, _: &mut dyn ErrorSink) {
        self.close_value(span);
    }

    fn simple_key(&mut self, span: Span, encoding: Option<Encoding>, error: &mut dyn ErrorSink) {
        self.on(span, |this, line| {
            let mut key = Cow::Borrowed("");
            this.raw(span, encoding).decode_key(&mut key, error);
            let open = this.innermost();
            open.keys.push(Key::new(&key));
            open.line_of_key = line;
            if open.keys.len() > DEPTH_LIMIT {
                Err(TOO_DEEP)
            } else {
                Ok(())
            }
        });
    }

    fn scalar(&mut self, span: Span, encoding: Option<Encoding>, error: &mut dyn ErrorSink) {
        self.on(span, |this, line| {
            let (raw, mut text) = (this.raw(span, encoding), Cow::Borrowed(""));
            let kind = raw.decode_scalar(&mut text, error);
            let place = this.counter.value(this.next_value(line)?.0)?;
            this.add(match kind {
                ScalarKind::DateTime if text.parse::<Datetime>().is_err() => {
                    return Err("is not valid TOML: invalid date or time")
                }
                ScalarKind::String | ScalarKind::DateTime => Value::text(&text).at(place),
                ScalarKind::Boolean(value) => Value::Bool(value).spelled(raw.as_str(), place),
                ScalarKind::Float | ScalarKind::Integer(_) => {
                    let value = number(raw.as_str()).ok_or("is not valid TOML: invalid number")?;
                    value.spelled(raw.as_str(), place)
                }
            })
        });
    }
}
