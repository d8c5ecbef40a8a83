//! Each format makes the same kind of tree, and nothing after this asks which format it was.

mod document;
pub mod file;
#[cfg(feature = "json")]
mod json;
mod text;
pub mod toml;
#[cfg(feature = "yaml")]
mod yaml;

pub use self::document::Document;
pub use self::text::Rejection;

use self::text::{SIZE_LIMIT, TOO_LARGE};
use crate::places::Counter;
use nullsafe_read::description::Section;
use nullsafe_read::tree::Node;
use std::path::Path;

#[derive(Clone, Copy)]
pub enum Format {
    Toml,
    Yaml,
    Json,
}

impl Format {
    pub fn of_file(path: &Path) -> Self {
        let is = |extension| path.extension().unwrap_or_default().eq_ignore_ascii_case(extension);
        if is("yaml") || is("yml") {
            Format::Yaml
        } else if is("json") {
            Format::Json
        } else {
            Format::Toml
        }
    }

    #[cfg_attr(not(feature = "yaml"), allow(unused_variables, reason = "only YAML looks at `top`"))]
    pub fn parse(self, text: &str, counter: &Counter, top: &Section) -> Result<Node, Rejection> {
        if text.len() > SIZE_LIMIT {
            return Err(Rejection::new(0, TOO_LARGE));
        }
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        let tree = match self {
            Format::Toml => toml::parse(text, counter),
            #[cfg(feature = "yaml")]
            Format::Yaml => {
                yaml::parse(text, counter, &|key| top.owner(None, |it| it == key).is_some())
            }
            #[cfg(not(feature = "yaml"))]
            Format::Yaml => {
                Err(Rejection::new(0, "is YAML, which needs the `yaml` feature of nullsafe"))
            }
            #[cfg(feature = "json")]
            Format::Json => json::parse(text, counter),
            #[cfg(not(feature = "json"))]
            Format::Json => {
                Err(Rejection::new(0, "is JSON, which needs the `json` feature of nullsafe"))
            }
        };
        text::table_of_settings(tree?, counter.first)
    }
}
