//! Getters that default and setters that ignore `None`, for structs full of `Option` fields.
//!
//! ```
#![doc = include_str!("../examples/quickstart.rs")]
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read and write optional fields, report what is missing, store defaults | [`#[derive(NullSafe)]`](macro@NullSafe) |
//! | lay one partial value over another | [`#[derive(Merge)]`](macro@Merge) |
//! | read through types that you don't own | [`nav!`], [`OptionExt`] |
//! | deal with `None` in a function's arguments | [`#[guard]`](macro@guard) |
//!
//! # Cargo features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | getters that lend a shared default; `HashMap`, `PathBuf` and `OsString` |
//! | `alloc` | `Fault`, `Report` and whatever returns them; `BTreeMap`; `&str` for a `String`'s setter |
//! | `serde` | `Serialize` for `Fault` and `Report` |

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub use nullsafe_core::{bounds, Merge, NullDefault, NullSafe, OptionExt};
#[cfg(feature = "alloc")]
pub use nullsafe_core::{Fault, FaultKind, Partial, Report, Whole};

/// Writes accessors for each `Option` field, and implements [`trait@NullSafe`].
///
#[doc = include_str!("../docs/accessors.md")]
///
#[doc = include_str!("../docs/checks.md")]
///
pub use nullsafe_derive::NullSafe;

/// Implements [`trait@Merge`], field by field.
///
#[doc = include_str!("../docs/layers.md")]
///
pub use nullsafe_derive::Merge;

/// Lets callers pass an `Option` where the body sees its value.
///
#[doc = include_str!("../docs/guards.md")]
///
pub use nullsafe_derive::guard;

/// Follows a chain of fields, indexes and method calls, which each `?` may end with `None`.
///
#[doc = include_str!("../docs/nav.md")]
#[macro_export]
macro_rules! nav {
    ($($chain:tt)*) => {
        $crate::__private::expand_nav!($crate $($chain)*)
    };
}

/// What generated code calls. It is not public API, and may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use nullsafe_core::__private::*;
    pub use nullsafe_derive::{expand_nav, AcceptsSerde};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
