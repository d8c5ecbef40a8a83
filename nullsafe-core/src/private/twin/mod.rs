//! What the code of a partial twin calls.
//!
//! A field that is one value is handled by the small functions in `values`. Any other has a
//! `Shape`, a type that the macro writes from the field's syntax:
//!
//! ```text
//! Option<Box<Tls>>               Nullable<Boxed<Section<Tls>>>
//! BTreeMap<String, Vec<Pool>>    Map<__Map0, List<Section<Pool>>>
//! ```

mod has_twin;
mod incomplete;
#[cfg_attr(not(feature = "json"), path = "json_without_feature.rs")]
mod json;
mod keyed;
mod list;
mod map;
#[cfg(feature = "serde")]
mod other_keys;
mod paths;
mod section;
#[cfg(feature = "serde")]
pub mod serde;
mod shape;
mod single_probe;
mod values;
pub mod warnings;

pub use self::single_probe::single;
pub use self::{
    has_twin::*, incomplete::*, json::*, keyed::*, list::*, map::*, paths::*, section::*, shape::*,
    values::*,
};
pub use crate::{__nullsafe_map_methods as map_methods, __nullsafe_require_json as require_json};
pub use alloc::{boxed::Box, string::String, vec::Vec};
pub use core::fmt;
