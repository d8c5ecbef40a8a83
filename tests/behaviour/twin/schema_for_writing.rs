//! A twin's schema requires nothing, also under schemars' `for_serialize`, since `{}` is written.
use nullsafe::NullSafe;
use schemars::{generate::SchemaSettings, JsonSchema};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize, JsonSchema)))]
struct Address {
    city: String,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize, JsonSchema)))]
struct User {
    #[nullsafe(nested)]
    address: Address,
    labels: BTreeMap<String, String>,
}

#[test]
fn a_schema_for_writing_requires_nothing() {
    assert_eq!(serde_json::to_string(&PartialUser::default()).unwrap(), "{}");
    let generator = SchemaSettings::default().for_serialize().into_generator();
    let schema = generator.into_root_schema_for::<PartialUser>();
    assert_eq!(schema.get("required"), None);
}
