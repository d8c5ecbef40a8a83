//! A value that is given in full comes back as it was, without the keys of a default under it.

use nullsafe::NullSafe;
use std::collections::BTreeMap;

type Labels = BTreeMap<u8, u8>;

fn one() -> Labels {
    [(1, 1)].into()
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial)]
struct Inner {
    labels: BTreeMap<u8, u8>,
    more: Option<BTreeMap<u8, u8>>,
}

impl Default for Inner {
    fn default() -> Self {
        Inner { labels: one(), more: Some(one()) }
    }
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial)]
struct Outer {
    #[nullsafe(nested, default = Inner::default())]
    optional: Option<Inner>,
    #[nullsafe(nested, default = Box::default())]
    boxed: Box<Inner>,
    #[nullsafe(nested, default = [(0, Inner::default())].into())]
    keyed: BTreeMap<u8, Inner>,
}

#[test]
fn keys_inside_a_default_section_do_not_come_back() {
    let inner = Inner { labels: [(2, 2)].into(), more: Some(Labels::new()) };
    let new = Outer {
        optional: Some(inner.clone()),
        boxed: Box::new(inner.clone()),
        keyed: [(0, inner)].into(),
    };
    assert_eq!(PartialOuter::from(new.clone()).build().unwrap(), new);

    let mut old = Outer { optional: None, ..new.clone() };
    PartialOuter::diff(&old, &new).apply_to(&mut old).unwrap();
    assert_eq!(old, new);
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial, own_default)]
#[serde(default)]
struct Tagged {
    of_struct: BTreeMap<u8, u8>,
    #[serde(default = "one")]
    of_field: BTreeMap<u8, u8>,
}

impl Default for Tagged {
    fn default() -> Self {
        Tagged { of_struct: one(), of_field: one() }
    }
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial)]
struct Holder {
    #[nullsafe(nested)]
    tagged: Option<Tagged>,
}

#[test]
fn an_emptied_map_does_not_take_serdes_default() {
    assert_eq!(PartialTagged::default().build().unwrap(), Tagged::default());

    let emptied = Tagged { of_struct: Labels::new(), of_field: Labels::new() };
    assert_eq!(PartialTagged::from(emptied.clone()).build().unwrap(), emptied);

    let (mut old, new) = (Holder { tagged: None }, Holder { tagged: Some(emptied) });
    PartialHolder::diff(&old, &new).apply_to(&mut old).unwrap();
    assert_eq!(old, new);
}
