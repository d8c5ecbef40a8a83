//! `check_fields` and `fill_defaults`: going into nested derived types.
//!
//! Generated code asks a [`Probe`] for the [`Route`] from a field to the derived values in it, and
//! sends a [`Checker`] down that route by `&`, or a [`Filler`] by `&mut`.

#[cfg_attr(not(feature = "alloc"), path = "checker_without_alloc.rs")]
mod checker;
mod filler;
mod probe;
mod route;
mod rule;
mod tuple;

pub use self::checker::Checker;
pub use self::filler::Filler;
pub use self::probe::{must_enter, probe};
pub use self::route::{check_option, fill, fill_option, put_under, walk, Leaf, Reach};
pub use self::rule::{apply_check, is_blank, AsText};
use core::fmt::Debug;

/// One step of a path.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A newtype, a flattened field or an untagged variant.
    None,
    Name(&'static str),
    Index(usize),
    Key(&'a dyn Debug),
}

/// What goes down a route.
///
/// Paths are built on the way back, and only for faults: note `faults()`, go in, and if the count
/// has grown, put the step `under` what is new.
pub trait Walker {
    fn faults(&self) -> usize;
    fn under(&mut self, since: usize, step: Step<'_>);
}

/// One field of one type, to tell when its default is met inside itself.
#[derive(Clone, Copy, PartialEq)]
pub struct FieldId {
    declaration: *const u8,
    owner: &'static str,
}

impl FieldId {
    /// `declaration` is a static of the field's own. `Owner` tells apart the instances of a generic
    /// type, which share that static.
    #[inline]
    pub fn of<Owner: ?Sized>(declaration: &'static u8) -> Self {
        FieldId { declaration, owner: core::any::type_name::<Owner>() }
    }
}
