//! The recipes, and the programs that must not compile, as documentation tests.

#![cfg(doctest)]

#[doc = include_str!("../../../docs/recipes/data.md")]
mod data {}

#[doc = include_str!("../../../docs/recipes/rules.md")]
mod rules {}

#[doc = include_str!("../../../docs/recipes/settings.md")]
mod settings {}

#[doc = include_str!("../../../docs/recipes/web.md")]
mod web {}

#[doc = include_str!("refused.md")]
mod refused {}
