use core::fmt::Debug;

/// One step of the path to a value.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A newtype, a flattened field or an untagged variant.
    None,
    /// A field or a variant.
    Name(&'a str),
    /// An item, by position.
    Index(usize),
    /// A map's value.
    Key(&'a dyn Debug),
}
