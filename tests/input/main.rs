//! Request bodies, one module per behaviour.

mod a_hidden_key_is_not_reset;
mod a_patch_keeps_the_rest_of_a_value;
mod create_only_and_own_codes;
mod every_fault_at_once;
mod no_value_is_quoted;
mod one_mistake_is_one_fault;
mod post_then_patch;
mod put_keeps_what_a_client_cannot_set;
