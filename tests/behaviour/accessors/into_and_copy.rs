//! `into` widens the setters of a struct, and `copy(…)` has its getters return values.

use nullsafe::NullSafe;
use std::net::{IpAddr, Ipv4Addr};
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Level {
    #[default]
    Info,
    Warn,
}

#[derive(Default, NullSafe)]
#[nullsafe(into, with, copy(Duration, Level, IpAddr))]
struct Server {
    name: Option<String>,
    dir: Option<PathBuf>,
    bind: Option<IpAddr>,
    port: Option<u16>,
    #[nullsafe(into = false)]
    motto: Option<String>,
    #[nullsafe(default = Duration::from_secs(30))]
    timeout: Option<std::time::Duration>,
    #[nullsafe(by_ref)]
    idle: Option<Duration>,
    level: Option<Level>,
}

#[test]
fn into_widens_setters_and_copy_returns_values() {
    let other = Server::default().with_name("a").with_level(Level::Warn);
    let mut server = Server::default();
    server.set_name(other.name_opt()).set_dir(Some(String::from("data")));
    server.set_name(None::<&str>).set_dir(other.dir_opt()).set_bind(Ipv4Addr::LOCALHOST);
    assert_eq!((server.name(), server.dir()), ("a", Path::new("data")));
    assert_eq!(server.bind_opt(), Some(IpAddr::from([127, 0, 0, 1])));

    // Numbers, and a field that opts out, still infer.
    server.set_port(80).set_port("81".parse().ok()).set_port(None).set_motto("hi").set_motto(None);
    assert_eq!((server.port(), server.motto()), (81, "hi"));

    assert_eq!((server.level(), server.level_opt()), (Level::Info, None));
    server.set_level(other.level()).set_timeout(other.timeout() * 2);
    assert_eq!((server.level(), server.timeout()), (Level::Warn, Duration::from_secs(60)));
    let idle: &Duration = server.idle();
    assert!(idle.is_zero());
}

#[test]
fn into_does_not_reach_nav_so_a_bare_none_is_still_inferred() {
    let mut server = Some(Server::default().with_name("a"));
    nullsafe::nav!(mut server?.name = None);
    assert_eq!(server.unwrap().name(), "a");
}

#[test]
fn into_on_a_struct_passes_over_parameters_and_double_options() {
    #[derive(Default, NullSafe)]
    #[nullsafe(into)]
    struct Patch<T> {
        value: Option<T>,
        nick: Option<Option<String>>,
        #[nullsafe(into = false)]
        extra: Option<serde_json::Value>,
        items: Option<Vec<T>>,
    }

    let mut patch = Patch::default();
    patch.set_value(1_u8).set_nick(Some(None)).set_nick(None).set_extra(None).set_items([2]);
    assert_eq!((patch.value, patch.nick, patch.extra), (Some(1), Some(None), None));
    assert_eq!(patch.items, Some(vec![2]));
}

#[test]
fn into_on_a_field_holds_for_any_kind_of_field() {
    fn refuse(_: &'static str, field: &'static str) {
        panic!("no {field}");
    }

    #[derive(Default, NullSafe)]
    struct Row<T> {
        #[nullsafe(into, on_none = refuse)]
        size: Option<u64>,
        #[nullsafe(into)]
        value: Option<T>,
        #[nullsafe(into, setter)]
        name: String,
        #[nullsafe(into, setter)]
        once: std::cell::OnceCell<PathBuf>,
    }

    #[derive(NullSafe)]
    #[nullsafe(into, with)]
    struct Tail<T: ?Sized> {
        name: Option<String>,
        #[nullsafe(into, setter)]
        rest: T,
    }

    let tail = Tail { name: None, rest: 0_u16 }.with_name("t").with_rest(1_u8);
    assert_eq!((tail.name(), tail.rest), ("t", 1));

    let mut row = Row::<Box<str>>::default();
    row.set_size(1_u8)
        .set_value(Some("v"))
        .set_name('n')
        .set_name(None::<char>)
        .set_once(Some("p"));
    assert_eq!((row.size(), row.value.as_deref()), (1, Some("v")));
    assert_eq!((row.name(), row.once()), ("n", Path::new("p")));
    assert!(std::panic::catch_unwind(|| _ = Row::<u8>::default().set_size(None::<u8>)).is_err());
}

#[test]
fn a_listed_type_reaches_a_check_by_value() {
    fn is_short(wait: Duration) -> Result<(), &'static str> {
        (wait.as_secs() < 9).then_some(()).ok_or("is too long")
    }

    #[derive(NullSafe)]
    #[nullsafe(copy(std::time::Duration))]
    enum Retry {
        After(#[nullsafe(check = is_short)] Duration),
    }

    let report = Retry::After(Duration::from_secs(9)).check_fields().unwrap_err();
    assert_eq!(report.to_string(), "After: is too long");
}

#[test]
fn a_twin_has_the_setters_of_its_struct() {
    #[derive(NullSafe)]
    #[nullsafe(partial, into)]
    struct Job<T> {
        name: String,
        dir: Option<PathBuf>,
        port: u16,
        nick: Option<Option<String>>,
        #[nullsafe(into = false)]
        region: std::sync::Arc<str>,
        #[nullsafe(into)]
        size: u64,
        extra: T,
    }

    let mut twin = PartialJob::default().with_name(Some("a")).with_dir("d").with_size(1_u8);
    twin.set_name(None::<&str>).set_port(80).set_port(None).set_nick(Some(None));
    twin.set_region("eu").set_region(None).set_extra(String::from("inferred"));
    let job = twin.build().unwrap();
    assert_eq!((&*job.name, job.dir(), job.port), ("a", Path::new("d"), 80));
    assert_eq!((job.nick, &*job.region, job.size), (Some(None), "eu", 1));
    assert_eq!(job.extra.into_bytes(), b"inferred");
}
