//! `default` writes `Default` from the declared defaults, with or without a twin. `own_default`
//! keeps the struct's own.

use nullsafe::NullSafe;
use serde::Deserialize;

fn yes() -> bool {
    true
}

fn some_depth() -> Option<u8> {
    Some(9)
}

#[derive(Debug, Deserialize, NullSafe, PartialEq)]
#[nullsafe(default)]
#[serde(default)]
struct Tls {
    #[serde(default = "yes")]
    verify: bool,
    #[nullsafe(default = "1.3")]
    version: String,
    #[nullsafe(default = 443)]
    port: Option<u16>,
    #[serde(default = "some_depth")]
    depth: Option<u8>,
    ciphers: Vec<String>,
}

#[derive(Deserialize, NullSafe)]
#[nullsafe(own_default)]
struct Retry {
    #[serde(default = "yes")]
    jitter: bool,
    attempts: u8,
}

impl Default for Retry {
    fn default() -> Self {
        Retry { jitter: false, attempts: 3 }
    }
}

/// It does not say which, so a field that holds it names its default, or is read with `_opt`.
#[derive(Default, Deserialize, NullSafe)]
struct Proxy {
    #[serde(default = "yes")]
    tunnel: bool,
}

/// Without a twin, our default on an `Option` raises no doubt: the getter knows it.
#[derive(Default, NullSafe)]
struct Log {
    #[nullsafe(default = "info")]
    level: Option<String>,
}

#[derive(Default, NullSafe)]
struct Client {
    tls: Option<Tls>,
    retry: Option<Box<Retry>>,
    proxy: Option<Proxy>,
    #[nullsafe(default = Proxy { tunnel: true })]
    spare: Option<Proxy>,
    log: Option<Log>,
}

#[derive(Default, NullSafe)]
#[nullsafe(partial, own_default)]
struct Pool {
    #[nullsafe(default = 4)]
    size: u8,
}

#[test]
fn default_writes_the_impl_from_both_kinds_of_default() {
    let tls = Tls::default();
    let declared =
        Tls { verify: true, version: "1.3".into(), port: None, depth: Some(9), ciphers: vec![] };
    assert_eq!((&tls, tls.port()), (&declared, 443));
    assert_eq!(serde_json::from_str::<Tls>("{}").unwrap(), declared);
}

#[test]
fn getters_take_a_default_that_is_not_in_doubt() {
    let mut client = Client::default();
    assert!(client.tls().verify && client.tls_mut().verify);
    assert_eq!((client.retry().jitter, client.retry_mut().attempts), (false, 3));
    assert!(client.spare().tunnel && client.proxy_opt().is_none());
    assert!(client.set_proxy(Proxy { tunnel: true }).has_proxy());
    assert_eq!(client.log().level(), "info");
}

#[test]
fn own_default_leaves_a_wholes_default_apart_from_what_it_builds() {
    assert_eq!((Pool::default().size, PartialPool::default().build().unwrap().size), (0, 4));
}

#[test]
fn default_works_on_generic_tuple_and_unit_structs() {
    struct Level(u8);
    impl nullsafe::NullDefault for Level {
        fn null_default() -> Self {
            Level(3)
        }
    }
    #[derive(NullSafe)]
    #[nullsafe(default)]
    struct Tagged<'a, T, U>(#[nullsafe(default = "x")] &'a str, T, Box<T>, Option<U>);
    #[derive(Debug, NullSafe, PartialEq)]
    #[nullsafe(default)]
    struct Unit;

    let Tagged(text, level, boxed, file) = Tagged::<Level, std::fs::File>::default();
    assert_eq!((text, level.0, boxed.0, file.is_none()), ("x", 3, 3, true));
    assert_eq!(<Unit as Default>::default(), Unit);
}

#[test]
fn with_both_defaults_a_plain_field_takes_ours_and_an_option_takes_serdes() {
    #[derive(NullSafe)]
    #[nullsafe(default)]
    struct Both {
        #[nullsafe(default = false)]
        #[serde(default = "yes")]
        plain: bool,
        #[nullsafe(default = 1)]
        #[serde(default = "some_depth")]
        depth: Option<u8>,
    }
    assert_eq!((Both::default().plain, Both::default().depth), (false, Some(9)));
}

#[test]
fn a_null_default_is_never_in_doubt() {
    #[derive(NullSafe)]
    struct Strict {
        #[serde(default = "yes")]
        verify: bool,
    }
    impl nullsafe::NullDefault for Strict {
        fn null_default() -> Self {
            Strict { verify: true }
        }
    }
    #[derive(NullSafe)]
    struct Holder {
        strict: Option<Strict>,
    }
    assert!(Holder { strict: None }.strict().verify);
}
