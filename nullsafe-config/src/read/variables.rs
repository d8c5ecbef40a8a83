//! Making a tree out of variables.

use super::error::Kind;
use super::file::parse_value;
use super::spellings::{node_at, Keys, Spellings};
use super::variable::{settle, Variable};
use super::{unknown, Layer, Reader, Root};
use crate::__private::{Field, Form, Section, Shape};
use crate::node::{Key, Node, State, Value, DEPTH_LIMIT, TOO_DEEP};
use crate::path::{self, is_spelled, Step, Target};
use crate::place::Place;
use crate::problem::Findings;
use std::ffi::OsString;
use std::mem;
use std::sync::Arc;

const AMBIGUOUS: &str = "could mean several keys that are spelled alike; set it in a file";

/// The tree, and the names of its positions. It may take a table over from one of the `lower` layers.
pub fn tree(
    prefix: &str,
    mut pairs: Vec<(OsString, OsString)>,
    lower: &mut [Layer],
    root: Root,
    findings: &mut Findings,
) -> (Node, Vec<Arc<str>>) {
    let mut own_names = Vec::new();
    find_own_names(root.section, &mut Vec::new(), &mut own_names);
    let is_own = |name: &OsString| own_names.iter().any(|(own, _)| name == own);
    let has_prefix = |name: &OsString| name.as_encoded_bytes().starts_with(prefix.as_bytes());
    pairs.retain(|(name, _)| has_prefix(name) || is_own(name));
    // Of a name that is there twice, the last counts.
    pairs.reverse();
    pairs.sort_by(|one, other| one.0.cmp(&other.0));
    pairs.dedup_by(|one, other| one.0 == other.0);
    // `APP_DB` stays before `APP_DB__URL`, which changes it. Whether an empty one counts may depend
    // on the others, such as an enum's tag.
    pairs.sort_by_key(|(_, text)| text.is_empty());

    let mut builder = Builder {
        prefix,
        tree: Value::empty_table().at(Place::of_layer(lower.len())),
        names: vec![prefix.into()],
        first_prefixed: usize::MAX,
        spellings: Spellings::default(),
        lower,
        root,
        findings,
    };
    for (name, Setting { steps, shape, .. }) in &own_names {
        if let Some((_, text)) = pairs.iter().find(|(given, _)| given == name) {
            builder.names.push((*name).into());
            builder.give(&Setting { steps: steps.clone(), shape: *shape, inner: Vec::new() }, text);
        }
    }
    builder.first_prefixed = builder.names.len();
    for (name, text) in pairs.iter().filter(|(name, _)| has_prefix(name)) {
        builder.names.push(name.to_string_lossy().into());
        let place = builder.place();
        let Some(rest) = name.to_str().and_then(|name| name.strip_prefix(prefix)) else {
            builder
                .findings
                .problems
                .add(place, || (String::new(), "its name is not UTF-8".into()));
            continue;
        };
        if let Some(setting) = builder.resolve(rest, is_own(name)) {
            builder.give(&setting, text);
        }
    }
    (builder.tree, builder.names)
}

/// What a variable names.
struct Setting<'n> {
    steps: Vec<Step>,
    shape: Shape,
    /// The rest of its name, which leads into a single value.
    inner: Vec<&'n str>,
}

/// The fields that have `env = "…"`, outside maps and lists.
fn find_own_names(
    section: &'static Section,
    steps: &mut Vec<Step>,
    found: &mut Vec<(&'static str, Setting<'static>)>,
) {
    let is_this = |step: &Step| matches!(step, Step::Field(outer, _) if (outer.type_name)() == (section.type_name)());
    if steps.iter().any(is_this) {
        return;
    }
    let may_have_one =
        |it: &Field| it.is_read && (it.env.is_some() || !matches!(it.shape, Shape::Value));
    for (index, field) in section.fields.iter().enumerate().filter(|(_, it)| may_have_one(it)) {
        steps.push(Step::Field(section, index));
        if let Some(name) = field.env {
            found.push((
                name,
                Setting { steps: steps.clone(), shape: field.shape, inner: Vec::new() },
            ));
        }
        if let Form::Section(inner) = field.shape.form() {
            find_own_names(inner, steps, found);
        }
        steps.pop();
    }
}

struct Builder<'b> {
    prefix: &'b str,
    tree: Node,
    /// The last is the variable at hand.
    names: Vec<Arc<str>>,
    /// The positions before this one are the names that `env = "…"` gives.
    first_prefixed: usize,
    spellings: Spellings,
    lower: &'b mut [Layer],
    root: Root,
    findings: &'b mut Findings,
}

