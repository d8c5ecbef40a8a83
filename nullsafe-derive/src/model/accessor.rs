use crate::fragments::Repeated;

/// A method that a field may get. Each has a switch.
#[derive(Clone, Copy, PartialEq)]
pub enum Accessor {
    Getter,
    GetMut,
    Setter,
    Opt,
    Has,
    Clear,
    TryGet,
    With,
    Replace,
}

impl Accessor {
    pub const ALL: [Accessor; 9] = {
        use Accessor::*;
        [Getter, GetMut, Setter, Opt, Has, Clear, TryGet, With, Replace]
    };

    /// The name of its switch, and what its method's name has before and after the field's.
    pub fn spelling(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Accessor::Getter => ("getter", "", ""),
            Accessor::GetMut => ("get_mut", "", "_mut"),
            Accessor::Setter => ("setter", "set_", ""),
            Accessor::Opt => ("opt", "", "_opt"),
            Accessor::Has => ("has", "has_", ""),
            Accessor::Clear => ("clear", "clear_", ""),
            Accessor::TryGet => ("try_get", "try_", ""),
            Accessor::With => ("with", "with_", ""),
            Accessor::Replace => ("replace", "replace_", ""),
        }
    }
}

/// What reading a field gives.
pub enum View {
    /// `T`, which is known to be `Copy`.
    Value,
    /// `T`, because the field says `copy`.
    Copied,
    /// `&T`.
    Reference,
    /// A reference to this type, which `T` lends.
    Lent(Repeated),
    /// A reference to a trait object. Its type is left to `Deref`, since writing `&dyn Trait` would
    /// change the lifetime that the object has by default.
    Object(Repeated),
}

/// What a setter takes.
#[derive(Clone, Copy, PartialEq)]
pub enum SetterTakes {
    /// `T`, an `Option<T>`, or another form of text or of a list.
    Usual,
    /// Fewer forms, so that a type parameter is inferred from the argument.
    Generic,
    /// Whatever converts into `T`, or an `Option` of that.
    Into,
    /// The field's `Option<Option<T>>`, and nothing else.
    OwnType,
}
