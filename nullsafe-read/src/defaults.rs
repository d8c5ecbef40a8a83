//! The defaults of fields, as trees.

use crate::tree::Node;
use crate::way::{self, Step};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// Each default that was asked for, by its field's index and the name of its section's type.
#[derive(Default)]
pub struct Defaults(RefCell<BTreeMap<(usize, &'static str), Option<Node>>>);

impl Defaults {
    /// What the defaults have at the end of `way`. That of a section lies over those of its fields,
    /// and that of a list says nothing about the items of another.
    pub fn at(&self, way: &[Step]) -> Option<Node> {
        let item = way.iter().rposition(|step| matches!(step, Step::Item(_)));
        (item.map_or(0, |index| index + 1)..way.len()).find_map(|depth| {
            let Step::Field(section, index) = way[depth] else { return None };
            let mut defaults = self.0.borrow_mut();
            let default = defaults
                .entry((index, (section.type_name)()))
                .or_insert_with(|| (section.default)(index));
            way::find(&way[depth + 1..], default.as_ref()?).cloned()
        })
    }
}
