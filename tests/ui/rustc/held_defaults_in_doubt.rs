//! The doubt about a `Default` passes to a struct that holds it, and to a guard that would take it.

use nullsafe::{guard, nav, NullSafe};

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
    tls: Box<Tls>,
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
}

#[derive(Default, NullSafe)]
struct Client {
    route: Option<Route>,
    pinned: Option<Pinned>,
    lazy: Option<Lazy>,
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
    nav!(insert client.route?.link.tls.verify = true); //~ `default`, own_default
}
