//! What rules ask of a field's type.

use super::Seal;
use crate::__private::collections::{Entry, Length};
use core::fmt::Debug;
use core::iter::Enumerate;

/// The type is `AsRef<str>`, as `not_blank` needs.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`not_blank` needs text, but `{Self}` does not implement `AsRef<str>`",
    note = "implement `AsRef<str>` for it, or use `check = ...` instead"
)]
pub trait IsText {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn as_text(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str> + ?Sized> IsText for T {
    const SEAL: Seal = Seal;

    #[inline]
    fn as_text(&self) -> &str {
        self.as_ref()
    }
}

/// The type is one of std's strings or collections, or a pointer to one, as `len` needs of a type
/// parameter.
///
/// To take other types, give the parameter the bound `AsRef<str>` yourself.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`len` needs text or a collection, and `{Self}` is neither",
    note = "for a number use `range = ...`; for other types `check = ...`"
)]
pub trait HasLength {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    fn length(&self) -> Length<'_>;
}

macro_rules! has_length {
    (|$value:ident| $length:expr; $([$($params:tt)*] $ty:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($params)*> HasLength for $ty {
            const SEAL: Seal = Seal;

            #[inline]
            fn length(&self) -> Length<'_> {
                let $value = self;
                $length
            }
        }
    )+};
}

has_length!(|text| Length::Text(text); [] str);
has_length!(|items| Length::Items(items.len()); [T] [T], [T, const N: usize] [T; N]);
has_length!(|pointer| (**pointer).length(); [T: HasLength + ?Sized] &T, [T: HasLength + ?Sized] &mut T);

#[cfg(feature = "alloc")]
const _: () = {
    use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
    use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, rc::Rc, string::String, vec::Vec};

    has_length!(|text| Length::Text(text); [] String);
    has_length!(|items| Length::Items(items.len());
        [T] Vec<T>, [T] VecDeque<T>, [T] LinkedList<T>, [T] BinaryHeap<T>, [T] BTreeSet<T>,
        [K, V] BTreeMap<K, V>);
    has_length!(|pointer| (**pointer).length();
        [T: HasLength + ?Sized] Box<T>, [T: HasLength + ?Sized] Rc<T>,
        [T: HasLength + ToOwned + ?Sized] Cow<'_, T>);
    #[cfg(target_has_atomic = "ptr")]
    has_length!(|pointer| (**pointer).length(); [T: HasLength + ?Sized] alloc::sync::Arc<T>);
};

#[cfg(feature = "std")]
has_length!(|items| Length::Items(items.len());
    [T, H] std::collections::HashSet<T, H>, [K, V, H] std::collections::HashMap<K, V, H>);

/// The type is `PartialOrd + Debug`, as `range` needs.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`range` needs a value that is `PartialOrd + Debug`, and `{Self}` is not",
    note = "derive `Debug`, `PartialEq` and `PartialOrd` for it, or use `check = ...` instead"
)]
pub trait IsOrdered: PartialOrd + Debug {
    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<T: PartialOrd + Debug + ?Sized> IsOrdered for T {
    const SEAL: Seal = Seal;
}

/// A reference to the type iterates over a known number of items, as `each` and `keys` need.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`each` needs a collection and `keys` a map, but `{Self}` is neither",
    label = "for a single value, write its rules directly on the field",
    note = "a collection of your own must iterate by reference, with an `ExactSizeIterator`"
)]
pub trait HasItems<'v> {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    type Entries;

    #[doc(hidden)]
    fn entries(&'v self) -> Enumerate<Self::Entries>;
}

#[diagnostic::do_not_recommend]
impl<'v, C: ?Sized + 'v> HasItems<'v> for C
where
    &'v C: IntoIterator<Item: Entry, IntoIter: ExactSizeIterator>,
{
    const SEAL: Seal = Seal;

    type Entries = <&'v C as IntoIterator>::IntoIter;

    #[inline]
    fn entries(&'v self) -> Enumerate<Self::Entries> {
        self.into_iter().enumerate()
    }
}

/// The type is an entry of a map, as `keys` needs.
///
/// Sealed, and not to be named: see [the module](crate::bounds).
#[diagnostic::on_unimplemented(
    message = "`keys` needs a map, but this collection holds items without keys",
    label = "for the items of a list or a set, write `each(...)`"
)]
pub trait HasKey {
    #[doc(hidden)]
    const SEAL: Seal;

    #[doc(hidden)]
    type Key: ?Sized;

    #[doc(hidden)]
    fn key(&self) -> &Self::Key;
}

#[diagnostic::do_not_recommend]
impl<K: ?Sized, V> HasKey for (&K, V) {
    const SEAL: Seal = Seal;

    type Key = K;

    #[inline]
    fn key(&self) -> &K {
        self.0
    }
}
