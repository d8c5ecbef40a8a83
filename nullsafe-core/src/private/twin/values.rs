//! The fields of a twin that hold one value, and what they ask of its type.
//!
//! A trait's `N` tells apart two bounds whose types differ only in a lifetime, between which rustc
//! could not choose.

use super::incomplete::Incomplete;
use super::modes::Onto;
use crate::__private::rules::Violation;
use crate::__private::{Ask, Cursor, Step, USUAL_WORDING};
use crate::bounds::{AtCall, SetterValue};
use crate::{FaultKind, NullDefault};
use core::mem;

#[diagnostic::on_unimplemented(
    message = "`diff` compares and clones each value, but `{Self}` is not `Clone + PartialEq`",
    note = "derive `Clone` and `PartialEq` for it, or leave its field out with `#[nullsafe(partial = false)]`"
)]
pub trait Compared<const N: usize = 0, When = AtCall>: Sized {
    /// `new`, if it `is_new` or differs from `old`.
    fn changed(is_new: bool, old: &Self, new: &Self) -> Option<Self>;
    fn cloned(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Clone + PartialEq, const N: usize> Compared<N> for T {
    #[inline]
    fn changed(is_new: bool, old: &T, new: &T) -> Option<T> {
        if is_new || old != new {
            Some(new.clone())
        } else {
            None
        }
    }

    #[inline]
    fn cloned(&self) -> T {
        self.clone()
    }
}

#[diagnostic::on_unimplemented(
    message = "`build` needs a default for `{Self}`, since its field may not be given",
    note = "implement `Default` or `nullsafe::NullDefault` for it, or give the field `#[nullsafe(default = ...)]`"
)]
pub trait Defaulted<const N: usize = 0, When = AtCall> {
    fn make() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault, const N: usize> Defaulted<N> for T {
    #[inline]
    fn make() -> T {
        T::null_default()
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` has no default, which the struct's `#[nullsafe(default)]` needs for this field",
    note = "give the field `#[nullsafe(default = ...)]`, or implement `Default` for its type; a section gets that from its own `#[nullsafe(default)]`"
)]
pub trait InDefault<const N: usize = 0> {
    fn make() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault, const N: usize> InDefault<N> for T {
    #[inline]
    fn make() -> T {
        T::null_default()
    }
}

// ask_of(&id).is_none(&id)    // for an `Option`, also behind an alias; `false` for any other type
impl<T> Ask<Option<T>, 0> {
    #[inline]
    pub fn is_none(&self, value: &Option<T>) -> bool {
        value.is_none()
    }
}

impl<T> Ask<T, 1> {
    #[inline]
    pub fn is_none(&self, _: &T) -> bool {
        false
    }
}

// ask::<u8>().default_if_any()        // `Some(0)`
// ask::<Socket>().default_if_any()    // `None`
impl<T: NullDefault> Ask<T, 0> {
    #[inline]
    pub fn default_if_any(&self) -> Option<T> {
        Some(T::null_default())
    }
}

impl<T> Ask<T, 1> {
    #[inline]
    pub fn default_if_any(&self) -> Option<T> {
        None
    }
}

/// A `skip_serializing_if` for schemars, which only needs to know that there is one.
pub fn may_be_left_out<T>(_: &T) -> bool {
    true
}

#[inline]
pub fn is_among(key: &str, keys: &[&str]) -> bool {
    keys.contains(&key)
}

/// Stores a value that is given.
#[inline]
pub fn store<T>(target: &mut T, given: Option<T>) {
    if let Some(value) = given {
        *target = value;
    }
}

#[diagnostic::on_unimplemented(
    message = "`create_only` compares a patch's value with the stored one, but `{Self}` is not `PartialEq`; derive that for it, or remove `create_only`"
)]
pub trait CanBeRepeated: PartialEq {}

#[diagnostic::do_not_recommend]
impl<T: PartialEq> CanBeRepeated for T {}

/// `store`, for a field that is `create_only`.
#[inline]
pub fn store_once<T: CanBeRepeated>(
    target: &mut T,
    given: Option<T>,
    onto: Onto,
    at: &Cursor<'_>,
) -> Result<(), Incomplete> {
    const CHANGED: Violation = Violation { kind: FaultKind::Immutable, text: None };
    match given {
        Some(value) if onto == Onto::Default => *target = value,
        Some(value) if value != *target => {
            return Err(at.incomplete(|| at.report(Step::None, USUAL_WORDING, CHANGED)))
        }
        _ => {}
    }
    Ok(())
}

/// `set`, for the twin of an `Option` field.
#[inline]
pub fn set_nullable<T>(field: &mut Option<Option<T>>, value: impl SetterValue<T>) -> bool {
    value.into_option().map(|value| *field = Some(Some(value))).is_some()
}

/// Before a twin is applied to an absent `Option`, stores the default that lies under it. It tells
/// what the twin is then applied onto.
#[inline]
pub fn start_from_default<T, P>(
    target: &mut Option<T>,
    twin: &Option<P>,
    onto: Onto,
    default: fn() -> Option<T>,
) -> Onto {
    if target.is_some() || twin.is_none() {
        return onto;
    }
    *target = default();
    Onto::Default
}

#[diagnostic::on_unimplemented(
    message = "a twin takes the fields out of a struct that implements `Drop`, and `{Self}` has no default to leave behind",
    note = "implement `Default` for it, make the field an `Option`, or leave it out with `#[nullsafe(partial = false)]`"
)]
pub trait LeftBehind: NullDefault {}

#[diagnostic::do_not_recommend]
impl<T: NullDefault> LeftBehind for T {}

// Chooses how to take a field that a pattern has bound, as `merge::ownership` says. It is asked
// once, and not for each field, since a ladder is slow to compile.
#[allow(drop_bounds, reason = "what matters is this very impl, not drop glue")]
impl<W: Drop> Ask<W, 0> {
    #[inline]
    pub fn taker(&self) -> ByReplacing {
        ByReplacing
    }
}

impl<W> Ask<W, 1> {
    #[inline]
    pub fn taker(&self) -> ByMoving {
        ByMoving
    }
}

#[derive(Clone, Copy)]
pub struct ByReplacing;

impl ByReplacing {
    #[inline]
    pub fn take<T: LeftBehind>(self, field: &mut T) -> T {
        mem::replace(field, T::null_default())
    }

    #[inline]
    pub fn take_some<T: LeftBehind>(self, field: &mut T) -> Option<T> {
        Some(self.take(field))
    }
}

#[derive(Clone, Copy)]
pub struct ByMoving;

impl ByMoving {
    #[inline]
    pub fn take<T>(self, field: T) -> T {
        field
    }

    /// For a twin's usual field. One call is less for rustc to check than two.
    #[inline]
    pub fn take_some<T>(self, field: T) -> Option<T> {
        Some(field)
    }
}