impl Builder<'_> {
    fn place(&self) -> Place {
        Place { layer: self.lower.len(), position: self.names.len() - 1 }
    }

    fn refuse(&mut self, steps: &[Step], message: &str) {
        let place = self.place();
        self.findings.problems.add(place, || (path::text(steps), message.into()));
    }

    /// `name` is without the prefix. One that `is_known` otherwise gets no warning.
    fn resolve<'n>(&mut self, name: &'n str, is_known: bool) -> Option<Setting<'n>> {
        let names: Vec<_> = name.splitn(DEPTH_LIMIT + 1, "__").collect();
        let mut rest = &names[..];
        let mut steps = Vec::new();
        let mut shape = Shape::Value;
        let mut form = Form::Section(self.root.section);
        while let [name, after @ ..] = rest {
            let target = match form {
                Form::Value if !rest.contains(&"") => break,
                _ if name.is_empty() => Target::Unknown,
                Form::Section(section) => section.find(&|it| is_spelled(it, name), &mut steps),
                Form::Map(map) => Target::Entry(map),
                Form::Value | Form::List(_) => Target::Unknown,
            };
            shape = match target {
                Target::Field(field) => field.shape,
                Target::Entry(map) => {
                    let keys = self.spellings.of_map(&steps, self.lower, &self.tree);
                    let Some(key) = keys.meant_by(name) else {
                        self.refuse(&steps, AMBIGUOUS);
                        return None;
                    };
                    steps.push(Step::Entry(map, key));
                    map.values
                }
                Target::Unknown if is_known => return None,
                Target::Unknown => {
                    let place = self.place();
                    self.findings.warnings.add(place, || {
                        let message = unknown::variable(self.prefix, &steps, form, rest);
                        (path::unknown(&steps, &rest.join(".").to_lowercase()), message)
                    });
                    return None;
                }
            };
            form = shape.form();
            rest = after;
        }
        if names.len() > DEPTH_LIMIT {
            self.refuse(&[], TOO_DEEP);
            return None;
        }
        Some(Setting { steps, shape, inner: rest.to_vec() })
    }

    fn give(&mut self, setting: &Setting<'_>, text: &OsString) {
        let place = self.place();
        let Some(mut node) = node_for(setting.shape, text, place) else { return };
        if !setting.inner.is_empty() {
            return self.give_inside(setting, node, text.is_empty());
        }
        let steps = &setting.steps;
        let check = self.root.check;
        let read = || check(Reader::Alone(steps, &node));
        if text.is_empty() && settle(&node, &read).is_err() {
            return;
        }
        // Another variable may make a table of it, after which nothing would look at it.
        if !matches!(setting.shape.form(), Form::Value)
            && !matches!(node.value, Value::Table(_) | Value::List(_))
        {
            if let Err((_, error)) = settle(&node, &read) {
                self.refuse(steps, error.message(path::is_secret(steps)));
                node.state = State::Unread;
            }
        }
        let slot = slot(&mut self.tree, steps, place);
        let earlier = mem::replace(slot, node);
        let is_of_alias = earlier.state == State::Given
            && earlier.place.layer == place.layer
            && (self.first_prefixed..place.position).contains(&earlier.place.position)
            && self.names[earlier.place.position].matches("__").count()
                >= self.names[place.position].matches("__").count();
        if is_of_alias {
            slot.state = State::Unread;
            let other = &self.names[earlier.place.position];
            self.refuse(steps, &format!("is also given as `{other}`; remove one"));
        }
    }

    /// Changes one key of the table of a single value.
    fn give_inside(&mut self, setting: &Setting<'_>, node: Node, is_empty: bool) {
        let place = self.place();
        let steps = &setting.steps;
        let is_own = node_at(&self.tree, steps).is_some();
        let holder = match is_own {
            true => Some(&mut self.tree),
            false => last_to_give(self.lower, steps),
        };
        let old = holder.and_then(|tree| node_at_mut(tree, steps));
        // It is changed in place, unless it may turn out not to be given.
        let mut table = match old {
            Some(old) if is_empty || !is_own => old.clone(),
            Some(old) => mem::take(old),
            None => Node::default(),
        };
        let had_table = into_table(&mut table, place);
        let is_clear = set_inside(&mut table, &setting.inner, node);
        if is_empty {
            match settle(&table, &|| (self.root.check)(Reader::Alone(steps, &table))) {
                Err((_, error)) if error.kind != Kind::MissingField || !had_table => return,
                _ => {}
            }
        }
        if !is_clear {
            table.state = State::Unread;
            self.refuse(steps, AMBIGUOUS);
        }
        // The lower layer's table is read only here, since the variables may have completed it.
        if had_table && !is_own {
            let old = last_to_give(self.lower, steps).and_then(|tree| node_at_mut(tree, steps));
            old.into_iter()
                .filter(|old| old.table().is_some())
                .for_each(|old| old.state = State::Skipped);
        }
        *slot(&mut self.tree, steps, place) = table;
    }
}

