mod assign_through_a_chain;
mod methods_on_any_option;
mod optional_references;
mod read_a_chain;
mod starts_and_contexts;
mod step_into_a_variant;
mod unusual_syntax;
mod write_through_a_chain;
