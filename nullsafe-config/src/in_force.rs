//! What the other layers and the defaults have for the reader of one layer.

use crate::formats::toml;
use crate::places::Counter;
use nullsafe_read::defaults::Defaults;
use nullsafe_read::description::Strategy;
use nullsafe_read::reader::InForce;
use nullsafe_read::spelling::upper_snake;
use nullsafe_read::trail::Trail;
use nullsafe_read::tree::{Node, Style, Value};
use nullsafe_read::way::{self, Step};

pub struct OtherLayers<'o> {
    /// The lower layers, merged.
    pub below: &'o Node,
    /// The later ones, not yet read.
    pub above: &'o [Node],
    pub defaults: &'o Defaults,
}

fn is_item(step: &Step) -> bool {
    matches!(step, Step::Item(_))
}

impl InForce for OtherLayers<'_> {
    fn below(&self, way: &[Step]) -> Option<Node> {
        // An item has nothing to do with the one at its index in another layer.
        way::find(way, self.below).filter(|_| !way.iter().any(is_item)).cloned()
    }

    fn default(&self, way: &[Step]) -> Option<Node> {
        self.defaults.at(way)
    }

    fn above(&self, way: &[Step]) -> Vec<Node> {
        let find = |tree| {
            way.iter().try_fold(tree, |holder: &Node, step| match step {
                Step::Item(_) => None,
                // Its tag may be missing there too.
                Step::Variant(section, _) if section.variant_in(holder).is_none() => {
                    section.content_in(holder)
                }
                Step::Entry(_, key) => {
                    step.find_in(holder).or_else(|| holder.get(&upper_snake(key.on_the_wire())))
                }
                _ => step.find_in(holder),
            })
        };
        self.above.iter().filter_map(find).cloned().collect()
    }

    fn completes(&self, way: &[Step], node: &Node) -> bool {
        match strategy_at(way) {
            Some(Strategy::Deep | Strategy::Keep | Strategy::NonDefault) => true,
            // A variable names one key, and so cannot mean to drop the others.
            Some(Strategy::Replace) => node.style == Style::Leading,
            _ => false,
        }
    }

    fn other_reading(&self, scalar: &Node) -> Option<Node> {
        let Value::Text(text) = &scalar.value else { return None };
        if scalar.style == Style::Variable && text.starts_with(['"', '\'']) {
            return toml::parse_value(text, scalar.place, 0, &Counter::default());
        }
        toml::datetime(text, scalar.place)
    }
}

/// The strategy of the value at the end of `way`, unless something that holds it is not merged in parts.
fn strategy_at(way: &[Step]) -> Option<Strategy> {
    way.iter().try_fold(Strategy::Deep, |outer, step| match (step, outer) {
        (Step::Item(_), _) => Some(Strategy::Deep),
        (Step::Field(section, index), Strategy::Deep) => Some(section.fields[*index].strategy),
        (Step::Entry(..), Strategy::Deep | Strategy::ByKey(_)) => outer.for_entries(),
        (Step::Variant(..), Strategy::Deep) | (Step::Member(..), _) => Some(outer),
        _ => None,
    })
}

/// Whether a later layer can give a key that is missing at the end of `way`, or replace what lacks it.
pub fn can_be_completed(way: &[Step]) -> bool {
    !way.iter().any(is_item) && matches!(strategy_at(way), Some(Strategy::Deep | Strategy::Replace))
}

/// The node that gave the value at the end of `trail`.
pub fn giver<'t>(trail: &Trail<'t>) -> Option<&'t Node> {
    let last = *trail.nodes.last()?;
    let field = trail.way[..trail.nodes.len() - 1].iter().rev().find_map(Step::field);
    // The tree cannot say what is inside these, so they stand for all of it.
    let is_closed = matches!(last.value, Value::Opaque)
        || matches!(field, Some(it) if it.shape.is_undescribed());
    match trail.end() {
        _ if trail.unknown > 0 => None,
        None if is_closed => Some(last),
        end => end,
    }
}
