//! The doubt about a `Default` passes to a struct that holds it, and to a guard that would take it.

use nullsafe::{guard, nav, NullSafe};
use std::sync::{Arc, RwLock};

fn yes() -> bool {
    true
}

#[derive(Default, NullSafe)]
struct Tls {
    #[serde(default = "yes")]
    verify: bool,
}

#[derive(Default, NullSafe)]
struct Link {
    tls: Tls,
}

#[derive(Default, NullSafe)]
struct Route {
    link: Link,
}

#[derive(Default, NullSafe)]
struct Pinned {
    link: Arc<Link>,
}

type Alias = Arc<Tls>;

#[derive(Default, NullSafe)]
struct Locked {
    tls: (u8, RwLock<Tls>),
}

#[derive(NullSafe)]
struct Endless {
    next: Box<Endless>,
    tls: Tls,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Whole {
    #[nullsafe(partial = false)]
    tls: Tls, //~ `default`, own_default
}

#[guard]
fn early(
    #[guard(or_return)] verify: Option<bool>, //~ `default`, own_default
) -> Tls {
    Tls { verify }
}

#[derive(Default, NullSafe)]
#[nullsafe(own_default)]
struct Meant {
    tls: Tls,
}

#[derive(Default, NullSafe)]
struct Lazy {
    tls: Option<Tls>,
    all: Vec<Tls>,
    meant: Meant,
    boxed: Box<Option<Tls>>,
}

#[derive(Default, NullSafe)]
struct Client {
    route: Option<Route>,
    pinned: Option<Pinned>,
    lazy: Option<Lazy>,
    alias: Option<Alias>,
    locked: Option<Locked>,
    pair: Option<(Meant, Tls)>,
    #[nullsafe(default = unimplemented!())]
    endless: Option<Endless>,
}

#[guard]
fn connect(
    #[guard(default)] tls: Option<Tls>,     //~ `default`, own_default
    #[guard(default)] route: Option<Route>, //~ `default`, own_default
    #[guard(default)] lazy: Option<Lazy>,
) -> bool {
    tls.verify && route.link.tls.verify && lazy.has_tls()
}

fn main() {
    let mut client = Client::default();
    client.lazy();
    nav!(insert client.lazy?.all = Vec::new());
    client.route(); //~ `default`, own_default
    client.pinned_mut(); //~ `default`, own_default
    client.alias(); //~ `default`, own_default
    client.locked_mut(); //~ `default`, own_default
    client.pair(); //~ `default`, own_default
    client.endless();
    nav!(insert client.route?.link.tls.verify = true); //~ `default`, own_default
}

mod tls_impl {
    pub(crate) use super::Tls;
}

#[guard]
fn by_path(
    #[guard(default)] tls: Option<tls_impl::Tls>, //~ `default`, own_default
) -> bool {
    tls.verify
}
