//! The steps and endings of `nav!`.

pub use super::nav_view::viewer;
pub use core::option::Option::{None, Some};

use crate::bounds::HasBoxedDefault;
use crate::NullDefault;

/// What a `?` step takes: an `Option`, owned or borrowed.
#[diagnostic::on_unimplemented(
    message = "`?` in `nav!` needs an `Option`, but this step is a `{Self}`",
    label = "not an `Option`",
    note = "remove this `?`; for a `Result`, write `.ok()?`"
)]
pub trait Optional {
    type Inner;
    fn open(self) -> Option<Self::Inner>;
}

macro_rules! optional {
    ($($outer:ty => $inner:ty, |$option:ident| $open:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        #[allow(clippy::extra_unused_lifetimes, reason = "one header serves every form")]
        impl<'v, T> Optional for $outer {
            type Inner = $inner;

            #[inline]
            fn open(self) -> Option<$inner> {
                let $option = self;
                $open
            }
        }
    )+};
}

optional! {
    Option<T> => T, |option| option;
    &'v Option<T> => &'v T, |option| option.as_ref();
    &'v mut Option<T> => &'v mut T, |option| option.as_mut();
    &&'v Option<T> => &'v T, |option| (*option).as_ref();
    &'v &mut Option<T> => &'v T, |option| option.as_ref();
    &'v mut &mut Option<T> => &'v mut T, |option| option.as_mut();
}

/// `Optional::open`, with a result type of its own, so that a wrong step is reported once.
#[inline]
pub fn open<R: Optional<Inner = I>, I>(step: R) -> Option<I> {
    step.open()
}

/// Borrows a place by method call, which reborrows a `&mut Option<T>` where `&mut place` would
/// ask for a `mut` binding (E0596).
pub trait Reborrow {
    #[inline]
    fn __nullsafe_mut(&mut self) -> &mut Self {
        self
    }
}

impl<T: ?Sized> Reborrow for T {}

/// The end of a chain.
pub struct End<R>(pub Option<R>);

impl<R: Optional> End<R> {
    /// Looks into a last `Option`.
    #[inline]
    pub fn look(self) -> End<R::Inner> {
        End(self.0.and_then(R::open))
    }
}

impl<R> End<R> {
    #[inline]
    pub fn get(self) -> Option<R> {
        self.0
    }
}

/// Where the inherent `look` does not apply, there is nothing to look into.
pub trait Look: Sized {
    #[inline]
    fn look(self) -> Self {
        self
    }
}

impl<R> Look for End<R> {}

/// What a `?` step of `nav!(insert …)` takes.
#[diagnostic::on_unimplemented(
    message = "`?` in `nav!(insert ...)` needs an `Option` to store into, but this step is a `{Self}`",
    label = "nothing can be stored here",
    note = "remove this `?`; or, to end the chain at the `None` of a call, use `nav!(mut ...)`"
)]
pub trait Vacancy<'v> {
    type Inner;
    fn vacancy(self) -> &'v mut Option<Self::Inner>;
}

#[diagnostic::do_not_recommend]
impl<'v, T> Vacancy<'v> for &'v mut Option<T> {
    type Inner = T;

    #[inline]
    fn vacancy(self) -> Self {
        self
    }
}

#[inline]
pub fn vacancy<'v, R: Vacancy<'v, Inner = I>, I>(step: R) -> &'v mut Option<I> {
    step.vacancy()
}

ladder!(
    /// Finds the null default of a `T`, as a field of that type would.
    Inserter[T], ranks 1 2
);

#[inline]
pub fn inserter<T>(_: &Option<T>) -> Inserter<T> {
    Inserter::NEW
}

#[diagnostic::on_unimplemented(
    message = "`nav!(insert ...)` cannot create this step: `{Self}` has no default",
    label = "this stores a default `{Self}`",
    note = "implement `Default` or `nullsafe::NullDefault` for it, store a value here first, or use `nav!(mut ...)`"
)]
pub trait Insertable {
    fn null_default() -> Self;
}

macro_rules! insert_by {
    ($rank:literal, $default:ident, [$($chosen_if:tt)*], [$($or_error:tt)*]) => {
        impl<T: $($chosen_if)*> Inserter<T, $rank> {
            #[inline]
            pub fn insert<'v>(&self, step: &'v mut Option<T>) -> &'v mut T
            where
                T: $($or_error)*,
            {
                step.get_or_insert_with(<T as $default>::null_default)
            }
        }
    };
}

insert_by!(0, NullDefault, [NullDefault], []);
insert_by!(1, HasBoxedDefault, [HasBoxedDefault], []);
insert_by!(2, Insertable, [], [Insertable]);
