//! Writing the settings, and the result of a load, for people.

mod catalogue;
mod explain;
mod setting;
mod template;
mod toml;

pub use self::catalogue::catalogue;
pub use self::explain::explain;
pub use self::setting::{Group, Setting};
pub use self::template::template;
