//! Origins, `explain` and the template in awkward cases.

mod defaults_with_a_none;
mod flattened_maps;
mod nested_lists;
mod paths_of_nothing;
