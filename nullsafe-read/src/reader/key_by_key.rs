//! Reading a struct, a map or a tagged enum that has no twin, over the value in force.

use super::open_table::OpenTable;
use super::questions::{may_be_tag, no_name};
use super::state::Reader;
use crate::error::{Asked, ReadError};
use crate::mistake::MistakeKind;
use crate::spelling::{in_lower_case, is_key_of, respell};
use crate::tree::{Key, Node, State, Style, Table, Value};
use crate::way::{Holder, Step};
use std::mem;
use std::sync::Arc;

/// How many of the keys that were read are compared with an unknown one.
const SUGGESTION_LIMIT: usize = 64;

impl Reader<'_> {
    pub fn key_by_key(
        &mut self,
        node: &Node,
        below: Option<&Node>,
        asked: Option<Asked>,
    ) -> Option<Node> {
        let in_force = below.cloned().unwrap_or_default();
        let mut table = OpenTable {
            place: node.place,
            asked,
            given: match node.table() {
                Some(table) if table.entries().iter().any(|(key, _)| key.is_variable()) => {
                    respell(table, &[&in_force]).into_entries()
                }
                _ => node.entries().to_vec(),
            },
            below: in_force.entries().to_vec(),
            in_force,
            ..OpenTable::default()
        };
        table.is_map =
            self.ask_about(Value::empty_table()).is_ok() && self.is_read(&table, &Key::new("\0"));
        let count = table.given.len();

        self.add_unwritten_keys(&mut table);
        let answer = self.read_required(&mut table);
        let is_whole_so_far = table.lacking.is_empty() && state_of(&table.read) == State::Sound;
        if let (Err(ReadError::Own(_)), None, true) = (&answer, table.names(), is_whole_so_far) {
            // A flattened untagged enum, for one.
            let mut all = table.read.at(node.place);
            for rest in [table.below, table.given] {
                all.absorb(Node { style: Style::Leading, ..Table::from_iter(rest).at(node.place) });
            }
            return Some(self.as_one_piece(&all, None));
        }
        // Now that a tag is known, so are the keys of its variant.
        self.add_unwritten_keys(&mut table);
        self.read_entries(&mut table, false);
        let gives_nothing = node.style == Style::Leading && table.given.len() == count;
        self.read_entries(&mut table, true);
        // A key may only be hidden by a missing tag, unless the type has named its keys.
        let are_all_seen = answer.is_ok() || table.names().is_some();
        self.pass_over_rest(&mut table, are_all_seen);
        if gives_nothing && are_all_seen {
            return None;
        }
        if let Some(refusal) = self.refuse_unnamed_loss(&table, node) {
            return Some(refusal);
        }

        let mut state = state_of(&table.read);
        if state == State::Sound && table.lacking.is_empty() {
            table.lacking.extend(self.swallowed_missing_key(&table));
        }
        for name in mem::take(&mut table.lacking) {
            let choices = match self.ask_under(&table, &Key::new(name), no_name().at(node.place)) {
                Err(ReadError::UnknownVariant(names))
                    if table.names().is_none_or(|all| may_be_tag(name, all)) =>
                {
                    names
                }
                _ => Vec::new(),
            };
            self.report_missing(node.place, Some(name), choices);
            state = state.max(State::Incomplete);
        }
        Some(self.checked(Node { state, ..table.read.at(node.place) }))
    }

    /// Reads the entries that serde misses, until it misses none or one cannot be had. Gives its last answer.
    fn read_required(&mut self, table: &mut OpenTable) -> Result<(), ReadError> {
        loop {
            table.missing = None;
            let name = match self.ask_about(Value::Table(table.required.clone())) {
                Err(ReadError::MissingField(name)) if table.required.get(name).is_none() => name,
                Err(error @ ReadError::Own(_)) if table.names().is_none() => {
                    self.read_flattened_variant(table).ok_or(error)?;
                    continue;
                }
                answer => return answer,
            };
            table.missing = Some(name);
            // A tag that takes any name does not show that it is read, so it goes by its key.
            if let Some(index) = table.given.iter().position(|(key, _)| is_key_of(key, name)) {
                let (_, node) = table.given.remove(index);
                self.read_entry(table, Key::new(name), &node, false);
            } else if table.read.get(name).is_none() {
                self.read_entries(table, false);
            }
            match (table.read.get(name).cloned(), table.in_force.get(name).cloned()) {
                (Some(new), Some(old)) if self.changes_variant(table, name, [&new, &old]) => {
                    self.leave_variant(table)
                }
                (Some(_), _) => {}
                (None, Some(old)) => self.read_entry(table, Key::new(name), &old, true),
                (None, None) => self.read_entries(table, true),
            }
            let node = match table.read.get(name) {
                Some(node) if !node.is_hidden() => node.clone(),
                read => {
                    table.lacking.extend(Some(name).filter(|_| read.is_none()));
                    self.stand_in_for_key(name, &table.required)
                        .ok_or(ReadError::MissingField(name))?
                }
            };
            Arc::make_mut(&mut table.required).push(Key::new(name), node);
        }
    }

    /// A flattened enum that is tagged externally misses no key by name. It takes the first that is one of
    /// its variants, so keys that something looks at are required one by one, the document's first.
    fn read_flattened_variant(&mut self, table: &mut OpenTable) -> Option<()> {
        let given =
            table.given.iter().filter(|(_, node)| !node.is_null()).map(|it| (it.clone(), false));
        let below = table.below.iter().map(|it| (it.clone(), true));
        let read = table.read.entries().iter().map(|it| (it.clone(), true));
        let ((key, node), is_below) = Vec::from_iter(given.chain(read).chain(below))
            .into_iter()
            .find(|((key, node), _)| {
                let key = in_lower_case(key);
                table.required.get(&key.text).is_none()
                    && !matches!(
                        self.ask_under(table, &key, Value::Opaque.at(node.place)),
                        Err(ReadError::Own(_))
                    )
            })?;
        table.given.retain(|(other, _)| is_below || other.text != key.text);
        let key = in_lower_case(&key);
        if table.read.get(&key.text).is_none() {
            self.read_entry(table, key.clone(), &node, is_below);
        }
        let read = table.read.get(&key.text).filter(|it| !it.is_hidden())?.clone();
        Arc::make_mut(&mut table.required).push(key, read);
        if table.below.clone().iter().any(|(key, _)| !self.is_read(table, key)) {
            self.leave_variant(table);
        }
        Some(())
    }

    fn changes_variant(&mut self, table: &OpenTable, key: &str, [new, old]: [&Node; 2]) -> bool {
        if new.text() == old.text() || !self.is_tag(table, key) {
            return false;
        }
        // A binary format may give a tagged enum as a list: its tag, and then its fields or its content.
        let names = [new, old].map(|tag| tag.text().unwrap_or_default());
        let list = |items: &[Value]| {
            let items = items.iter().map(|item| item.clone().at(new.place)).collect();
            Node { style: Style::Compact, ..Value::list(items).at(new.place) }
        };
        let (internal, adjacent) = (|tag| list(&[tag]), |tag| list(&[tag, Value::Bool(true)]));
        !self.is_same_variant(names, &internal) && !self.is_same_variant(names, &adjacent)
    }

    /// Another variant keeps only the keys that are read whatever the tag is. A merge patch has a null for
    /// each of the others, also in the content of an adjacently tagged enum.
    fn leave_variant(&mut self, table: &mut OpenTable) {
        let (kept, left): (Vec<_>, _) =
            mem::take(&mut table.below).into_iter().partition(|(key, _)| self.is_read(table, key));
        let left = Table::from_iter(left);
        table.given.retain(|(key, it)| !it.is_null() || left.get(&key.text).is_none());
        for (key, content) in &mut table.given {
            if let Some(left) = left.get(&key.text) {
                *content =
                    content.with_only(|key, it| !it.is_null() || left.get(&key.text).is_none());
            }
        }
        table.in_force = Table::from_iter(kept.clone()).at(table.in_force.place);
        table.below = kept;
    }

    /// Reads each entry that serde looks at by now: those of the document, or those from below.
    fn read_entries(&mut self, table: &mut OpenTable, is_below: bool) {
        let mut rest = Vec::new();
        let has_typed_keys = table.is_map && self.key_of_twinless_map(&Key::new("\0")).is_err();
        for (key, node) in mem::take(if is_below { &mut table.below } else { &mut table.given }) {
            if is_below && table.read.get(&key.text).is_some() {
                continue;
            }
            match self.spelled_key(table, &key) {
                Some(key) if has_typed_keys => match self.key_of_twinless_map(&key) {
                    Ok(key) => self.read_entry(table, key, &node, is_below),
                    Err(error) => {
                        let kind = MistakeKind::Key(self.without_secrets(error));
                        let refused = self.at(table.step(&key), |it| it.report(node.place, kind));
                        table.read.push(key, refused);
                    }
                },
                Some(key) => self.read_entry(table, key, &node, is_below),
                None => rest.push((key, node)),
            }
        }
        *(if is_below { &mut table.below } else { &mut table.given }) = rest;
    }

    fn read_entry(&mut self, table: &mut OpenTable, key: Key, node: &Node, is_below: bool) {
        let below = table.in_force.get(&key.text).filter(|_| !is_below);
        let is_patched = table.in_force.table().is_some() && !self.in_force.is_replaced();
        let may_remove = table.is_map && node.is_null() && !is_below && is_patched;
        if may_remove && self.ask_under(table, &key, node.clone()).is_err() {
            // As in a merge patch, the null removes the entry.
            return table.below.retain(|(other, _)| other.text != key.text);
        }
        self.way.push(table.step(&key));
        let read = match (node.state, node.style) {
            (State::Unreadable, _) => Some(node.clone()),
            (_, Style::Lossy) => self.require_lossy(table, node),
            _ => self.twinless(node, below),
        };
        if let Some(mut read) = read {
            let name = match table.is_map || read.is_hidden() {
                true => None,
                false => self.probe.ask(&self.way, read.clone()).ok().flatten(),
            };
            let name = name.map_or(key.clone(), Key::new);
            if let (Some(below), false) =
                (table.in_force.get(&name.text), is_below || name.text == key.text)
            {
                // Only now is it known which value in force this alias stands for.
                let again = if node.table().is_some() { node } else { &read };
                read = self.twinless(again, Some(below)).unwrap_or(read);
            }
            match table.read.get_mut(&name.text) {
                Some(_) if is_below => {}
                Some(first) => {
                    let holder = if table.is_map { Holder::Map } else { Holder::Other };
                    self.way.splice(self.way.len() - 1.., [Step::Member(name, holder)]);
                    *first = self.report(node.place.max(first.place), MistakeKind::Twice(None));
                }
                None => _ = table.read.push(name, read),
            }
        }
        self.way.pop();
    }

    /// Reports the entries that serde does not look at. Unless they `are_all_seen`, a later layer's tag may
    /// still show what they are, and they stay in the table instead.
    fn pass_over_rest(&mut self, table: &mut OpenTable, are_all_seen: bool) {
        let below =
            mem::take(&mut table.below).into_iter().filter(|(_, it)| it.style != Style::Serialized);
        for entry in mem::take(&mut table.given).into_iter().chain(below) {
            let (key, node) = &entry;
            let is_named = table.names().unwrap_or_default().iter().any(|it| is_key_of(key, it));
            if table.read.get(&key.text).is_some() {
                continue;
            } else if is_named || !are_all_seen {
                let node = overlaid(table.in_force.get(&key.text), node);
                table.read.push(key.clone(), Node { state: State::Sound, ..node });
                continue;
            } else if node.style == Style::Lossy || self.is_sent_back(table, key) {
                continue;
            }
            let answer = self.ask_under(table, &in_lower_case(key), Value::Opaque.at(node.place));
            let denying =
                if let Err(ReadError::UnknownField(names)) = answer { Some(names) } else { None };
            let all = table.names().or(denying);
            self.report_unknown(&entry, denying.is_some(), all.is_some(), &|| match all {
                Some(names) => names.iter().map(|it| it.to_string()).collect(),
                None => {
                    let known = table.required.entries().iter().chain(table.read.entries());
                    known.take(SUGGESTION_LIMIT).map(|(key, _)| key.text.to_string()).collect()
                }
            });
        }
    }

    /// Whether the value writes `key`, though it does not read it, and would be no different without it. In
    /// an enum it may be of another variant.
    fn is_sent_back(&mut self, table: &OpenTable, key: &Key) -> bool {
        table.in_force.style != Style::Lossy
            && self.in_force.is_written(&self.way, key)
            && (table.names().is_some()
                || !table.required.entries().iter().any(|(key, _)| self.is_tag(table, &key.text)))
    }
}

fn state_of(table: &Table) -> State {
    table.entries().iter().map(|(_, it)| it.state).max().unwrap_or_default()
}

/// Two layers of a value whose type is not yet known, key by key.
fn overlaid(lower: Option<&Node>, upper: &Node) -> Node {
    let (Some(lower), Some(table)) = (lower.filter(|it| it.table().is_some()), upper.table())
    else {
        return upper.clone();
    };
    let mut all = Table::from_iter(lower.entries().iter().cloned());
    for (key, node) in respell(table, &[lower]).into_entries() {
        let slot = all.get_or_push(key, Node::default);
        *slot = overlaid(Some(slot), &node);
    }
    Node { style: upper.style, ..all.at(upper.place) }
}
