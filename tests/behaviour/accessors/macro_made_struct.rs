//! Names, types and defaults that arrive through `macro_rules!` act as if written in place.

use nullsafe::NullSafe;

macro_rules! record {
    ($(#[$outer:meta])* $vis:vis $name:ident { $($(#[$inner:meta])* $field:ident: $ty:ty,)* }) => {
        $(#[$outer])*
        $vis struct $name { $($(#[$inner])* $field: $ty,)* }
    };
}

macro_rules! setting {
    ($name:ident, $field:ident, $ty:ty, $default:expr) => {
        #[derive(Default, NullSafe)]
        struct $name {
            #[nullsafe(default = $default)]
            $field: Option<$ty>,
        }
    };
}

setting!(Locale, language, String, "en");
setting!(Retry, attempts, u8, 1 + 2);

record! {
    #[derive(Default, NullSafe)]
    pub(crate) Job {
        #[nullsafe(default = 5)]
        priority: Option<i32>,
        tags: Option<Vec<u8>>,
        retry: Option<Retry>,
    }
}

#[test]
fn a_struct_from_macro_rules_gets_its_accessors() {
    let mut locale = Locale::default();
    assert_eq!(locale.language(), "en");
    locale.set_language("fi").set_language(None);
    assert_eq!(locale.language_opt(), Some("fi"));

    let mut job = Job::default();
    assert_eq!(job.priority(), 5);
    assert_eq!(job.retry().attempts(), 3);
    job.set_priority(-1).tags_mut().push(9);
    let tags: Option<&[u8]> = job.tags_opt();
    assert_eq!(tags, Some(&[9][..]));
    assert_eq!(job.clear_priority(), Some(-1));
}
