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
pub trait Declares<D: Depth> {
    /// Its `DOUBT` and `STATE`, which count the structs that it holds too, through `D` pointers.
    const FLAGS: u8;
}

/// Each constant has the flags that are true of `T`, or else is the 0 of `NoFact`.
pub struct About<T: ?Sized>(PhantomData<T>);

impl<T: Sync + ?Sized> About<T> {
    pub const SYNC: u8 = SYNC;
}

impl<T: Default> About<T> {
    pub const DOUBT_IF_DEFAULT: u8 = DOUBT;
}

impl<T: Declares<Deeper<Deeper<Deeper<Deeper<Bottom>>>>> + ?Sized> About<T> {
    pub const DECLARED: u8 = T::FLAGS;
}

/// The same for a `T` that a struct holds, at that struct's depth.
pub struct Held<T: ?Sized, D>(PhantomData<D>, PhantomData<T>);

impl<T: Declares<D> + ?Sized, D: Depth> Held<T, D> {
    pub const DECLARED: u8 = T::FLAGS;
}

pub trait NoFact {
    const SYNC: u8 = 0;
    const DOUBT_IF_DEFAULT: u8 = 0;
    const DECLARED: u8 = 0;
}

impl<T: ?Sized> NoFact for About<T> {}
impl<T: ?Sized, D> NoFact for Held<T, D> {}

/// Behind a pointer a struct may hold itself, and a constant must not go round in a circle. So each pointer
/// takes a step down, and at the bottom it leads to nothing:
///
/// ```text
/// <Behind<Node> as Declares<Deeper<Bottom>>>::FLAGS    // `<Node as Declares<Bottom>>::FLAGS`
/// <Behind<Node> as Declares<Bottom>>::FLAGS            // 0
/// ```
pub trait Depth {
    type Less: Depth;
    type Pointee<T: Declares<Self::Less> + ?Sized>: Declares<Self::Less> + ?Sized;
}

pub struct Bottom;
pub struct Deeper<D>(D);

impl Depth for Bottom {
    type Less = Bottom;
    type Pointee<T: Declares<Bottom> + ?Sized> = Bottom;
}

impl<D: Depth> Depth for Deeper<D> {
    type Less = D;
    type Pointee<T: Declares<D> + ?Sized> = T;
}

impl Declares<Bottom> for Bottom {
    const FLAGS: u8 = 0;
}

/// A `T` behind any pointer.
pub struct Behind<T: ?Sized>(PhantomData<T>);

macro_rules! pointers {
    ($($pointer:ty),+) => {$(
        impl<T: Declares<D::Less> + ?Sized, D: Depth> Declares<D> for $pointer {
            const FLAGS: u8 = <D::Pointee<T>>::FLAGS;
        }
    )+};
}

pointers!(Behind<T>);

// The derive knows pointers and locks by their names. These impls are for one that has an alias.
#[cfg(feature = "alloc")]
pointers!(alloc::boxed::Box<T>);

#[cfg(feature = "std")]
const _: () = {
    use std::sync::{atomic, Arc, Mutex, OnceLock, RwLock};

    macro_rules! locks {
        ($([$($param:ident)?] $lock:ty),+) => {$(
            impl<D: Depth, $($param)?> Declares<D> for $lock {
                const FLAGS: u8 = STATE;
            }
        )+};
    }

    pointers!(Arc<T>);
    locks!([T] Mutex<T>, [T] RwLock<T>, [T] OnceLock<T>, [] atomic::AtomicBool);
    locks!([] atomic::AtomicUsize, [] atomic::AtomicU32, [] atomic::AtomicI32);
    #[cfg(target_has_atomic = "64")]
    locks!([] atomic::AtomicU64, [] atomic::AtomicI64);
};
