//! The `where` clauses of generated impls.

pub mod checks;
pub mod merging;
