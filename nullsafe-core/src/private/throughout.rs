//! Asking a question of a type and of its sections, at any depth.
//!
//! A plain bound would not do, since types may contain one another: to prove `Folder: Diffs`, rustc
//! needs `File: Diffs`, for that `Folder: Diffs` again, and it overflows (E0275). Only for an auto
//! trait does it take such a circle as a yes. So each question is put as one about the auto trait
//! `Unpin`. Nothing here is ever pinned: that trait is just one that may be implemented by hand.
//!
//! For the question `Q`, the derive names a type that is `Unpin` unless the answer is no:
//!
//! ```text
//! <Q as Question<Tag>>::Answer   = ()                          // yes: it has no sections
//! <Q as Question<Owner>>::Answer = Refused                     // no: a field of its own is such
//! <Q as Question<Pet>>::Answer   = (Throughout<Q, Owner>, …)   // whatever its sections answer
//! ```
//!
//! Then `Throughout<Q, Tag>: Unpin` holds, and `Throughout<Q, Pet>: Unpin` does not.

use core::marker::PhantomData;
/// The answer no. It is not `Unpin`.
pub use core::marker::PhantomPinned as Refused;

/// A question about the type `W`. Where it is not implemented, the answer is no, and rustc's error
/// names the bound that the impl lacks.
pub trait Question<W: ?Sized> {
    type Answer;
}

/// It is `Unpin` if the answer to `Q` is yes for `W`, and for all the sections that `W` names.
pub struct Throughout<Q, W: ?Sized>(PhantomData<fn(Q, &W)>);

impl<Q: Question<W, Answer: Unpin>, W: ?Sized> Unpin for Throughout<Q, W> {}
