//! What generated code calls. Nothing here is public API: it may change in any release.

mod description;
mod link;
mod outline;

pub use self::{description::*, link::*, outline::*};
