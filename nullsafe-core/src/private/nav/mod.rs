//! What the expansion of `nav!` calls.
//!
//! The macro sees names and no types. Where the code depends on a field's type, it asks `FieldProbe`.

mod assign;
mod insert;
mod open;
mod variant;
mod view;

pub use self::assign::given;
pub use self::insert::slot;
pub use self::open::{open, End, NotAnOption};
pub use self::variant::{variant, variant_mut};
pub use core::option::Option::{None, Some};

ladder!(
    /// The ladder (autoderef specialization) that picks code by the type of a field. `assign`,
    /// `insert` and `view` each put one method on its ranks, and show what that method picks.
    ///
    /// It is always a `FieldProbe<*const T>`, so that `T` may be unsized.
    FieldProbe[T], ranks 1 2 3 4 5 6 7 8
);

#[inline]
pub fn probe<T: ?Sized>(_: &T) -> FieldProbe<*const T> {
    FieldProbe::NEW
}

/// Methods that the expansion may call at any point of a chain.
pub trait AnyType {
    /// Borrows mutably. Unlike `&mut pod`, a method call reborrows what is already a `&mut`:
    ///
    /// ```text
    /// fn scale(pod: &mut Option<Pod>) {
    ///     &mut pod;              // E0596: `pod` is not declared `mut`
    ///     pod.__nullsafe_mut();  // `&mut *pod`
    /// }
    /// ```
    #[doc(hidden)]
    #[inline]
    fn __nullsafe_mut(&mut self) -> &mut Self {
        self
    }

    /// `probe`, for the target of an assignment. On a misspelt field, rustc drops a method call;
    /// after a function call it would guess a rank, and report the value as wrong too.
    #[doc(hidden)]
    #[inline]
    fn __nullsafe_probe(&mut self) -> FieldProbe<*const Self> {
        FieldProbe::NEW
    }

    /// Stands for the name that is missing in `nav!(pod.spec?.)`, and is given a `compile_error!`.
    /// The result then has no type, so that rustc says nothing more about the chain.
    #[doc(hidden)]
    fn __nullsafe_unfinished<E>(&self, error: E) -> E {
        error
    }
}

impl<T: ?Sized> AnyType for T {}
