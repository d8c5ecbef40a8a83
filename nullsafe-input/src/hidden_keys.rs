//! Values with no twin that hide or mask a key when they are serialized.
//!
//! A patch takes the keys that it leaves out of such a value from what the target serializes. With a
//! `skip_serializing` password in it, that would reset the password. So what was taken is patched onto
//! a clone of the target, which must stay equal. Where it does not, the body has to give every key.

use crate::bounds::{IsBody, IsPatched};
use crate::reading::{read, Faults, MISTAKE_LIMIT};
use crate::target::{key_field, Completed, Target};
use nullsafe_core::{bounds::CanApply, Partial};
use nullsafe_read::error::{Asked, ReadError};
use nullsafe_read::mistake::{Mistake, MistakeKind};
use nullsafe_read::probe::Probe;
use nullsafe_read::reader::Nothing;
use nullsafe_read::tree::{Key, Node, Place, Table, Value};
use nullsafe_read::way::{self, Holder, Step};
use std::sync::Arc;

/// Each trial clones the target. After this many, the values that are still in doubt count as hiding,
/// so that the time stays linear.
const TRIAL_LIMIT: usize = 64;

/// Those of the values that a patch completed which do not come back equal from what they serialize.
pub fn values_that_hide<T: IsBody + IsPatched + CanApply<Partial<T>>>(
    target: &Target<'_, T>,
) -> Vec<Completed> {
    let mut all = target.completed.take();
    if all.is_empty() {
        return all;
    }
    all.sort_by_key(|value| value.place);
    all.dedup_by_key(|value| value.place);
    let (written, mut hiding): (Vec<_>, Vec<_>) =
        all.into_iter().partition(|it| it.written.is_some());

    // All are tried together, and a group that fails is halved.
    let mut groups = std::collections::VecDeque::from([&written[..]]);
    let mut trials = 0;
    while let Some(group) = groups.pop_front() {
        trials += 1;
        if group.is_empty() || (trials <= TRIAL_LIMIT && come_back_equal(target, group)) {
            continue;
        }
        if group.len() == 1 || trials >= TRIAL_LIMIT {
            hiding.extend_from_slice(group);
        } else {
            groups.extend(<[_; 2]>::from(group.split_at(group.len() / 2)));
        }
    }
    hiding
}

fn come_back_equal<T: IsBody + IsPatched + CanApply<Partial<T>>>(
    target: &Target<'_, T>,
    values: &[Completed],
) -> bool {
    let mut patch = Node::default();
    for Completed { way, written, .. } in values {
        let mut node = &mut patch;
        for depth in 0..way.len() {
            let Some(inner) = enter(node, &way[..=depth], target.written()) else { return false };
            node = inner;
        }
        // An internally tagged variant's value shares its table with the tag, which it was written with.
        *node = written.clone().unwrap_or_default();
    }
    // A value may write keys that it does not read.
    let (twin, faults) = read::<T>(&patch, &Nothing, true);
    let mut patched = target.value.clone();
    faults.is_empty() && T::apply_unchecked(twin, &mut patched) && patched == *target.value
}

/// The part of the patch `node` that the last step of `way` leads to. It is made if there is none.
fn enter<'n>(node: &'n mut Node, way: &[Step], written: &Node) -> Option<&'n mut Node> {
    let (step, before) = way.split_last()?;
    if let Step::Item(index) = step {
        // A list in a patch says which items there are, so it names each by its key.
        if node.is_null() {
            let key = key_field(before)?;
            let only_key = |item| {
                Some(
                    Value::entry(Key::new(key.name), key.find_in(item)?.clone()).at(Place::NOWHERE),
                )
            };
            let items = way::find(before, written)?.items().iter().map(only_key);
            node.value = Value::list(items.collect::<Option<_>>()?);
        }
        let Value::List(items) = &mut node.value else { return None };
        return Arc::make_mut(items).get_mut(*index);
    }
    if let Step::Variant(section, index) = step {
        if let Some(tag) = section.tag() {
            *entry(node, tag)? = Value::text(section.variants[*index].names[0]).at(Place::NOWHERE);
        }
    }
    match step.key() {
        Some(key) => entry(node, key),
        None => Some(node),
    }
}

fn entry<'n>(table: &'n mut Node, key: &str) -> Option<&'n mut Node> {
    if table.is_null() {
        table.value = Value::empty_table();
    }
    Some(table.table_mut()?.get_or_push(Key::new(key), Node::default))
}

