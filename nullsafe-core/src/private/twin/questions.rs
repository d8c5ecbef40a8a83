//! What is asked of a whole and of its sections, and the errors that follow. `throughout` says how a
//! question gets through all of them.

use crate::__private::parts::HasTwin;
use crate::__private::throughout::{Question, Throughout};
use crate::__private::Ask;

macro_rules! questions {
    ($($(#[$doc:meta])+ $name:ident;)+) => {$(
        $(#[$doc])+
        pub struct $name;

        impl<W: HasTwin> Question<W> for $name {
            type Answer = W::$name;
        }
    )+};
}

questions! {
    /// Whether a patch keeps the fields of the items of every list.
    KeepsItems;
    /// Whether every field is in the twin, and is both read and written by serde.
    SendsAllFields;
    /// Whether no map that is read is flattened into it.
    HasNoFlattenedMap;
    /// Whether the twin knows every key that its flattened fields write.
    KnowsItsKeys;
}

/// Asked of the items of a list that has no `key`, which a patch builds anew.
pub struct CanBeBuiltAnew;

// Were the bound on `Item`, rustc would show the message of `CanApply` for a whole that is its own item.
impl<Item> Question<Item> for CanBeBuiltAnew
where
    CanBeBuiltAnew: LosesNoField<Item>,
{
    type Answer = ();
}

#[diagnostic::on_unimplemented(
    message = "a patch builds each `{Item}` in a list anew, which would reset its fields that are read-only or that serde skips; on that list, name the field that identifies an item, as in `#[nullsafe(key = id)]`, or write `key = false` if that is meant",
    label = "this patch would reset fields"
)]
pub trait LosesNoField<Item> {}

#[diagnostic::do_not_recommend]
impl<Item> LosesNoField<Item> for CanBeBuiltAnew where Throughout<SendsAllFields, Item>: Unpin {}

// A flattened field's unknown keys do harm only beside a flattened map. `Keys` is that field's
// answer to `KnowsItsKeys`, and `Maps` the other fields' to `HasNoFlattenedMap`:
//
//     ask::<(Refused, ())>().flattened_field()         // compiles
//     ask::<(Refused, Refused)>().flattened_field()    // the error below
impl<Keys: Unpin, Maps> Ask<(Keys, Maps), 0> {
    pub fn flattened_field(&self) {}
}

impl<Keys, Maps: Unpin> Ask<(Keys, Maps), 1> {
    pub fn flattened_field(&self) {}
}

impl<Keys, Maps> Ask<(Keys, Maps), 2> {
    pub fn flattened_field(&self)
    where
        Keys: KeysAreKnown,
    {
    }
}

#[diagnostic::on_unimplemented(
    message = "the twin does not know all the keys that this flattened field writes, so a patch could put one of them in the flattened map beside it; give each flattened struct a twin, mark it `nested`, and put `partial = false` on its own fields instead",
    label = "its keys are not known"
)]
pub trait KeysAreKnown {}

/// Marks an enum with a twin that is not tagged internally.
pub trait CannotBeFlattened {}

// ask::<Tls>().flattened_section()       // compiles
// ask::<Listen>().flattened_section()    // an externally tagged enum: the error below
impl<W: CannotBeFlattened> Ask<W, 0> {
    pub fn flattened_section(&self)
    where
        W: IsTaggedInternally,
    {
    }
}

impl<W> Ask<W, 1> {
    pub fn flattened_section(&self) {}
}

#[diagnostic::on_unimplemented(
    message = "an enum's twin can be flattened only if it is tagged internally; give `{Self}` `#[serde(tag = \"type\")]` and no `content`, or remove `flatten`",
    label = "this field is flattened"
)]
pub trait IsTaggedInternally {}

// Asked of a whole whose fields declare defaults, and that does not say where its `Default` is from:
//
//     ask::<Pool>().default_in_doubt()    // the error below if `Pool: Default`, and else nothing
impl<W: Default> Ask<W, 0> {
    pub fn default_in_doubt(&self)
    where
        W: SaysWhichDefault,
    {
    }
}

impl<W> Ask<W, 1> {
    pub fn default_in_doubt(&self) {}
}

#[diagnostic::on_unimplemented(
    message = "the `Default` of `{Self}` may not know the defaults that its fields declare; put the option `default` on the struct in place of that derive or impl, to get one that does, or the option `own_default` if yours is meant",
    label = "add `#[nullsafe(default)]` or `#[nullsafe(own_default)]`"
)]
pub trait SaysWhichDefault {}
