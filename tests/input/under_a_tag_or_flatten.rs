//! Values with no twin, where serde reads ahead or swallows an error.

use crate::{body, faults};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use std::collections::BTreeMap;

macro_rules! twinless {
    ($($item:item)*) => {$(#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)] $item)*};
}

twinless! {
    struct Size {
        width: u8,
        #[serde(default)]
        height: u8,
    }
}

const SIZE: Size = Size { width: 1, height: 2 };

wholes! {
    struct Holder<T> {
        it: Option<T>,
    }
}

/// What a patch makes of `value`, or its faults.
#[track_caller]
fn patch<T>(value: &T, json: &str) -> Result<T, Vec<String>>
where
    T: Clone + std::fmt::Debug + PartialEq + Serialize + serde::de::DeserializeOwned,
{
    let mut holder = Holder { it: Some(value.clone()) };
    match body(&format!(r#"{{"it": {json}}}"#)).apply_to(&mut holder) {
        Ok(()) => Ok(holder.it.unwrap()),
        outcome => Err(faults(outcome)),
    }
}

#[test]
fn a_hidden_key_of_a_variant_is_required() {
    twinless! {
        #[serde(tag = "type")]
        enum Auth {
            Basic { user: u8, #[serde(skip_serializing)] password: Option<String> },
        }
    }
    let auth = |password: &str| Auth::Basic { user: 1, password: Some(password.into()) };
    let lacking = patch(&auth("a"), r#"{"type": "Basic", "user": 1}"#);
    assert_eq!(lacking.unwrap_err(), ["it.password: is required"]);
    let all = patch(&auth("a"), r#"{"type": "Basic", "user": 1, "password": "b"}"#);
    assert_eq!(all, Ok(auth("b")));
}

#[test]
fn a_hidden_key_beside_a_flattened_field_is_not_reset() {
    twinless! {
        struct Sealed {
            #[serde(flatten)]
            size: Size,
            #[serde(skip_serializing)]
            code: Option<u8>,
        }
    }
    let sealed = Sealed { size: SIZE, code: Some(7) };
    assert_eq!(
        patch(&sealed, r#"{"width": 1, "height": 2}"#).unwrap_err(),
        ["it: has a key that is never shown, and that must be given too"]
    );
    assert_eq!(patch(&sealed, r#"{"width": 1, "height": 2, "code": 7}"#), Ok(sealed));
}

#[test]
fn an_alias_names_the_variant_in_force() {
    macro_rules! check {
        ($(#[$tagging:meta])?, $json:expr) => {{
            twinless! {
                $(#[$tagging])?
                enum Shape {
                    #[serde(alias = "rect")]
                    Box { x: u8, y: Option<u8> },
                    Oval { x: u8, y: Option<u8> },
                }
            }
            let old = Shape::Box { x: 1, y: Some(2) };
            assert_eq!(patch(&old, $json), Ok(Shape::Box { x: 5, y: Some(2) }));
            assert_eq!(patch(&old, &$json.replace("rect", "Oval")), Ok(Shape::Oval { x: 5, y: None }));
        }};
    }
    check!(, r#"{"rect": {"x": 5}}"#);
    check!(#[serde(tag = "t")], r#"{"t": "rect", "x": 5}"#);
    check!(#[serde(tag = "t", content = "c")], r#"{"t": "rect", "c": {"x": 5}}"#);
}

#[test]
fn two_variants_that_hold_one_type_are_two() {
    twinless! {
        enum Side {
            Left(Size),
            Right(Size),
        }
    }
    let other = patch(&Side::Left(SIZE), r#"{"Right": {"width": 5}}"#);
    assert_eq!(other, Ok(Side::Right(Size { width: 5, height: 0 })));
}

#[test]
fn an_adjacently_tagged_variant_is_left_as_a_merge_patch_does() {
    twinless! {
        #[serde(tag = "t", content = "c")]
        enum Store {
            S3 { bucket: u8 },
            Disk { path: u8 },
        }
    }
    let json = r#"{"t": "Disk", "c": {"path": 2, "bucket": null}}"#;
    assert_eq!(patch(&Store::S3 { bucket: 1 }, json), Ok(Store::Disk { path: 2 }));
}

#[test]
fn a_mistake_does_not_empty_a_flattened_option() {
    twinless! {
        struct Image {
            id: u8,
            #[serde(flatten)]
            size: Option<Size>,
        }
    }
    let (sized, bare) = (Image { id: 1, size: Some(SIZE) }, Image { id: 1, size: None });
    let too_large = patch(&sized, r#"{"height": 300}"#);
    assert_eq!(too_large.unwrap_err(), ["it.height: must be an integer from 0 to 255"]);
    assert_eq!(patch(&bare, r#"{"height": 3}"#).unwrap_err(), ["it.width: is required"]);
    assert_eq!(patch(&sized, r#"{"width": null, "height": null}"#), Ok(bare));
}

#[test]
fn a_bad_required_key_hides_no_other_fault() {
    twinless! {
        struct Tile {
            id: u8,
            #[serde(flatten)]
            size: Size,
        }
    }
    let faults = patch(&Tile { id: 1, size: SIZE }, r#"{"height": [], "id": [], "wdth": 1}"#);
    let expected = [
        "it.height: must be an integer from 0 to 255",
        "it.id: must be an integer from 0 to 255",
        "it.wdth: is not a field; did you mean `width`?",
    ];
    assert_eq!(faults.unwrap_err(), expected);
}

#[test]
fn maps_and_free_form_values_inside_are_patched_too() {
    twinless! {
        struct Page {
            hits: BTreeMap<u32, u8>,
            meta: Value,
        }
    }
    let page = Page { hits: [(1, 1)].into(), meta: json!({"a": {"b": 1}, "c": 1, "d": null}) };
    let json = r#"{"hits": {"01": 2, "9": null}, "meta": {"a": {"e": 2}, "c": null, "d": null}}"#;
    let meta = json!({"a": {"b": 1, "e": 2}, "d": null});
    assert_eq!(patch(&page, json), Ok(Page { hits: [(1, 2)].into(), meta }));
}

#[test]
fn a_list_is_no_struct() {
    assert_eq!(patch(&SIZE, "[5]").unwrap_err(), ["it: must be an object"]);
    assert_eq!(patch(&(1_u8, SIZE), "[1, [5]]").unwrap_err(), ["it[1]: must be an object"]);
}

#[test]
fn a_key_that_is_only_written_can_be_sent_back() {
    twinless! {
        #[serde(tag = "kind")]
        struct Pin {
            x: u8,
        }
    }
    assert_eq!(patch(&Pin { x: 1 }, r#"{"kind": "Pin", "x": 2}"#), Ok(Pin { x: 2 }));
}

#[test]
fn a_flattened_enum_is_patched_variant_by_variant() {
    twinless! {
        enum Auth {
            Token(u8),
            Basic { user: u8, password: Option<u8> },
        }

        struct Upstream {
            host: u8,
            #[serde(flatten)]
            auth: Auth,
        }

        struct Route {
            upstream: Upstream,
            name: u8,
        }
    }
    let with = |auth| Upstream { host: 1, auth };
    let basic = |user| with(Auth::Basic { user, password: Some(2) });
    assert_eq!(patch(&basic(1), r#"{"Basic": {"user": 5}}"#), Ok(basic(5)));
    assert_eq!(patch(&basic(1), r#"{"Token": 5}"#), Ok(with(Auth::Token(5))));
    assert_eq!(patch(&basic(1), r#"{"Basic": null, "Token": 5}"#), Ok(with(Auth::Token(5))));

    let json =
        r#"{"it": {"upstream": {"Basic": {"user": 1, "pasword": 1}, "prot": 1}, "name": 1}}"#;
    let expected = [
        "it.upstream.Basic.pasword: is not a field",
        "it.upstream.prot: is not a field",
        "it.upstream.host: is required",
    ];
    assert_eq!(faults(body::<Holder<Route>>(json).build()), expected);
}
