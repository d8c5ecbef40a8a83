//! Every option: its name, the value that it takes, and where it goes.

/// What an attribute is written on.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Type,
    Variant,
    Field,
    Function,
    Parameter,
}

impl Place {
    pub fn noun(self) -> &'static str {
        match self {
            Place::Type => "the struct or enum",
            Place::Variant => "a variant",
            Place::Field => "a field",
            Place::Function => "a function or `impl` block",
            Place::Parameter => "a parameter",
        }
    }

    /// The keys of the macros that read this place.
    pub fn vocabulary(self) -> &'static [Key] {
        match self {
            Place::Type | Place::Variant | Place::Field => DERIVE_KEYS,
            Place::Function | Place::Parameter => GUARD_KEYS,
        }
    }
}

/// What follows a key.
#[derive(Clone, Copy, PartialEq)]
pub enum Takes {
    Nothing,
    /// Nothing, `= true` or `= false`.
    Bool,
    Expr,
    ExprOrNothing,
    Text,
    Prefix,
    Visibility,
    Name,
    Path,
    Type,
    Switches,
    Strategy,
}

macro_rules! keys {
    ($($key:ident $name:literal $takes:ident $example:literal;)+) => {
        #[derive(Clone, Copy, PartialEq)]
        pub enum Key { $($key),+ }

        impl Key {
            pub fn name(self) -> &'static str {
                match self { $(Key::$key => $name),+ }
            }

            pub fn takes(self) -> Takes {
                match self { $(Key::$key => Takes::$takes),+ }
            }

            /// A right way to write the option, for messages.
            pub fn example(self) -> &'static str {
                match self { $(Key::$key => concat!($name, $example)),+ }
            }
        }
    };
}

keys! {
    Getter "getter" Bool " = false";
    GetMut "get_mut" Bool " = false";
    Setter "setter" Bool " = false";
    Opt "opt" Bool " = false";
    Has "has" Bool " = false";
    Clear "clear" Bool " = false";
    TryGet "try_get" Bool " = false";
    With "with" Bool " = false";
    Replace "replace" Bool " = false";
    Only "only" Switches "(getter, setter)";
    Vis "vis" Visibility " = \"pub(crate)\"";
    Prefix "prefix" Prefix " = \"get_\"";
    OnNone "on_none" Path " = path::to::function";
    OptIn "opt_in" Nothing "";
    Crate "crate" Path " = path::to::nullsafe";
    Default "default" ExprOrNothing " = 8080";
    Copy "copy" Nothing "";
    ByRef "by_ref" Nothing "";
    Rename "rename" Name " = new_name";
    Option "option" Type " = u16";
    Skip "skip" Nothing "";
    Required "required" Nothing "";
    NotBlank "not_blank" Nothing "";
    Check "check" Expr " = function_or_closure";
    Message "message" Text " = \"text\"";
    Label "label" Text " = \"name\"";
    Nested "nested" Bool " = false";
    Merge "merge" Strategy " = replace";
    MergePlain "merge_plain" Strategy " = replace";
    Panic "panic" Nothing "";
    OrReturn "or_return" ExprOrNothing " = value";
    AtLeastOne "at_least_one" Nothing "";
    Optional "optional" Nothing "";
    Error "error" Expr " = MyError::Missing";
}

use Key::*;

/// The keys that each turn one accessor on or off.
pub const SWITCHES: &[Key] = &[Getter, GetMut, Setter, Opt, Has, Clear, TryGet, With, Replace];

/// What a guard does with `None`. A parameter has one.
pub const POLICIES: &[Key] = &[Required, Panic, OrReturn, AtLeastOne, Default, Optional];

#[rustfmt::skip]
const DERIVE_KEYS: &[Key] = &[
    Default, Required, Getter, GetMut, Setter, Opt, Has, Clear, TryGet, With, Replace, Only, Vis,
    Prefix, OnNone, OptIn, Crate, Copy, ByRef, Rename, Option, Skip, NotBlank, Check, Message,
    Label, Nested, Merge, MergePlain,
];

const GUARD_KEYS: &[Key] =
    &[Required, Panic, OrReturn, AtLeastOne, Default, Optional, Message, Error, Crate];

impl Key {
    pub fn places(self) -> &'static [Place] {
        match self {
            Getter | GetMut | Setter | Opt | Has | Clear | TryGet | With | Replace | Only | Vis
            | Prefix | OnNone => &[Place::Type, Place::Field],
            OptIn | MergePlain => &[Place::Type],
            Crate => &[Place::Type, Place::Function],
            Copy | ByRef | Rename | Option | Skip | NotBlank | Check | Nested | Merge => {
                &[Place::Field]
            }
            Label => &[Place::Field, Place::Variant],
            Default | Message => &[Place::Field, Place::Parameter],
            Required => &[Place::Field, Place::Function, Place::Parameter],
            Panic => &[Place::Function, Place::Parameter],
            OrReturn | AtLeastOne | Optional | Error => &[Place::Parameter],
        }
    }

    /// Whether the key turns an accessor on or off, or says how accessors are written.
    pub fn is_about_accessors(self) -> bool {
        SWITCHES.contains(&self) || matches!(self, Only | Vis | Prefix | OnNone | OptIn | Rename)
    }

    /// Why the two cannot stand together at `place`, if they cannot.
    pub fn conflict(self, other: Key, place: Place) -> core::option::Option<&'static str> {
        let either_way = |a: Key, b: Key| match (a, b) {
            _ if matches!(place, Place::Function | Place::Parameter) => match (a, b) {
                (Error, Message) => Some("`error` is returned as it is, with no message"),
                _ if POLICIES.contains(&a) && POLICIES.contains(&b) => {
                    Some("`None` is met in one way")
                }
                _ => None,
            },
            (Copy, ByRef) => Some("a field has one view"),
            (Required, Default) => Some("a field with a default is never missing"),
            // `Merge` does not skip a field, and these are for it too.
            (Skip, Merge | Nested | Option) => None,
            (Skip, _) => Some("a skipped field gets no accessors, checks or filling"),
            _ => None,
        };
        either_way(self, other).or_else(|| either_way(other, self))
    }
}
