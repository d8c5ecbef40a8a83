//! What rules ask of a field's type.

#[diagnostic::on_unimplemented(
    message = "`not_blank` needs text, but `{Self}` does not implement `AsRef<str>`",
    note = "implement `AsRef<str>` for it, or use `check = ...` instead"
)]
pub trait IsText {
    fn as_text(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str> + ?Sized> IsText for T {
    #[inline]
    fn as_text(&self) -> &str {
        self.as_ref()
    }
}
