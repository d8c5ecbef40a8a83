//! Enums that have a twin.

mod missing_tags;
mod shown;
mod taggings;
