//! What a getter must know of a type before it takes that type's default.
//!
//! A bound can ask that a type has a trait, but not that it lacks one. A constant can: an inherent
//! constant goes before a trait's, but only where the bounds of its impl hold. So the derive puts the
//! answers in a type, and the getter asks for a trait that only some answers have:
//!
//! ```text
//! type TlsFacts = Facts<{ About::<Tls>::SYNC | About::<Tls>::DECLARED }>;
//! fn tls(&self) -> &Tls where Tls: HasSureDefault<TlsFacts> + HoldsNoLock<TlsFacts>
//! ```
//!
//! Such a constant cannot name a type parameter, so a generic type is not asked.

use core::marker::PhantomData;

/// The type is `Sync`, so a `static` may hold a reference to it.
pub const SYNC: u8 = 1;
/// Its `Default` may not know the defaults of its fields.
pub const DOUBT: u8 = 2;
/// It has a lock, cell or atomic in it.
pub const STATE: u8 = 4;

/// Marks a struct whose `Default`, if it has one, may not know the defaults of its fields. A ladder can
/// ask for this, where it could not read a constant.
pub trait InDoubt {}

/// What the derive says of a struct, if there may be anything to say.
pub trait Declares {
    /// Its `DOUBT` and `STATE`, which count the structs that it holds too.
    const FLAGS: u8;
    /// The same without those structs.
    const OWN_FLAGS: u8;
}

/// Each constant has the flags that are true of `T`, or else is the 0 of `NoFact`.
pub struct About<T: ?Sized>(PhantomData<T>);

impl<T: Sync + ?Sized> About<T> {
    pub const SYNC: u8 = SYNC;
}

impl<T: Default> About<T> {
    pub const DOUBT_IF_DEFAULT: u8 = DOUBT;
}

impl<T: Declares + ?Sized> About<T> {
    pub const OWN_FLAGS: u8 = T::OWN_FLAGS;
    pub const DECLARED: u8 = T::FLAGS;
}

pub trait NoFact {
    const SYNC: u8 = 0;
    const DOUBT_IF_DEFAULT: u8 = 0;
    const OWN_FLAGS: u8 = 0;
    const DECLARED: u8 = 0;
}

impl<T: ?Sized> NoFact for About<T> {}
