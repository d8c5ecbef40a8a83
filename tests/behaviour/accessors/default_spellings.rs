//! A default may be a constant's text, an array, text to parse, or a number that is not zero.

use nullsafe::{guard, NullSafe};
use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::num::{NonZero, NonZeroU32};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const HOST: &str = "localhost";

#[derive(Default, NullSafe)]
struct Server {
    #[nullsafe(default = HOST)]
    host: Option<String>,
    #[nullsafe(default = concat!("data/", "cache"))]
    dir: Option<PathBuf>,
    #[nullsafe(default = env!("CARGO_PKG_NAME"))]
    name: Option<Box<str>>,
    #[nullsafe(default = ["en", "de"])]
    locales: Option<Vec<String>>,
    #[nullsafe(default = [443, 80, 443])]
    ports: Option<BTreeSet<u16>>,
    #[nullsafe(default = "127.0.0.1")]
    bind: Option<IpAddr>,
    #[nullsafe(default = "no port")]
    upstream: Option<SocketAddr>,
    #[nullsafe(default = 4)]
    workers: Option<NonZeroU32>,
    #[nullsafe(default = 3, copy)]
    tries: Option<NonZero<u8>>,
}

#[test]
fn constants_arrays_text_and_numbers_are_defaults() {
    let mut server = Server::default();
    assert_eq!((server.host(), server.dir()), ("localhost", Path::new("data/cache")));
    assert_eq!(server.name(), env!("CARGO_PKG_NAME"));
    assert_eq!(server.locales(), ["en", "de"]);
    assert_eq!(server.ports(), &BTreeSet::from([80, 443]));
    assert_eq!(*server.bind(), Ipv4Addr::LOCALHOST);
    assert_eq!((server.workers().get(), server.tries().get()), (4, 3));

    server.locales_mut().push("fr".into());
    assert_eq!(server.locales(), ["en", "de", "fr"]);

    let panic = std::panic::catch_unwind(|| *Server::default().upstream()).unwrap_err();
    let text = panic.downcast_ref::<String>().unwrap();
    assert!(text.starts_with("the default of `Server.upstream` does not parse as `"), "{text}");

    // It is not parsed while there is a value.
    server.set_upstream(SocketAddr::from(([127, 0, 0, 1], 9)));
    server.fill_defaults();
    assert_eq!((server.upstream().port(), server.host.as_deref()), (9, Some("localhost")));
}

trait Empty {
    const EMPTY: Self;
}

impl Empty for String {
    const EMPTY: String = String::new();
}

trait Named {
    const NAME: &'static str;
}

impl Named for u8 {
    const NAME: &'static str = "byte";
}

static OWNED: String = String::new();
static GREETING: &str = "hello";
const MARK: char = '!';
const BORROWED: Cow<'static, str> = Cow::Borrowed("lent");

#[test]
fn a_getter_and_a_stored_default_agree_on_any_constant() {
    #[derive(Default, NullSafe)]
    struct Texts<'a, T: Named> {
        #[nullsafe(default = Empty::EMPTY)]
        inferred: Option<String>,
        #[nullsafe(default = T::NAME)]
        generic: Option<Box<str>>,
        #[nullsafe(default = GREETING)]
        from_static: Option<Cow<'a, str>>,
        #[nullsafe(default = BORROWED)]
        same: Option<Cow<'a, str>>,
        #[nullsafe(default = Cow::Borrowed(&OWNED))]
        coerced: Option<Cow<'static, str>>,
        #[nullsafe(default = MARK)]
        converted: Option<String>,
        #[nullsafe(default = std::include_str!("mod.rs"))]
        file: Option<Option<String>>,
        #[nullsafe(default = HOST)]
        shared: Option<Arc<str>>,
        _of: Option<T>,
    }

    let mut texts = Texts::<u8>::default();
    for _ in ["absent", "filled"] {
        assert_eq!([texts.inferred(), texts.generic(), texts.coerced()], ["", "byte", ""]);
        assert_eq!([texts.from_static(), texts.same(), texts.converted()], ["hello", "lent", "!"]);
        assert_eq!((texts.file(), &**texts.shared()), (include_str!("mod.rs"), HOST));
        texts.fill_defaults();
    }
    assert!(texts.has_generic() && texts.has_converted());
}

#[test]
fn a_macro_of_your_own_with_a_name_of_std_is_still_a_value() {
    macro_rules! env {
        ($name:literal) => {
            $name.to_lowercase()
        };
    }

    #[derive(Default, NullSafe)]
    struct Shell {
        #[nullsafe(default = env!("HOME"))]
        home: Option<String>,
    }

    assert_eq!(Shell::default().home(), "home");
}

