//! Writing the settings, and the result of a load, for people.

mod explain;
mod settings;
mod template;
mod toml;
mod writer;

pub(crate) use self::explain::explain;
pub use self::settings::Setting;
pub(crate) use self::settings::{catalogue, Group};
pub(crate) use self::template::template;
pub(crate) use self::toml::to_toml;
pub(crate) use self::writer::to_node;
