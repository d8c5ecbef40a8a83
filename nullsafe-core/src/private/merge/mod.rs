//! What `#[derive(Merge)]` calls.
//!
//! Merging has two phases. The first swaps values between two `&mut`s: that works in a `Drop`
//! type, whose fields cannot be moved out (E0509), and keeps the frames of a deep recursion small.
//! The second is only for what needs the upper value itself: `append`, `with` and a hand-written
//! `Merge`. An `Option` can give its value up, so only plain fields ever need the second phase of
//! their struct.

mod append;
mod audit;
mod by_key;
#[cfg(feature = "alloc")]
mod map;
mod ownership;
mod probe;
#[cfg(feature = "alloc")]
mod shared;
mod strategy;
mod verdict;

pub use self::by_key::{merge_entry, Confirm, Entries, Inserted};
pub use self::ownership::WithPlaceholder;
pub use self::probe::{probe, probe_deep, probe_of, FreeForm, MergeIfBounded};
pub use self::strategy::*;
#[cfg(feature = "alloc")]
pub(crate) use self::verdict::FreeFormHasStrategy;
use super::Answer;
pub use super::{No, Through, Yes};

/// The two phases of a derived `Merge`.
pub trait MergeInPhases: Sized {
    /// Whether the second phase does anything.
    type Moves: Answer;

    fn swap_fields(&mut self, upper: &mut Self);

    #[inline]
    fn move_fields(&mut self, _upper: Self) {}
}

/// One way to lay a `T` over another: `swap_in`, then `move_in`, on the same two values.
#[cfg_attr(
    not(feature = "alloc"),
    diagnostic::on_unimplemented(
        message = "this field cannot be merged as it is",
        note = "a `Box` of a type with `append`, `with` or a hand-written `Merge` needs the `alloc` feature of nullsafe"
    )
)]
pub trait Strategy<T> {
    /// Whether `move_in` does anything.
    type Moves: Answer;

    #[inline]
    fn swap_in(&mut self, _lower: &mut T, _upper: &mut T) {}

    #[inline]
    fn move_in(&mut self, _lower: &mut T, _upper: T) {}
}

#[inline]
pub fn both_phases<S: Strategy<T>, T>(strategy: &mut S, lower: &mut T, mut upper: T) {
    strategy.swap_in(lower, &mut upper);
    strategy.move_in(lower, upper);
}

/// The first phase, of a strategy that needs no second.
#[inline]
pub fn swap<S: Strategy<T, Moves = No>, T>(mut strategy: S, lower: &mut T, upper: &mut T) {
    strategy.swap_in(lower, upper);
}

/// The first phase, of a strategy whose second is to follow.
#[inline]
pub fn begin<S: Strategy<T>, T>(mut strategy: S, lower: &mut T, upper: &mut T) {
    strategy.swap_in(lower, upper);
}
