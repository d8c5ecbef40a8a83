//! What a getter must know of a type before it takes that type's default.
//!
//! A bound can ask that a type has a trait, but not that it lacks one. A constant can: an inherent
//! constant goes before a trait's, but only where the bounds of its impl hold. So the derive puts the
//! answers in a type, and the getter asks for a trait that only some answers have:
//!
//! ```text
//! type TlsFacts = Facts<{ About::<Tls>::SYNC | About::<Tls>::DOUBT | About::<Tls>::STATE }>;
//! fn tls(&self) -> &Tls where Tls: HasSureDefault<TlsFacts> + HoldsNoLock<TlsFacts>
//! ```
//!
//! Such a constant cannot name a type parameter, so a generic type is not asked.

use super::Ask;
use crate::bounds::{Facts, HasSureDefault};
use core::marker::PhantomData;

/// The type is `Sync`, so a `static` may hold a reference to it.
pub const SYNC: u8 = 1;
/// Its `Default` may not know the defaults of its fields.
pub const DOUBT: u8 = 2;
/// It has a lock, cell or atomic in it.
pub const STATE: u8 = 4;

/// Marks a struct whose `Default`, if it has one, may not know the defaults of its fields.
pub trait InDoubt {}

/// Marks a struct that has a lock, cell or atomic among its fields, or holds a type that may.
pub trait MayHoldState {
    /// `STATE` if the type of one of its own fields names one, and else 0.
    const OWN_STATE: u8;
    /// The same, counting the structs that it holds too.
    const STATE: u8;
}

/// Each constant is the flag of its name if that is true of `T`, and else the 0 of `NoFact`.
pub struct About<T: ?Sized>(PhantomData<T>);

impl<T: Sync + ?Sized> About<T> {
    pub const SYNC: u8 = SYNC;
}

impl<T: InDoubt + Default> About<T> {
    pub const DOUBT: u8 = DOUBT;
}

impl<T: MayHoldState + ?Sized> About<T> {
    pub const OWN_STATE: u8 = T::OWN_STATE;
    pub const STATE: u8 = T::STATE;
}

pub trait NoFact {
    const SYNC: u8 = 0;
    const DOUBT: u8 = 0;
    const OWN_STATE: u8 = 0;
    const STATE: u8 = 0;
}

impl<T: ?Sized> NoFact for About<T> {}

// In a function's body a ladder can ask the same, and of a generic type too:
//
//     ask::<Tls>().refuse_doubt()     // in doubt: the error of `HasSureDefault`
//     ask::<Uuid>().refuse_doubt()    // does nothing
impl<T: InDoubt + Default> Ask<T, 0> {
    pub fn refuse_doubt(&self)
    where
        T: HasSureDefault<Facts<DOUBT>>,
    {
    }
}

impl<T: ?Sized> Ask<T, 1> {
    #[inline]
    pub fn refuse_doubt(&self) {}
}
