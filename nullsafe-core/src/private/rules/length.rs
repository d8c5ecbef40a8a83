//! `len`.

use super::range::{describe, Text};
use crate::__private::collections::Length;
use crate::__private::wording::Violation;
use crate::__private::Ask;
use crate::bounds::{HasLength, IsText};
use crate::fault_kind::FaultKind;
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use core::ops::{
    Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

// Asks how a type is measured:
//
//     ask::<SmolStr>().length_of(value)           // `AsRef<str>`: as text
//     ask::<IndexMap<K, V>>().length_of(value)    // iterates: by its items
//     ask::<Arc<[u8]>>().length_of(value)         // anything else must be `HasLength`
impl<T: IsText + ?Sized> Ask<T, 0> {
    #[inline]
    pub fn length_of<'v>(&self, value: &'v T) -> Length<'v> {
        Length::Text(value.as_text())
    }
}

// An exact size keeps out channels and paths, which iterate too.
impl<'v, T: ?Sized + 'v> Ask<T, 1>
where
    &'v T: IntoIterator<IntoIter: ExactSizeIterator>,
{
    #[inline]
    pub fn length_of(&self, value: &'v T) -> Length<'v> {
        Length::Items(value.into_iter().len())
    }
}

impl<T: ?Sized> Ask<T, 2> {
    #[inline]
    pub fn length_of<'v>(&self, value: &'v T) -> Length<'v>
    where
        T: HasLength,
    {
        value.length()
    }
}

/// What follows `len =`.
#[diagnostic::on_unimplemented(
    message = "`len` takes a `usize` or a range of them, not `{Self}`",
    label = "write it like `len = 3`, `len = 1..` or `len = 1..=64`"
)]
pub trait Lengths {
    const IS_EXACT: bool = false;
    fn ends(&self) -> (Bound<&usize>, Bound<&usize>);
}

#[diagnostic::do_not_recommend]
impl Lengths for usize {
    const IS_EXACT: bool = true;

    #[inline]
    fn ends(&self) -> (Bound<&usize>, Bound<&usize>) {
        (Included(self), Included(self))
    }
}

macro_rules! lengths {
    ($($range:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Lengths for $range {
            #[inline]
            fn ends(&self) -> (Bound<&usize>, Bound<&usize>) {
                (self.start_bound(), self.end_bound())
            }
        }
    )+};
}

lengths!(
    Range<usize>,
    RangeFrom<usize>,
    RangeInclusive<usize>,
    RangeTo<usize>,
    RangeToInclusive<usize>,
    RangeFull
);

#[inline]
pub fn len<L: Lengths>(length: Length<'_>, allowed: L) -> Result<(), Violation<Text<L>>> {
    let ends = allowed.ends();
    let is_inside = match length {
        Length::Items(count) => ends.contains(&count),
        // A `char` has one to four bytes, which mostly settles it.
        Length::Text(text)
            if ends.contains(&text.len()) && ends.contains(&text.len().div_ceil(4)) =>
        {
            true
        }
        Length::Text(text) => has_chars(text, ends),
    };
    if is_inside {
        return Ok(());
    }
    let text = Text(allowed, |allowed, f| match allowed.ends() {
        (Included(exact), _) if L::IS_EXACT => write!(f, "length must be {exact}"),
        ends => f.write_str("length ").and_then(|()| describe(ends, f)),
    });
    Err(Violation { kind: FaultKind::Length, text: Some(text) })
}

/// Counts no further than the last end.
fn has_chars(text: &str, ends: (Bound<&usize>, Bound<&usize>)) -> bool {
    let last = match ends {
        (_, Included(end) | Excluded(end)) | (Included(end) | Excluded(end), Unbounded) => *end,
        (Unbounded, Unbounded) => 0,
    };
    ends.contains(&text.chars().take(last.saturating_add(1)).count())
}
