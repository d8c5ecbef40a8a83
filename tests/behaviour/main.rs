//! The contract, one module per behaviour, in one binary so that it links once.

#![allow(clippy::type_complexity, reason = "awkward types are what is tested")]

mod accessors {
    mod any_struct;
    mod awkward_names;
    mod bean_pattern;
    mod defaults_const_and_cells;
    mod defaults_lazy_and_fresh;
    mod deprecated_field;
    mod every_holder;
    mod forbidden_lints;
    mod generic_defaults;
    mod macro_fragments;
    mod macro_made_struct;
    mod manual_server_example;
    mod name_clashes;
    mod options_choose_methods;
    mod options_names_and_visibility;
    mod plain_fields_and_double_options;
    mod shadowed_prelude;
    mod shared_defaults;
    mod view_table;
}

mod checks {
    mod absent_sections;
    mod going_in;
    mod optional_lists;
    mod pointers;
    mod recursion;
    mod report_text_and_json;
    mod sign_up_form;
    mod wire_names;
}

mod guard {
    mod functions_of_every_kind;
    mod one_rule_for_all_parameters;
    mod parameter_policies;
}

mod merge {
    mod every_strategy;
    mod list_strategies;
    mod options_of_the_other_derive;
    mod sections_in_maps;
    mod shapes;
}

mod nav {
    pub mod anywhere;
    mod methods_on_any_option;
    mod read_a_chain;
    mod write_through_a_chain;
}

mod properties;
