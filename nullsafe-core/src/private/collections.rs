//! What the rules `len`, `each` and `keys` see of a value.

/// What `len` measures.
pub enum Length<'v> {
    /// In `char`s, which are counted only as far as needed.
    Text(&'v str),
    /// In items.
    Items(usize),
}

/// What iterating gives: the `&T` of a list or set, or the `(&K, &V)` of a map.
pub trait Entry: Sized {
    type Item: ?Sized;
    fn item(&self) -> &Self::Item;

    /// Where a field is no collection, its entries have no type. rustc gives up at a method call on
    /// such a value, and so reports no guesses about the rules inside the loop.
    #[inline]
    fn __nullsafe_entry(self) -> Self {
        self
    }
}

impl<T: ?Sized> Entry for &T {
    type Item = T;

    #[inline]
    fn item(&self) -> &T {
        self
    }
}

impl<K: ?Sized, V: ?Sized> Entry for (&K, &V) {
    type Item = V;

    #[inline]
    fn item(&self) -> &V {
        self.1
    }
}
