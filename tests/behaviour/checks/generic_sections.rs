//! A generic section is entered wherever its bounds are met.

use nullsafe::NullSafe;

#[derive(NullSafe)]
struct User<S> {
    #[nullsafe(required, not_blank)]
    name: Option<S>,
}

#[derive(NullSafe)]
struct Checked<S: AsRef<str>> {
    user: User<S>,
}

#[test]
fn the_outer_struct_may_declare_them() {
    let checked = Checked { user: User::<String> { name: None } };
    assert_eq!(checked.check_fields().unwrap_err().to_string(), "user.name: is required");
}
