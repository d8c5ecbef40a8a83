//! A guard does not change the order in which parameters are dropped.

#![allow(dead_code)]

use std::cell::RefCell;
struct D<'a>(&'static str, &'a RefCell<Vec<&'static str>>);
impl Drop for D<'_> {
    fn drop(&mut self) {
        self.1.borrow_mut().push(self.0)
    }
}
#[allow(unused_variables)]
fn plain(lock: D, file: D, n: Option<u8>) {}
#[nullsafe::guard]
#[allow(unused_variables)]
fn guarded(lock: D, file: D, #[guard(panic)] n: Option<u8>) {}
#[test]
fn a_panic_guard_drops_parameters_last_to_first() {
    let (a, b) = (RefCell::default(), RefCell::default());
    plain(D("lock", &a), D("file", &a), Some(1));
    guarded(D("lock", &b), D("file", &b), Some(1));
    assert_eq!(b, a);
}

#[nullsafe::guard]
#[deny(unused_mut, unfulfilled_lint_expectations)]
fn mixed(
    _first: D,
    #[guard(or_return)] _second: Option<D>,
    mut third: D,
    #[guard(or_return)] mut fourth: Option<D>,
    #[expect(unused_variables)] fifth: D,
    #[guard(at_least_one)] _sixth: Option<D>,
) {
    std::mem::swap(&mut third.1, &mut fourth.1);
}

#[nullsafe::guard(panic)]
#[deny(unused_mut)]
fn enclosed(_first: D, mut second: Option<D>, _third: D) {
    second.0 = "2";
    assert_eq!(second.0, "2");
}

#[test]
fn every_policy_keeps_the_order_on_every_way_out() {
    let log = RefCell::default();
    let d = |name| D(name, &log);
    mixed(d("1"), Some(d("2")), d("3"), Some(d("4")), d("5"), Some(d("6")));
    assert_eq!(log.take(), ["6", "5", "4", "3", "2", "1"]);
    mixed(d("1"), Some(d("2")), d("3"), None, d("5"), None);
    assert_eq!(log.take(), ["5", "3", "2", "1"]);
    enclosed(d("1"), Some(d("?")), d("3"));
    assert_eq!(log.take(), ["3", "2", "1"]);
}
