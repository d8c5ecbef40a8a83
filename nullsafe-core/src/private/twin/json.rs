//! The shape of a `serde_json::Value`, which is given in part by RFC 7396.
//!
//! `Value` must never implement `Whole`, `NullSafe` or `Merge`: the probes would then treat a field
//! differently once some other crate switched the feature on.

use super::incomplete::Incomplete;
use super::modes::{Adjustment, Onto};
use super::paths::Paths;
use super::shape::{Apply, Build, Diff, Shape};
use crate::__private::merge::{No, Strategy};
use crate::__private::{Cursor, Step};
use core::marker::PhantomData;
use core::mem;
use serde_json::Map;
use serde_json::Value::{self, Null, Object};

/// `T` is the field's type, which is `Value`.
pub struct Json<T>(PhantomData<T>);

impl Shape for Json<Value> {
    type Whole = Value;
    type Twin = Value;

    fn into_twin(whole: Value) -> Value {
        whole
    }

    fn paths(twin: &Value, at: &Cursor<'_>, paths: &mut Paths) {
        match twin {
            Object(members) if !members.is_empty() && paths.is_listing() => {
                for (name, member) in members {
                    Self::paths(member, &at.at(Step::Key(name)), paths);
                }
            }
            _ => paths.add(at),
        }
    }

    fn is_null(whole: &Value) -> bool {
        whole.is_null()
    }

    fn adjust(twin: &mut Value, to: Value, how: Adjustment) {
        if let (Object(given), Object(held), Adjustment::RemoveOtherKeys) = (twin, to, how) {
            // A body cannot give a null member, so one that is there stays.
            for (name, member) in held.into_iter().filter(|(_, member)| !member.is_null()) {
                Self::adjust(given.entry(name).or_insert(Null), member, how);
            }
        }
    }
}

impl Build for Json<Value> {
    fn build(twin: Value, _: &Cursor<'_>) -> Result<Value, Incomplete> {
        Ok(without_nulls(twin))
    }

    fn check(_: &Value, _: &Cursor<'_>) {}
}

impl Apply for Json<Value> {
    fn apply(twin: Value, target: &mut Value, _: Onto, _: &Cursor<'_>) -> Result<(), Incomplete> {
        patch(target, twin);
        Ok(())
    }
}

impl Diff for Json<Value> {
    fn diff(old: Option<&Value>, new: &Value) -> Option<Value> {
        let (Some(Object(old)), Object(new)) = (old, new) else {
            return if old == Some(new) { None } else { Some(without_nulls(new.clone())) };
        };
        let mut changes = Map::new();
        for (name, member) in new {
            // A patch cannot give a null member, only remove what is in its place.
            let held = match old.get(name) {
                None if member.is_null() => Some(&Null),
                held => held,
            };
            if let Some(change) = Self::diff(held, member) {
                changes.insert(name.clone(), change);
            }
        }
        for name in old.keys().filter(|name| !new.contains_key(*name)) {
            changes.insert(name.clone(), Null);
        }
        if changes.is_empty() {
            None
        } else {
            Some(Object(changes))
        }
    }
}

fn patch(target: &mut Value, given: Value) {
    match (target, given) {
        (Object(members), Object(given)) => {
            // In one pass, which keeps the order of a map that has one.
            if given.values().any(Value::is_null) {
                members.retain(|name, _| given.get(name) != Some(&Null));
            }
            for (name, member) in given.into_iter().filter(|(_, member)| !member.is_null()) {
                patch(members.entry(name).or_insert(Null), member);
            }
        }
        (target, given) => *target = without_nulls(given),
    }
}

/// An array keeps its own.
pub fn without_nulls(mut value: Value) -> Value {
    if let Object(members) = &mut value {
        members.retain(|_, member| !member.is_null());
        members.values_mut().for_each(|member| *member = without_nulls(member.take()));
    }
    value
}

/// The strategy for two layers. It keeps their nulls, which may still remove a default's member.
pub struct MergeJson;

impl Strategy<Value> for MergeJson {
    type Moves = No;

    fn swap_in(&mut self, lower: &mut Value, upper: &mut Value) {
        match (lower, upper) {
            (Object(lower), Object(upper)) => {
                for (name, mut member) in mem::take(upper) {
                    self.swap_in(lower.entry(name).or_insert(Null), &mut member);
                }
            }
            (lower, upper) => mem::swap(lower, upper),
        }
    }
}

/// The same for a plain field of a `Merge` struct, which is null where its layer gives nothing.
pub struct MergeJsonUnlessNull;

impl Strategy<Value> for MergeJsonUnlessNull {
    type Moves = No;

    fn swap_in(&mut self, lower: &mut Value, upper: &mut Value) {
        if !upper.is_null() {
            MergeJson.swap_in(lower, upper);
        }
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_require_json {
    () => {};
}
