//! `each` and `keys`. In outline, the code for `keys(not_blank), each(range = 1..)` is:
//!
//! ```text
//! let value = ask_of(value).to_collection(value);    // several times: `&Arc<Map>` becomes `&Map`
//! for (index, entry) in HasItems::entries(value) {
//!     if let Err(broken) = not_blank(HasKey::key(&entry)) {
//!         at.report(ask_of(&entry).step_to(&entry, index), USUAL_WORDING, of_key(broken));
//!     }
//!     if let Err(broken) = range(Entry::item(&entry), 1..) { … }
//! }
//! ```

use crate::__private::wording::Violation;
use crate::__private::{Ask, Cursor, Step};
use core::fmt::{self, Debug, Display};
use core::ops::Deref;

// Follows one pointer, unless the value is a collection already. An exact size keeps out channels,
// which iterating would drain, and paths.
impl<'v, T: ?Sized + 'v> Ask<T, 0>
where
    &'v T: IntoIterator<IntoIter: ExactSizeIterator>,
{
    #[inline]
    pub fn to_collection(&self, value: &'v T) -> &'v T {
        value
    }
}

impl<T: Deref + ?Sized> Ask<T, 1> {
    #[inline]
    pub fn to_collection<'v>(&self, pointer: &'v T) -> &'v T::Target {
        pointer
    }
}

impl<T: ?Sized> Ask<T, 2> {
    #[inline]
    pub fn to_collection<'v>(&self, value: &'v T) -> &'v T {
        value
    }
}

/// Whether the report can take no more.
#[inline]
pub fn has_stopped(at: &Cursor<'_>) -> bool {
    !at.is_sound_since(at.fault_count())
}

// An item that is `None` passes, and so does the null of a double option.
impl<T> Ask<Option<Option<T>>, 0> {
    #[inline]
    pub fn unless_none<'v>(&self, item: &'v Option<Option<T>>) -> Option<&'v T> {
        item.as_ref()?.as_ref()
    }
}

impl<T> Ask<Option<T>, 1> {
    #[inline]
    pub fn unless_none<'v>(&self, item: &'v Option<T>) -> Option<&'v T> {
        item.as_ref()
    }
}

impl<T: ?Sized> Ask<T, 2> {
    #[inline]
    pub fn unless_none<'v>(&self, item: &'v T) -> Option<&'v T> {
        Some(item)
    }
}

// An entry is named by its key if that can be printed, and else by its position.
impl<K: Debug + Display, V> Ask<(K, V), 0> {
    #[inline]
    pub fn step_to<'e>(&self, entry: &'e (K, V), _: usize) -> Step<'e> {
        Step::DisplayedKey(&entry.0)
    }
}

impl<K: Debug, V> Ask<(K, V), 1> {
    #[inline]
    pub fn step_to<'e>(&self, entry: &'e (K, V), _: usize) -> Step<'e> {
        Step::Key(&entry.0)
    }
}

impl<E> Ask<E, 2> {
    #[inline]
    pub fn step_to<'e>(&self, _: &'e E, index: usize) -> Step<'e> {
        Step::Index(index)
    }
}

/// Says that it is the key that broke a rule, since a key has the path of its value.
#[inline]
pub fn of_key<Text: Display>(broken: Violation<Text>) -> Violation<impl Display> {
    Violation { kind: broken.kind, text: Some(KeyText(broken)) }
}

struct KeyText<Text>(Violation<Text>);

impl<Text: Display> Display for KeyText<Text> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0.text {
            Some(text) => write!(f, "key {text}"),
            None => write!(f, "key {}", self.0.kind.text()),
        }
    }
}
