//! What generated code is told of why it runs.

/// What a twin is applied to.
#[derive(Clone, Copy, PartialEq)]
pub enum Onto {
    /// A value that was made before, whose `create_only` fields are fixed.
    Stored,
    /// A default, on top of which a new value is being made.
    Default,
}

/// How a twin is changed to suit a value of its whole.
#[derive(Clone, Copy, PartialEq)]
pub enum Adjustment {
    /// The twin gives all of some value, and gets a null for each key that only this one has. So to
    /// turn `{a: 1}` into `{b: 2}`, it says `{a: null, b: 2}`.
    RemoveOtherKeys,
    /// The twin is the body of a PUT, and takes from this value the fields that it leaves out and
    /// may not reset: those that are `create_only`, or that serde skips. A null entry that it sends
    /// back stays too.
    KeepFixedFields,
    /// The twin gives all of what a PUT builds, and takes each such field that is one value from this
    /// value. A default may have made a section that the body did not give, with those fields reset.
    RestoreFixedFields,
}
