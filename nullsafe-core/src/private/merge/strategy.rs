//! The strategies, and the layers that they act through.

use super::{both_phases, Answer, MergeInPhases, No, Strategy, Through, Yes};
use crate::__private::Ask;
use crate::bounds::{ComparesWithDefault, HasDefault};
use crate::Merge;
use core::mem;

#[derive(Default)]
pub struct Replace;

impl<T> Strategy<T> for Replace {
    type Moves = No;

    #[inline]
    fn swap_in(&mut self, lower: &mut T, upper: &mut T) {
        mem::swap(lower, upper);
    }
}

pub struct Keep;

impl<T> Strategy<T> for Keep {
    type Moves = No;
}

pub struct NonDefault;

impl<T: ComparesWithDefault> Strategy<T> for NonDefault {
    type Moves = No;

    #[inline]
    fn swap_in(&mut self, lower: &mut T, upper: &mut T) {
        if !upper.is_default() {
            mem::swap(lower, upper);
        }
    }
}

pub struct With<F>(pub F);

/// `With`, where a closure's parameters need no types.
#[inline]
pub fn with<T, F: FnMut(&mut T, T)>(merge: F) -> With<F> {
    With(merge)
}

impl<T, F: FnMut(&mut T, T)> Strategy<T> for With<F> {
    type Moves = Yes;

    #[inline]
    fn move_in(&mut self, lower: &mut T, upper: T) {
        self.0(lower, upper);
    }
}

/// Does both phases of `S` in the first, by leaving a default in the upper value's place. It is for
/// the plain numbers, strings and lists that would otherwise give their struct a second phase.
pub struct Taking<S>(pub S);

impl<S: Strategy<T>, T: HasDefault> Strategy<T> for Taking<S> {
    type Moves = No;

    #[inline]
    fn swap_in(&mut self, lower: &mut T, upper: &mut T) {
        both_phases(&mut self.0, lower, mem::replace(upper, T::null_default()));
    }
}

/// A derived `Merge`.
#[derive(Default)]
pub struct Fields;

impl<T: MergeInPhases> Strategy<T> for Fields {
    type Moves = T::Moves;

    #[inline]
    fn swap_in(&mut self, lower: &mut T, upper: &mut T) {
        lower.swap_fields(upper);
    }

    #[inline]
    fn move_in(&mut self, lower: &mut T, upper: T) {
        lower.move_fields(upper);
    }
}

/// Any other `Merge`.
#[derive(Default)]
pub struct Custom;

impl<T: Merge> Strategy<T> for Custom {
    type Moves = Yes;

    #[inline]
    fn move_in(&mut self, lower: &mut T, upper: T) {
        lower.merge(upper);
    }
}

/// An `Option` whose `None` is an absence, and never overwrites.
#[derive(Default)]
pub struct InOption;

/// The inner `Option` of two, whose `None` is a null, and does.
#[derive(Default)]
pub struct InNullable;

pub trait OptionKind {
    const NONE_OVERWRITES: bool;
}

impl OptionKind for InOption {
    const NONE_OVERWRITES: bool = false;
}

impl OptionKind for InNullable {
    const NONE_OVERWRITES: bool = true;
}

impl<Kind: OptionKind, S: Strategy<T>, T> Strategy<Option<T>> for Through<Kind, S> {
    type Moves = No;

    #[inline]
    fn swap_in(&mut self, lower: &mut Option<T>, upper: &mut Option<T>) {
        match (&mut *lower, &mut *upper) {
            (Some(low), Some(up)) => {
                self.1.swap_in(low, up);
                if S::Moves::YES {
                    take_and_move_in(&mut self.1, low, upper);
                }
            }
            (_, None) if !Kind::NONE_OVERWRITES => {}
            _ => mem::swap(lower, upper),
        }
    }
}

// Asks whether a type that is not written `Option` is one, so that its `None` does not overwrite:
//
//     ask::<MaybePort>().on_values(Replace)    // `Through<InOption, Replace>`
//     ask::<Colour>().on_values(Replace)       // `Replace`
impl<T> Ask<Option<T>, 0> {
    #[inline]
    pub fn on_values<S>(&self, strategy: S) -> Through<InOption, S> {
        Through(InOption, strategy)
    }
}

impl<T: ?Sized> Ask<T, 1> {
    #[inline]
    pub fn on_values<S>(&self, strategy: S) -> S {
        strategy
    }
}

/// What a cell held, as an `Option` to merge. It is put back even if a strategy panics.
pub struct TakenFrom<'c, C: From<T>, T> {
    pub value: Option<T>,
    pub cell: &'c mut C,
}

impl<C: From<T>, T> Drop for TakenFrom<'_, C, T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(value) = self.value.take() {
            *self.cell = C::from(value);
        }
    }
}

/// A function of its own, so that the `T` is not in the frame that recurses.
#[inline]
fn take_and_move_in<T>(strategy: &mut impl Strategy<T>, lower: &mut T, upper: &mut Option<T>) {
    if let Some(upper) = upper.take() {
        strategy.move_in(lower, upper);
    }
}

/// `Through<InOption, Replace>`, for the fields that the macro can see are leaves.
#[inline]
pub fn replace_if_some<T>(lower: &mut Option<T>, upper: &mut Option<T>) {
    if upper.is_some() {
        mem::swap(lower, upper);
    }
}

#[derive(Default)]
pub struct InBox;

#[cfg(feature = "alloc")]
impl<S: Strategy<T>, T> Strategy<alloc::boxed::Box<T>> for Through<InBox, S> {
    type Moves = S::Moves;

    #[inline]
    fn swap_in(&mut self, lower: &mut alloc::boxed::Box<T>, upper: &mut alloc::boxed::Box<T>) {
        self.1.swap_in(lower, upper);
    }

    #[inline]
    fn move_in(&mut self, lower: &mut alloc::boxed::Box<T>, upper: alloc::boxed::Box<T>) {
        if S::Moves::YES {
            self.1.move_in(lower, *upper);
        }
    }
}

/// Without `alloc` nothing can be moved out of a box, so only the first phase can act in one.
#[cfg(not(feature = "alloc"))]
pub trait StaysBoxed {}

#[cfg(not(feature = "alloc"))]
impl StaysBoxed for No {}

#[cfg(not(feature = "alloc"))]
impl<B: core::ops::DerefMut<Target: Sized>, S: Strategy<B::Target>> Strategy<B>
    for Through<InBox, S>
where
    S::Moves: StaysBoxed,
{
    type Moves = No;

    #[inline]
    fn swap_in(&mut self, lower: &mut B, upper: &mut B) {
        self.1.swap_in(lower, upper);
    }
}
