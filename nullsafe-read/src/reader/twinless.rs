//! Reading a single value, of which the description says nothing.

use super::questions::{may_be_tag, no_name, Keyed, TableUse};
use super::state::{Mode, Reader};
use crate::error::{Asked, ReadError};
use crate::mistake::MistakeKind;
use crate::scalar::looks_like_an_array;
use crate::spelling::{in_any_case, is_key_of, respell};
use crate::tree::{Key, Node, State, Style, Table, Value};
use crate::way::{Holder, Step};
use std::sync::Arc;

impl Reader<'_> {
    /// `None` if it gives nothing. What a table leaves out comes from `below`.
    pub fn twinless(&mut self, node: &Node, below: Option<&Node>) -> Option<Node> {
        match &node.value {
            Value::Table(_) | Value::Empty => self.twinless_table(node, below),
            Value::List(_) => Some(self.twinless_list(node)),
            _ => Some(self.scalar(node, below)),
        }
    }

    fn scalar(&mut self, node: &Node, below: Option<&Node>) -> Node {
        let error = match self.choose(node, below) {
            Ok(reading) => return reading,
            Err(error) => error,
        };
        let Some(text) = node.text().filter(|_| node.style == Style::Variable) else {
            return self.refuse(node, error);
        };
        // serde would fill a struct from a list too, field by field.
        let takes_list = !self.ask_about(Value::list(Vec::new())).is_err_and(|it| it.is_of_type());
        if !takes_list || matches!(self.table_use(), TableUse::Keys(_) | TableUse::Variants(_)) {
            return self.refuse(node, error);
        }
        if looks_like_an_array(text) {
            let why = r#"is not a TOML array; write `["a", "b"]` with its quotes, or `a,b`"#;
            return self.refuse(node, ReadError::Broken(why));
        }
        let item = |it: &str| Node { style: Style::Plain, ..Value::text(it.trim()).at(node.place) };
        self.twinless_list(&Value::list(text.split(',').map(item).collect()).at(node.place))
    }

    /// Reads what is no scalar as one: as its text if it has any, and else to get its type's error.
    fn as_scalar(&mut self, node: &Node) -> Node {
        let text = node.text().map(|text| Value::text(text).at(node.place));
        let node = text.as_ref().unwrap_or(node);
        self.choose(node, None).unwrap_or_else(|error| self.refuse(node, error))
    }

    fn twinless_list(&mut self, node: &Node) -> Node {
        match self.ask_about(Value::list(Vec::new())) {
            Err(error) if error.is_of_type() => return self.as_scalar(node),
            Ok(()) if self.ask_about(Value::empty_table()).is_err_and(|it| it.is_of_type()) => {}
            _ => return self.as_one_piece(node, None),
        }
        let mut items = Vec::with_capacity(node.items().len());
        for (index, item) in node.items().iter().enumerate() {
            items.push(self.at(Step::Item(index), |this| {
                this.twinless(item, None)
                    .unwrap_or_else(|| this.scalar(&Value::Null.at(item.place), None))
            }));
        }
        let state = items.iter().map(|it| it.state).max().unwrap_or_default();
        self.checked(Node { state, ..Value::list(items).at(node.place) })
    }

    /// Asks about a value whose parts were read, since its type may have a rule for them together.
    fn checked(&mut self, node: Node) -> Node {
        if node.is_hidden() {
            return node;
        }
        match self.ask(node.clone()) {
            Ok(()) => node,
            Err(error) => self.refuse(&node, error),
        }
    }

    fn twinless_table(&mut self, node: &Node, below: Option<&Node>) -> Option<Node> {
        if let (
            Style::Leading,
            Some(Node { value: Value::Opaque, style: Style::Plain, state: State::Sound, .. }),
        ) = (node.style, below)
        {
            let why =
                "cannot be changed key by key over a `layer`, unless the twin derives `Serialize`";
            return Some(self.refuse(node, ReadError::Broken(why)));
        }
        match (self.table_use(), &node.value) {
            (TableUse::Keys(asked), _) => self.keyed(node, below, asked),
            (_, Value::Empty) => None,
            (TableUse::Variants(names), _) => self.twinless_variant(node, below, names),
            (TableUse::OnePiece, _) => Some(self.as_one_piece(node, below)),
            (TableUse::None, _) => Some(self.as_scalar(node)),
        }
    }

    fn twinless_variant(
        &mut self,
        node: &Node,
        below: Option<&Node>,
        names: Vec<&'static str>,
    ) -> Option<Node> {
        let is_left = |(key, it): &&(Key, Node)| {
            it.is_null() && below.is_some_and(|it| it.get(&key.text).is_some())
        };
        let entries: Vec<_> = node.entries().iter().filter(|it| !is_left(it)).collect();
        let (key, content) = match (&entries[..], node.entries(), below) {
            ([entry], ..) => entry,
            ([], [entry], _) => entry,
            (_, [], Some(below)) if !below.is_null() && below.style != Style::Lossy => {
                return self.twinless(below, None)
            }
            _ => return Some(self.refuse(node, ReadError::NotOneVariant(names))),
        };
        let name = match self.mode {
            Mode::Settings if !names.contains(&&*key.text) => {
                in_any_case(key, names.iter().copied())
            }
            _ => names.iter().copied().find(|name| **name == *key.text),
        };
        let Some(name) = name else {
            return Some(
                self.report(content.place, MistakeKind::Value(ReadError::UnknownVariant(names))),
            );
        };
        // TOML has no null, so an empty table names a unit variant.
        let is_empty =
            matches!(content.value, Value::Empty) || content.table().is_some_and(Table::is_empty);
        if is_empty && self.ask_about(Value::text(name)).is_ok() {
            return Some(Value::text(name).at(node.place));
        }
        let below = below.and_then(|it| it.get(name));
        let step = Step::Member(Key::new(name), Holder::Other);
        let content = self.at(step, |this| this.twinless(content, below))?;
        Some(Node { state: content.state, ..Value::entry(Key::new(name), content).at(node.place) })
    }

    fn keyed(&mut self, node: &Node, below: Option<&Node>, asked: Option<Asked>) -> Option<Node> {
        let in_force = below.cloned().unwrap_or_default();
        let mut keyed = Keyed {
            place: node.place,
            names: if let Some(Asked::Struct(names)) = asked { Some(names) } else { None },
            is_map: false,
            given: match node.table() {
                Some(table) if table.entries().iter().any(|(key, _)| key.is_variable()) => {
                    respell(table, &[&in_force]).into_entries()
                }
                _ => node.entries().to_vec(),
            },
            below: in_force.entries().to_vec(),
            in_force,
            read: Table::default(),
            required: Arc::default(),
            missing: None,
        };
        keyed.is_map =
            self.ask_about(Value::empty_table()).is_ok() && self.is_read(&keyed, &Key::new("\0"));
        self.add_unwritten_keys(&mut keyed);
        let count = keyed.given.len();
        let answer = self.read_required(&mut keyed, asked);
        if let (Err(ReadError::Own(_)), None) = (&answer, keyed.names) {
            // A flattened untagged enum, for one.
            let mut all = keyed.read.at(node.place);
            for rest in [keyed.below, keyed.given] {
                all.absorb(Node { style: Style::Leading, ..Table::from_iter(rest).at(node.place) });
            }
            return Some(self.as_one_piece(&all, None));
        }
        self.read_entries(&mut keyed, false);
        let gives_nothing = node.style == Style::Leading && keyed.given.len() == count;
        self.read_entries(&mut keyed, true);
        let missing = keyed.missing;
        // A key may only be hidden by a missing tag, unless the type has named its keys.
        let are_all_seen = missing.is_none() || keyed.names.is_some();
        self.pass_over_rest(&mut keyed, missing.is_none());
        if gives_nothing && are_all_seen {
            return None;
        }
        let mut state =
            keyed.read.entries().iter().map(|(_, it)| it.state).max().unwrap_or_default();
        let lacking = if missing.is_some() { self.missing_keys(&keyed) } else { Vec::new() };
        for name in lacking {
            let choices = match self.at(keyed.step(&Key::new(name)), |it| it.ask_about(no_name())) {
                Err(ReadError::UnknownVariant(names))
                    if keyed.names.is_none_or(|all| may_be_tag(name, all)) =>
                {
                    names
                }
                _ => Vec::new(),
            };
            self.report_missing(node.place, Some(name), choices);
            state = state.max(State::Incomplete);
        }
        Some(self.checked(Node { state, ..keyed.read.at(node.place) }))
    }

    /// Reads the entries that serde misses, until it misses none or one cannot be had. Gives its last answer.
    fn read_required(&mut self, keyed: &mut Keyed, asked: Option<Asked>) -> Result<(), ReadError> {
        loop {
            keyed.missing = None;
            let name = match self.ask_about(Value::Table(keyed.required.clone())) {
                Err(ReadError::MissingField(name)) => name,
                answer => return answer,
            };
            keyed.missing = Some(name);
            // A tag that takes any name does not show that it is read, so it goes by its key.
            if let Some(index) = keyed.given.iter().position(|(key, _)| is_key_of(key, name)) {
                let (_, node) = keyed.given.remove(index);
                self.read_entry(keyed, Key::new(name), &node, false);
            } else if keyed.read.get(name).is_none() {
                self.read_entries(keyed, false);
            }
            match (keyed.read.get(name), keyed.in_force.get(name).cloned()) {
                (Some(new), Some(old))
                    if new.text() != old.text() && self.is_tag(keyed, name, asked) =>
                {
                    // Another variant keeps only the keys that are read whatever the tag is.
                    let below = std::mem::take(&mut keyed.below);
                    let (kept, left): (Vec<_>, _) =
                        below.into_iter().partition(|(key, _)| self.is_read(keyed, key));
                    let left = Table::from_iter(left);
                    keyed.given.retain(|(key, it)| !it.is_null() || left.get(&key.text).is_none());
                    keyed.in_force = Table::from_iter(kept.clone()).at(old.place);
                    keyed.below = kept;
                }
                (Some(_), _) => {}
                (None, Some(old)) => self.read_entry(keyed, Key::new(name), &old, true),
                (None, None) => self.read_entries(keyed, true),
            }
            match keyed.read.get(name) {
                Some(node) if !node.is_hidden() && keyed.required.get(name).is_none() => {
                    Arc::make_mut(&mut keyed.required).push(Key::new(name), node.clone());
                }
                _ => return Err(ReadError::MissingField(name)),
            }
        }
    }

    /// Reads each entry that serde looks at by now: those of the document, or those from below.
    fn read_entries(&mut self, keyed: &mut Keyed, is_below: bool) {
        let mut rest = Vec::new();
        for (key, node) in
            std::mem::take(if is_below { &mut keyed.below } else { &mut keyed.given })
        {
            if is_below && keyed.read.get(&key.text).is_some() {
                continue;
            }
            match self.spelled_key(keyed, &key) {
                Some(key) => self.read_entry(keyed, key, &node, is_below),
                None => rest.push((key, node)),
            }
        }
        *(if is_below { &mut keyed.below } else { &mut keyed.given }) = rest;
    }

    fn read_entry(&mut self, keyed: &mut Keyed, key: Key, node: &Node, is_below: bool) {
        self.way.push(keyed.step(&key));
        let below = keyed.in_force.get(&key.text).filter(|_| !is_below);
        let read = if node.state == State::Unreadable {
            Some(node.clone())
        } else if node.style == Style::Lossy {
            Some(self.require_lossy(keyed, node))
        } else if keyed.is_map
            && node.is_null()
            && below.is_some()
            && self.ask(node.clone()).is_err()
        {
            // As in a merge patch, the null removes the entry.
            keyed.below.retain(|(other, _)| other.text != key.text);
            None
        } else {
            self.twinless(node, below)
        };
        if let Some(mut read) = read {
            let name = match keyed.is_map || read.is_hidden() {
                true => None,
                false => self.probe.ask(&self.way, read.clone()).ok().flatten(),
            };
            let name = name.map_or(key.clone(), Key::new);
            if let (Some(below), false) =
                (keyed.in_force.get(&name.text), is_below || name.text == key.text)
            {
                // Only now is it known which value in force this alias stands for.
                read = self.twinless(&read_again(node, &read), Some(below)).unwrap_or(read);
            }
            match keyed.read.get_mut(&name.text) {
                Some(_) if is_below => {}
                Some(first) => {
                    let step = Step::Member(name.clone(), Holder::Other);
                    self.way.splice(self.way.len() - 1.., [step]);
                    *first = self.report(node.place.max(first.place), MistakeKind::Twice(None));
                }
                None => _ = keyed.read.push(name, read),
            }
        }
        self.way.pop();
    }
}

/// What to read again over another value: a table as it was written, and anything else as it was read.
fn read_again(written: &Node, read: &Node) -> Node {
    if written.table().is_some() {
        written.clone()
    } else {
        read.clone()
    }
}
