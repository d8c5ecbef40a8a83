//! With no option, setters and `nav!`'s assignment take the usual forms of text and of lists.

use nullsafe::{nav, NullSafe};
use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

#[derive(Default, NullSafe)]
#[nullsafe(with)]
struct Job {
    name: Option<String>,
    region: Option<Arc<str>>,
    owner: Option<Rc<str>>,
    note: Option<Box<str>>,
    title: Option<Cow<'static, str>>,
    dir: Option<PathBuf>,
    program: Option<OsString>,
    args: Option<Vec<String>>,
}

#[derive(Default, NullSafe)]
struct Slot<T> {
    value: Option<T>,
}

#[test]
fn setters_and_nav_take_text_and_slices() {
    let text = String::from("x");
    let mut job = Job::default().with_region("eu").with_title("nightly").with_program("make");
    assert_eq!((job.region.as_deref(), job.title()), (Some("eu"), "nightly"));
    assert_eq!(job.program(), "make");

    job.set_region(&text).set_owner(text.clone()).set_note(&text).set_title(format!("{text}!"));
    assert_eq!((job.region.as_deref(), job.owner.as_deref()), (Some("x"), Some("x")));
    assert_eq!((job.note(), job.title()), ("x", "x!"));

    job.set_name(Path::new("a/b").to_string_lossy()).set_dir(&text).set_program(OsStr::new("cc"));
    assert_eq!((job.name(), job.dir(), job.program()), ("a/b", Path::new("x"), OsStr::new("cc")));

    job.set_args(vec!["-j".into()]);
    let mut copy = Job::default().with_args(job.args()).with_dir(job.program());
    assert_eq!((copy.args(), copy.dir()), (&["-j".to_owned()][..], Path::new("cc")));

    nav!(mut copy.region = "us");
    nav!(mut copy.dir = text);
    copy.set_region(None).set_dir(None).set_args(None);
    assert_eq!((copy.region.as_deref(), copy.dir()), (Some("us"), Path::new("x")));

    // A type parameter is still inferred from the argument.
    let mut slot = Slot::default();
    slot.set_value(String::from("kept"));
    assert_eq!(format!("{:?}", slot.value), r#"Some("kept")"#);
}

#[test]
fn every_text_field_takes_every_form_of_text() {
    let text = String::from("x");
    macro_rules! takes_text {
        ($($set:ident $field:ident),+) => {$(
            let mut job = Job::default();
            assert_eq!(format!("{:?}", job.$set("w").$field), r#"Some("w")"#);
            assert_eq!(format!("{:?}", job.$set(&text).$field), r#"Some("x")"#);
            assert_eq!(format!("{:?}", job.$set(String::from("y")).$field), r#"Some("y")"#);
            nav!(insert job.$field = &text);
            assert_eq!(format!("{:?}", job.$set(None).$field), r#"Some("x")"#);
        )+};
    }
    takes_text!(set_name name, set_region region, set_owner owner, set_note note);
    takes_text!(set_dir dir, set_program program);
}

#[test]
fn a_cow_borrows_what_it_is_lent() {
    #[derive(Default, NullSafe)]
    struct Page<'a> {
        title: Option<Cow<'a, str>>,
    }

    let text = String::from("x");
    let mut page = Page::default();
    assert!(matches!(page.set_title(&text).title, Some(Cow::Borrowed("x"))));
    assert!(matches!(page.set_title("y").title, Some(Cow::Borrowed("y"))));
    assert!(matches!(page.set_title(text.clone()).title, Some(Cow::Owned(_))));
}

#[test]
fn plain_fields_cells_and_generic_lists_take_the_same() {
    #[derive(Default, NullSafe)]
    struct Row<T> {
        #[nullsafe]
        name: Box<str>,
        #[nullsafe]
        once: std::cell::OnceCell<Rc<str>>,
        cells: Option<Vec<T>>,
    }

    let mut row = Row::default();
    row.set_name("a").set_once("b").set_cells(&[1_u8, 2][..]);
    assert_eq!((row.name(), &**row.once(), row.cells()), ("a", "b", &[1, 2][..]));
}

#[test]
fn arguments_and_parameters_are_still_inferred() {
    type Same<T> = T;

    #[derive(Default, NullSafe)]
    struct Mixed<'a, A, B> {
        aliased: Option<Same<A>>,
        #[nullsafe]
        plain: B,
        word: Option<&'a str>,
    }

    let text = String::from("x");
    let mut mixed = Mixed::default();
    mixed.set_aliased(text.clone()).set_plain(Cow::Borrowed("y")).set_word(text.as_ref());
    assert_eq!(mixed.aliased.map(String::into_bytes), Some(b"x".to_vec()));
    assert_eq!((mixed.plain.into_owned(), mixed.word), ("y".to_owned(), Some("x")));

    let mut slice = Slot::default();
    slice.set_value(&[1_u8][..]);
    assert_eq!(slice.value, Some(&[1][..]));
    assert_eq!(Slot::<String>::default().set_value("a").value(), "a");
}
