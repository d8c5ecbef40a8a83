//! The traits and the runtime behind `nullsafe`. Depend on that crate, not on this one.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod bounds;
#[cfg(feature = "alloc")]
mod fault;
mod fault_kind;
#[cfg(feature = "alloc")]
mod key;
mod merge;
mod null_default;
mod null_safe;
mod option_ext;
#[cfg(feature = "alloc")]
mod path;
#[cfg(feature = "alloc")]
mod report;
#[cfg(feature = "serde")]
mod serialize;
mod step;
#[cfg(feature = "alloc")]
mod whole;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;

#[cfg(feature = "alloc")]
pub use crate::{
    fault::Fault,
    fault_kind::FaultKind,
    report::Report,
    whole::{pointers, Partial, Whole},
};
pub use crate::{
    merge::Merge, null_default::NullDefault, null_safe::NullSafe, option_ext::OptionExt,
};
