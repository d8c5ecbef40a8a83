use core::fmt::{Debug, Display};

/// One step of the path to a value.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A newtype or an untagged variant.
    None,
    /// A field or a variant.
    Name(&'a str),
    /// A flattened field, which is named only if the path ends there.
    Flattened(&'a str),
    /// An item, by position.
    Index(usize),
    /// A map's value.
    Key(&'a dyn Debug),
    /// The same, where the key is `Display` too.
    DisplayedKey(&'a dyn DebugAndDisplay),
}

pub trait DebugAndDisplay: Debug + Display {}

impl<T: Debug + Display> DebugAndDisplay for T {}
