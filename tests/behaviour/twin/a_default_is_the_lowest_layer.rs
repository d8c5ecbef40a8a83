//! A default on a section or map is a layer under what is given, and a default is checked.

use nullsafe::{NullSafe, Partial};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Proxy {
    #[nullsafe(nested)]
    plain: Listener,
    #[nullsafe(nested, default = Listener { host: "::".into(), port: 443 })]
    secure: Listener,
    #[nullsafe(default = [("server".into(), "proxy".into()), ("via".into(), "1.1".into())].into())]
    headers: BTreeMap<String, String>,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Listener {
    #[nullsafe(default = "localhost")]
    host: String,
    #[nullsafe(default = 80)]
    port: u16,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial)]
struct Pool {
    #[nullsafe(default = 0, range = 1..)]
    size: u8,
}

#[test]
fn what_is_given_is_applied_to_the_default() {
    let text =
        r#"{"plain": {"host": "a"}, "secure": {"host": "b"}, "headers": {"via": null, "x": "1"}}"#;
    let proxy = serde_json::from_str::<Partial<Proxy>>(text).unwrap().build().unwrap();
    assert_eq!((proxy.plain.host.as_str(), proxy.plain.port), ("a", 80));
    assert_eq!((proxy.secure.host.as_str(), proxy.secure.port), ("b", 443));
    assert_eq!(proxy.headers.keys().collect::<Vec<_>>(), ["server", "x"]);

    assert_eq!(PartialPool::default().with_size(2).build().unwrap().size, 2);
    assert_eq!(PartialPool::default().build().unwrap_err().to_string(), "size: must be at least 1");
}
