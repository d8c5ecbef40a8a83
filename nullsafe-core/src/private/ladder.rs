//! Ladders: autoderef specialization, which chooses code by what a type implements on stable Rust.
//!
//! Trait impls for "derives `NullSafe`", "iterates" and "anything else" would overlap (E0119).
//! Inherent impls on different types do not. So a ladder is one zero-sized type per rank, each
//! dereferencing to the next, and method lookup takes the first rank whose bounds hold:
//!
//! ```text
//! impl<T: Drop> Ask<T, 0> { fn hold(&self) -> Borrowed }
//! impl<T>       Ask<T, 1> { fn hold(&self) -> Owned }
//! ask::<u8>().hold()      // `u8` is not `Drop`, so lookup dereferences once and finds `Owned`
//! ```
//!
//! A bound on the impl passes to the next rank. A bound on the method is an error, with that
//! trait's message. The choice is made where the call is written, so it cannot see through a type
//! parameter.

/// Declares a ladder with ranks from 0 to the last number given.
macro_rules! ladder {
    ($(#[$doc:meta])* $name:ident $params:tt, ranks $($rank:literal)+) => {
        ladder!(@declare $(#[$doc])* $name $params);
        ladder!(@rungs $name $params 0 $($rank)+);
    };
    (@declare $(#[$doc:meta])* $name:ident [$($param:ident),+]) => {
        $(#[$doc])*
        pub struct $name<$($param: ?Sized,)+ const RANK: u8 = 0>(
            $(core::marker::PhantomData<fn() -> *const $param>),+
        );

        impl<$($param: ?Sized,)+ const RANK: u8> $name<$($param,)+ RANK> {
            const NEW: Self = $name($(core::marker::PhantomData::<fn() -> *const $param>),+);
        }
    };
    // Both ranks are literals, since rust-analyzer does not evaluate `{ $rank - 1 }`.
    (@rungs $name:ident $params:tt $last:literal) => {};
    (@rungs $name:ident [$($param:ident),+] $before:literal $rank:literal $($rest:literal)*) => {
        ladder!(@rungs $name [$($param),+] $rank $($rest)*);

        impl<$($param: ?Sized),+> core::ops::Deref for $name<$($param,)+ $before> {
            type Target = $name<$($param,)+ $rank>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &$name::NEW
            }
        }
    };
}

ladder!(
    /// The ladder for every question about one type. A question is a method's name, and its impls
    /// stand in the file that needs the answer.
    Ask[T], ranks 1 2 3
);

#[inline]
pub fn ask<T: ?Sized>() -> Ask<T> {
    Ask::NEW
}

/// `ask`, where the type cannot be written.
#[inline]
pub fn ask_of<T: ?Sized>(_: &T) -> Ask<T> {
    Ask::NEW
}
