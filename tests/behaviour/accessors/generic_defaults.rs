//! Defaults on type and const parameters and a `where` clause derive, and add no `Default` bound.

use nullsafe::NullSafe;
use std::fmt::Debug;

#[derive(Debug, Default, PartialEq)]
struct Pixel(u8);

#[derive(Debug, PartialEq)]
struct Handle(u8);

#[derive(NullSafe)]
struct Strip<T = Pixel, const N: usize = 2>
where
    T: Debug,
{
    first: Option<T>,
    #[nullsafe(default = vec![1; N])]
    widths: Option<Vec<u16>>,
}

fn empty<T: Debug, const N: usize>() -> Strip<T, N> {
    Strip { first: None, widths: None }
}

#[test]
fn defaults_on_parameters_add_no_default_bound() {
    let usual: Strip = empty();
    assert_eq!(usual.first(), &Pixel(0));
    assert_eq!(usual.widths(), [1, 1]);

    let longer: Strip<Pixel, 3> = empty();
    assert_eq!(longer.widths(), [1, 1, 1]);

    // `Handle` has no default, which only `first()` and `first_mut()` need.
    let mut handles: Strip<Handle, 1> = empty();
    assert_eq!(handles.widths(), [1]);
    handles.set_first(Handle(7)).set_first(None);
    assert_eq!(handles.first_opt(), Some(&Handle(7)));
    assert_eq!(handles.clear_first(), Some(Handle(7)));
}
