//! Choosing code by what a concrete type implements, on stable Rust.
//!
//! Trait impls for "derives `NullSafe`", "iterates" and "anything else" would overlap (E0119).
//! Inherent impls on different types do not. A ladder is one zero-sized type per rank, each
//! dereferencing to the next; every rank has a method of the same name under its own bounds, and
//! method lookup takes the first whose bounds hold. A bound on the impl therefore passes to the
//! next rank, and a bound on the method is an error with that trait's message.
//!
//! The choice is made where the call is written, so it cannot see through a type parameter.

/// Declares a ladder with ranks from 0 to the last number given.
macro_rules! ladder {
    ($(#[$doc:meta])* $name:ident $params:tt, ranks $($rank:literal)+) => {
        ladder!(@declare $(#[$doc])* $name $params);
        ladder!(@rungs $name $params 0 $($rank)+);
    };
    (@declare $(#[$doc:meta])* $name:ident [$($param:ident),+]) => {
        $(#[$doc])*
        pub struct $name<$($param,)+ const RANK: u8 = 0>(
            $(core::marker::PhantomData<fn() -> $param>),+
        );

        impl<$($param,)+ const RANK: u8> $name<$($param,)+ RANK> {
            const NEW: Self = $name($(core::marker::PhantomData::<fn() -> $param>),+);
        }
    };
    // Both ranks are literals, since rust-analyzer does not evaluate `{ $rank - 1 }`.
    (@rungs $name:ident $params:tt $last:literal) => {};
    (@rungs $name:ident [$($param:ident),+] $before:literal $rank:literal $($rest:literal)*) => {
        ladder!(@rungs $name [$($param),+] $rank $($rest)*);

        impl<$($param),+> core::ops::Deref for $name<$($param,)+ $before> {
            type Target = $name<$($param,)+ $rank>;

            #[inline]
            fn deref(&self) -> &Self::Target {
                &$name::NEW
            }
        }
    };
}

/// The layers that a probe has peeled so far, outermost first, as `(((), A), B)`.
///
/// Peeling meets layers from the outside in, but the code that goes through them nests the other
/// way: `Wrapped` is `Layer<A, Layer<B, Inner>>`.
pub trait Layers<Inner> {
    type Wrapped: Default;
}

/// Goes through one layer of kind `Kind`, then does `Inner`.
#[derive(Clone, Copy, Default)]
pub struct Layer<Kind, Inner>(pub Kind, pub Inner);

impl<Inner: Default> Layers<Inner> for () {
    type Wrapped = Inner;
}

impl<Outer: Layers<Layer<Kind, Inner>>, Kind, Inner> Layers<Inner> for (Outer, Kind) {
    type Wrapped = Outer::Wrapped;
}

/// A yes or no that a bound can ask for.
pub trait Answer {
    const YES: bool;
    type Or<Other: Answer>: Answer;
}

pub enum Yes {}
pub enum No {}

impl Answer for Yes {
    const YES: bool = true;
    type Or<Other: Answer> = Yes;
}

impl Answer for No {
    const YES: bool = false;
    type Or<Other: Answer> = Other;
}
