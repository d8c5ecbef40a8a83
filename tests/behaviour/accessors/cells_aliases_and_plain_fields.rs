//! The opt-in methods on cells, double options, aliases and plain fields.

use nullsafe::NullSafe;
use std::cell::OnceCell;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

type Maybe<T> = Option<T>;

static IGNORED: AtomicU32 = AtomicU32::new(0);

fn count(_: &'static str, _: &'static str) {
    IGNORED.fetch_add(1, SeqCst);
}

#[derive(Default, NullSafe)]
#[nullsafe(with, replace, try_get, on_none = count)]
struct Holders {
    #[nullsafe]
    cell: OnceCell<String>,
    #[nullsafe(label = "nick", message = "pick one")]
    double: Option<Option<String>>,
    #[nullsafe(option = Option<u8>)]
    aliased: Maybe<Option<u8>>,
    #[nullsafe]
    plain: String,
}

#[test]
fn each_kind_of_field_has_with_replace_and_try() {
    let mut value = Holders::default().with_cell(None).with_double(None).with_plain(None);
    assert_eq!(IGNORED.load(SeqCst), 3);
    assert_eq!(value.try_cell().unwrap_err().to_string(), "cell: is required");

    value =
        value.with_cell("a").with_double(Some(None)).with_plain("p").with_aliased(Some(Some(2)));
    assert_eq!(IGNORED.load(SeqCst), 3);
    assert_eq!((value.try_cell(), value.plain(), value.aliased()), (Ok("a"), "p", 2));
    assert_eq!(value.try_double().unwrap_err().to_string(), "nick: pick one");

    assert_eq!(value.replace_cell(Some("b".into())).as_deref(), Some("a"));
    assert_eq!(value.replace_cell(None).as_deref(), Some("b"));
    assert!(!value.has_cell());
    assert_eq!((value.replace_double(None), value.double), (Some(None), None));
}
