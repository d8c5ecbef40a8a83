//! What `partial(serde(...))` says wins over the whole's, and its functions see the twin's field.
use nullsafe::NullSafe;
use serde::{Deserialize, Deserializer, Serializer};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU8, Ordering};

#[derive(NullSafe)]
#[nullsafe(partial(
    derive(Deserialize, serde::Serialize),
    serde(rename_all = "camelCase", rename = "patch", tag = "kind")
))]
#[serde(rename_all = "UPPERCASE")]
pub struct Item {
    pub unit_price: u8,
    #[serde(rename = "n", alias = "count")]
    #[nullsafe(partial(serde(rename(deserialize = "qty"), alias = "amount")))]
    pub in_stock: u8,
    #[nullsafe(partial(serde(default = "next_serial")))]
    pub serial: u8,
    #[nullsafe(partial(serde(deserialize_with = "zero_is_absent", serialize_with = "doubled")))]
    pub weight: u8,
    #[nullsafe(partial(serde(skip_serializing_if = "never")))]
    pub colour: Option<u8>,
    #[nullsafe(partial(serde(skip)))]
    pub secret: u8,
    pub tags: BTreeMap<String, u8>,
}

static SERIALS: AtomicU8 = AtomicU8::new(1);

fn next_serial() -> Option<u8> {
    Some(SERIALS.fetch_add(1, Ordering::Relaxed))
}

fn zero_is_absent<'de, D: Deserializer<'de>>(input: D) -> Result<Option<u8>, D::Error> {
    Ok(Some(u8::deserialize(input)?).filter(|weight| *weight > 0))
}

fn doubled<S: Serializer>(weight: &Option<u8>, out: S) -> Result<S::Ok, S::Error> {
    out.serialize_u8(weight.expect("an absent field is not written") * 2)
}

fn never<T>(_: &T) -> bool {
    false
}

/// Its import of `Deserialize` is used only in the list.
mod generic {
    use nullsafe::NullSafe;
    use serde::Deserialize;
    use std::borrow::Cow;
    use std::str::FromStr;

    #[derive(NullSafe)]
    #[nullsafe(partial(derive(Deserialize), serde(deny_unknown_fields, crate = "serde")))]
    pub struct Setting<'a, T, const N: usize> {
        #[nullsafe(partial(serde(borrow)))]
        pub name: Cow<'a, str>,
        pub copied: Cow<'a, str>,
        #[serde(deserialize_with = "super::parsed", bound = "T: FromStr")]
        pub value: T,
    }
}

fn parsed<'de, T: std::str::FromStr, D: Deserializer<'de>>(input: D) -> Result<T, D::Error> {
    <&str>::deserialize(input)?.parse().map_err(|_| serde::de::Error::custom("unreadable"))
}

/// It has no `Deserialize`.
pub struct Port(u16);

impl std::str::FromStr for Port {
    type Err = std::num::ParseIntError;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Port)
    }
}

#[test]
fn the_twins_own_attributes_win() {
    let read = |json: &str| serde_json::from_str::<PartialItem>(json).unwrap();
    let write = |item: &PartialItem| serde_json::to_string(item).unwrap();

    let item = read(r#"{"kind":"x","unitPrice":1,"qty":2,"serial":9,"weight":3,"secret":4}"#);
    assert_eq!(item.secret, None);
    let all = r#"{"kind":"patch","unitPrice":1,"inStock":2,"serial":9,"weight":6,"colour":null}"#;
    assert_eq!(write(&item), all);

    // The default is called only for a key that is missing.
    assert_eq!(read(r#"{"serial":null}"#).serial, None);
    let item = read(r#"{"UNIT_PRICE":1,"n":2,"weight":0}"#);
    assert_eq!(write(&item), r#"{"kind":"patch","serial":1,"colour":null}"#);
    for json in [r#"{"count":2}"#, r#"{"amount":2}"#] {
        assert_eq!(read(json).in_stock, Some(2));
    }

    type Setting<'a> = generic::PartialSetting<'a, Port, 1>;
    let json = r#"{"name":"a","copied":"b","value":"80"}"#;
    let setting: Setting = serde_json::from_str(json).unwrap();
    assert!(matches!(
        (setting.name, setting.copied),
        (Some(Cow::Borrowed(_)), Some(Cow::Owned(_)))
    ));
    assert_eq!(setting.value.unwrap().0, 80);
    assert!(serde_json::from_str::<Setting>(r#"{"other":1}"#).is_err());
}
