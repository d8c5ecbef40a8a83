#![doc = include_str!("../../../docs/recipes.md")]

#[cfg(doctest)]
#[doc = include_str!("refused.md")]
mod refused {}
