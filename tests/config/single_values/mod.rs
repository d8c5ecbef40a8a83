//! Values that have no twin, over several layers.

mod aliases;
mod awkward_types;
mod hidden_keys;
mod layers;
mod nothing_is_changed_silently;
mod over_a_twin;
mod renamed_variants;
mod split_over_layers;
mod under_flatten;
mod unit_variants;
mod unknown_keys;
