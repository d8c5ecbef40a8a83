//! Reading a single value, of which the description says nothing.

use super::questions::TableUse;
use super::state::{Mode, Reader};
use crate::error::ReadError;
use crate::mistake::MistakeKind;
use crate::scalar::looks_like_an_array;
use crate::spelling::in_any_case;
use crate::tree::{Key, Node, State, Style, Value};
use crate::way::{Holder, Step};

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
        // A number that is too large must not pass as a list of one text.
        let (Some(text), Style::Variable, false) = (node.text(), node.style, self.is_free_form())
        else {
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
    pub fn checked(&mut self, node: Node) -> Node {
        if node.is_hidden() {
            return node;
        }
        match self.ask(node.clone()) {
            Ok(()) => node,
            Err(error) => self.refuse_table(node, error),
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
            (TableUse::Keys(asked), _) => self.key_by_key(node, below, asked),
            (_, Value::Empty) => None,
            (TableUse::Variants(names), _) => self.twinless_variant(node, below, names),
            (TableUse::OnePiece, _) => {
                Some(self.as_one_piece(node, below.filter(|_| !self.in_force.is_replaced())))
            }
            (TableUse::None, _) => Some(self.as_scalar(node)),
        }
    }

    fn twinless_variant(
        &mut self,
        node: &Node,
        below: Option<&Node>,
        names: Vec<&'static str>,
    ) -> Option<Node> {
        let held = below.map_or(&[][..], Node::entries);
        let is_left = |(key, it): &&(Key, Node)| {
            it.is_null() && held.iter().any(|(held, _)| held.text == key.text)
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
        let is_empty = matches!(content.value, Value::Empty) || content.is_empty_table();
        if is_empty && self.ask_about(Value::text(name)).is_ok() {
            return Some(Value::text(name).at(node.place));
        }
        let without_content = |tag| {
            Value::entry(Key::typed("", tag), Value::Bool(true).at(node.place)).at(node.place)
        };
        let below =
            held.iter().find(|(key, _)| self.is_same_variant([name, &key.text], &without_content));
        let below = below.map(|(_, content)| content);
        let step = Step::Member(Key::new(name), Holder::Other);
        let content = self.at(step, |this| this.twinless(content, below))?;
        Some(Node { state: content.state, ..Value::entry(Key::new(name), content).at(node.place) })
    }
}
