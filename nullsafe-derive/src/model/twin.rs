//! The twin of a struct or enum with the option `partial`.

use super::shape::Shape;
use super::strategy::Strategy;
use super::wire::{SerdeDefault, Tagging, Wire, WireField, WireNames};
use proc_macro2::{Ident, Span, TokenStream};

#[allow(dead_code, reason = "some of it is read only for the description, under a cargo feature")]
pub struct Twin<'a> {
    pub ident: Ident,
    pub attrs: TokenStream,
    /// Whether it derives a trait of clap, which knows `Option` only by its bare name.
    pub is_for_clap: bool,
    /// Whether a type or an expression that it repeats names `Self`, meaning the whole.
    pub names_self: bool,
    /// Whether the whole has a type or lifetime parameter that none of its fields uses.
    pub needs_marker: bool,
    /// What hides that marker, and an enum's `Absent`, from the twin's other derives.
    pub skip_attrs: TokenStream,
    /// The whole's own `#[serde(default)]`.
    pub struct_default: Option<SerdeDefault>,
    /// Whether it derives `Debug` and may hold a secret, so that we write that impl.
    pub hides_secrets: bool,
    /// The whole's docs, if the twin derives a schema. That must not show our stand-ins.
    pub schema_docs: Option<Vec<TokenStream>>,
    pub denies_unknown_fields: bool,
    /// `None` for a struct.
    pub tagging: Option<Tagging>,
    /// By `Side`, if it derives that trait of serde.
    pub wire: [Option<Wire>; 2],
    /// One for each variant of the whole. A struct has one.
    pub variants: Vec<TwinVariant<'a>>,
}

#[allow(dead_code, reason = "some of it is read only for the description, under a cargo feature")]
pub struct TwinVariant<'a> {
    pub form: VariantForm,
    /// One for each field of the whole's variant.
    pub fields: Vec<TwinField<'a>>,
    /// Whether an enum's `Absent` builds this variant.
    pub is_default: bool,
    /// Each `doc = …`.
    pub docs: Vec<TokenStream>,
    pub attrs: TokenStream,
    pub names: WireNames,
    /// Whether serde reads it for any unknown tag.
    pub is_other: bool,
    /// By `Side`.
    pub is_skipped: [bool; 2],
    /// What goes in its `#[serde(…)]` but for `other`, each entry with its comma.
    pub wire_attrs: TokenStream,
}

/// How a variant's fields are written.
#[derive(Clone, Copy, PartialEq)]
pub enum VariantForm {
    Named,
    Unnamed,
    Unit,
}

#[allow(dead_code, reason = "some of it is read only for the description, under a cargo feature")]
pub struct TwinField<'a> {
    /// `None` if the twin lacks the field.
    pub shape: Option<Shape<'a>>,
    /// An unnamed field is never absent: to give its variant is to give it.
    pub is_named: bool,
    pub if_absent: IfAbsent,
    pub lowest_layer: LowestLayer,
    /// How a patch finds the items of its list.
    pub item_key: ItemKey,
    pub is_secret: bool,
    /// Whether it is replaced whole, and its type may have a twin with a secret.
    pub may_hold_secret: bool,
    pub is_create_only: bool,
    /// Whether a client cannot send it back: the twin lacks it, or serde skips it in some direction.
    pub is_unsent: bool,
    /// A second name for its environment variable.
    pub env: Option<String>,
    pub schema: SchemaNeeds,
    /// Its own `merge = …`.
    pub strategy: Option<(&'a Strategy, Span)>,
    /// Whether only the compiler can tell if replacing it would lose parts.
    pub must_be_probed: bool,
    /// Whether impls name its section or single value by an alias: see the runtime's `one_error`.
    pub is_verified: bool,
    /// What follows `set_`, `with_` and `null_`.
    pub stem: String,
    pub attrs: TokenStream,
    pub names: WireNames,
    /// Every key that the whole or the twin reads or writes for it.
    pub keys: Vec<String>,
    /// The key that the whole writes for it, if the twin never reads it.
    pub read_only_key: Option<String>,
    pub is_flattened: bool,
    /// Whether it is flattened, and the whole writes keys for it that the twin cannot know.
    pub has_unknown_keys: bool,
    /// By `Side`, unless serde skips it. If the twin lacks the field, what is read is dropped.
    pub wire: [Option<WireField>; 2],
}

/// What `build` takes for a field that is not given.
#[derive(Clone)]
pub enum IfAbsent {
    /// The field's `#[nullsafe(default)]`, with or without a value.
    OwnDefault,
    /// This function, of `#[serde(default = "…")]`.
    Function(TokenStream),
    /// The field of `Twin::struct_default`.
    StructDefault,
    TypeDefault,
    /// `None`, an empty map, or a section built from its empty twin.
    Empty,
    /// Nothing: it is a fault.
    Required,
}

/// What lies under a section or map of which a part is given.
#[derive(Clone, Copy, PartialEq)]
pub enum LowestLayer {
    Nothing,
    /// The value of `IfAbsent`.
    Default,
    /// The same, unless a required field is missing. A type's `Default` has only made that one up.
    DefaultUnlessLacking,
}

/// What a list's `key` says.
pub enum ItemKey {
    Unstated,
    /// `key = false`.
    Off,
    Field(Ident),
}

/// What schemars must be told of a field, beyond its `attrs`.
#[derive(Default)]
pub struct SchemaNeeds {
    /// That the twin's `Option` takes no null.
    pub takes_no_null: bool,
    /// That a section or map may be left out.
    pub may_be_left_out: bool,
    /// `JsonSchema`, if that must be asked of its type. schemars would ask it of a `nested`
    /// parameter, and not of that parameter's twin.
    pub bound: Option<TokenStream>,
}

impl<'a> Twin<'a> {
    /// Through all variants, as `Item::fields`.
    pub fn fields(&self) -> impl Iterator<Item = &TwinField<'a>> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }
}
