//! Defaults that a getter lends from one value for the whole process.
//!
//! A `static` ignores the bounds of the method that it is in, so a plain `static OnceLock<T>`
//! would fail the derive (E0277) for any `T` that is not `Sync`. The stores here are `Sync`
//! whatever `T` is; the bounds, checked at the call, let only a shareable value in.

use super::facts::{DOUBT, STATE, SYNC};
use crate::bounds::Facts;
#[cfg(feature = "std")]
use {core::any::Any, core::any::TypeId, std::boxed::Box, std::sync::OnceLock};

/// Where the default of one field is kept.
pub trait Store<T: ?Sized> {
    #[cfg(feature = "std")]
    fn get_or_make(&'static self, make: fn() -> T) -> &'static T
    where
        T: Sized + Send + Sync + 'static;
}

/// The store of a field whose type and default are the same in every instance of the struct:
///
/// ```text
/// static DEFAULT: SlotFor<Tls, TlsFacts> = Empty::EMPTY;    // a `Slot<Tls>` if `Tls` is `Sync`
/// ```
pub type SlotFor<T, Known> = <Known as ChoosesSlot>::Slot<T>;

pub trait ChoosesSlot {
    type Slot<T: ?Sized + 'static>;
}

macro_rules! chooses {
    ($slot:ty: $($flags:expr),+) => {$(
        impl ChoosesSlot for Facts<{ $flags }> {
            type Slot<T: ?Sized + 'static> = $slot;
        }
    )+};
}

chooses!(Slot<T>: SYNC, SYNC | DOUBT);
chooses!(NoSlot: 0, DOUBT, STATE, DOUBT | STATE, SYNC | STATE, SYNC | DOUBT | STATE);

/// What a store starts as.
pub trait Empty {
    const EMPTY: Self;
}

pub struct Slot<T: ?Sized + 'static> {
    #[cfg(feature = "std")]
    value: OnceLock<&'static T>,
    #[cfg(not(feature = "std"))]
    value: core::marker::PhantomData<&'static T>,
}

impl<T: ?Sized> Empty for Slot<T> {
    #[cfg(feature = "std")]
    const EMPTY: Self = Slot { value: OnceLock::new() };
    #[cfg(not(feature = "std"))]
    const EMPTY: Self = Slot { value: core::marker::PhantomData };
}

impl<T: ?Sized> Store<T> for Slot<T> {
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

#[cfg(feature = "std")]
impl<T> Slot<T> {
    #[cold]
    #[inline(never)]
    fn make_once(&self, make: fn() -> T) -> &'static T {
        self.value.get_or_init(|| Box::leak(Box::new(make())))
    }
}

/// The store of a getter whose bounds no caller can meet.
pub struct NoSlot;

impl Empty for NoSlot {
    const EMPTY: Self = NoSlot;
}

impl<T: ?Sized> Store<T> for NoSlot {
    #[cfg(feature = "std")]
    fn get_or_make(&'static self, _: fn() -> T) -> &'static T
    where
        T: Sized,
    {
        super::stub()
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
    first: OnceLock<Box<StoredDefault>>,
}

#[cfg(feature = "std")]
struct StoredDefault {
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
                Box::new(StoredDefault { key, value: OnceLock::new(), rest: Table::new() })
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
