//! A body that compiles without a guard compiles with one.

#![allow(dead_code)]

#[nullsafe::guard]
fn adder(#[guard(default)] n: Option<usize>) -> impl Fn(String) -> usize {
    move |s| s.len() + n
}
#[test]
fn a_returned_closure_needs_no_types() {
    assert_eq!(adder(Some(1))("a".into()), 2);
}

#[nullsafe::guard(panic)]
fn lender(skipped: Option<usize>) -> impl Fn(&str) -> &str {
    move |text| &text[skipped..]
}

#[nullsafe::guard(panic)]
fn later(n: Option<u8>) -> impl std::future::Future<Output = Box<dyn std::fmt::Display + Send>> {
    async move { Box::new(n) as _ }
}

#[nullsafe::guard(panic)]
fn pair(n: Option<u8>) -> (impl Iterator<Item = u8>, Box<dyn std::fmt::Display>) {
    (0..n, Box::new(n))
}

#[nullsafe::guard]
#[deny(unreachable_code)]
#[allow(clippy::needless_return)]
fn returns(#[guard(default)] n: Option<u8>) -> impl std::fmt::Display {
    return n;
}

#[nullsafe::guard]
fn borrows(#[guard(default)] list: Option<std::cell::RefCell<Vec<u8>>>) -> impl std::fmt::Display {
    list.borrow().len()
}

#[test]
fn inference_coercion_and_temporaries_are_as_without_a_guard() {
    assert_eq!(lender(Some(1))("ab"), "b");
    assert_eq!(crate::run(later(Some(3))).to_string(), "3");
    assert_eq!(pair(Some(2)).1.to_string(), "2");
    assert_eq!(format!("{} {}", returns(Some(4)), borrows(None)), "4 0");
}
