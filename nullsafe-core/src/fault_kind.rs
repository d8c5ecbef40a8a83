/// Which rule a `Fault` broke.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "no report is made"))]
pub enum FaultKind {
    /// A `required` value is missing. Its code is `absent`.
    Absent,
    /// A `not_blank` value holds only white space. Its code is `blank`.
    Blank,
    /// A `check` refused the value. Its code is `invalid`.
    Invalid,
    /// A text or collection is outside its `len`. Its code is `length`.
    Length,
    /// A value is outside its `range`. Its code is `range`.
    OutOfRange,
    /// Checking stopped here, since the report had grown too large. Its code is `too_many`.
    TooMany,
}

impl FaultKind {
    pub(crate) const fn text(self) -> &'static str {
        match self {
            FaultKind::Absent => "is required",
            FaultKind::Blank => "must not be blank",
            FaultKind::Invalid => "is invalid",
            FaultKind::Length => "has the wrong length",
            FaultKind::OutOfRange => "is out of range",
            FaultKind::TooMany => "too many faults; checking stopped",
        }
    }
}
