//! A chain writes through an `Option<&mut T>`, wherever that comes from.

use nullsafe::nav;

#[derive(Default)]
struct User {
    name: Option<String>,
}

struct Session<'a> {
    user: Option<&'a mut User>,
}

impl Session<'_> {
    fn user(&mut self) -> Option<&mut User> {
        self.user.as_deref_mut()
    }
}

fn ann() -> User {
    User { name: Some("ann".into()) }
}

#[test]
fn a_variable_is_borrowed_and_so_can_be_used_again() {
    fn shout(mut user: Option<&mut User>) -> bool {
        nav!(mut user?.name = "bo");
        for _ in 0..2 {
            nav!(mut user?.name?.push('!'));
        }
        user.is_some()
    }
    let mut user = ann();
    assert_eq!((shout(Some(&mut user)), shout(None)), (true, false));
    assert_eq!(nav!(user.name), Some("bo!!"));
}

#[test]
#[forbid(unused)]
fn a_variable_in_braces_is_moved_so_it_needs_no_mut_and_the_result_outlives_it() {
    fn name(user: Option<&mut User>) -> Option<&mut String> {
        nav!(mut { user }?.name)
    }
    fn rename(user: Option<&mut User>) -> Option<()> {
        nav!(mut { user }?.name = "bo")
    }
    let mut user = ann();
    assert_eq!((name(None), rename(None)), (None, None));
    assert_eq!(rename(Some(&mut user)), Some(()));
    name(Some(&mut user)).unwrap().push('b');
    assert_eq!(nav!(user.name), Some("bob"));
}

#[test]
fn the_result_outlives_the_function_from_a_field_a_call_or_a_reference() {
    fn from_field<'a>(session: &'a mut Session<'_>) -> Option<&'a mut String> {
        nav!(mut session.user?.name)
    }
    fn from_call<'a>(session: &'a mut Session<'_>) -> Option<&'a mut String> {
        nav!(mut session.user()?.name)
    }
    fn from_reference<'a>(user: &'a mut Option<&mut User>) -> Option<&'a mut String> {
        nav!(mut user?.name)
    }
    let mut user = ann();
    let mut session = Session { user: Some(&mut user) };
    from_field(&mut session).unwrap().push('1');
    from_call(&mut session).unwrap().push('2');
    from_reference(&mut session.user).unwrap().push('3');
    assert_eq!(nav!(session.user?.name), Some("ann123"));
}

#[test]
fn an_assignment_goes_through_a_field_a_call_or_a_reference() {
    let mut user = User::default();
    let mut session = Session { user: Some(&mut user) };
    nav!(mut session.user?.name = "field");
    assert_eq!(nav!(session.user?.name), Some("field"));
    nav!(mut session.user()?.name = "call");
    assert_eq!(nav!(session.user?.name), Some("call"));
    let reference = &mut session.user;
    nav!(mut reference?.name = "reference");
    assert_eq!(nav!(user.name), Some("reference"));
}
