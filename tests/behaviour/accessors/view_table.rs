//! Each row of the view table gives exactly its type, with a value and without one.

use nullsafe::NullSafe;
use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Default, NullSafe)]
struct Row<'a> {
    count: Option<u128>,
    ratio: Option<f32>,
    flag: Option<bool>,
    mark: Option<char>,
    text: Option<String>,
    path: Option<PathBuf>,
    os: Option<OsString>,
    list: Option<Vec<u8>>,
    boxed: Option<Box<u8>>,
    cow: Option<Cow<'a, str>>,
    lent: Option<&'a mut u8>,
    shared: Option<&'a u8>,
    other: Option<Duration>,
    #[nullsafe(copy)]
    copied: Option<Duration>,
    #[nullsafe(by_ref)]
    owned: Option<String>,
}

// Inside an `Option`, a `&String` cannot pass for a `&str` by coercion.
macro_rules! view {
    ($row:ident.$get:ident, $opt:ident, $view:ty, $empty:expr, $set:ident($value:expr), $seen:expr) => {
        let read = Some($row.$get());
        let reads: [Option<$view>; 2] = [read, $row.$opt()];
        assert_eq!(reads, [Some($empty), None]);
        $row.$set($value);
        assert_eq!([Some($row.$get()), $row.$opt()], [Some($seen); 2]);
    };
}

#[test]
#[rustfmt::skip]
fn each_type_has_its_view_with_and_without_a_value() {
    let (mut lent, shared) = (5, 6);
    let (zero, long) = (Duration::ZERO, Duration::MAX);
    let (empty, word) = (String::new(), String::from("w"));

    let mut row = Row::default();
    view!(row.count, count_opt, u128, 0, set_count(7), 7);
    view!(row.ratio, ratio_opt, f32, 0.0, set_ratio(0.5), 0.5);
    view!(row.flag, flag_opt, bool, false, set_flag(true), true);
    view!(row.mark, mark_opt, char, '\0', set_mark('m'), 'm');
    view!(row.text, text_opt, &str, "", set_text(word.clone()), "w");
    view!(row.path, path_opt, &Path, Path::new(""), set_path(PathBuf::from("p")), Path::new("p"));
    view!(row.os, os_opt, &OsStr, OsStr::new(""), set_os(OsString::from("o")), OsStr::new("o"));
    view!(row.list, list_opt, &[u8], &[][..], set_list(vec![1, 2]), &[1, 2][..]);
    view!(row.boxed, boxed_opt, &u8, &0, set_boxed(Box::new(3_u8)), &3);
    view!(row.cow, cow_opt, &str, "", set_cow(Cow::Borrowed(word.as_str())), "w");
    view!(row.shared, shared_opt, &u8, &0, set_shared(&shared), &6);
    view!(row.other, other_opt, &Duration, &zero, set_other(long), &long);
    view!(row.copied, copied_opt, Duration, zero, set_copied(long), long);
    view!(row.owned, owned_opt, &String, &empty, set_owned(word.clone()), &word);

    assert_eq!(row.lent_opt(), None);
    let read: Option<&u8> = row.set_lent(&mut lent).lent_opt();
    assert_eq!(read, Some(&5));

    // Strings and paths are also set from their borrowed forms.
    assert_eq!(row.set_text("a").text(), "a");
    assert_eq!(row.set_text(&word).text(), "w");
    assert_eq!(row.set_path("b").path(), Path::new("b"));
    assert_eq!(row.set_path(Path::new("c")).path(), Path::new("c"));
    let owned = PathBuf::from("d");
    assert_eq!(row.set_path(&owned).path(), owned);

    // A `&'a U` outlives the struct that it was read from.
    let kept: &u8 = row.shared();
    drop(row);
    assert_eq!(kept, &6);
}
