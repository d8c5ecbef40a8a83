//! What generated methods ask of a field's type.

mod default;
mod fault;
mod merge;
mod rule;
mod setter;
#[cfg(feature = "alloc")]
mod twin;
mod view;

#[cfg(feature = "alloc")]
pub use self::twin::*;

pub use self::{default::*, fault::*, merge::*, rule::*, setter::*, view::*};

/// The default of a last parameter, which makes a trait's bound wait for the call.
///
/// rustc checks `where Socket: HasDefault` at once, and so would fail the derive, unless the bound
/// holds a binder. `for<'x>` on each bound does the same, but makes every method's bounds unique;
/// with this one binder they are equal, and rustc's caches serve them all.
pub type AtCall = for<'x> fn(&'x ());

/// `T` itself. Behind `&`, it keeps the lifetime that a trait object has as a field.
pub type AsWritten<T> = T;