/// `None` if the variable is not given.
fn node_for(shape: Shape, text: &OsString, place: Place) -> Option<Node> {
    let Some(text) = text.to_str() else { return Some(Value::Broken("is not UTF-8").at(place)) };
    // A section, map or list is parsed at once, so that its keys are looked at as a file's are.
    let parts = match shape.form() {
        Form::Value => None,
        Form::List(_) if text.is_empty() => Some(Value::List(Vec::new()).at(place)),
        _ if shape.is_json() => parse_value(text, place).filter(|node| node.table().is_some()),
        _ if text.is_empty() => return None,
        _ => parse_value(text, place),
    };
    Some(parts.unwrap_or_else(|| Variable::node(text.into(), place)))
}

/// The tree of the last layer that gives the value at `steps`, unless a null has removed it since.
fn last_to_give<'l>(layers: &'l mut [Layer], steps: &[Step]) -> Option<&'l mut Node> {
    let is_null = |node: &Node| matches!(node.value, Value::Null);
    layers.iter_mut().rev().find_map(|layer| {
        let Layer::Tree(tree) = layer else { return None };
        let is_removed =
            (1..steps.len()).any(|end| node_at(tree, &steps[..end]).is_some_and(is_null));
        (is_removed || node_at(tree, steps).is_some()).then_some(tree)
    })
}

/// The key that `step` has in `node`, or would have.
fn key_in(node: &Node, step: &Step) -> Option<Key> {
    match step {
        Step::Entry(_, key) => Some(key.clone()),
        _ => step.field().filter(|field| !field.is_flattened).map(|field| {
            Key::new(field.aliases.iter().find(|it| node.get(it).is_some()).unwrap_or(&field.name))
        }),
    }
}

fn node_at_mut<'n>(tree: &'n mut Node, steps: &[Step]) -> Option<&'n mut Node> {
    steps.iter().try_fold(tree, |node, step| {
        let Some(key) = key_in(node, step) else { return Some(node) };
        let Value::Table(table) = &mut node.value else { return None };
        table.get_mut(&key)
    })
}

/// The node at `steps`, which is made if it is not there. Each table on the way is then from `place`.
fn slot<'n>(tree: &'n mut Node, steps: &[Step], place: Place) -> &'n mut Node {
    steps.iter().fold(tree, |node, step| {
        let Some(key) = key_in(node, step) else { return node };
        into_table(node, place);
        node.place = place;
        let Value::Table(table) = &mut node.value else { unreachable!("it was made a table") };
        table.entry(key).or_default()
    })
}

/// Makes `node` an empty table, unless it is a table or a variable that has one. Tells whether it was.
fn into_table(node: &mut Node, place: Place) -> bool {
    if let Value::Variable(variable) = &node.value {
        *node = parse_value(&variable.text, node.place).unwrap_or_default();
    }
    let was_table = node.table().is_some();
    if !was_table {
        *node = Value::empty_table().at(place);
    }
    was_table
}

/// Gives `false` if a name could mean several keys.
fn set_inside(node: &mut Node, names: &[&str], new: Node) -> bool {
    let [name, rest @ ..] = names else {
        *node = new;
        return true;
    };
    into_table(node, new.place);
    let Value::Table(table) = &mut node.value else { return false };
    let mut keys = Keys::default();
    let upper = name.to_uppercase();
    table.keys().filter(|key| is_spelled(&key.text, &upper)).for_each(|key| keys.add(key));
    let Some(key) = keys.meant_by(name) else { return false };
    // It goes last, so that serde finds what is wrong with the file's keys first.
    let mut inner = table.shift_remove(&key).unwrap_or_default();
    let is_clear = set_inside(&mut inner, rest, new);
    table.insert(key, inner);
    is_clear
}
