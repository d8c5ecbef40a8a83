mod methods_on_any_option;
mod read_a_chain;
mod starts_and_contexts;
mod write_through_a_chain;
