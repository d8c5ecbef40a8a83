//! On an absent prost field, `x_mut()` stores what prost's getter reads.

use nullsafe::NullSafe;
use prost::bytes::Bytes;
use prost::{Enumeration, Message};

#[derive(Clone, Copy, Debug, Enumeration, PartialEq)]
enum Level {
    Low = 1,
    High = 2,
}

#[derive(Message, NullSafe)]
struct Options {
    #[prost(int32, optional, tag = "1", default = "5")]
    retries: Option<i32>,
    #[prost(sint64, optional, tag = "2", default = "-7")]
    offset: Option<i64>,
    #[prost(string, optional, tag = "3", default = "en")]
    locale: Option<String>,
    #[prost(bytes = "vec", optional, tag = "4", default = "b\"\\x01z\"")]
    magic: Option<Vec<u8>>,
    #[prost(bytes = "bytes", optional, tag = "5", default = "b\"ok\"")]
    shared: Option<Bytes>,
    #[prost(bool, optional, tag = "6", default = "true")]
    enabled: Option<bool>,
    #[prost(float, optional, tag = "7", default = "1.5")]
    ratio: Option<f32>,
    #[prost(double, optional, tag = "8", default = "inf")]
    limit: Option<f64>,
    #[prost(enumeration = "Level", optional, tag = "9", default = "High")]
    named: Option<i32>,
    #[prost(enumeration = "Level", optional, tag = "10")]
    first: Option<i32>,
    #[prost(uint32, optional, tag = "11", default = "3")]
    r#type: Option<u32>,
    #[prost(uint32, optional, tag = "12")]
    unmarked: Option<u32>,
}

#[test]
fn a_scalar_starts_from_its_default() {
    let mut options = Options::default();
    assert_eq!((options.retries(), *options.retries_mut()), (5, 5));
    assert_eq!((options.offset(), *options.offset_mut()), (-7, -7));
    assert_eq!((options.enabled(), *options.enabled_mut()), (true, true));
    assert_eq!((options.ratio(), *options.ratio_mut()), (1.5, 1.5));
    assert_eq!((options.limit(), *options.limit_mut()), (f64::INFINITY, f64::INFINITY));
    assert_eq!((options.r#type(), *options.type_mut()), (3, 3));
    assert_eq!((options.unmarked(), *options.unmarked_mut()), (0, 0));
}

#[test]
fn text_and_bytes_start_from_their_defaults() {
    let (untouched, mut options) = (Options::default(), Options::default());
    assert_eq!((untouched.locale(), options.locale_mut().as_str()), ("en", "en"));
    assert_eq!([untouched.magic(), &options.magic_mut()[..]], [b"\x01z"; 2]);
    assert_eq!([untouched.shared(), &options.shared_mut()[..]], [b"ok"; 2]);
}

#[test]
fn an_enumeration_starts_from_its_default_or_its_first_variant() {
    let mut options = Options::default();
    assert_eq!((options.named(), *options.named_mut()), (Level::High, 2));
    assert_eq!((options.first(), *options.first_mut()), (Level::Low, 1));
}

#[test]
fn only_what_was_touched_is_sent_and_a_value_is_kept() {
    let mut options = Options { offset: Some(0), ..Options::default() };
    *options.retries_mut() += 1;
    *options.offset_mut() += 1;
    options.fill_defaults();

    let received = Options::decode(&options.encode_to_vec()[..]).unwrap();
    assert_eq!((received.retries, received.offset), (Some(6), Some(1)));
    assert_eq!((received.locale, received.first), (None, None));
}

#[test]
fn a_tuple_struct_is_filled_from_its_defaults() {
    #[derive(Message, NullSafe)]
    struct Retry(
        #[prost(int32, optional, tag = "1", default = "5")]
        #[nullsafe(default)]
        Option<i32>,
        #[prost(enumeration = "Level", optional, tag = "2")]
        #[nullsafe(default)]
        Option<i32>,
    );

    let mut retry = Retry::default();
    retry.fill_defaults();
    assert_eq!((retry.0, retry.1), (Some(5), Some(1)));
}
