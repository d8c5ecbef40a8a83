//! What is in force under a body: the value that it patches, and the defaults.

use crate::bounds::{IsBody, IsPatched};
use nullsafe_read::defaults::Defaults;
use nullsafe_read::description::{Field, Form, Strategy};
use nullsafe_read::generated::tree_of;
use nullsafe_read::reader::InForce;
use nullsafe_read::serializer::to_tree;
use nullsafe_read::tree::{Node, Place, Value};
use nullsafe_read::way::{self, Step};
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{BTreeSet, HashMap};

/// For a new value. A field's default tells the variant of an enum with a twin, and nothing else.
#[derive(Default)]
pub struct OnlyDefaults(Defaults);

impl InForce for OnlyDefaults {
    fn default(&self, way: &[Step]) -> Option<Node> {
        self.0.at(way).filter(|_| matches!(form_at(way), Some(Form::Enum(_))))
    }

    fn completes(&self, _: &[Step], _: &Node) -> bool {
        false
    }
}

/// A single value that the body gives in part, and that the target has too.
#[derive(Clone)]
pub struct Completed {
    /// Where it is in the body.
    pub place: Place,
    pub way_in_body: Vec<Step>,
    /// The same, with the indexes that the target has for the items on it.
    pub way: Vec<Step>,
    /// `None` if the target does not serialize it.
    pub written: Option<Node>,
}

/// For a patch. It looks at the target only once the body leaves something out.
pub struct Target<'t, T> {
    pub value: &'t T,
    body: &'t Node,
    defaults: OnlyDefaults,
    /// Its sections, variants and keys, in which each single value is `Value::Opaque`.
    outline: OnceCell<Node>,
    written: OnceCell<Node>,
    /// For the place of each keyed list in the body, the index in the target of each key.
    indexes: RefCell<HashMap<u32, HashMap<String, usize>>>,
    /// The place of the value that the reader has just been told to complete.
    completing: Cell<Option<Place>>,
    /// Each is here once for each time that the reader came to it.
    pub completed: RefCell<Vec<Completed>>,
    not_to_complete: BTreeSet<Place>,
}

impl<'t, T: IsBody + IsPatched> Target<'t, T> {
    pub fn new(value: &'t T, body: &'t Node) -> Self {
        Target {
            value,
            body,
            defaults: <OnlyDefaults as Default>::default(),
            outline: OnceCell::new(),
            written: OnceCell::new(),
            indexes: RefCell::default(),
            completing: Cell::new(None),
            completed: RefCell::default(),
            not_to_complete: BTreeSet::new(),
        }
    }

    pub fn take_nothing_from(&mut self, values: &[Completed]) {
        self.not_to_complete.extend(values.iter().map(|value| value.place));
    }

    /// As the whole serializes.
    pub fn written(&self) -> &Node {
        self.written.get_or_init(|| to_tree(self.value, Place::NOWHERE))
    }

    fn outline(&self) -> &Node {
        self.outline.get_or_init(|| {
            let twin = self.value.clone().__nullsafe_into_twin();
            tree_of::<T>(&twin, None, Place::NOWHERE).unwrap_or_default()
        })
    }

    /// The way to the same value in the target. An item is there only if it has an old item's key.
    fn way_in_target(&self, way: &[Step]) -> Option<Vec<Step>> {
        let mut found = Vec::with_capacity(way.len());
        let mut given = Some(self.body);
        for step in way {
            found.push(match step {
                Step::Item(index) => Step::Item(self.old_index(&found, given?, *index)?),
                _ => step.clone(),
            });
            given = given.and_then(|holder| match step {
                // The body may have left its tag out.
                Step::Variant(section, _) => section.content_in(holder),
                _ => step.find_in(holder),
            });
        }
        Some(found)
    }

    /// The index in the target's list at `way` of the item with the key of the body's item `index`.
    fn old_index(&self, way: &[Step], given: &Node, index: usize) -> Option<usize> {
        let key = key_field(way)?;
        let mut indexes = self.indexes.borrow_mut();
        let indexes = indexes.entry(given.place.0).or_insert_with(|| {
            let old = way::find(way, self.written()).map_or(&[][..], Node::items);
            // Of several with one key, the first is patched.
            let keys = old.iter().enumerate().rev();
            keys.filter_map(|(index, item)| Some((identity(key.find_in(item)?)?, index))).collect()
        });
        indexes.get(&identity(key.find_in(given.items().get(index)?)?)?).copied()
    }
}

impl<T: IsBody + IsPatched> InForce for Target<'_, T> {
    fn below(&self, way_in_body: &[Step]) -> Option<Node> {
        let completing = self.completing.take();
        let way = self.way_in_target(way_in_body)?;
        let outline = way::find(&way, self.outline())?;
        if !matches!(outline.value, Value::Opaque) {
            return Some(outline.clone());
        }
        // Unless it was told to complete one, the reader asks only for a variant that has no content.
        let written = way::find(&way, self.written()).cloned();
        let place = completing?;
        let value =
            Completed { place, way_in_body: way_in_body.to_vec(), way, written: written.clone() };
        self.completed.borrow_mut().push(value);
        written
    }

    fn default(&self, way: &[Step]) -> Option<Node> {
        InForce::default(&self.defaults, way)
    }

    fn completes(&self, way: &[Step], node: &Node) -> bool {
        let is_replaced = matches!(last_field(way), Some(field) if replaces(field.strategy));
        let completes = !is_replaced && !self.not_to_complete.contains(&node.place);
        self.completing.set(if completes { Some(node.place) } else { None });
        completes
    }
}

fn last_field(way: &[Step]) -> Option<&'static Field> {
    way.iter().rev().find_map(Step::field)
}

fn replaces(strategy: Strategy) -> bool {
    match strategy {
        Strategy::Replace => true,
        Strategy::ByKey(values) => replaces(*values),
        _ => false,
    }
}

/// What is at the end of `way`, unless that is the top or lies inside a single value.
fn form_at(way: &[Step]) -> Option<Form> {
    let (last, before) = way.split_last()?;
    match (last, last.field()) {
        (_, Some(field)) => Some(field.shape.form()),
        (Step::Entry(map, _), _) => Some(map.values.form()),
        (Step::Item(_), _) => match form_at(before)? {
            Form::List(items) => Some(items.form()),
            _ => None,
        },
        _ => None,
    }
}

/// The field that identifies the items of the list at the end of `way`.
pub fn key_field(way: &[Step]) -> Option<&'static Field> {
    let name = last_field(way)?.item_key?;
    let Form::List(items) = form_at(way)? else { return None };
    let Form::Struct(section) = items.form() else { return None };
    section.fields.iter().find(|field| field.member.unwrap_or(field.name) == name)
}

/// Text that two keys share if they are the same. A null is no key.
fn identity(key: &Node) -> Option<String> {
    let part = |node| identity(node).unwrap_or_default();
    Some(match &key.value {
        Value::Bool(value) => value.to_string(),
        Value::Integer(number) => number.to_string(),
        Value::Unsigned(number) => number.to_string(),
        Value::Text(text) => format!("{text:?}"),
        Value::List(items) => format!("{:?}", Vec::from_iter(items.iter().map(part))),
        Value::Table(table) => {
            let entries = table.entries().iter().map(|(key, node)| (&key.text, part(node)));
            format!("{:?}", BTreeSet::from_iter(entries))
        }
        _ => return None,
    })
}
