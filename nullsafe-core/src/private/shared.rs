//! Defaults that a getter lends from one value for the whole process.
//!
//! A `static` ignores the bounds of the method that it is in, so a plain `static OnceLock<T>`
//! would fail the derive (E0277) for any `T` that is not `Sync`. The stores here are `Sync`
//! whatever `T` is; the traits, checked at the call, let only a shareable value in.

use super::AtCall;
use crate::NullDefault;
use core::marker::PhantomData;
#[cfg(feature = "std")]
use {core::any::Any, core::any::TypeId, std::boxed::Box, std::sync::OnceLock};

/// Where the default of one field is kept.
pub trait Store<T: ?Sized> {
    #[cfg(feature = "std")]
    fn get_or_make(&'static self, make: fn() -> T) -> &'static T
    where
        T: Sized + Send + Sync + 'static;
}

/// The store of a field whose type and default are the same in every instance of the struct.
pub struct Slot<T: ?Sized + 'static> {
    #[cfg(feature = "std")]
    value: OnceLock<&'static (dyn core::borrow::Borrow<T> + Sync)>,
    of: PhantomData<fn(&T)>,
}

impl<T: ?Sized> Slot<T> {
    #[allow(clippy::new_without_default, reason = "only statics hold one")]
    pub const fn new() -> Self {
        Slot {
            #[cfg(feature = "std")]
            value: OnceLock::new(),
            of: PhantomData,
        }
    }
}

impl<T: ?Sized> Store<T> for Slot<T> {
    #[cfg(feature = "std")]
    #[inline]
    fn get_or_make(&'static self, make: fn() -> T) -> &'static T
    where
        T: Sized + Send + Sync,
    {
        unlikely();
        match self.value.get() {
            Some(&value) => value.borrow(),
            None => self.make_once(make),
        }
    }
}

#[cfg(feature = "std")]
impl<T: Sync> Slot<T> {
    #[cold]
    #[inline(never)]
    fn make_once(&self, make: fn() -> T) -> &'static T {
        (*self.value.get_or_init(|| Box::leak(Box::<T>::new(make())))).borrow()
    }
}

/// Tells the optimiser to lay the code out for a value that is present.
#[cfg(feature = "std")]
#[cold]
#[inline]
fn unlikely() {}

/// The store of a field of a generic struct, where one `static` serves every instance.
///
/// An entry is keyed by the value's type and by the function that makes it, so `Buffer<3>` never
/// gets the default of `Buffer<1>`, and the struct's other parameters need no `'static`. Two
/// functions share an address only if their code is the same; one function at two addresses
/// merely stores its default twice.
pub struct Table {
    #[cfg(feature = "std")]
    first: OnceLock<Box<Entry>>,
}

#[cfg(feature = "std")]
struct Entry {
    key: (TypeId, usize),
    value: OnceLock<Box<dyn Any + Send + Sync>>,
    rest: Table,
}

impl Table {
    #[allow(clippy::new_without_default, reason = "only statics hold one")]
    pub const fn new() -> Self {
        Table {
            #[cfg(feature = "std")]
            first: OnceLock::new(),
        }
    }
}

impl<T: ?Sized> Store<T> for Table {
    #[cfg(feature = "std")]
    #[cold]
    fn get_or_make(&'static self, make: fn() -> T) -> &'static T
    where
        T: Sized + Send + Sync + 'static,
    {
        let key = (TypeId::of::<T>(), make as usize);
        let mut table = self;
        loop {
            let entry = table.first.get_or_init(|| {
                Box::new(Entry { key, value: OnceLock::new(), rest: Table::new() })
            });
            if entry.key == key {
                // Only this entry waits for `make`, which may read other getters, or panic.
                let value = entry.value.get_or_init(|| Box::new(make()));
                return value.downcast_ref().expect("the key holds the type");
            }
            table = &entry.rest;
        }
    }
}

/// A type whose default may be shared.
///
/// These traits do not imply `Sized`: a bound `In<'static>: Sized` would make rustc take every
/// `In<'a>` in the method for that type. Nor do they imply `'static`, which only the caller can
/// prove.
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
    fn shared<'v>(store: &'static impl Store<Self>, make: fn() -> Self) -> &'v Self;
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl<T: Send + Sync + 'static> Shareable for T {
    #[inline]
    fn shared<'v>(store: &'static impl Store<T>, make: fn() -> T) -> &'v T {
        store.get_or_make(make)
    }
}

/// A type whose own default may be asked for, which an unsized one's may not.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no default to stand in for `None`",
    label = "this needs a default for `{Self}`",
    note = "implement `Default` or `nullsafe::NullDefault` for it, give the field `#[nullsafe(default = ...)]`, or read it with its `_opt` method"
)]
pub trait HasDefault<When = AtCall> {
    fn shared_default<'v>(store: &'static impl Store<Self>) -> &'v Self
    where
        Self: Shareable;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault> HasDefault for T {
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

/// The whole getter, in the usual case.
#[inline]
pub fn or_shared<'v, T: HasDefault + Shareable>(
    field: &'v Option<T>,
    store: &'static impl Store<T>,
) -> &'v T {
    match field {
        Some(value) => value,
        None => T::shared_default(store),
    }
}

ladder!(
    /// Lends the default of `In<'static>` as an `In<'a>`, which fails the derive unless the type is
    /// covariant. Without a default the getter can never be called, so no such claim is made.
    Lender[P], ranks 1
);

#[inline]
pub fn lender<T: ?Sized>() -> Lender<*const T> {
    Lender::NEW
}

impl<T: NullDefault> Lender<*const T, 0> {
    #[inline]
    pub fn shared_default<'v>(&self, store: &'static impl Store<T>) -> &'v T
    where
        T: Shareable,
    {
        T::shared_default(store)
    }
}

impl<T: ?Sized> Lender<*const T, 1> {
    pub fn shared_default<'v, U: ?Sized>(&self, _: &'static impl Store<T>) -> &'v U {
        super::stub()
    }
}

/// Never implemented: the bound of a getter whose type names a lock, cell or atomic.
#[diagnostic::on_unimplemented(
    message = "the getter cannot share one default `{Self}` across the process: a write to its lock, cell or atomic would show in every value",
    label = "this lends a shared default",
    note = "read the field with its `_opt` or `_mut` method, or make it a `OnceLock` or `OnceCell` marked `#[nullsafe]`"
)]
pub trait LockFree<When = AtCall> {}
