//! What the code of a partial twin calls.
//!
//! A field that is one value is handled by the small functions in `values`. Any other has a
//! `Shape`, a type that the macro writes from the field's syntax:
//!
//! ```text
//! Option<Box<Tls>>               Nullable<Boxed<Section<Tls>>>
//! BTreeMap<String, Vec<Pool>>    Map<__Map0, List<Section<Pool>>>
//! ```

mod fields;
mod gap;
mod leaf_probe;
mod map;
mod paths;
#[cfg(feature = "serde")]
pub mod serde;
mod shape;
mod values;

pub use self::leaf_probe::{leaf, HasTwin};
pub use self::{fields::*, gap::*, map::*, paths::*, shape::*, values::*};
pub use crate::__nullsafe_map_methods as map_methods;
pub use alloc::{boxed::Box, string::String, vec::Vec};
