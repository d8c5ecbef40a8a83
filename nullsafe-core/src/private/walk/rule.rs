//! `not_blank` and `check`.

use core::fmt::Display;

#[diagnostic::on_unimplemented(
    message = "`not_blank` needs text, but `{Self}` does not implement `AsRef<str>`",
    note = "implement `AsRef<str>` for it, or use `check = ...` instead"
)]
pub trait AsText {
    fn as_text(&self) -> &str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str> + ?Sized> AsText for T {
    #[inline]
    fn as_text(&self) -> &str {
        self.as_ref()
    }
}

#[inline]
pub fn is_blank<T: AsText + ?Sized>(value: &T) -> bool {
    let text = value.as_text();
    // Most text starts with a visible ASCII character, which settles it without decoding.
    !text.as_bytes().first().is_some_and(u8::is_ascii_graphic) && is_white_space(text)
}

fn is_white_space(text: &str) -> bool {
    text.trim_start().is_empty()
}

/// Calls a `check`. The view comes first, so that a closure's parameter needs no type.
#[inline]
pub fn apply_check<V, E: Display>(
    view: V,
    check: impl FnOnce(V) -> Result<(), E>,
) -> Result<(), E> {
    check(view)
}
