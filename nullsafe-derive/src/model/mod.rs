//! A struct or enum with everything decided: all that the generators see of their input.
//!
//! `resolve` builds it. Where the user made a mistake it holds the nearest right form, so a
//! generator never knows of one.

mod accessor;
mod field;
mod item;
mod rule;
mod shape;
mod strategy;
mod twin;
mod wire;

pub use self::accessor::{Accessor, SetterTakes, View};
pub use self::field::{DefaultExpr, Field, Presence, Step};
pub use self::item::{receiver, DefaultImpl, Item, Variant};
pub use self::rule::{InnerRules, ItemRules, Rule, RuleInput, RuleKind, Wording};
pub use self::shape::{MapShape, Shape};
pub use self::strategy::{Merging, Strategy};
pub use self::twin::{
    IfAbsent, ItemKey, LowestLayer, SchemaNeeds, Twin, TwinField, TwinVariant, VariantForm,
};
pub use self::wire::{SerdeDefault, Side, Tagging, Wire, WireField, WireNames};
