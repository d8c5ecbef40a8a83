//! What each format gives, and its lines.

mod deep_documents;
mod json_text;
mod keys_of_documents;
mod large_floats;
mod lines;
mod scalars;
mod yaml;
