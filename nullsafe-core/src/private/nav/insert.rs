//! A `?` in `nav!(insert …)`, which stores a default where there is no value.
//!
//! The ladder picks the default that a getter would use:
//!
//! ```text
//! probe(tls).or_insert(tls)      // in doubt:           rank 0, or 1 in a box, an error
//! probe(spec).or_insert(spec)    // Option<Spec>:       rank 2, `Spec`'s own default
//! probe(level).or_insert(level)  // Option<Box<Level>>: rank 3, `Level`'s default in a box
//! probe(file).or_insert(file)    // Option<File>:       rank 4, the error of `Insertable`
//! ```

use super::FieldProbe;
use crate::__private::facts::{InDoubt, DOUBT};
use crate::__private::stub;
use crate::bounds::{Facts, HasBoxedDefault, HasSureDefault};
use crate::NullDefault;
use core::ops::Deref;

/// Somewhere to store a value: a `&mut Option<T>`. The trait is there for its message.
#[diagnostic::on_unimplemented(
    message = "`?` in `nav!(insert ...)` needs an `Option` to store into, but this step is a `{Self}`",
    label = "nothing can be stored here",
    note = "remove this `?`; or, to end the chain at the `None` of a call, use `nav!(mut ...)`"
)]
pub trait Vacancy<'v> {
    type Inner;
    fn slot(self) -> &'v mut Option<Self::Inner>;
}

#[diagnostic::do_not_recommend]
impl<'v, T> Vacancy<'v> for &'v mut Option<T> {
    type Inner = T;

    #[inline]
    fn slot(self) -> Self {
        self
    }
}

#[inline]
pub fn slot<'v, R: Vacancy<'v, Inner = I>, I>(option: R) -> &'v mut Option<I> {
    option.slot()
}

/// No type has this trait: the last rank asks for it to show its message.
#[diagnostic::on_unimplemented(
    message = "`nav!(insert ...)` cannot create this step: `{Self}` has no default",
    label = "this stores a default `{Self}`",
    note = "implement `Default` or `nullsafe::NullDefault` for it, store a value here first, or use `nav!(mut ...)`"
)]
pub trait Insertable {
    fn null_default() -> Self;
}

impl<T: InDoubt + Default> FieldProbe<*const Option<T>, 0> {
    pub fn or_insert<'v>(&self, _: &'v mut Option<T>) -> &'v mut T
    where
        T: HasSureDefault<Facts<DOUBT>>,
    {
        stub()
    }
}

impl<T: Deref<Target: InDoubt + Default> + From<T::Target>> FieldProbe<*const Option<T>, 1> {
    pub fn or_insert<'v>(&self, _: &'v mut Option<T>) -> &'v mut T
    where
        T::Target: HasSureDefault<Facts<DOUBT>>,
    {
        stub()
    }
}

impl<T: NullDefault> FieldProbe<*const Option<T>, 2> {
    #[inline]
    pub fn or_insert<'v>(&self, slot: &'v mut Option<T>) -> &'v mut T {
        slot.get_or_insert_with(T::null_default)
    }
}

impl<T: HasBoxedDefault> FieldProbe<*const Option<T>, 3> {
    #[inline]
    pub fn or_insert<'v>(&self, slot: &'v mut Option<T>) -> &'v mut T {
        slot.get_or_insert_with(T::null_default)
    }
}

impl<T> FieldProbe<*const Option<T>, 4> {
    pub fn or_insert<'v>(&self, slot: &'v mut Option<T>) -> &'v mut T
    where
        T: Insertable,
    {
        slot.get_or_insert_with(T::null_default)
    }
}
