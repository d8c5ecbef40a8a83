//! What each format gives, and its lines.

mod deep_documents;
mod five_ways;
mod json_text;
mod keys_of_documents;
mod large_floats;
mod limits;
mod lines;
mod scalars;
mod toml_tables;
mod yaml;
