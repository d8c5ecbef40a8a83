//! What the code of a partial twin calls.
//!
//! A field that is one value is handled by the small functions in `values`. Any other has a
//! `Shape`, a type that the macro writes from the field's syntax:
//!
//! ```text
//! Option<Box<Tls>>               Nullable<Boxed<Section<Tls>>>
//! BTreeMap<String, Vec<Pool>>    Map<__Map0, List<Section<Pool>>>
//! ```

#[cfg(feature = "serde")]
mod by_keys;
mod incomplete;
#[cfg_attr(not(feature = "json"), path = "json_without_feature.rs")]
mod json;
mod keyed;
mod list;
mod map;
mod modes;
mod one_error;
#[cfg(feature = "serde")]
mod other_keys;
mod paths;
mod questions;
mod secrets;
mod section;
#[cfg(feature = "serde")]
pub mod serde;
mod shape;
mod single_probe;
mod values;

pub use self::single_probe::single;
pub use self::{
    incomplete::*, json::*, keyed::*, list::*, map::*, modes::*, one_error::*, paths::*,
    questions::*, secrets::*, section::*, shape::*, values::*,
};
pub use crate::{__nullsafe_map_methods as map_methods, __nullsafe_require_json as require_json};
pub use alloc::{boxed::Box, string::String, vec::Vec};
pub use core::fmt;
