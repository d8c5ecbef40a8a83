//! What those who run a service rely on: variables, overrides and unknown names.

mod broken_arrays;
mod links;
mod overrides;
mod secret_files;
mod unknown_names;
