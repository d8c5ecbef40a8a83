//! Reading what the description covers: structs and enums that have twins, and their maps and lists.

use super::readings::typed_as;
use super::state::{wrong_type, Mode, Reader};
use super::tags::Tagged;
use crate::description::{Form, KeyType, Map, Section, Shape, Variant};
use crate::error::{ReadError, NOT_SECRET};
use crate::mistake::MistakeKind;
use crate::scalar::{boolean, number};
use crate::spelling::{in_lower_case, respell};
use crate::tree::{Key, Node, Place, State, Style, Table, Value};
use crate::way::{self, Step};
use std::sync::Arc;

impl Reader<'_> {
    pub fn top(&mut self, document: &Node) -> Node {
        let read = self.described(self.probe.section.form(), document);
        read.unwrap_or(Node { state: State::Incomplete, ..Node::default() })
    }

    /// The tree for serde, or `None` if `node` gives nothing.
    fn value(&mut self, shape: Shape, node: &Node) -> Option<Node> {
        match (shape.form(), &node.value) {
            _ if self.budget.excess.is_some() => None,
            (Form::Value, _) => self.single(node),
            (_, Value::Null) if matches!(shape, Shape::Optional(_)) => Some(node.clone()),
            (form, Value::Table(_)) => self.described(form, node),
            (Form::Struct(_) | Form::Enum(_) | Form::Map(_), Value::Null)
                if self.mode == Mode::Settings
                    && matches!(self.way.last(), Some(Step::Field(..))) =>
            {
                None
            }
            _ if shape.is_json() => self.json_leaf(node),
            (Form::List(_), Value::Empty) => None,
            (form, _) => self.described(form, node),
        }
    }

    fn described(&mut self, form: Form, node: &Node) -> Option<Node> {
        match (form, &node.value) {
            (Form::Struct(section), Value::Table(_) | Value::Empty) => {
                Some(self.fields(section, None, node))
            }
            (Form::Map(map), Value::Table(_) | Value::Empty) => Some(self.entries(map, node)),
            (Form::Enum(section), Value::Table(_) | Value::Empty) => self.variant(section, node),
            (Form::Enum(section), Value::Text(_)) if section.tag().is_none() => {
                self.variant(section, node)
            }
            (Form::List(shape), Value::List(_)) => Some(self.items(shape, node)),
            (Form::List(_), _) => Some(self.refuse(node, wrong_type("a list", node))),
            _ => Some(self.refuse(node, wrong_type("a table", node))),
        }
    }

    fn single(&mut self, node: &Node) -> Option<Node> {
        // Another variant than the one in force may have a secret of this name.
        if let Some(secret) = node.find(&|it| it.is_secret).filter(|_| !way::is_secret(&self.way)) {
            return Some(self.refuse(secret, ReadError::Broken(NOT_SECRET)));
        }
        if let Some(trusted) = self.on_trust(node) {
            return Some(trusted);
        }
        if let Value::Table(_) | Value::Empty = node.value {
            let below =
                if self.in_force.completes(&self.way, node) { self.value_in_force() } else { None };
            return self.twinless(node, below.as_ref());
        }
        let read = self.twinless(node, None)?;
        match &read.value {
            // Its type may take anything, and then the value in force says what it is.
            Value::Text(text)
                if node.style == Style::Variable && number(text).or(boolean(text)).is_some() =>
            {
                self.twinless(node, self.value_in_force().as_ref())
            }
            _ => Some(read),
        }
    }

    fn json_leaf(&mut self, node: &Node) -> Option<Node> {
        if let (Value::Text(_), Style::Variable) = (&node.value, node.style) {
            let below = self.value_in_force().unwrap_or_default();
            let expected = match below.value {
                Value::Bool(_) => "a boolean, as the value that it replaces is",
                Value::Integer(_) | Value::Float(_) => "a number, as the value that it replaces is",
                _ => "",
            };
            if !expected.is_empty() && typed_as(node, Some(&below)).is_none() {
                return Some(self.refuse(node, wrong_type(expected, node)));
            }
        }
        self.single(node)
    }

    /// Reads the table of a struct, or of one `variant`.
    fn fields(&mut self, section: &'static Section, variant: Option<usize>, node: &Node) -> Node {
        let mut table = Table::with_capacity(node.entries().len());
        // For each flattened field, its index and its share of the entries.
        let mut shares = Vec::<(usize, Table)>::new();
        for entry @ (key, part) in node.entries() {
            let is_key = |name: &str| *key.text == *name && !key.is_variable();
            let Some(index) = section.owner(variant, is_key) else {
                self.unknown_field(section, variant, entry);
                continue;
            };
            let field = &section.fields[index];
            if field.is_flattened {
                match shares.iter_mut().find(|(owner, _)| *owner == index) {
                    Some((_, share)) => _ = share.push(key.clone(), part.clone()),
                    None => shares.push((index, Table::from_iter([entry.clone()]))),
                }
            } else if field.aliases.is_empty() {
                self.field(section, index, key.clone(), part, &mut table);
            } else {
                self.aliased_field(section, index, node, entry, &mut table);
            }
        }
        for (index, share) in shares {
            let share = Node { style: node.style, ..share.at(node.place) };
            self.field(section, index, section.fields[index].key(), &share, &mut table);
        }
        table.at(node.place)
    }

    fn field(
        &mut self,
        section: &'static Section,
        index: usize,
        key: Key,
        node: &Node,
        table: &mut Table,
    ) {
        let shape = section.fields[index].shape;
        self.way.push(Step::Field(section, index));
        if !matches!(shape, Shape::Value) {
            self.budget.enter(&self.way, shape);
        }
        match self.value(shape, node) {
            Some(read) if read.is_empty_table() && shape.is_absent_when_empty() => {}
            Some(read) => _ = table.push(key, read),
            None => {}
        }
        self.way.pop();
    }

    fn aliased_field(
        &mut self,
        section: &'static Section,
        index: usize,
        holder: &Node,
        (key, node): &(Key, Node),
        table: &mut Table,
    ) {
        let field = &section.fields[index];
        let others = field.names().filter(|it| **it != *key.text);
        match others.filter_map(|it| holder.table()?.entry(it)).max_by_key(|(_, it)| it.place) {
            None => self.field(section, index, field.key(), node, table),
            // The last of them reports it.
            Some((_, other)) if other.place > node.place || table.get(field.name).is_some() => {}
            Some((other, _)) => {
                let kind = MistakeKind::Twice(Some([other.text.clone(), key.text.clone()]));
                table.push(
                    field.key(),
                    self.at(Step::Field(section, index), |it| it.report(node.place, kind)),
                );
            }
        }
    }

    fn unknown_field(
        &mut self,
        section: &'static Section,
        variant: Option<usize>,
        entry: &(Key, Node),
    ) {
        let key = &*entry.0.text;
        if self.mode == Mode::Body {
            // Only a value tells the keys of a flattened field that the twin lacks. A key of another variant,
            // or of a field that is read by another name, must not be passed over.
            let has_field = |it: &Section| {
                it.fields.iter().any(|it| it.name == key || it.written_as == Some(key))
            };
            if section.any_inline(&|it| it.read_only.contains(&key))
                || (!section.any_inline(&has_field)
                    && self.in_force.is_written(&self.way, &entry.0))
            {
                return;
            }
        }
        let names = || section.keys(variant).into_iter().map(String::from).collect();
        self.report_unknown(entry, section.denies_unknown, true, &names);
    }

    fn entries(&mut self, map: &'static Map, node: &Node) -> Node {
        let respelled;
        let mut entries = node.entries();
        if let (Some(table), true) =
            (node.table(), entries.iter().any(|(key, _)| key.is_variable()))
        {
            let lower = [self.in_force.below(&self.way), self.in_force.default(&self.way)];
            respelled = respell(table, &Vec::from_iter(lower.iter().flatten()));
            entries = respelled.entries();
        }
        let mut table = Table::with_capacity(entries.len());
        self.budget.spend(entries.len(), map.values);
        for (key, part) in entries {
            let (key, refusal) = match self.map_key(map, key) {
                Ok(key) => (key, None),
                Err(error) => (in_lower_case(key), Some(self.without_secrets(error))),
            };
            self.way.push(Step::Entry(map, key.clone()));
            // Two texts may be one key, as `1` and `01` are.
            let first = if map.keys == KeyType::String { None } else { table.get_mut(&key.text) };
            let read = match (refusal, first) {
                (Some(error), _) => Some(self.report(part.place, MistakeKind::Key(error))),
                (None, Some(first)) => {
                    *first = self.report(part.place, MistakeKind::Twice(None));
                    None
                }
                (None, None) if part.is_null() => Some(part.clone()),
                (None, None) => self.value(map.values, part),
            };
            self.way.pop();
            read.map(|read| table.push(key, read));
        }
        table.at(node.place)
    }

    fn items(&mut self, shape: Shape, node: &Node) -> Node {
        let mut list = Node { value: Value::Null, ..node.clone() };
        let mut items = Vec::with_capacity(node.items().len());
        self.budget.spend(node.items().len(), shape);
        for (index, item) in node.items().iter().enumerate() {
            self.way.push(Step::Item(index));
            let read =
                self.value(shape, item).or_else(|| self.value(shape, &Value::Null.at(item.place)));
            self.way.pop();
            let mut read = read.unwrap_or_default();
            // An item that cannot be read stays, so that those after it keep their indexes.
            if read.is_hidden() {
                match stand_in(shape) {
                    Some(value) => read.value = value,
                    None => list.state = State::Unreadable,
                }
            }
            items.push(read);
        }
        Node { value: Value::list(items), ..list }
    }

    fn variant(&mut self, section: &'static Section, node: &Node) -> Option<Node> {
        let Tagged { variant, tag, content } = match self.split(section, node) {
            Ok(tagged) => tagged,
            Err(instead) => return instead,
        };
        if self.leaves_as_it_is(section, variant, &content) {
            return None;
        }
        let content = self.without_nulls_of_left_variant(section, variant, content);
        self.way.push(Step::Variant(section, variant));
        let content = self.content(section, variant, &content);
        self.way.pop();
        Some(Node {
            state: content.state,
            ..section.variant_table(variant, &tag, content).at(node.place)
        })
    }

    fn content(&mut self, section: &'static Section, variant: usize, node: &Node) -> Node {
        let Variant { is_unit, is_other, .. } = section.variants[variant];
        let Some(index) = section.unnamed_field(variant) else {
            return match node.value {
                _ if is_other => Node::default(),
                Value::Null if is_unit => Node::default(),
                Value::Table(_) | Value::Empty => self.fields(section, Some(variant), node),
                _ => self.refuse(node, wrong_type("a table", node)),
            };
        };
        let shape = section.fields[index].shape;
        self.at(Step::Field(section, index), |this| {
            let read = this.value(shape, node).or_else(|| match shape.form() {
                Form::Value => this
                    .twinless(&this.value_in_force().filter(|it| it.style != Style::Lossy)?, None),
                _ => this.value(shape, &Value::Empty.at(node.place)),
            });
            read.unwrap_or_else(|| {
                this.report_missing(node.place, None, Vec::new());
                Node { state: State::Incomplete, ..Value::Null.at(node.place) }
            })
        })
    }
}

/// Something that a twin of this shape reads whatever its fields are.
fn stand_in(shape: Shape) -> Option<Value> {
    match (shape, shape.form()) {
        (Shape::Optional(_) | Shape::Json, _) => Some(Value::Null),
        (_, Form::Struct(_) | Form::Map(_)) => Some(Value::empty_table()),
        (_, Form::List(_)) => Some(Value::list(Vec::new())),
        (_, Form::Enum(section)) => {
            let variant = (0..section.variants.len())
                .find(|it| section.variants[*it].is_read && section.unnamed_field(*it).is_none())?;
            let content = Value::empty_table().at(Place::NOWHERE);
            Some(Value::Table(Arc::new(section.variant_table(variant, &Node::default(), content))))
        }
        (_, Form::Value) => None,
    }
}
