//! Reaching from a twin's description to those of its sections.
//!
//! A section need not be described: serde may skip its field, or its twin may have a hand-written
//! `Deserialize`. That must not be an error, or the feature `config` would break code. So each
//! question has two answers, and an inherent function wins over a trait's wherever its bounds hold:
//!
//! ```text
//! Link::<Tls>::section()       // `Tls: Describe`: its description
//! Link::<Cache>::section()     // not so: `None`, from `Unlinked`
//! ```

use super::{with_default, Describe, Outline, Section};
use crate::node::Node;
use nullsafe_core::__private::twin;
use nullsafe_core::Whole;
use serde::Serialize;
use std::any::type_name;
use std::collections::HashMap;
use std::marker::PhantomData;

pub struct Link<T>(PhantomData<T>);

impl<T: Describe> Link<T> {
    pub fn section() -> Option<&'static Section> {
        Some(Section::of::<T>())
    }

    pub fn outline(twin: &T::Partial) -> Outline {
        T::outline(twin)
    }
}

impl<T: Written> Link<T> {
    pub fn add_writer(writers: &mut Writers) {
        if writers.0.insert(type_name::<T>(), write_default::<T>).is_none() {
            T::add_sections(writers);
        }
    }
}

impl<T: Default + PartialEq> Link<T> {
    pub fn is_default(value: &T) -> bool {
        *value == T::default()
    }
}

pub trait Unlinked<T> {
    fn section() -> Option<&'static Section> {
        None
    }

    fn outline(twin: &T::Partial) -> Outline
    where
        T: Whole,
    {
        super::value(&(!twin::is_empty::<twin::Section<T>>(twin)).then_some(()))
    }

    fn add_writer(_: &mut Writers) {}

    fn is_default(_: &T) -> bool {
        false
    }
}

impl<T> Unlinked<T> for Link<T> {}

/// Implemented if the twin derives `Serialize` too. It is a trait of its own, since a generic twin
/// may be readable for more arguments than it is writable for.
pub trait Written: Describe<Partial: Serialize> {
    fn add_sections(_: &mut Writers) {}
}

/// For the name of each section's type, how to write the default of the field at an index.
#[derive(Default)]
pub struct Writers(HashMap<&'static str, fn(usize) -> Node>);

impl Writers {
    /// A table that has only this field's default, if there is one.
    pub(crate) fn default_of(&self, section: &Section, field: usize) -> Option<Node> {
        self.0.get((section.type_name)()).map(|write| write(field))
    }
}

fn write_default<T: Written>(field: usize) -> Node {
    crate::show::to_node(&with_default::<T>(field))
}