#[test]
fn each_item_of_an_array_is_a_default_itself() {
    #[derive(Default, NullSafe)]
    struct Lists {
        #[nullsafe(default = [HOST, "b", String::from("c")])]
        names: Option<VecDeque<String>>,
        #[nullsafe(default = ["::1"])]
        peers: Option<HashSet<IpAddr>>,
        #[nullsafe(default = [[1], [2, 3], []])]
        rows: Option<Vec<Vec<NonZero<u8>>>>,
        #[nullsafe(default = [Box::new(1), Box::new("a")], getter = false)]
        shown: Option<Vec<Box<dyn std::fmt::Debug>>>,
        #[nullsafe(default = [1, 2])]
        array: Option<[u8; 2]>,
    }

    let mut lists = Lists::default();
    assert_eq!(lists.names(), &[HOST, "b", "c"]);
    assert_eq!(format!("{:?} {:?}", lists.peers(), lists.rows()), "{::1} [[1], [2, 3], []]");
    assert_eq!(format!("{:?}", lists.shown_mut()), r#"[1, "a"]"#);
    assert_eq!(lists.array(), &[1, 2]);
}

#[test]
fn text_is_converted_if_it_can_be_and_else_parsed() {
    #[derive(Default, NullSafe)]
    struct Values<T: std::str::FromStr> {
        #[nullsafe(default = "1")]
        converted: Option<serde_json::Value>,
        #[nullsafe(default = "10.0.0.1")]
        generic: Option<T>,
    }

    let values = Values::<Ipv4Addr> { converted: None, generic: None };
    assert_eq!(values.converted().as_str(), Some("1"));
    assert_eq!(values.generic().octets(), [10, 0, 0, 1]);
}

#[test]
fn the_literal_ends_of_a_range_are_non_zero_too() {
    const MOST: NonZeroU32 = NonZeroU32::new(8).unwrap();

    #[derive(NullSafe)]
    enum Pool {
        Fixed {
            #[nullsafe(default = 9, range = 2..=MOST)]
            size: Option<NonZeroU32>,
            #[nullsafe(each(range = -3..3))]
            steps: Vec<NonZero<i8>>,
        },
    }

    let mut pool = Pool::Fixed { size: None, steps: vec![NonZero::new(-4).unwrap()] };
    pool.fill_defaults();
    assert_eq!(
        pool.check_fields().unwrap_err().to_string(),
        "Fixed.size: must be between 2 and 8; Fixed.steps[0]: must be at least -3 and less than 3"
    );
}

#[test]
fn a_guard_takes_the_same_spellings() {
    #[guard]
    fn describe(
        #[guard(default = HOST)] host: Option<String>,
        #[guard(default = host.clone())] alias: Option<String>,
        #[guard(default = ["a", HOST])] paths: Option<Vec<PathBuf>>,
        #[guard(default = "::1")] bind: Option<IpAddr>,
        #[guard(default = "x")] other: Option<impl From<&'static str> + std::fmt::Display>,
    ) -> String {
        format!("{host} {alias} {paths:?} {bind} {other}")
    }

    #[guard]
    const fn workers(#[guard(default = 4)] count: Option<NonZeroU32>) -> u32 {
        count.get()
    }

    let expected = r#"localhost localhost ["a", "localhost"] ::1 x"#;
    assert_eq!(describe(None, None, None, None, None::<String>), expected);
    let count = const { workers(None) };
    assert_eq!(count, 4);
}

#[test]
fn text_converts_into_a_type_that_borrows_it() {
    struct Name<'a>(std::cell::Cell<&'a str>);

    impl<'a> From<&'a str> for Name<'a> {
        fn from(text: &'a str) -> Self {
            Name(text.into())
        }
    }

    #[derive(Default, NullSafe)]
    struct User<'a> {
        #[nullsafe(default = "guest", getter = false)]
        name: Option<Name<'a>>,
    }

    assert_eq!(User::default().name_mut().0.get(), "guest");
}

#[test]
#[deny(deprecated)]
fn an_allow_on_the_field_covers_its_constant() {
    #[deprecated]
    const OLD: &str = "old";

    #[derive(Default, NullSafe)]
    struct Legacy {
        #[allow(deprecated)]
        #[nullsafe(default = OLD)]
        name: Option<String>,
    }

    assert_eq!(Legacy::default().name(), "old");
}
