use crate::__private::twin::{Adjustment, IsTwin, Paths, SecretSearch};
use crate::Merge;
use alloc::string::String;
use alloc::vec::Vec;

/// A struct or enum that has a twin, in which every field may be absent. Needs the `alloc` feature.
///
/// Only `#[derive(NullSafe)]` with the option `partial` implements it.
///
/// ```
/// use nullsafe::{Merge, NullSafe, Partial, Whole};
///
/// #[derive(NullSafe)]
/// #[nullsafe(partial)]
/// struct Server {
///     port: u16,
/// }
///
/// fn merged<T: Whole>(layers: Vec<Partial<T>>) -> Partial<T> {
///     let mut all = Partial::<T>::default();
///     layers.into_iter().for_each(|layer| all.merge(layer));
///     all
/// }
///
/// let layers = vec![PartialServer { port: Some(80) }, PartialServer { port: None }];
/// assert_eq!(merged::<Server>(layers).build().unwrap().port, 80);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no twin; add `#[nullsafe(partial)]` to a struct or enum, the bound `nullsafe::Whole` to a type parameter, or `merge = replace` to the `nested` field",
    label = "this needs the twin of `{Self}`",
    note = "a generic struct has a twin only under its own bounds, such as `T: Whole` for a `nested` `T`, or `K: Ord` for a map's key"
)]
pub trait Whole: Sized {
    /// The twin.
    type Partial: Default + Merge + IsTwin;

    #[doc(hidden)]
    const __NULLSAFE_IS_ENUM: bool = false;

    #[doc(hidden)]
    fn __nullsafe_into_twin(self) -> Self::Partial;

    #[doc(hidden)]
    fn __nullsafe_has_key(key: &str) -> bool;

    #[doc(hidden)]
    fn __nullsafe_adjust(self, _: &mut Self::Partial, _: Adjustment) {}

    #[doc(hidden)]
    fn __nullsafe_lacks_required(_: &Self::Partial) -> bool {
        false
    }

    #[doc(hidden)]
    fn __nullsafe_holds_secret(_: &mut SecretSearch) -> bool {
        false
    }
}

/// The twin of `T`: `Partial<User>` is `PartialUser`. Needs the `alloc` feature.
pub type Partial<T> = <T as Whole>::Partial;

/// The place of each value, list and null that `twin` gives, as a JSON pointer (RFC 6901). Needs the
/// `alloc` feature.
///
/// These are the twin's `paths()`, one for one.
///
/// ```
/// use nullsafe::NullSafe;
/// use std::collections::BTreeMap;
///
/// #[derive(NullSafe)]
/// #[nullsafe(partial)]
/// struct Pod {
///     labels: BTreeMap<String, String>,
/// }
///
/// let twin = PartialPod { labels: [("app/name".into(), None)].into() };
/// assert_eq!(twin.paths(), [r#"labels["app/name"]"#]);
/// assert_eq!(nullsafe::pointers(&twin), ["/labels/app~1name"]);
/// ```
#[must_use]
pub fn pointers(twin: &impl IsTwin) -> Vec<String> {
    Paths::of_twin(twin).iter().map(|path| path.pointer().into()).collect()
}
