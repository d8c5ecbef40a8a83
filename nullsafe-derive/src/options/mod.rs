//! The options of `#[nullsafe(…)]` and `#[guard(…)]`.
//!
//! Whether an option is known, well formed, in its place and free of contradiction is settled here,
//! for every macro. Whether it suits its field is up to `resolve` or to `guard::parameter`, which
//! turn these lists into typed structs. Nothing else reads them.

mod attribute;
mod keys;
mod parse;
mod setting;
mod strategy;
mod suggest;
mod value;

pub use self::keys::{Key, Site, POLICIES};
pub use self::setting::{Options, Setting, Value};
pub use self::suggest::nearest;
