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
    /// A value has the wrong type, or its type refuses it. Its code is `type`.
    WrongType,
    /// A field that takes no null was given one. Its code is `null`.
    Null,
    /// A key names no field. Its code is `unknown`.
    Unknown,
    /// A key is given twice, or beside its alias. Its code is `duplicate`.
    Duplicate,
    /// A `create_only` field would be changed. Its code is `immutable`.
    Immutable,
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
            FaultKind::WrongType => "has the wrong type",
            FaultKind::Null => "must not be null",
            FaultKind::Unknown => "is not a field",
            FaultKind::Duplicate => "is given twice",
            FaultKind::Immutable => "cannot be changed",
        }
    }

    #[cfg(feature = "alloc")]
    pub(crate) const fn code(self) -> &'static str {
        match self {
            FaultKind::Absent => "absent",
            FaultKind::Blank => "blank",
            FaultKind::Invalid => "invalid",
            FaultKind::Length => "length",
            FaultKind::OutOfRange => "range",
            FaultKind::TooMany => "too_many",
            FaultKind::WrongType => "type",
            FaultKind::Null => "null",
            FaultKind::Unknown => "unknown",
            FaultKind::Duplicate => "duplicate",
            FaultKind::Immutable => "immutable",
        }
    }
}
