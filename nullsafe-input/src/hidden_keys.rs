//! Finding the values with no twin that hide or mask a key when they are serialized.
//!
//! What the target serializes for each value in question is patched onto a clone of the target, which must
//! stay equal. Where it does not, the reader has the body give every key.

use crate::bounds::IsBody;
use crate::reading::read;
use crate::target::{key_field, GivenValue, Target};
use nullsafe_core::{bounds::CanApply, Partial};
use nullsafe_read::reader::Nothing;
use nullsafe_read::tree::{Key, Node, Place, Value};
use nullsafe_read::way::{self, Step};
use std::collections::{BTreeSet, VecDeque};
use std::sync::Arc;

/// Each trial clones the target. After this many, the values that are still in doubt count as hiding,
/// so that the time stays linear.
const TRIAL_LIMIT: usize = 64;

/// The places in the body of the given values that do not come back equal from what they serialize.
pub fn values_that_hide<T: IsBody + Clone + CanApply<Partial<T>>>(
    target: &Target<'_, T>,
) -> BTreeSet<Place> {
    let given = Vec::from_iter(target.given_values.take().into_values());
    let mut hiding = BTreeSet::new();
    if given.is_empty() {
        return hiding;
    }
    // All are tried together, and a group that fails is halved.
    let mut groups = VecDeque::from([&given[..]]);
    let mut trials = 0;
    while let Some(group) = groups.pop_front() {
        trials += 1;
        if trials <= TRIAL_LIMIT && come_back_equal(target, group) {
            continue;
        }
        if group.len() == 1 || trials >= TRIAL_LIMIT {
            hiding.extend(group.iter().map(|value| value.place));
        } else {
            groups.extend(<[_; 2]>::from(group.split_at(group.len() / 2)));
        }
    }
    hiding
}

fn come_back_equal<T: IsBody + Clone + CanApply<Partial<T>>>(
    target: &Target<'_, T>,
    values: &[GivenValue],
) -> bool {
    let mut patch = Node::default();
    for GivenValue { way, written, .. } in values {
        let mut node = &mut patch;
        for depth in 0..way.len() {
            let Some(inner) = enter(node, &way[..=depth], target.written()) else { return false };
            node = inner;
        }
        // An internally tagged variant's value shares its table with the tag, which it was written with.
        *node = written.clone();
    }
    // A value may write keys that it does not read.
    let (twin, faults) = read::<T>(&patch, &Nothing, true);
    let mut patched = target.value.clone();
    faults.is_empty()
        && T::apply_unchecked(twin, &mut patched)
        && (target.comparison.is_equal)(&patched, target.value)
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