/// Reports each key that the body leaves out of the `hiding` values.
pub fn require_the_rest(hiding: &[Completed], faults: &mut Faults) {
    let mut left_out = Vec::new();
    for Completed { way_in_body, written, .. } in hiding {
        if let Some(given) = way::find(way_in_body, &faults.tree) {
            add_left_out(
                &faults.probe,
                &mut way_in_body.clone(),
                given,
                written.as_ref(),
                &mut left_out,
            );
        }
    }
    // The reader has reported the first key that serde misses in each value.
    let identity = |it: &Mistake| (it.place, it.way.last().and_then(Step::key).map(String::from));
    let reported = std::collections::BTreeSet::from_iter(faults.missing.iter().map(identity));
    left_out.retain(|it| !reported.contains(&identity(it)));
    faults.missing.append(&mut left_out);
}

/// Adds the keys that `given`, at the end of `way`, lacks, and those that the tables in it lack.
fn add_left_out(
    probe: &Probe,
    way: &mut Vec<Step>,
    given: &Node,
    written: Option<&Node>,
    left_out: &mut Vec<Mistake>,
) {
    let Some(table) = given.table().filter(|_| left_out.len() < MISTAKE_LIMIT) else { return };
    // Where there is no value, nothing can be lost.
    if matches!(written, Some(node) if node.table().is_none()) {
        return;
    }
    let ask = |way: &[Step], value: Value| probe.ask(way, value.at(Place::NOWHERE));
    let written_keys =
        || written.map_or(&[][..], Node::entries).iter().map(|(key, _)| &*key.text).collect();
    let (keys, holder): (Vec<&str>, _) = match ask(way, Value::Opaque) {
        Err(ReadError::Asked(Asked::Struct(names))) => {
            (names.to_vec(), Holder::Struct(Arc::default()))
        }
        Err(ReadError::Asked(Asked::Map)) => (written_keys(), Holder::Other),
        // Another variant takes nothing from the one in force.
        Err(ReadError::Asked(_)) if written.is_some() && written_keys() != keys_of(table) => return,
        Err(ReadError::Asked(_)) => (Vec::new(), Holder::Other),
        // Where serde reads ahead, a type does not name its keys, so only those that it writes are known.
        _ => match ask(way, Value::empty_table()) {
            Err(ReadError::MissingField(tag))
                if changes_variant(probe, way, tag, given, written) =>
            {
                return
            }
            Ok(_) | Err(ReadError::MissingField(_)) => {
                (written_keys(), Holder::Struct(Arc::default()))
            }
            // An untagged enum is replaced whole.
            Err(_) => return,
        },
    };
    for key in keys.into_iter().filter(|key| table.get(key).is_none()) {
        way.push(Step::Member(Key::new(key), holder.clone()));
        if !is_alias(probe, way, key, table, written) {
            left_out.push(Mistake {
                place: given.place,
                way: way.clone(),
                kind: MistakeKind::Missing(Vec::new()),
            });
        }
        way.pop();
    }
    for (key, part) in table.entries() {
        way.push(Step::Member(key.clone(), holder.clone()));
        add_left_out(probe, way, part, written.and_then(|it| it.get(&key.text)), left_out);
        way.pop();
    }
}

fn keys_of(table: &Table) -> Vec<&str> {
    table.entries().iter().map(|(key, _)| &*key.text).collect()
}

/// Whether `key` is an enum's internal tag, and the body gives it another name.
fn changes_variant(
    probe: &Probe,
    way: &[Step],
    key: &str,
    given: &Node,
    written: Option<&Node>,
) -> bool {
    let way = [way, &[Step::Member(Key::new(key), Holder::Other)]].concat();
    // Only an internal tag takes bytes for a name.
    let is_tag = matches!(
        probe.ask(&way, Value::Opaque.at(Place::NOWHERE)),
        Err(ReadError::UnknownVariant(_))
    );
    is_tag && given.get(key).and_then(Node::text) != written.and_then(|it| it.get(key)?.text())
}

/// Whether `key`, at the end of `way`, is a second name of a field. A struct says the field's own name
/// if it gets a value that it takes twice, so the values at hand are tried.
fn is_alias(probe: &Probe, way: &[Step], key: &str, given: &Table, written: Option<&Node>) -> bool {
    if !matches!(way.last(), Some(Step::Member(_, Holder::Struct(_)))) {
        return false;
    }
    let known = given.entries().iter().chain(written.map_or(&[][..], Node::entries));
    let mut values = [Node::default()].into_iter().chain(known.map(|(_, node)| node.clone()));
    matches!(values.find_map(|value| probe.ask(way, value).ok()), Some(Some(name)) if name != key)
}
