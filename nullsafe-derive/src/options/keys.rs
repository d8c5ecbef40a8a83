//! Every option: its name, the value that it takes, and where it goes.

use crate::model::{Accessor, RuleKind};
use Key::*;

/// What an attribute is written on.
#[derive(Clone, Copy, PartialEq)]
pub enum Site {
    Type,
    Variant,
    Field,
    /// Inside `each(…)`.
    Items,
    /// Inside `keys(…)`.
    MapKeys,
    Function,
    Parameter,
}

impl Site {
    pub fn noun(self) -> &'static str {
        match self {
            Site::Type => "the struct or enum",
            Site::Variant => "a variant",
            Site::Field => "a field",
            Site::Items => "`each`",
            Site::MapKeys => "`keys`",
            Site::Function => "a function or `impl` block",
            Site::Parameter => "a parameter",
        }
    }

    /// Whether it is the list of another option.
    pub fn is_list(self) -> bool {
        matches!(self, Site::Items | Site::MapKeys)
    }

    /// Whether one macro reads both sites.
    pub fn shares_macro_with(self, other: Site) -> bool {
        let is_guards = |site| matches!(site, Site::Function | Site::Parameter);
        is_guards(self) == is_guards(other)
    }

    /// The keys of the macro that reads this site.
    pub fn vocabulary(self) -> Vec<Key> {
        let mut keys = OTHER_KEYS.to_vec();
        for kind in RuleKind::ALL {
            keys.push(Rule(*kind));
        }
        for accessor in Accessor::ALL {
            keys.push(Switch(accessor));
        }
        keys.retain(|key| key.sites().iter().any(|home| self.shares_macro_with(*home)));
        keys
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
    /// The name of another struct's field, or `false`.
    FieldName,
    Path,
    Type,
    Switches,
    TypeNames,
    /// A list of options, which are at this site.
    Rules(Site),
    Strategy,
    /// Nothing, `= false`, or a list that `resolve::twin` reads.
    Attributes,
}

macro_rules! keys {
    ($($key:ident $name:literal $takes:ident $(($list:ident))? $example:literal on $($site:ident)+;)+) => {
        #[derive(Clone, Copy, PartialEq)]
        #[allow(clippy::enum_variant_names, reason = "`ItemKey` is the option called `key`")]
        pub enum Key { Switch(Accessor), Rule(RuleKind), $($key),+ }

        const OTHER_KEYS: &[Key] = &[$($key),+];

        impl Key {
            pub fn name(self) -> &'static str {
                match self {
                    Switch(accessor) => accessor.spelling().0,
                    Rule(rule) => rule.spec().name,
                    $($key => $name),+
                }
            }

            /// What follows the key, and an example of that for messages.
            pub fn takes(self) -> (Takes, &'static str) {
                match self {
                    Switch(_) => (Takes::Bool, "false"),
                    Rule(rule) => rule.spec().argument.map_or((Takes::Nothing, ""), |it| (Takes::Expr, it)),
                    $($key => (Takes::$takes $((Site::$list))?, $example)),+
                }
            }

            pub fn sites(self) -> &'static [Site] {
                match self {
                    Switch(_) => &[Site::Type, Site::Field],
                    Rule(RuleKind::Check) => &[Site::Type, Site::Field, Site::Items, Site::MapKeys],
                    Rule(_) => &[Site::Field, Site::Items, Site::MapKeys],
                    $($key => &[$(Site::$site),+]),+
                }
            }
        }
    };
}

keys! {
    Required "required" Nothing "" on Field Function Parameter;
    Default "default" ExprOrNothing "8080" on Type Variant Field Parameter;
    OwnDefault "own_default" Nothing "" on Type;
    Fallback "fallback" Expr "self.other_field()" on Field;
    Only "only" Switches "(getter, setter)" on Type Field;
    Vis "vis" Visibility "\"pub(crate)\"" on Type Field;
    Prefix "prefix" Prefix "\"get_\"" on Type Field;
    OnNone "on_none" Path "path::to::function" on Type Field;
    OptIn "opt_in" Nothing "" on Type;
    Crate "crate" Path "path::to::nullsafe" on Type Function;
    Into "into" Bool "false" on Type Field;
    Copy "copy" Nothing "" on Type Field;
    ByRef "by_ref" Nothing "" on Field;
    Rename "rename" Name "new_name" on Field;
    Option "option" Type "u16" on Field;
    Skip "skip" Nothing "" on Field;
    Message "message" Text "\"text\"" on Field Items MapKeys Parameter;
    Code "code" Text "\"taken\"" on Field Items MapKeys Parameter;
    Each "each" Rules(Items) "(not_blank, len = ..=64)" on Field Items;
    Keys "keys" Rules(MapKeys) "(not_blank, len = ..=64)" on Field Items;
    Label "label" Text "\"name\"" on Field Variant;
    Nested "nested" Bool "false" on Field;
    Merge "merge" Strategy "replace" on Field;
    MergePlain "merge_plain" Strategy "replace" on Type;
    Partial "partial" Attributes "(derive(Debug))" on Type Field;
    ItemKey "key" FieldName "id" on Field;
    Secret "secret" Nothing "" on Field;
    CreateOnly "create_only" Nothing "" on Field;
    Env "env" Text "\"DATABASE_URL\"" on Field;
    Panic "panic" Nothing "" on Function Parameter;
    OrReturn "or_return" ExprOrNothing "value" on Parameter;
    AtLeastOne "at_least_one" Nothing "" on Parameter;
    Optional "optional" Bool "false" on Type Field Parameter;
    Error "error" Expr "MyError::Missing" on Parameter;
}

/// What a guard does with `None`. A parameter has one.
pub const POLICIES: &[Key] = &[Required, Panic, OrReturn, AtLeastOne, Default, Optional];

impl Key {
    /// `takes`, for the keys whose value depends on where they stand.
    pub fn takes_at(self, site: Site) -> (Takes, &'static str) {
        match (self, site) {
            (Default, Site::Type | Site::Variant) | (Optional, Site::Parameter) => {
                (Takes::Nothing, "")
            }
            (Copy, Site::Type) => (Takes::TypeNames, "(Duration, Uuid)"),
            _ => self.takes(),
        }
    }

    /// Whether the key turns an accessor on or off, or says how accessors are written.
    pub fn is_about_accessors(self) -> bool {
        matches!(
            self,
            Switch(_) | Only | Vis | Prefix | OnNone | OptIn | Rename | Into | Fallback | Optional
        )
    }

    /// Why the two cannot stand together at `site`, if they cannot.
    pub fn conflict(self, other: Key, site: Site) -> core::option::Option<&'static str> {
        let either_way = |a: Key, b: Key| match (a, b) {
            _ if matches!(site, Site::Function | Site::Parameter) => match (a, b) {
                (Error, Message) => Some("`error` is returned as it is, with no message"),
                (Error, Code) => Some("`error` is returned as it is, with no code"),
                _ if POLICIES.contains(&a) && POLICIES.contains(&b) => {
                    Some("`None` is met in one way")
                }
                _ => None,
            },
            (Default, OwnDefault) => Some("either the derive writes `Default`, or you do"),
            _ if site == Site::Type => None,
            (Fallback, Default) => Some("an absent field reads as one or the other"),
            (Fallback, Required) => Some("a field with a fallback may be absent"),
            (Optional, Default | Fallback) => {
                Some("an `optional` getter returns `None` for an absent field")
            }
            (Optional, Required) => Some("a `required` field may not be absent"),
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
