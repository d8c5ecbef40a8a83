//! A `serialize_with` behind `skip_serializing_if = "Option::is_none"` never sees `None` in serde,
//! so a twin writes that null itself. Where a function also reads the field, the pair decides.
use nullsafe::NullSafe;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(NullSafe, Serialize)]
#[nullsafe(partial(derive(Serialize)))]
struct Job {
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "as_text")]
    priority: Option<u8>,
}

fn as_text<S: Serializer>(value: &Option<u8>, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(&value.expect("skipped when it is None"))
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct User {
    #[serde(skip_serializing_if = "Option::is_none", with = "none_as_empty")]
    nickname: Option<String>,
}

mod none_as_empty {
    use super::*;

    pub fn serialize<S: Serializer>(text: &Option<String>, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_str(text.as_deref().unwrap_or(""))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Option<String>, D::Error> {
        Ok(Some(String::deserialize(input)?).filter(|text| !text.is_empty()))
    }
}

#[test]
fn a_null_is_written_without_a_function_that_never_sees_one() {
    let null = serde_json::to_string(&PartialUser { nickname: Some(None) }).unwrap();
    assert_eq!(null, r#"{"nickname":""}"#);
    assert_eq!(serde_json::from_str::<PartialUser>(&null).unwrap().nickname, Some(None));

    let (old, new) = (Job { priority: Some(1) }, Job { priority: None });
    assert_eq!(serde_json::to_string(&new).unwrap(), "{}");
    let diff = serde_json::to_string(&PartialJob::diff(&old, &new)).unwrap();
    assert_eq!(diff, r#"{"priority":null}"#);
}
