//! A `Default` that may not know its fields' defaults is refused wherever it would be taken.

use nullsafe::{nav, NullSafe};

fn yes() -> bool {
    true
}

#[derive(Clone, Copy, Default, NullSafe)]
struct Tls<'a> {
    #[serde(default = "yes")]
    verify: bool,
    name: &'a str,
}

#[derive(Default, NullSafe)]
struct Client<'a> {
    tls: Option<Tls<'a>>,
    boxed: Option<Box<Tls<'a>>>,
    #[nullsafe(copy)]
    copied: Option<Tls<'a>>,
    #[nullsafe(default = Tls { verify: true, name: "" })]
    named: Option<Tls<'a>>,
    #[nullsafe(optional)]
    optional: Option<Tls<'a>>,
}

#[derive(NullSafe)]
struct Filled {
    #[nullsafe(default)] //~ `default`, own_default
    tls: Option<Tls<'static>>,
}

#[derive(NullSafe)]
#[nullsafe(default)]
struct Outer {
    tls: Tls<'static>, //~ `default`, own_default
}

fn main() {
    let mut client = Client::default();
    assert!(client.named().verify && client.tls_opt().is_none() && client.optional().is_none());
    client.tls(); //~ `default`, own_default
    client.tls_mut(); //~ `default`, own_default
    client.boxed(); //~ `default`, own_default
    client.boxed_mut(); //~ `default`, own_default
    client.copied(); //~ `default`, own_default
    nav!(insert client.tls?.name = "a"); //~ `default`, own_default
    nav!(insert client.boxed?.name = "a"); //~ `default`, own_default
}
