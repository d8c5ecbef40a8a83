#[cfg(feature = "alloc")]
use {
    crate::{Fault, FaultKind},
    alloc::string::String,
};

mod sealed {
    pub trait Sealed {}
    impl<T> Sealed for Option<T> {}
}

/// The rules of the derive, on any `Option`. The trait is sealed.
///
/// ```
/// use nullsafe::OptionExt;
///
/// let mut host = Some("db");
/// host.set_if_some(None);
/// assert_eq!(host.required("server.host"), Ok("db"));
///
/// let name: Option<String> = None;
/// assert!(name.is_blank());
/// assert_eq!(name.required("name").unwrap_err().to_string(), "name: is required");
/// ```
pub trait OptionExt<T>: sealed::Sealed {
    /// Stores `value`, unless it is `None`.
    fn set_if_some(&mut self, value: Option<T>);

    /// Takes the value out. Needs the `alloc` feature.
    ///
    /// # Errors
    ///
    /// For `None`, a fault of kind [`FaultKind::Absent`] at `path`, as for [`Fault::new`].
    #[cfg(feature = "alloc")]
    fn required(self, path: impl Into<String>) -> Result<T, Fault>;

    /// Whether there is no text, or only white space.
    fn is_blank(&self) -> bool
    where
        T: AsRef<str>;
}

impl<T> OptionExt<T> for Option<T> {
    #[inline]
    fn set_if_some(&mut self, value: Option<T>) {
        if value.is_some() {
            *self = value;
        }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn required(self, path: impl Into<String>) -> Result<T, Fault> {
        self.ok_or_else(|| Fault::new(path, FaultKind::Absent))
    }

    #[inline]
    fn is_blank(&self) -> bool
    where
        T: AsRef<str>,
    {
        self.as_ref().is_none_or(|text| crate::__private::rules::not_blank(text).is_err())
    }
}
