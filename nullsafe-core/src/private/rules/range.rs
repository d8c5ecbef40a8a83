//! `range`, and the words for a range's ends.

use crate::__private::wording::Violation;
use crate::bounds::IsOrdered;
use crate::fault_kind::FaultKind;
use core::cmp::Ordering;
use core::fmt::{self, Debug, Display};
use core::ops::Bound::{self, Excluded, Included, Unbounded};
use core::ops::{
    Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

/// A range that a `T` can be inside.
#[diagnostic::on_unimplemented(
    message = "`range` cannot compare a `{T}` with the ends of `{Self}`",
    label = "this must be a range whose ends are `{T}`, such as `1..=9` or `0.0..1.0`",
    note = "the field's type must be `PartialOrd + Debug`; for the length of text or of a collection, use `len = ...`"
)]
pub trait RangeOf<T: ?Sized> {
    type End: Debug;
    fn ends(&self) -> (Bound<&Self::End>, Bound<&Self::End>);
    fn compare(value: &T, end: &Self::End) -> Option<Ordering>;
    fn is_nan(value: &T) -> bool;
}

/// What the end of a range of `T`s is: a `T`, or a literal for a `String`.
pub trait EndFor<T: ?Sized>: Debug {
    fn compare(value: &T, end: &Self) -> Option<Ordering>;
}

impl<T: PartialOrd + Debug> EndFor<T> for T {
    #[inline]
    fn compare(value: &T, end: &T) -> Option<Ordering> {
        value.partial_cmp(end)
    }
}

#[cfg(feature = "alloc")]
impl EndFor<alloc::string::String> for &str {
    #[inline]
    fn compare(value: &alloc::string::String, end: &Self) -> Option<Ordering> {
        value.as_str().partial_cmp(end)
    }
}

macro_rules! range_of {
    ([$($params:tt)*] $range:ty, $end:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($params)*> RangeOf<T> for $range {
            type End = $end;

            #[inline]
            fn ends(&self) -> (Bound<&$end>, Bound<&$end>) {
                (self.start_bound(), self.end_bound())
            }

            #[inline]
            fn compare(value: &T, end: &$end) -> Option<Ordering> {
                EndFor::compare(value, end)
            }

            #[inline]
            fn is_nan(value: &T) -> bool {
                value.partial_cmp(value).is_none()
            }
        }
    };
    ($($range:ident)+) => { $(range_of!([T: IsOrdered + ?Sized, E: EndFor<T>] $range<E>, E);)+ };
}

range_of!(Range RangeFrom RangeInclusive RangeTo RangeToInclusive);
range_of!([T: PartialOrd + Debug] RangeFull, T);

#[inline]
pub fn range<T: ?Sized, R: RangeOf<T>>(value: &T, range: R) -> Result<(), Violation<Text<R>>> {
    let is = |end: &R::End, test: fn(Ordering) -> bool| R::compare(value, end).is_some_and(test);
    let is_inside = match range.ends() {
        (Unbounded, Unbounded) => !R::is_nan(value),
        (Included(start), _) if !is(start, Ordering::is_ge) => false,
        (_, Included(end)) => is(end, Ordering::is_le),
        (_, Excluded(end)) => is(end, Ordering::is_lt),
        (_, Unbounded) => true,
    };
    if is_inside {
        return Ok(());
    }
    let text = Text(range, |range, f| describe(range.ends(), f));
    Err(Violation { kind: FaultKind::OutOfRange, text: Some(text) })
}

/// The words for a range, which are written only if they are needed.
pub struct Text<R>(pub(super) R, pub(super) fn(&R, &mut fmt::Formatter<'_>) -> fmt::Result);

impl<R> Display for Text<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1(&self.0, f)
    }
}

/// No range expression excludes its start.
pub(super) fn describe<E: Debug>(
    ends: (Bound<&E>, Bound<&E>),
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    match ends {
        (Included(start), Included(end)) => write!(f, "must be between {start:?} and {end:?}"),
        (Included(start), Excluded(end)) => {
            write!(f, "must be at least {start:?} and less than {end:?}")
        }
        (Included(start), Unbounded) => write!(f, "must be at least {start:?}"),
        (_, Included(end)) => write!(f, "must be at most {end:?}"),
        (_, Excluded(end)) => write!(f, "must be less than {end:?}"),
        (_, Unbounded) => f.write_str("must be a number"),
    }
}
