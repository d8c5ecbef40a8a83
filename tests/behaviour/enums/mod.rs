mod building;
mod containers_and_options;
mod generic_and_recursive;
mod layers;
mod patches;
mod properties;
mod tagging;
