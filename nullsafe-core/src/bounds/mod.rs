//! What generated methods ask of your types.
//!
//! The derive compiles on any struct. Where a method needs more of a field's type, such as a
//! default, it says so in a `where` clause with one of these traits, and it is the call that fails.
//!
//! These pages only explain those clauses. The traits are sealed, and **not to be named** in your
//! code: unlike the rest of the crate, they may change in any release.

mod default;
mod facts;
mod fault;
mod literal;
mod merge;
mod rule;
mod setter;
#[cfg(feature = "alloc")]
mod twin;
mod view;

pub use self::default::{HasBoxedDefault, HasDefault, HasSharedDefault, Shareable};
pub use self::facts::{Facts, HasSureDefault, HoldsNoLock};
pub use self::fault::FaultsAreEnabled;
pub use self::literal::{ConvertsToText, MakesFromText};
pub use self::merge::{CanAppend, ComparesWithDefault};
pub use self::rule::{HasItems, HasKey, HasLength, IsOrdered, IsText};
pub use self::setter::{GenericSetterValue, IntoSetterValue, SetterValue};
#[cfg(feature = "alloc")]
pub use self::twin::{CanApply, CanBuild, CanDiff, IsTwin};
pub use self::view::{CanBeEmpty, DefaultReadsAs, IsCopy, OwnsCopyOf, ReadsAs};

/// The default of a trait's last parameter, which makes its bound wait for the call.
// rustc checks `where Socket: HasDefault` at once, and so would fail the derive, unless the bound
// holds a binder. `for<'x>` on each bound does the same, but makes every method's bounds unique;
// with this one binder they are equal, and rustc's caches serve them all.
pub type AtCall = for<'x> fn(&'x ());

/// `T` itself. Behind `&`, it keeps the lifetime that a trait object has as a field.
pub type AsWritten<T> = T;

mod seal {
    /// No other crate can name this, so none can write a trait's `const SEAL: Seal`.
    pub struct Seal;
}

use self::seal::Seal;
