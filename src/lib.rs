//! Getters that default and setters that ignore `None`, for structs full of `Option` fields.
//!
//! ```
#![doc = include_str!("../examples/quickstart.rs")]
//! ```
//!
//! The [guide](manual::guide) grows one program from here to layers, a finished struct and patches.
//!
//! | I want to | Use | Manual |
//! |---|---|---|
//! | read and write optional fields | [`#[derive(NullSafe)]`](macro@NullSafe) | [accessors](manual::accessors) |
//! | report everything that is missing or invalid | [`check_fields`](trait@NullSafe) | [checks](manual::checks) |
//! | lay flags over the environment over a file | [`#[derive(Merge)]`](macro@Merge) | [layers](manual::layers) |
//! | end with a struct that has no `Option`s | `#[nullsafe(partial)]` | [twins](manual::twins) |
//! | patch a struct, or compare two | `apply_to`, `diff` | [patches](manual::patches) |
//! | answer a POST, PUT or PATCH with every fault at once | `Input` | [patches](manual::patches) |
//! | load settings from files and variables, with their origins | `config::Loader` | [configuration](manual::config) |
//! | reach into another crate's optional fields | [`nav!`], [`OptionExt`] | [`nav!`](manual::nav) |
//! | deal with `None` in a function's arguments | [`#[guard]`](macro@guard) | [guards](manual::guards) |
//!
//! The manual also has [every option and cargo feature](manual::options),
//! [recipes](manual::recipes), the [limits](manual::limits), the measured [cost](manual::cost) and a
//! [comparison](manual::comparison) with other crates.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(doc, doctest))]
#[cfg_attr(docsrs, doc(auto_cfg = false))]
pub mod manual;

pub use nullsafe_core::{bounds, Merge, NullDefault, NullSafe, OptionExt};
#[cfg(feature = "alloc")]
pub use nullsafe_core::{pointers, Fault, FaultKind, Partial, Report, Whole};
#[cfg(feature = "input")]
pub use nullsafe_input::Input;
#[cfg(feature = "input")]
#[doc(hidden)]
pub use nullsafe_input::{IsBody, IsPatched};

/// Loads a configuration from files, variables and flags, and reports every problem at once, each
/// with its file and line. Needs the `config` feature.
///
/// Start at [`Loader`](config::Loader), or at [the manual](manual::config).
#[cfg(feature = "config")]
pub mod config {
    pub use nullsafe_config::{Error, Loaded, Loader, Origin, Problem, Setting};
    #[doc(hidden)]
    pub use nullsafe_config::{Load, Show};
}

/// Writes accessors for each `Option` field, and implements [`trait@NullSafe`].
///
/// ```
/// use nullsafe::NullSafe;
///
/// #[derive(Default, NullSafe)]
/// struct Server {
///     #[nullsafe(required)]
///     host: Option<String>,
///     #[nullsafe(default = 8080, range = 1..)]
///     port: Option<u16>,
/// }
///
/// let mut server = Server::default();
/// assert_eq!(server.set_port(None).port(), 8080);
/// assert_eq!(server.check_fields().unwrap_err().to_string(), "host: is required");
/// ```
///
/// A field `x` gets `x()`, `x_mut()`, `set_x()`, `x_opt()`, `has_x()` and `clear_x()`. With
/// `#[nullsafe(partial)]`, the struct also gets a twin in which every field may be absent.
///
/// See [accessors](manual::accessors), [checks](manual::checks), [twins](manual::twins) and the
/// [table of options](manual::options).
pub use nullsafe_derive::NullSafe;

/// Implements [`trait@Merge`], field by field.
///
/// ```
/// use nullsafe::Merge;
///
/// #[derive(Merge)]
/// struct Layer {
///     port: Option<u16>,
///     #[nullsafe(merge = append)]
///     plugins: Vec<&'static str>,
/// }
///
/// let mut layer = Layer { port: Some(80), plugins: vec!["gzip"] };
/// layer.merge(Layer { port: None, plugins: vec!["auth"] });
/// assert_eq!((layer.port, layer.plugins), (Some(80), vec!["gzip", "auth"]));
/// ```
///
/// See [layers](manual::layers) for the strategies, and for traps with clap and serde.
pub use nullsafe_derive::Merge;

/// Lets callers pass an `Option` where the body sees its value.
///
/// ```
/// #[nullsafe::guard]
/// fn area(#[guard(or_return)] width: Option<u32>, #[guard(default = width)] height: Option<u32>) -> u32 {
///     width * height
/// }
///
/// assert_eq!((area(Some(3), None), area(None, Some(2))), (9, 0));
/// ```
///
/// See [guards](manual::guards) for all that can happen on a `None`.
pub use nullsafe_derive::guard;

/// Follows a chain of fields, indexes and method calls, which each `?` may end with `None`.
///
/// ```
/// use nullsafe::nav;
///
/// #[derive(Default)]
/// struct Spec {
///     image: Option<String>,
/// }
///
/// let mut spec: Option<Spec> = None;
/// assert_eq!(nav!(spec?.image), None);
/// nav!(insert spec?.image = "web");
/// assert_eq!(nav!(spec?.image), Some("web"));
/// ```
///
/// See [the manual](manual::nav) for `mut`, `insert`, assignment and the step into an enum.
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
    #[cfg(any(feature = "config", feature = "input"))]
    pub use nullsafe_read::generated as read;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
