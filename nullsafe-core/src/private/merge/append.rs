//! `append` and `prepend`.

use super::probe::Pair;
use super::{Strategy, With, Yes};
use crate::__private::Ask;
use crate::bounds::CanAppend;
use core::{iter, mem};

/// `append`, for a type such as `String` that is extended by its like.
#[diagnostic::on_unimplemented(
    message = "`append` and `prepend` cannot extend one `{Self}` by another",
    note = "they take strings, and collections that implement `Extend` and `IntoIterator`; for other types write `merge = with(...)`"
)]
pub trait AppendWhole {
    fn append(&mut self, upper: Self);
}

#[diagnostic::do_not_recommend]
impl<T: Extend<T>> AppendWhole for T {
    #[inline]
    fn append(&mut self, upper: T) {
        self.extend(iter::once(upper));
    }
}

// Asks how a type is appended:
//
//     ask::<Vec<u8>>().append()    // item by item
//     ask::<String>().append()     // whole
impl<T: CanAppend> Ask<T, 0> {
    #[inline]
    pub fn append(&self) -> With<impl FnMut(&mut T, T) + use<T>> {
        With(<T as CanAppend>::append)
    }
}

impl<T> Ask<T, 1> {
    #[inline]
    pub fn append(&self) -> AppendText {
        AppendText
    }
}

pub struct AppendText;

impl<T: AppendWhole> Strategy<T> for AppendText {
    type Moves = Yes;

    #[inline]
    fn move_in(&mut self, lower: &mut T, upper: T) {
        lower.append(upper);
    }
}

// Asks whether a type has an order to prepend in:
//
//     ask::<BTreeMap<K, V>>().prepend(append)    // a map has none: a strategy that is an error
//     ask::<Vec<u8>>().prepend(append)           // `Prepend`
impl<'v, T: 'v> Ask<T, 0>
where
    &'v T: IntoIterator<Item: Pair>,
{
    pub fn prepend<S>(&self, _: S) -> PrependToMap {
        PrependToMap
    }
}

impl<T> Ask<T, 1> {
    #[inline]
    pub fn prepend<S>(&self, append: S) -> Prepend<S> {
        Prepend(append)
    }
}

/// Appends the lower value to the upper, by the strategy that it holds.
pub struct Prepend<S>(S);

impl<T, S: Strategy<T>> Strategy<T> for Prepend<S> {
    type Moves = Yes;

    #[inline]
    fn move_in(&mut self, lower: &mut T, upper: T) {
        let rest = mem::replace(lower, upper);
        self.0.move_in(lower, rest);
    }
}

pub struct PrependToMap;

#[diagnostic::on_unimplemented(
    message = "`prepend` is for sequences and text, but `{Self}` is a map",
    note = "use `merge = by_key`, or `merge = by_key(prepend)` to prepend to its values"
)]
pub trait IsSequence {}

impl<T: IsSequence> Strategy<T> for PrependToMap {
    type Moves = Yes;
}
