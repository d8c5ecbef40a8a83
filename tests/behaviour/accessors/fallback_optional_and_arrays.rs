//! A getter may fall back to another field or return an `Option`,
//! and a list's setter takes an array.

use nullsafe::NullSafe;

#[derive(Default, NullSafe)]
struct Package {
    name: Option<String>,
    #[nullsafe(fallback = self.name(), not_blank)]
    title: Option<String>,
    #[nullsafe(optional)]
    homepage: Option<String>,
    #[nullsafe(default = 80)]
    port: Option<u16>,
    #[nullsafe(fallback = self.port() + 1)]
    admin_port: Option<u16>,
    tags: Option<Vec<String>>,
    sizes: Option<Vec<u8>>,
}

#[derive(Default, NullSafe)]
#[nullsafe(optional)]
struct Filter {
    author: Option<String>,
    #[nullsafe(default = 20)]
    limit: Option<u8>,
    #[nullsafe(fallback = self.limit())]
    batch: Option<u8>,
    #[nullsafe(optional = false)]
    offset: Option<u32>,
    #[nullsafe(required)]
    table: Option<String>,
}

#[test]
fn a_fallback_is_computed_on_each_read_and_stored_only_by_the_mut_method() {
    let mut package = Package::default();
    package.fill_defaults();
    assert!(package.check_fields().is_ok() && !package.has_title() && !package.has_admin_port());
    assert_eq!((package.title(), package.admin_port()), ("", 81));
    package.set_name("demo").set_port(8000);
    assert_eq!((package.title(), package.title_opt(), package.admin_port()), ("demo", None, 8001));
    package.title_mut().push('!');
    package.set_name("other");
    assert_eq!((package.name(), package.title()), ("other", "demo!"));
}

#[test]
fn an_optional_field_reads_as_an_option() {
    let mut package = Package::default();
    assert_eq!(package.homepage(), None);
    assert!(package.homepage_mut().is_none() && !package.has_homepage());
    package.set_homepage("a.org").homepage_mut().unwrap().push('/');
    assert_eq!(package.homepage(), Some("a.org/"));
}

#[test]
fn the_setter_of_a_list_takes_an_array() {
    let mut package = Package::default();
    assert_eq!(package.set_tags(["a", "b"]).tags(), ["a", "b"]);
    assert_eq!(package.set_tags([String::from("c")]).tags(), ["c"]);
    assert_eq!(package.set_tags(["d"]).set_tags(None).tags(), ["d"]);
    assert_eq!(package.set_tags(vec!["e".into()]).tags(), ["e"]);
    assert!(package.set_tags(vec![]).tags().is_empty());
    assert_eq!(package.set_sizes([1, 2]).set_sizes(None).sizes(), [1, 2]);
}

#[test]
fn optional_on_a_struct_passes_over_fields_that_say_what_absence_means() {
    let filter = Filter::default();
    assert_eq!(
        (filter.author(), filter.limit(), filter.batch(), filter.offset()),
        (None, 20, 20, 0)
    );
    assert!(filter.try_table().is_err());
}

#[test]
fn the_mut_method_stores_a_copy_of_every_kind_of_view() {
    use std::{borrow::Cow, cell::OnceCell, path::Path, path::PathBuf, time::Duration};

    #[derive(Default, NullSafe)]
    struct Views<'a, T> {
        base: Vec<T>,
        #[nullsafe(fallback = &self.base)]
        list: Option<Vec<T>>,
        #[nullsafe(fallback = &self.base[0])]
        first: Option<T>,
        #[nullsafe(fallback = self.first())]
        boxed: Option<Box<T>>,
        #[nullsafe(fallback = Path::new("/tmp"))]
        path: Option<PathBuf>,
        #[nullsafe(fallback = "a")]
        text: Option<Cow<'a, str>>,
        #[nullsafe(fallback = self.text())]
        nullable: Option<Option<Box<str>>>,
        #[nullsafe(copy, fallback = Duration::from_secs(1))]
        wait: Option<Duration>,
        #[nullsafe(getter, fallback = self.base.len())]
        cell: OnceCell<usize>,
    }
    let mut views = Views::<u8> { base: vec![7], nullable: Some(None), ..Views::default() };
    assert_eq!((views.cell(), views.has_cell(), views.nullable()), (1, false, "a"));
    views.list_mut().push(8);
    *views.boxed_mut().as_mut() += 1;
    *views.first_mut() += 2;
    views.path_mut().push("x");
    views.nullable_mut().make_ascii_uppercase();
    views.text_mut().to_mut().push('b');
    *views.wait_mut() *= 2;
    *views.cell_mut() += 1;
    assert_eq!((views.list(), views.boxed(), views.first()), (&[7, 8][..], &8, &9));
    assert_eq!((views.path(), views.text(), views.nullable()), (Path::new("/tmp/x"), "ab", "A"));
    assert_eq!((views.wait().as_secs(), views.cell(), &views.base[..]), (2, 2, &[7][..]));
}

#[test]
fn a_fallback_sees_self_in_a_struct_that_a_macro_writes() {
    macro_rules! record {
        ($(#[$option:meta] $name:ident),+) => {
            #[derive(Default, NullSafe)]
            struct Record { $(#[$option] $name: Option<u8>),+ }
        };
    }
    record!(
        #[nullsafe(default = 1)]
        first,
        #[nullsafe(fallback = self.first() + 1)]
        second
    );
    assert_eq!(Record::default().second(), 2);
}

#[test]
fn build_leaves_a_field_with_a_fallback_absent() {
    #[derive(NullSafe)]
    #[nullsafe(partial)]
    struct Book {
        name: String,
        #[nullsafe(fallback = &self.name)]
        title: Option<String>,
    }
    let book = PartialBook::default().with_name("demo").build().unwrap();
    assert_eq!((book.title(), book.has_title()), ("demo", false));
}
