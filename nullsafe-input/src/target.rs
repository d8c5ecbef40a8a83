//! What is in force under a body: the value that it patches, and the defaults.

use crate::bounds::IsBody;
use nullsafe_read::defaults::Defaults;
use nullsafe_read::description::{Field, Form, Strategy};
use nullsafe_read::generated::{tree_of, Comparison};
use nullsafe_read::probe::Probe;
use nullsafe_read::reader::InForce;
use nullsafe_read::tree::{Key, Node, Place, Style, Value};
use nullsafe_read::way::{self, Step};
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet};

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

/// A single value for which the body gives a table, and that the target has too.
pub struct GivenValue {
    /// Where it is in the body.
    pub place: Place,
    /// With the indexes that the target has for the items on it.
    pub way: Vec<Step>,
    pub written: Node,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Patch,
    /// It takes nothing from the target, but must not reset a key that the client never saw.
    Put,
}

/// Why an item of the body stands for none of the target's.
#[derive(Clone, Copy)]
enum NoItem {
    IsNew,
    /// The target does not serialize the keys of its items, so it may be any of them.
    CannotTell,
}

/// For a value that is there. It looks at that only once the body may leave something out.
pub struct Target<'t, T> {
    pub value: &'t T,
    pub comparison: Comparison<T>,
    method: Method,
    body: &'t Node,
    defaults: OnlyDefaults,
    /// Its sections, variants and keys, in which each single value is `Value::Opaque`.
    outline: OnceCell<Node>,
    written: OnceCell<Node>,
    /// For the place of each keyed list in the body, what each of its items is in the target.
    indexes: RefCell<BTreeMap<Place, Vec<Result<usize, NoItem>>>>,
    /// The place of the value that the reader has just been told to complete.
    completing: Cell<Option<Place>>,
    pub given_values: RefCell<BTreeMap<Place, GivenValue>>,
    /// The places of those that turned out to hide a key.
    pub hiding: BTreeSet<Place>,
}

impl<'t, T: IsBody + Clone> Target<'t, T> {
    pub fn new(value: &'t T, comparison: Comparison<T>, method: Method, body: &'t Node) -> Self {
        Target {
            value,
            comparison,
            method,
            body,
            defaults: <OnlyDefaults as Default>::default(),
            outline: OnceCell::new(),
            written: OnceCell::new(),
            indexes: RefCell::default(),
            completing: Cell::new(None),
            given_values: RefCell::default(),
            hiding: BTreeSet::new(),
        }
    }

    /// As the whole serializes.
    pub fn written(&self) -> &Node {
        self.written.get_or_init(|| (self.comparison.write)(self.value))
    }

    fn outline(&self) -> &Node {
        self.outline.get_or_init(|| {
            let twin = self.value.clone().__nullsafe_into_twin();
            tree_of::<T>(&twin, None, Place::NOWHERE).unwrap_or_default()
        })
    }

    /// The way to the same value in the target. An item is there only if it has an old item's key.
    fn way_in_target(&self, way: &[Step]) -> Result<Vec<Step>, NoItem> {
        let mut found = Vec::with_capacity(way.len());
        let mut given = Some(self.body);
        for step in way {
            found.push(match (step, given) {
                (Step::Item(index), Some(list)) => {
                    let mut indexes = self.indexes.borrow_mut();
                    let old =
                        indexes.entry(list.place).or_insert_with(|| self.match_items(&found, list));
                    Step::Item(old.get(*index).copied().unwrap_or(Err(NoItem::IsNew))?)
                }
                (Step::Item(_), None) => return Err(NoItem::IsNew),
                _ => step.clone(),
            });
            given = given.and_then(|holder| match step {
                // The body may have left its tag out.
                Step::Variant(section, _) => section.content_in(holder),
                _ => step.find_in(holder),
            });
        }
        Ok(found)
    }

    /// The index in the target's list at `way` of each item of the body's.
    fn match_items(&self, way: &[Step], given: &Node) -> Vec<Result<usize, NoItem>> {
        let Some(field) = key_field(way) else { return Vec::new() };
        let probe = Probe::of::<T>();
        let only_key = |item: &Node| {
            let item = Value::entry(field.key(), field.find_in(item)?.clone()).at(item.place);
            probe.ask(way, Value::list(vec![item.clone()]).at(item.place)).ok().and(Some(item))
        };
        let items = |tree| way::find(way, tree).map_or(&[][..], Node::items);
        let old = Vec::from_iter(items(self.written()).iter().map(only_key));
        let count = old.len();
        let is_all_known = old.iter().flatten().count() == items(self.outline()).len();
        let unmatched = if is_all_known { NoItem::IsNew } else { NoItem::CannotTell };

        let all = old.into_iter().chain(given.items().iter().map(only_key));
        let all = all.map(|item| item.unwrap_or(Value::empty_table().at(Place::NOWHERE)));
        let firsts = probe.first_with_same_key(way, Value::list(all.collect()).at(given.place));
        firsts
            .iter()
            .skip(count)
            .map(|first| first.filter(|it| *it < count).ok_or(unmatched))
            .collect()
    }
}

impl<T: IsBody + Clone> InForce for Target<'_, T> {
    fn below(&self, way_in_body: &[Step]) -> Option<Node> {
        let completing = self.completing.take();
        if self.method == Method::Put && completing.is_none() {
            return None;
        }
        let way = match (self.way_in_target(way_in_body), self.method) {
            (Err(NoItem::CannotTell), Method::Patch) => {
                return Some(Node { style: Style::Lossy, ..Value::Opaque.at(Place::NOWHERE) })
            }
            (way, _) => way.ok()?,
        };
        let outline = way::find(&way, self.outline())?;
        if !matches!(outline.value, Value::Opaque) {
            return Some(outline.clone());
        }
        // Unless it was told to complete one, the reader asks only for a variant that has no content.
        let place = completing?;
        let mut written = match (way::find(&way, self.written()), self.method) {
            (Some(written), _) if !self.hiding.contains(&place) => {
                let value = GivenValue { place, way, written: written.clone() };
                self.given_values.borrow_mut().insert(place, value);
                return Some(written.clone()).filter(|_| self.method == Method::Patch);
            }
            (Some(written), _) => written.clone(),
            // The client sees none of this value, so to put it is to put all of it.
            (None, Method::Put) => return None,
            (None, Method::Patch) => outline.clone(),
        };
        written.mark_lossy();
        Some(written)
    }

    fn default(&self, way: &[Step]) -> Option<Node> {
        InForce::default(&self.defaults, way)
    }

    fn is_replaced(&self) -> bool {
        self.method == Method::Put
    }

    fn is_written(&self, way: &[Step], key: &Key) -> bool {
        let Ok(way) = self.way_in_target(way) else { return false };
        matches!(way::find(&way, self.written()), Some(holder) if holder.get(&key.text).is_some())
    }

    fn completes(&self, way: &[Step], node: &Node) -> bool {
        let is_replaced = matches!(last_field(way), Some(field) if replaces(field.strategy));
        self.completing.set(if is_replaced { None } else { Some(node.place) });
        !is_replaced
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
