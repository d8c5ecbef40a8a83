mod enums_generics_and_drop;
mod every_strategy;
mod list_strategies;
mod options_of_the_other_derive;
mod sections_in_maps;
