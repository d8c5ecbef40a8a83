/// Which rule a `Fault` broke.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// A `required` value is missing. Its code is `absent`.
    Absent,
    /// A `not_blank` value holds only white space. Its code is `blank`.
    Blank,
    /// A `check` refused the value. Its code is `invalid`.
    Invalid,
}

#[cfg(feature = "alloc")]
impl FaultKind {
    pub(crate) const fn text(self) -> &'static str {
        match self {
            FaultKind::Absent => "is required",
            FaultKind::Blank => "must not be blank",
            FaultKind::Invalid => "is invalid",
        }
    }
}
