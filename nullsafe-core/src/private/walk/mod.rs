//! `check_fields` and `fill_defaults`: going into nested derived types.
//!
//! Generated code asks a probe for the route from a field to the derived values in it, and walks
//! that route with a `&` to check them, or with a `&mut` to fill them.

/// The calls that change nothing once a probe has found its route.
macro_rules! stays {
    ($($call:ident)+) => {$(
        #[inline]
        pub fn $call(self) -> Self {
            self
        }
    )+};
}

mod collection;
mod cursor;
#[cfg_attr(not(feature = "alloc"), path = "findings_without_alloc.rs")]
mod findings;
mod plain_data;
mod probe;
mod route;
mod shortcut;
mod tuple;
#[cfg(feature = "alloc")]
mod visited;

pub use self::collection::{Collection, EntryOf, GivesItemsAway, ItemOf};
pub use self::cursor::{Cursor, FieldId};
pub(crate) use self::findings::Findings;
#[cfg(feature = "read")]
pub use self::findings::TEXT_LIMIT;
pub use self::probe::must_enter;
#[cfg(feature = "alloc")]
pub use self::probe::probe_keys;
pub use self::route::{
    check_option, enters, fill_option, walk, Derived, NullSafeIfBounded, Pointer, Wrapper,
};
pub use self::shortcut::{Probe, Shortcut, Undecided};
pub use crate::step::Step;
