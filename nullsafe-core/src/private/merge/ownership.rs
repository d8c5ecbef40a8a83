//! The second phase, in types with and without `Drop`.
//!
//! A derive cannot see whether its type has `Drop`. So it matches the pattern `Self { field, .. }`
//! against whatever `hold(upper).open()` gives: the value itself, which moves the field out, or for
//! a `Drop` type a `&mut`, which borrows it.
//!
//! ```text
//! let Config { name, .. } = ask::<Config>().hold(upper).open();    // `name` is a `String`
//! let Handle { name, .. } = ask::<Handle>().hold(upper).open();    // `Drop`: a `&mut String`
//! ```

use super::{No, Strategy};
use crate::__private::Ask;
use crate::NullDefault;
use core::mem;

#[allow(drop_bounds, reason = "what matters is this very impl, not drop glue")]
impl<T: Drop> Ask<T, 0> {
    #[inline]
    pub fn hold(&self, upper: T) -> Borrowed<T> {
        Borrowed(upper)
    }

    #[inline]
    pub fn field<'v, S, F>(
        &self,
        strategy: S,
        lower: &'v mut F,
        upper: &'v mut F,
    ) -> Pending<'v, S, F> {
        Pending { strategy, lower, upper }
    }
}

impl<T> Ask<T, 1> {
    #[inline]
    pub fn hold(&self, upper: T) -> Owned<T> {
        Owned(upper)
    }

    #[inline]
    pub fn field<S: Strategy<F>, F>(&self, mut strategy: S, lower: &mut F, upper: F) -> Finished {
        strategy.move_in(lower, upper);
        Finished
    }
}

pub struct Owned<T>(T);

impl<T> Owned<T> {
    #[inline]
    pub fn open(self) -> T {
        self.0
    }
}

pub struct Borrowed<T>(T);

impl<T> Borrowed<T> {
    #[inline]
    pub fn open(&mut self) -> &mut T {
        &mut self.0
    }
}

pub struct Finished;

impl Finished {
    #[inline]
    pub fn finish(self) {}
}

/// A field of a `Drop` type, yet to be merged.
pub struct Pending<'v, S, F> {
    strategy: S,
    lower: &'v mut F,
    upper: &'v mut F,
}

impl<S: Strategy<F, Moves = No>, F> Pending<'_, S, F> {
    #[inline]
    pub fn finish(self) {}
}

/// Where the inherent `finish` does not apply, the value is taken out and a default left behind.
pub trait WithPlaceholder<F> {
    fn finish(self)
    where
        F: Placeholder;
}

impl<S: Strategy<F>, F> WithPlaceholder<F> for Pending<'_, S, F> {
    #[inline]
    fn finish(mut self)
    where
        F: Placeholder,
    {
        self.strategy.move_in(self.lower, mem::replace(self.upper, F::placeholder()));
    }
}

#[diagnostic::on_unimplemented(
    message = "to merge this `{Self}`, it must be moved out of a type that implements `Drop`, and it has no default to leave behind",
    note = "implement `Default` for it, make the field an `Option`, or use `merge = replace` or `merge = keep`"
)]
pub trait Placeholder {
    fn placeholder() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault> Placeholder for T {
    #[inline]
    fn placeholder() -> T {
        T::null_default()
    }
}
