mod drop_order;
mod functions_of_every_kind;
mod one_rule_for_all_parameters;
mod opaque_returns;
mod parameter_policies;
