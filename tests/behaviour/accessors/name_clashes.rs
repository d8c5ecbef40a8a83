//! Who gets a name that two fields would generate, and the names that std's derives need.

use nullsafe::{Merge, NullSafe};

#[derive(Default, NullSafe)]
struct Repository {
    wiki: Option<String>,
    has_wiki: Option<bool>,
    pages: Option<u8>,
    #[nullsafe(skip)]
    clear_pages: Option<u8>,
    // Both would generate `has_tag_opt`.
    tag_opt: Option<u8>,
    has_tag: Option<u8>,
    #[nullsafe(prefix = "has_")]
    issues: Option<bool>,
    #[nullsafe(rename = type)]
    kind: Option<u8>,
}

impl Repository {
    fn has_tag_opt(&self) -> &str {
        "free"
    }

    fn clear_pages(&self) -> Option<u8> {
        self.clear_pages
    }
}

#[test]
fn a_name_goes_to_the_field_of_that_name_or_to_neither() {
    let mut repository = Repository::default();
    repository.set_wiki("text").set_pages(2).set_issues(false).set_type(4);
    assert!(!repository.has_wiki() && !repository.has_has_wiki());
    assert_eq!((repository.clear_pages(), repository.pages()), (None, 2));
    assert_eq!(
        (repository.has_tag_opt(), repository.tag_opt(), repository.has_tag()),
        ("free", 0, 0)
    );
    assert_eq!((repository.has_issues(), repository.r#type()), (false, 4));
}

#[derive(Clone, Debug, Default, Hash, Merge, NullSafe, PartialEq)]
struct Reserved {
    default: Option<u8>,
    clone: Option<u8>,
    from: Option<u8>,
    merge: Option<u8>,
    check_fields: Option<u8>,
    eq: Option<u8>,
}

#[test]
fn reserved_names_get_a_prefix_on_the_getter_alone() {
    let mut value = Reserved::default();
    value.set_default(1).set_clone(2).set_from(3).set_check_fields(5).set_eq(6);
    value.merge(Reserved { merge: Some(4), ..Reserved::default() });
    let copy: Reserved = value.clone();
    let read = [
        copy.get_default(),
        copy.get_clone(),
        copy.get_from(),
        copy.get_merge(),
        copy.get_check_fields(),
        copy.get_eq(),
    ];
    assert_eq!(read, [1, 2, 3, 4, 5, 6]);
    assert!(copy.eq(&value) && copy.check_fields().is_ok());
}
