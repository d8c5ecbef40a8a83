//! Types that have a default, and whose default may be shared.

use super::AtCall;
use super::Seal;
use crate::__private::Store;
use crate::NullDefault;
use core::ops::Deref;

/// The type has a default: it implements `Default` or [`NullDefault`].
///
/// `x_mut()` stores it in an absent field. For a type without one, give the field `default = ...`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no default to stand in for `None`",
    label = "this needs a default for `{Self}`",
    note = "implement `Default` or `nullsafe::NullDefault` for it, give the field or parameter `default = ...`, or use the field's `_opt` method and setter"
)]
pub trait HasDefault<When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn null_default() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault> HasDefault for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn null_default() -> T {
        <T as NullDefault>::null_default()
    }
}

/// The type is a `Box` of a type that has a default.
///
/// `x_mut()` stores that default, boxed, in an absent field.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
// No impl of `NullDefault` for boxes can stand beside the blanket one (E0119). The box is known by
// its traits, so that this needs no `alloc` feature.
#[diagnostic::on_unimplemented(
    message = "what `{Self}` holds has no default to stand in for `None`",
    label = "this needs a default for the boxed type",
    note = "implement `Default` or `nullsafe::NullDefault` for it, or give the field or parameter `default = ...`"
)]
pub trait HasBoxedDefault<When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn null_default() -> Self;
}

#[diagnostic::do_not_recommend]
impl<B: Deref<Target = U> + From<U>, U: NullDefault> HasBoxedDefault for B {
    const SEAL: Seal = Seal;

    #[inline]
    fn null_default() -> Self {
        B::from(<U as NullDefault>::null_default())
    }
}

/// One value of the type may be shared across the process: it is `Send + Sync + 'static`, and the
/// `std` feature is on.
///
/// The getter of an absent field returns a reference to such a value. For other types, give the
/// field `default = const { ... }`, or read it with `x_opt()`.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
// These traits do not imply `Sized`: a bound `In<'static>: Sized` would make rustc take every
// `In<'a>` in the method for that type. Nor do they imply `'static`, which only the caller can prove.
#[cfg_attr(
    feature = "std",
    diagnostic::on_unimplemented(
        message = "the getter cannot share one default `{Self}` across the process: it is not `Send + Sync`",
        label = "this lends a shared default",
        note = "read the field with its `_opt` or `_mut` method, give it `#[nullsafe(default = const {{ ... }})]`, or make it a `OnceCell` marked `#[nullsafe]`"
    )
)]
#[cfg_attr(
    not(feature = "std"),
    diagnostic::on_unimplemented(
        message = "the getter cannot share one default `{Self}` without the `std` feature of nullsafe",
        label = "this lends a shared default",
        note = "read the field with its `_opt` or `_mut` method, give it `#[nullsafe(default = const {{ ... }})]` or `#[nullsafe(copy)]`, or make it a `OnceCell` marked `#[nullsafe]`"
    )
)]
pub trait Shareable<When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn shared<'v>(store: &'static impl Store<Self>, make: fn() -> Self) -> &'v Self;
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl<T: Send + Sync + 'static> Shareable for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn shared<'v>(store: &'static impl Store<T>, make: fn() -> T) -> &'v T {
        store.get_or_make(make)
    }
}

/// The type has a default for a getter to share: it implements `Default` or [`NullDefault`].
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no default to stand in for `None`",
    label = "this needs a default for `{Self}`",
    note = "implement `Default` or `nullsafe::NullDefault` for it, give the field `#[nullsafe(default = ...)]`, or read it with its `_opt` method"
)]
pub trait HasSharedDefault<When = AtCall> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn shared_default<'v>(store: &'static impl Store<Self>) -> &'v Self
    where
        Self: Shareable;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault> HasSharedDefault for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn shared_default<'v>(store: &'static impl Store<T>) -> &'v T
    where
        T: Shareable,
    {
        // Not inlined, so that it has one address for a `Table` to go by.
        #[inline(never)]
        fn make<T: NullDefault>() -> T {
            T::null_default()
        }
        T::shared(store, make::<T>)
    }
}
