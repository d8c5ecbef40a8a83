//! Defaults that a getter lends from one value for the whole process.
//!
//! A `static` ignores the bounds of the method that it is in, so a plain `static OnceLock<T>`
//! would fail the derive (E0277) for any `T` that is not `Sync`. The stores here are `Sync`
//! whatever `T` is; the bounds, checked at the call, let only a shareable value in.

use super::Ask;
use crate::bounds::{HasSharedDefault, Shareable};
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
///
/// It is written `Slot<Tls, { SyncTest::<Tls>::IS_SYNC }>`. An inherent constant goes before a trait's,
/// so that is `true` just where a `static` may hold a `&Tls`. The other slot can never be read.
pub struct Slot<T: ?Sized + 'static, const IS_SYNC: bool>
where
    SyncTest<T>: Stores<IS_SYNC>,
{
    #[cfg(feature = "std")]
    value: OnceLock<<SyncTest<T> as Stores<IS_SYNC>>::Stored>,
    of: PhantomData<fn(&T)>,
}

pub struct SyncTest<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized + Sync> SyncTest<T> {
    pub const IS_SYNC: bool = true;
}

pub trait NotSync {
    const IS_SYNC: bool = false;
}

impl<T: ?Sized> NotSync for SyncTest<T> {}

pub trait Stores<const IS_SYNC: bool> {
    type Stored;
}

impl<T: ?Sized + 'static> Stores<true> for SyncTest<T> {
    type Stored = &'static T;
}

impl<T: ?Sized> Stores<false> for SyncTest<T> {
    type Stored = ();
}

impl<T: ?Sized, const IS_SYNC: bool> Slot<T, IS_SYNC>
where
    SyncTest<T>: Stores<IS_SYNC>,
{
    #[allow(clippy::declare_interior_mutable_const, reason = "it only starts a static")]
    pub const EMPTY: Self = Slot {
        #[cfg(feature = "std")]
        value: OnceLock::new(),
        of: PhantomData,
    };
}

impl<T: ?Sized> Store<T> for Slot<T, true> {
    #[cfg(feature = "std")]
    #[inline]
    fn get_or_make(&'static self, make: fn() -> T) -> &'static T
    where
        T: Sized,
    {
        unlikely();
        match self.value.get() {
            Some(value) => value,
            None => self.make_once(make),
        }
    }
}

impl<T: ?Sized> Store<T> for Slot<T, false> {
    #[cfg(feature = "std")]
    fn get_or_make(&'static self, _: fn() -> T) -> &'static T
    where
        T: Sized,
    {
        super::stub()
    }
}

#[cfg(feature = "std")]
impl<T> Slot<T, true> {
    #[cold]
    #[inline(never)]
    fn make_once(&self, make: fn() -> T) -> &'static T {
        self.value.get_or_init(|| Box::leak(Box::new(make())))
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

// Lending the default of `In<'static>` as an `In<'a>` fails the derive unless the type is
// covariant. Without a default the getter can never be called, so no such claim is made:
//
//     ask::<Name<'static>>().shared_default(&STORE)    // has a default: a `&Name<'static>`
//     ask::<Sink<'static>>().shared_default(&STORE)    // has none: whatever the getter returns
impl<T: NullDefault> Ask<T, 0> {
    #[inline]
    pub fn shared_default<'v>(&self, store: &'static impl Store<T>) -> &'v T
    where
        T: Shareable,
    {
        T::shared_default(store)
    }
}

impl<T: ?Sized> Ask<T, 1> {
    pub fn shared_default<'v, U: ?Sized>(&self, _: &'static impl Store<T>) -> &'v U {
        super::stub()
    }
}
