//! A plain field has accessors only when marked; a double option keeps a null apart from an absence.

use nullsafe::NullSafe;

#[derive(Default, NullSafe)]
struct Profile {
    id: u32,
    #[nullsafe(not_blank)]
    login: String,
    #[nullsafe]
    name: String,
    #[nullsafe(only(getter))]
    age: u8,
    #[nullsafe(default = "none")]
    motto: Option<Option<String>>,
}

// A tuple struct derives, with no accessors.
#[derive(NullSafe)]
struct Score(Option<u8>);

// These names are free: a check is no mark, and a plain field is never absent.
impl Profile {
    fn id(&self) -> u32 {
        self.id + 1
    }
    fn login(&self) -> usize {
        self.login.len()
    }
    fn has_name(&self) -> bool {
        !self.name.is_empty()
    }
    fn set_age(&mut self, months: u8) {
        self.age = months / 12;
    }
}

#[test]
fn plain_fields_need_a_mark_and_a_null_is_not_an_absence() {
    let mut user = Profile::default();
    assert_eq!((user.id(), user.login(), user.has_name()), (1, 0, false));
    user.set_name("Ad").set_name(None).name_mut().push('a');
    user.set_age(36);
    let read: (&str, u8) = (user.name(), user.age());
    assert_eq!(read, ("Ada", 3));
    assert_eq!(user.set_name(Some("Bo".to_string())).name(), "Bo");

    assert_eq!(Score(None).0, None);

    assert_eq!((user.motto(), user.has_motto()), ("none", false));
    user.set_motto(Some(Some("go".to_string()))).set_motto(None);
    let motto: Option<&str> = user.motto_opt();
    assert_eq!((motto, user.has_motto()), (Some("go"), true));

    // A null is stored and kept, and reads as no value.
    user.set_motto(Some(None)).set_motto(None);
    user.fill_defaults();
    assert_eq!(user.motto, Some(None));
    assert_eq!((user.motto(), user.motto_opt()), ("none", None));
    assert!(!user.has_motto());

    let motto: &mut String = user.motto_mut();
    motto.push('!');
    let held: Option<String> = user.clear_motto();
    assert_eq!((held.as_deref(), &user.motto), (Some("none!"), &None));

    assert_eq!(user.set_motto(Some(None)).clear_motto(), None);
    assert_eq!(user.motto, None);
    user.fill_defaults();
    assert_eq!(user.motto, Some(Some("none".to_string())));
}
