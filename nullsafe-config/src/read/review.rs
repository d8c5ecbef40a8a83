//! Reading a tree into a twin, and finding every problem on the way.
//!
//! serde stops at its first error. So if it has one, each value is read again in a document of its
//! own. That finds them all, takes linear time, and sees through `flatten` and `with`.

use super::variable::settle;
use super::{unknown, ReadError, Reader, Refusal, Root};
use crate::__private::{Form, Map, Section, Shape};
use crate::node::{Key, Node, State, Table, Value};
use crate::path::{self, Step, Target};
use crate::place::Place;
use crate::problem::Findings;
use serde::de::DeserializeOwned;

/// The twin of all that can be read. The rest is marked in `tree`.
pub fn twin<P: DeserializeOwned>(
    tree: &mut Node,
    root: Root,
    findings: &mut Findings,
) -> Result<P, Refusal> {
    let mut review = Review { root, findings, steps: Vec::new(), reads_values: false };
    review.tree(tree);
    P::deserialize(Reader::Node(tree)).or_else(|_| {
        review.reads_values = true;
        review.tree(tree);
        // Nothing tells whether what it complains of is secret.
        P::deserialize(Reader::Node(tree)).map_err(|error| (tree.place, error.message(true).into()))
    })
}

struct Review<'r> {
    root: Root,
    findings: &'r mut Findings,
    steps: Vec<Step>,
    /// Without this, only keys are looked at.
    reads_values: bool,
}

impl Review<'_> {
    fn tree(&mut self, tree: &mut Node) {
        if let Value::Table(table) = &mut tree.value {
            self.section(self.root.section, table);
        }
    }

    fn node(&mut self, shape: Shape, node: &mut Node) {
        match (shape.form(), &mut node.value) {
            (Form::Section(section), Value::Table(table)) => self.section(section, table),
            (Form::Map(map), Value::Table(table)) => {
                table.iter_mut().for_each(|(key, node)| self.entry(map, key, node));
            }
            (Form::List(shape), Value::List(items)) => {
                for (index, item) in items.iter_mut().enumerate() {
                    self.steps.push(Step::Item(index));
                    self.node(shape, item);
                    self.steps.pop();
                    if item.state == State::Unread {
                        // It stays, so that the items after it keep their indexes.
                        let is_list = matches!(shape.form(), Form::List(_));
                        item.value =
                            if is_list { Value::List(Vec::new()) } else { Value::empty_table() };
                    }
                }
            }
            _ if self.reads_values && node.state == State::Given => {
                if let Err((place, error)) = settle(node, &|| self.read_alone(node)) {
                    self.refuse(node, place, error.message(path::is_secret(&self.steps)));
                }
            }
            _ => {}
        }
    }

    fn section(&mut self, section: &'static Section, table: &mut Table) {
        let depth = self.steps.len();
        for index in 0..table.len() {
            let Some((key, node)) = table.get_index_mut(index) else { continue };
            if node.state != State::Given {
                continue;
            }
            match section.find(&|name| name == &*key.text, &mut self.steps) {
                Target::Field(field) if field.aliases.is_empty() => self.node(field.shape, node),
                Target::Field(field) => {
                    let mut given: Vec<_> =
                        field.names().filter_map(|it| table.get_index_of(it)).collect();
                    given.sort_unstable();
                    given.dedup();
                    match given[..] {
                        [_] => self.node(field.shape, &mut table[index]),
                        _ => self.given_twice(table, &given),
                    }
                }
                Target::Entry(map) => self.entry(map, key, node),
                Target::Unknown => {
                    node.state = State::Skipped;
                    let notes = match section.denies_unknown {
                        true => &mut self.findings.problems,
                        false => &mut self.findings.warnings,
                    };
                    notes.add(node.place, || {
                        (path::unknown(&self.steps, &key.text), unknown::key(section, &key.text))
                    });
                }
            }
            self.steps.truncate(depth);
        }
    }

    /// `given` has the index of each name of one field.
    fn given_twice(&mut self, table: &mut Table, given: &[usize]) {
        let keys = given.iter().filter_map(|index| table.get_index(*index));
        let names: Vec<_> = keys.map(|(key, _)| &*key.text).collect();
        let message = format!("is given as both `{}`; remove one", names.join("` and `"));
        for index in given {
            table[*index].state = State::Unread;
        }
        let second = &mut table[given[1]];
        self.refuse(second, second.place, &message);
    }

    fn entry(&mut self, map: &'static Map, key: &Key, node: &mut Node) {
        if node.state != State::Given {
            return;
        }
        self.steps.push(Step::Entry(map, key.clone()));
        // A twin's map takes a null under any key that it can read.
        match self.reads_values.then(|| self.read_alone(&Node::default())) {
            Some(Err(error)) => {
                let message =
                    format!("invalid key: {}", error.message(path::is_secret(&self.steps)));
                self.refuse(node, node.place, &message);
            }
            _ => self.node(map.values, node),
        }
        self.steps.pop();
    }

    fn read_alone(&self, node: &Node) -> Result<(), ReadError> {
        (self.root.check)(Reader::Alone(&self.steps, node))
    }

    fn refuse(&mut self, node: &mut Node, place: Place, message: &str) {
        node.state = State::Unread;
        self.findings.problems.add(place, || (path::text(&self.steps), message.into()));
    }
}
