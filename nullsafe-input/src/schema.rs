//! An `Input` has the schema of its twin, under that twin's name.

use crate::input::Input;
use nullsafe_core::Whole;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use std::borrow::Cow;

impl<T: Whole<Partial: JsonSchema>> JsonSchema for Input<T> {
    fn inline_schema() -> bool {
        T::Partial::inline_schema()
    }

    fn schema_name() -> Cow<'static, str> {
        T::Partial::schema_name()
    }

    fn schema_id() -> Cow<'static, str> {
        T::Partial::schema_id()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        T::Partial::json_schema(generator)
    }
}
