//! The traits that the derive implements, and how one description reaches another.
//!
//! A section need not be described: serde may skip its field, or its twin may have a hand-written
//! `Deserialize`. That must not be an error, or a cargo feature would break code. So each question
//! has two answers, and an inherent function wins over a trait's wherever its bounds hold:
//!
//! ```text
//! Lookup::<Tls>::section()       // `Tls: Describe`: its description
//! Lookup::<Cache>::section()     // not so: `None`, from `NotFound`
//! ```

use crate::description::{Field, Section, Tagging, Variant};
use crate::error::Names;
use crate::outline::Outline;
use crate::tree::{Node, Place};
use crate::{deserializer::from_tree, given, serializer::to_tree};
use nullsafe_core::__private::twin;
use nullsafe_core::Whole;
use serde::{de::DeserializeOwned, Serialize};
use std::any::type_name;
use std::collections::HashMap;
use std::marker::PhantomData;

/// Implemented for each whole whose twin derives `Deserialize`. `Section` says what the consts mean.
pub trait Describe: Whole {
    const FIELDS: &'static [Field];
    const VARIANTS: &'static [Variant] = &[];
    const TAGGING: Tagging = Tagging::External;
    const DENIES_UNKNOWN: bool = false;
    const RESERVED: Names = &[];
    const READ_ONLY: Names = &[];
    /// There is one if the whole is `PartialEq` and `Serialize`, whatever its type's arguments are.
    const COMPARISON: Option<Comparison<Self>>;

    fn outline(twin: &Self::Partial) -> Outline;

    /// The twin as it serializes, if it does whatever its type's arguments are.
    fn write(_twin: &Self::Partial) -> Option<Node> {
        None
    }

    /// Makes `twin` give the default of the field at this index, and tells whether there is one. A
    /// single value gets one only if the twin derives `Serialize`, since nothing else can look at it.
    fn give_default(_twin: &mut Self::Partial, _field: usize) -> bool {
        false
    }
}

/// Implemented if the twin derives `Serialize` too. It is a trait of its own, since a generic twin
/// may be readable for more arguments than it is writable for.
pub trait Writable: Describe<Partial: Serialize> {
    fn add_sections(_: &mut WrittenDefaults) {}
}

/// A whole's `Serialize` and `PartialEq`, for code that cannot ask for those as bounds.
pub struct Comparison<T> {
    pub write: fn(&T) -> Node,
    pub is_equal: fn(&T, &T) -> bool,
}

impl<T: PartialEq + Serialize> Comparison<T> {
    pub const NEW: Self =
        Comparison { write: |whole| to_tree(whole, Place::NOWHERE), is_equal: T::eq };
}

pub fn section_of<T: Describe>() -> &'static Section {
    &const {
        Section {
            type_name: type_name::<T>,
            size: size_of::<T::Partial>(),
            fields: T::FIELDS,
            variants: T::VARIANTS,
            tagging: T::TAGGING,
            denies_unknown: T::DENIES_UNKNOWN,
            reserved: T::RESERVED,
            read_only: T::READ_ONLY,
            default: |field| default_of::<T>(field, T::write),
        }
    }
}

/// The tree of all that `twin` gives. `written` is how it serializes, if it does.
pub fn tree_of<T: Describe>(
    twin: &T::Partial,
    written: Option<Node>,
    place: Place,
) -> Option<Node> {
    given::tree(section_of::<T>().form(), &T::outline(twin), written.as_ref(), place)
}

fn default_of<T: Describe>(field: usize, write: fn(&T::Partial) -> Option<Node>) -> Option<Node> {
    let mut twin = T::Partial::default();
    if !T::give_default(&mut twin, field) {
        return None;
    }
    let tree = tree_of::<T>(&twin, write(&twin), Place::NOWHERE)?;
    let holder =
        if T::VARIANTS.is_empty() { &tree } else { section_of::<T>().content_in(&tree)? };
    holder.get(T::FIELDS[field].name).cloned()
}

/// `Section::default` for each `Writable` type, by its name. These have their values even where
/// `Describe::write` cannot tell that the type's arguments are `Serialize`.
#[derive(Default)]
pub struct WrittenDefaults(HashMap<&'static str, fn(usize) -> Option<Node>>);

impl WrittenDefaults {
    pub fn get(&self, section: &Section, field: usize) -> Option<Node> {
        self.0.get((section.type_name)())?(field)
    }
}

pub struct Lookup<T>(PhantomData<T>);

impl<T: Describe> Lookup<T> {
    pub fn section() -> Option<&'static Section> {
        Some(section_of::<T>())
    }

    pub fn outline(twin: &T::Partial) -> Outline {
        T::outline(twin)
    }
}

impl<T: Writable> Lookup<T> {
    pub fn write(twin: &T::Partial) -> Option<Node> {
        Some(to_tree(twin, Place::NOWHERE))
    }

    pub fn add_defaults(all: &mut WrittenDefaults) {
        if all.0.insert(type_name::<T>(), |field| default_of::<T>(field, Self::write)).is_none() {
            T::add_sections(all);
        }
    }
}

impl<T: Default + PartialEq> Lookup<T> {
    pub fn is_default(value: &T) -> bool {
        *value == T::default()
    }
}

impl<T: PartialEq + Serialize> Lookup<T> {
    pub const COMPARISON: Option<Comparison<T>> = Some(Comparison::NEW);
}

impl<T: DeserializeOwned + PartialEq + Serialize> Lookup<T> {
    pub fn single(value: &T) -> Outline {
        let written = to_tree(value, Place::NOWHERE);
        // Only a table is ever taken from in part.
        if written.table().is_none() || from_tree::<T>(&written).as_ref() == Ok(value) {
            return Outline::Value;
        }
        Outline::Lossy
    }
}

pub trait NotFound<T> {
    const COMPARISON: Option<Comparison<T>> = None;

    fn single(_: &T) -> Outline {
        Outline::Value
    }

    fn section() -> Option<&'static Section> {
        None
    }

    fn outline(twin: &T::Partial) -> Outline
    where
        T: Whole,
    {
        match twin::is_empty::<twin::Section<T>>(twin) {
            true => Outline::Absent,
            false => Outline::Value,
        }
    }

    fn write(_: &T::Partial) -> Option<Node>
    where
        T: Whole,
    {
        None
    }

    fn add_defaults(_: &mut WrittenDefaults) {}

    fn is_default(_: &T) -> bool {
        false
    }
}

impl<T> NotFound<T> for Lookup<T> {}
