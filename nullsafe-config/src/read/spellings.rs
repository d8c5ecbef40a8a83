//! Which key of a map a variable means, given that its name has lost the key's case and hyphens.

use super::Layer;
use crate::__private::{Outline, Parts};
use crate::node::{Key, KeyKind, Node};
use crate::path::{upper_snake, Step};
use std::collections::HashMap;
use std::sync::Arc;

/// Some keys, by their spelling in upper snake case. `None` stands for several.
#[derive(Default)]
pub struct Keys(HashMap<String, Option<Key>>);

impl Keys {
    pub fn add(&mut self, key: &Key) {
        let known = self.0.entry(upper_snake(&key.text)).or_insert_with(|| Some(key.clone()));
        known.take_if(|known| known != key);
    }

    fn add_outline(&mut self, map: Option<&Outline>) {
        let Some(Outline { parts: Parts::Entries(entries), .. }) = map else { return };
        for (token, _) in entries.iter().filter(|(_, entry)| !entry.is_unnamed) {
            // An enum's variant is spelled here as `Debug` has it, which `KeyKind::Variable` mends.
            let key = Key { text: token.as_str().into(), kind: KeyKind::Variable };
            self.0.entry(upper_snake(token)).or_insert(Some(key));
        }
    }

    /// The key that `name` means, unless it could mean several.
    pub fn meant_by(&self, name: &str) -> Option<Key> {
        self.0.get(&name.to_uppercase()).cloned().unwrap_or_else(|| {
            Some(Key { text: name.to_lowercase().into(), kind: KeyKind::Variable })
        })
    }
}

/// Remembers the keys of each map, so that a variable costs the same however many there are.
#[derive(Default)]
pub struct Spellings {
    maps: HashMap<Vec<Result<usize, Arc<str>>>, Keys>,
    /// By the name of a section's type, and the index of its field.
    defaults: HashMap<(&'static str, usize), Outline>,
}

impl Spellings {
    /// The keys that `layers` and the defaults give the map at `steps`.
    pub fn of_map(&mut self, steps: &[Step], layers: &[Layer], own: &Node) -> &Keys {
        let id = steps.iter().map(|step| match step {
            Step::Field(_, index) | Step::Item(index) => Ok(*index),
            Step::Entry(_, key) => Err(key.text.clone()),
        });
        self.maps.entry(id.collect()).or_insert_with(|| {
            let mut keys = Keys::default();
            let trees = layers.iter().filter_map(|layer| match layer {
                Layer::Tree(tree) => Some(tree),
                _ => None,
            });
            for table in trees.chain([own]).filter_map(|tree| node_at(tree, steps)?.table()) {
                table.keys().for_each(|key| keys.add(key));
            }
            for layer in layers {
                if let Layer::Twin(outline) = layer {
                    keys.add_outline(outline.at(steps));
                }
            }
            // The default of each field on the way may have this map in it.
            for (start, step) in steps.iter().enumerate() {
                if let Step::Field(section, index) = step {
                    let default = self.defaults.entry(((section.type_name)(), *index));
                    let default = default.or_insert_with(|| (section.default)(*index));
                    keys.add_outline(default.at(&steps[start..]));
                }
            }
            keys
        })
    }
}

pub fn node_at<'n>(tree: &'n Node, steps: &[Step]) -> Option<&'n Node> {
    steps.iter().try_fold(tree, |node, step| match step {
        Step::Field(section, index) => node.field(&section.fields[*index]),
        Step::Entry(_, key) => node.get(&key.text),
        Step::Item(_) => None,
    })
}
