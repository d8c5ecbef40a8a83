//! Request bodies, one module per behaviour.

/// Declares wholes that each method takes.
macro_rules! wholes {
    ($($whole:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, nullsafe::NullSafe, serde::Serialize)]
        #[nullsafe(partial(derive(Clone, Debug, serde::Deserialize)))]
        $whole
    )*};
}

mod a_hidden_key_is_not_reset;
mod a_patch_keeps_the_rest_of_a_value;
mod bad_input;
mod containers;
mod create_only_and_own_codes;
mod enums;
mod every_fault_at_once;
mod formats_and_schemas;
mod no_value_is_quoted;
mod one_mistake_is_one_fault;
mod post_then_patch;
mod put_keeps_what_a_client_cannot_set;
mod random_bodies;
mod under_a_tag_or_flatten;
mod unnamed_fields;
mod values_without_twins;
mod what_a_target_does_not_show;

use nullsafe::{Input, Report};

#[track_caller]
fn body<T>(json: &str) -> Input<T> {
    serde_json::from_str(json).unwrap()
}

#[track_caller]
fn faults<R: std::fmt::Debug>(outcome: Result<R, Report>) -> Vec<String> {
    outcome.unwrap_err().iter().map(ToString::to_string).collect()
}
