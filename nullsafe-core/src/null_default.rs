/// The value that stands in for an absent field of this type.
///
/// Every [`Default`] type has this trait, with that value. Implement it for a type of your own
/// that should not be `Default`.
///
/// ```
/// use nullsafe::{NullDefault, NullSafe};
///
/// #[derive(Debug, PartialEq)]
/// struct Level(u8);
///
/// impl NullDefault for Level {
///     fn null_default() -> Self {
///         Level(3)
///     }
/// }
///
/// #[derive(NullSafe)]
/// struct Log {
///     level: Option<Level>,
/// }
///
/// assert_eq!(Log { level: None }.level(), &Level(3));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no default to stand in for `None`",
    note = "implement `Default` or `nullsafe::NullDefault` for it"
)]
pub trait NullDefault: Sized {
    /// Makes the value. Getters may share one across the process, so it must be the same each time.
    fn null_default() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default> NullDefault for T {
    #[inline]
    fn null_default() -> Self {
        T::default()
    }
}
