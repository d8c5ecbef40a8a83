//! Reading a value that takes or refuses its parts only together, as an untagged enum, a tuple or a
//! free-form value does.

use super::readings::{is_wide, typed_as};
use super::state::{Mode, Reader};
use crate::error::{with_objections, ReadError};
use crate::spelling::{in_lower_case, respell};
use crate::tree::{Node, Style, Table, Value};
use crate::way::{Holder, Step};

/// How many combinations of readings are tried for a value that cannot be asked about in parts.
const ATTEMPT_LIMIT: usize = 256;

/// How many of its keys are asked about. Each question reads all of it again.
const KEY_LIMIT: usize = 64;

impl Reader<'_> {
    /// Only its variables take the keys beside them from `below`, unless it is free-form.
    pub fn as_one_piece(&mut self, node: &Node, below: Option<&Node>) -> Node {
        let is_free_form = self.is_free_form();
        let node = tidied(node, below, is_free_form);
        if node.find(&|it| it.style == Style::Lossy).is_some() {
            let why = "cannot be changed key by key, since its type hides a key; give all of it";
            return self.refuse(&node, ReadError::Broken(why));
        }
        let error = match self.check(&node) {
            // It has no unknown keys, and may be large.
            Ok(()) if is_free_form => return node,
            Ok(()) => return self.with_unknown_keys_reported(node),
            Err(error) => error,
        };
        if let Some(broken) = node.find(&|it| matches!(it.value, Value::Twice | Value::Broken(_))) {
            let why = if let Value::Broken(why) = broken.value { why } else { "" };
            return self.refuse(broken, ReadError::Broken(why));
        }
        if !is_free_form && !matches!(error, ReadError::Broken(_)) {
            // First each scalar in its second reading, which is right for an array of numbers.
            for attempt in [None].into_iter().chain((1..ATTEMPT_LIMIT).map(Some)) {
                let (mut variation, mut rest) = (node.clone(), attempt);
                self.vary(&mut variation, &mut rest);
                if matches!(rest, Some(1..)) {
                    break;
                } else if self.check(&variation).is_ok() {
                    return self.with_unknown_keys_reported(variation);
                }
            }
        }
        // Among settings, an item that is refused as it stands may have another reading.
        match self.first_refused_item(&node).filter(|_| self.mode == Mode::Body) {
            Some(index) => self.at(Step::Item(index), |it| it.refuse(&node.items()[index], error)),
            // A struct with a flattened enum is layered by key, unlike an untagged enum itself.
            None if self.ask_about(Value::Bool(true)).is_err_and(|it| it.is_of_type()) => {
                self.refuse_table(node, error)
            }
            None => self.refuse(&node, error),
        }
    }

    /// In a tuple or an array, the item that is to blame. The list before it is only too short.
    fn first_refused_item(&self, node: &Node) -> Option<usize> {
        for count in 0..=node.items().len().min(KEY_LIMIT) {
            match self.ask_about(Value::list(node.items()[..count].to_vec())) {
                Err(ReadError::WrongLength { found, .. }) if found == count => {}
                Err(_) => return count.checked_sub(1),
                Ok(()) => return None,
            }
        }
        None
    }

    fn with_unknown_keys_reported(&mut self, whole: Node) -> Node {
        self.report_unknown_keys(self.way.len(), &whole, &Node::clone, &mut { KEY_LIMIT });
        whole
    }

    /// Makes each key of `part` opaque in turn, to see if anything objects. `in_whole` puts a changed part
    /// back into the value, which is `depth` steps in.
    fn report_unknown_keys(
        &mut self,
        depth: usize,
        part: &Node,
        in_whole: &dyn Fn(&Node) -> Node,
        tries: &mut usize,
    ) {
        for (index, item) in part.items().iter().enumerate() {
            let with_item = |new: &Node| {
                let mut items = part.items().to_vec();
                items[index] = new.clone();
                in_whole(&Value::list(items).at(part.place))
            };
            self.at(Step::Item(index), |it| it.report_unknown_keys(depth, item, &with_item, tries));
        }
        for entry @ (key, node) in part.entries() {
            let Some(left) = tries.checked_sub(1) else { return };
            *tries = left;
            let with_entries = |new: &[&Node]| {
                let others =
                    part.entries().iter().filter(|(other, _)| other.text != key.text).cloned();
                let own = new.iter().map(|it| (key.clone(), Node::clone(it)));
                in_whole(&Table::from_iter(others.chain(own)).at(part.place))
            };
            // It is there twice, since a struct objects to that even if the field takes anything.
            let changed = with_entries(&[&Value::Opaque.at(node.place); 2]);
            let (answer, objections) =
                with_objections(|| self.probe.ask(&self.way[..depth], changed));
            // The probe may have repeated a key of its own, further out.
            match answer.map(|repeated| objections.saturating_sub(repeated.iter().len())) {
                Ok(_) if node.style == Style::Serialized => {}
                Ok(0) => self.report_unknown(entry, false, false, &Vec::new),
                _ => self.at(Step::Member(key.clone(), Holder::Other), |it| {
                    it.report_unknown_keys(depth, node, &|new| with_entries(&[new]), tries);
                }),
            }
        }
    }

    /// Gives each scalar the reading that the next digit of `attempt` says, as an odometer counts.
    fn vary(&self, node: &mut Node, attempt: &mut Option<usize>) {
        if let Value::List(_) | Value::Table(_) = node.value {
            return node.for_each_part(&mut |part| self.vary(part, attempt));
        }
        if *attempt == Some(0) || is_wide(node) {
            return;
        }
        let others = self.other_readings(node);
        let digit = attempt.map_or(1, |it| it % (others.len() + 1));
        *attempt = attempt.map(|it| it / (others.len() + 1));
        if let Some(reading) = digit.checked_sub(1).and_then(|index| others.get(index)) {
            *node = reading.clone();
        }
    }
}

/// `node` without what is empty, and with its variables laid over what is `below`. If it `is_patch`, all
/// of it is laid over that, as RFC 7396 has it.
fn tidied(node: &Node, below: Option<&Node>, is_patch: bool) -> Node {
    let style = if node.style == Style::Compact { node.style } else { Style::Plain };
    let table = match &node.value {
        Value::Table(table) if table.entries().iter().any(|(key, _)| key.is_variable()) => {
            &respell(table, below.as_slice())
        }
        Value::Table(table) => table,
        Value::List(items) => {
            let items = items.iter().map(|it| tidied(it, None, false)).collect();
            return Node { style, ..Value::list(items).at(node.place) };
        }
        Value::Empty => return Value::Null.at(node.place),
        _ => return typed_as(node, below).unwrap_or_else(|| node.clone()),
    };
    let below = below.and_then(Node::table).filter(|_| is_patch || node.style == Style::Leading);
    let mut all = below.cloned().unwrap_or_default();
    for (key, part) in table.entries().iter().filter(|(_, it)| !matches!(it.value, Value::Empty)) {
        let slot = all.get_or_push(in_lower_case(key), Node::default);
        *slot = tidied(part, Some(slot), is_patch);
    }
    let all = Node { style, ..all.at(node.place) };
    match below {
        // A null that was there stays, so that what was got can be sent back.
        Some(below) if is_patch => all.with_only(|key, it| {
            !it.is_null() || matches!(below.get(&key.text), Some(held) if held.is_null())
        }),
        _ => all,
    }
}
