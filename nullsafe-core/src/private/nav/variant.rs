//! `.(Enum::Variant)?`, which goes into the field of one variant.
//!
//! A pattern does not look through a `Box`, but an argument is coerced through any pointer once the
//! parameter's type is known. So the pattern comes first, in a closure, and settles that type:
//!
//! ```text
//! variant(|it| match it { Some(Shape::Circle(field)) => Some(field), _ => None })
//!     .of(&boxed_shape)  // takes a `&Shape`, so a `&Box<Shape>` is coerced
//! ```
//!
//! The closure is always given `Some`. With a `None` to match, its last arm is not reported as
//! unreachable for an enum that has only one variant.

use core::marker::PhantomData;

/// The pattern of one variant. `E` is a reference to the enum.
pub struct Variant<E, P> {
    pattern: P,
    of_enum: PhantomData<fn(E)>,
}

#[inline]
pub fn variant<'v, E: 'v, F: 'v, P>(pattern: P) -> Variant<&'v E, P>
where
    P: FnOnce(Option<&'v E>) -> Option<&'v F>,
{
    Variant { pattern, of_enum: PhantomData }
}

#[inline]
pub fn variant_mut<'v, E: 'v, F: 'v, P>(pattern: P) -> Variant<&'v mut E, P>
where
    P: FnOnce(Option<&'v mut E>) -> Option<&'v mut F>,
{
    Variant { pattern, of_enum: PhantomData }
}

impl<E, P> Variant<E, P> {
    /// The variant's field, if `value` is that variant.
    #[inline]
    pub fn of<F>(self, value: E) -> Option<F>
    where
        P: FnOnce(Option<E>) -> Option<F>,
    {
        (self.pattern)(Some(value))
    }
}
