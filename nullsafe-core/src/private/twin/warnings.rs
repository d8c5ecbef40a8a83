//! Warnings that depend on what a section holds. Each ladder ends at a deprecated method, which is
//! called at the user's field.
//!
//! To ask about sections at any depth, which may contain one another, a question goes by an auto
//! trait, since rustc lets that go round a cycle. With `id` left out of the twin of `Owner`:
//!
//! ```text
//! <Owner as HasTwin>::LeftOut = Found                             // not `Unpin`
//! <Pet as HasTwin>::LeftOut = struct(NoneLeftOut<Owner>, …)       // so neither is this
//! <Tag as HasTwin>::LeftOut = ()                                  // `NoneLeftOut<Tag>: Unpin`
//! ```

use super::has_twin::HasTwin;
use crate::__private::Ask;
use core::marker::PhantomData;
pub use core::marker::PhantomPinned as Found;

pub struct NoneLeftOut<W>(PhantomData<fn() -> W>);
pub struct NoFlattenedMaps<W>(PhantomData<fn() -> W>);
pub struct NoUnknownKeys<W>(PhantomData<fn() -> W>);

impl<W: HasTwin<LeftOut: Unpin>> Unpin for NoneLeftOut<W> {}
impl<W: HasTwin<FlattenedMaps: Unpin>> Unpin for NoFlattenedMaps<W> {}
impl<W: HasTwin<UnknownKeys: Unpin>> Unpin for NoUnknownKeys<W> {}

impl<Items: Unpin> Ask<Items, 0> {
    pub fn list_without_key(&self) {}
}

impl<Items> Ask<Items, 1> {
    #[deprecated = "a patch builds the items of this list anew, which resets their fields with `partial = false` or `skip`; name the field that identifies an item, as in `#[nullsafe(key = id)]`, or write `key = false` if that is meant"]
    pub fn list_without_key(&self) {}
}

impl<Keys: Unpin, Maps> Ask<(Keys, Maps), 0> {
    pub fn flattened_field(&self) {}
}

impl<Keys, Maps: Unpin> Ask<(Keys, Maps), 1> {
    pub fn flattened_field(&self) {}
}

impl<Keys, Maps> Ask<(Keys, Maps), 2> {
    #[deprecated = "the twin does not know all the keys that this flattened field writes, so a patch can put one of them in the flattened map beside it; give each flattened struct a twin, mark it `nested`, and put `partial = false` on its own fields instead"]
    pub fn flattened_field(&self) {}
}

/// Marks a whole with defaults that its `Default` may not know of.
pub trait HasOwnDefaults {}

impl<W: HasOwnDefaults + Default> Ask<W, 0> {
    #[deprecated = "when this section is absent it takes its `Default`, which may not know the defaults of its fields; put `#[nullsafe(default)]` on the section in place of its derive, or write the default out on this field, as in `#[serde(default = \"Type::default\")]`"]
    pub fn section_by_default(&self) {}
}

impl<W> Ask<W, 1> {
    pub fn section_by_default(&self) {}
}

#[deprecated = "this field is read by a function, so the twin's schema may not describe it; say what it takes, as in `#[nullsafe(partial(schemars(with = \"String\")))]`"]
pub fn schema_of_function() {}
