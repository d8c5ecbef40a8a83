//! What generated code calls. Nothing here is public API: it may change in any release.
//!
//! Generated code is the same under every set of cargo features. Where a feature is off, a
//! stand-in keeps the derive compiling and turns the call that needs it into an error.

#[macro_use]
mod ladder;
mod accessors;
pub(crate) mod collections;
pub mod defaults;
pub mod facts;
#[cfg(feature = "read")]
pub mod faults;
mod features;
pub mod guard;
mod lookalike;
pub mod merge;
pub mod nav;
pub mod parts;
pub mod rules;
mod store;
mod through;
mod throughout;
#[cfg(feature = "alloc")]
pub mod twin;
mod walk;
mod wording;

pub use self::facts::{About, NoFact};
pub use self::ladder::{ask, ask_of, Ask};
pub use self::throughout::{Refused, Throughout};
pub use self::{
    accessors::*,
    store::*,
    through::*,
    walk::*,
    wording::{Wording, USUAL_WORDING},
};
pub use crate::__nullsafe_if_read as if_read;
pub use crate::bounds::*;
pub use crate::{__nullsafe_if_alloc as if_alloc, __nullsafe_if_serde as if_serde};
#[cfg(feature = "alloc")]
pub use crate::{Fault, Partial, Report, Whole};
pub use crate::{Merge, NullSafe};
pub use core::clone::Clone;
pub use core::cmp::{Eq, Ord};
pub use core::convert::{identity, From, Into, TryFrom};
pub use core::default::Default;
pub use core::hash::{BuildHasher, Hash};
pub use core::iter::{FromIterator, Iterator};
pub use core::marker::{Copy, PhantomData, Sized, Unpin};
pub use core::mem;
pub use core::ops::Deref;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, i32, str, u8, usize};
pub use core::result::Result::{self, Err, Ok};

/// A parameter's type. Clippy objects to one that is written `&Option<T>`.
pub type Ref<'v, T> = &'v T;

/// Runs `work` in a stack frame of its own, which an optimised build inlines again.
///
/// In a debug build every temporary of a function has a place in its frame, even while the function
/// recurses. And a closure is never `#[track_caller]`.
#[inline]
pub fn in_own_frame<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// The body of whatever could not be generated. It never runs: an error is reported beside it, or
/// its method has a bound that no caller can meet.
pub const fn stub<T>() -> T {
    panic!("this code was rejected at compile time")
}

/// Without `alloc`, methods that return one are still written, but cannot be called.
#[cfg(not(feature = "alloc"))]
pub enum Fault {}

#[cfg(feature = "std")]
pub use std::{ffi::OsStr, path::Path};

/// Stands in for std's, so that the getter is still written.
#[cfg(not(feature = "std"))]
pub enum Path {}
/// The same.
#[cfg(not(feature = "std"))]
pub enum OsStr {}
