//! Guards on methods, `impl` blocks, and async, generic and `const` functions.

use crate::run;
use nullsafe::{guard, Fault};
use std::cell::RefCell;
use std::error::Error;
use std::fmt::Display;

struct Counter {
    total: u8,
}

#[guard(required)]
impl Counter {
    const STEP: u8 = 2;

    fn add(&mut self, mut amount: Option<u8>) -> Result<u8, Box<dyn Error>> {
        amount *= Self::STEP;
        self.total += amount;
        Ok(self.total)
    }

    #[guard(panic)]
    fn lend(&mut self, amount: Option<u8>) -> &mut u8 {
        self.total += amount;
        &mut self.total
    }

    #[nullsafe::guard]
    async fn later(
        &self,
        r#type: Option<&str>,
        #[guard(default = self.total)] size: Option<u8>,
    ) -> Result<String, Fault> {
        Ok(format!("{type} {size}", type = r#type))
    }

    fn untouched(&self) -> u8 {
        self.total
    }
}

#[test]
fn an_impl_blocks_rule_holds_for_each_method_that_has_none() {
    let mut counter = Counter { total: 0 };
    assert_eq!(counter.add(Some(2)).unwrap(), 4);
    assert_eq!(counter.add(None).unwrap_err().to_string(), "amount: is required");
    *counter.lend(Some(1)) += 1;
    assert_eq!(counter.untouched(), 6);
    assert_eq!(run(counter.later(Some("a"), None)).unwrap(), "a 6");
    assert_eq!(run(counter.later(None, None)).unwrap_err().path(), "type");
}

trait Greet {
    #[guard]
    fn provided(&self, #[guard(default = "you")] name: Option<String>) -> String {
        name
    }

    fn implemented(&self, name: Option<&str>) -> Option<usize>;
}

#[guard]
impl Greet for () {
    fn implemented(&self, #[guard(or_return)] name: Option<&str>) -> Option<usize> {
        Some(name.len())
    }
}

#[guard]
fn show<T: Display>(
    #[guard(required)] left: Option<T>,
    #[guard(panic)] right: Option<impl Display>,
) -> Result<impl Display, Fault> {
    Ok(format!("{left}{right}"))
}

#[guard]
const fn area(
    #[guard(panic)] width: Option<u8>,
    #[guard(default = width)] height: Option<u8>,
) -> u8 {
    width * height
}

#[guard]
fn temporaries(
    #[guard(or_return)] list: Option<RefCell<Vec<u8>>>,
    #[cfg(any())]
    #[guard(panic)]
    gone: Option<u8>,
) -> usize {
    #![allow(unused_variables)]
    let unused = 0;
    list.borrow().len()
}

macro_rules! guarded {
    ($name:ident, $parameter:ident: $ty:ty, $body:block) => {
        #[guard(panic)]
        fn $name($parameter: $ty) -> u8 $body
    };
}

guarded!(from_macro, value: Option<u8>, { value + 1 });

#[test]
fn signatures_and_bodies_are_kept() {
    assert_eq!(
        (().provided(None).as_str(), ().implemented(None), ().implemented(Some("ab"))),
        ("you", None, Some(2))
    );
    assert_eq!(show(Some(1), Some('b')).unwrap().to_string(), "1b");
    const AREA: u8 = area(Some(3), None);
    assert_eq!(AREA, 9);
    assert_eq!((temporaries(Some(RefCell::new(vec![1]))), temporaries(None)), (1, 0));
    assert_eq!(from_macro(Some(1)), 2);
}

struct Lease<'a> {
    is_settled: bool,
    outcome: &'a mut bool,
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        *self.outcome = self.is_settled;
    }
}

impl Lease<'_> {
    #[guard(panic)]
    fn settle(mut self, is_paid: Option<bool>) {
        self.is_settled = is_paid;
        assert!(self.is_settled);
    }
}

#[guard(panic)]
fn last<'a>(mut list: &'a mut [u8], skipped: Option<usize>) -> Box<dyn Display + 'a> {
    if skipped >= list.len() {
        return Box::new("none");
    }
    list = &mut list[skipped..];
    Box::new(&mut list[0])
}

#[test]
fn a_panic_guard_leaves_parameters_as_they_were() {
    let mut outcome = false;
    Lease { is_settled: false, outcome: &mut outcome }.settle(Some(true));
    assert!(outcome);
    assert_eq!([1, 2].map(|skipped| last(&mut [4, 5], Some(skipped)).to_string()), ["5", "none"]);
}

#[guard]
#[tracing::instrument]
async fn guard_first(#[guard(required)] name: Option<&str>) -> Result<usize, Fault> {
    Ok(name.len())
}

#[tracing::instrument(err)]
#[guard]
fn instrument_first(
    #[guard(required)] name: Option<&str>,
    #[guard(panic)] extra: Option<usize>,
) -> Result<usize, Fault> {
    Ok(name.len() + extra)
}

#[test]
fn tracing_instruments_it_in_either_order() {
    assert_eq!(
        (run(guard_first(Some("ab"))), instrument_first(Some("ab"), Some(1))),
        (Ok(2), Ok(3))
    );
    assert!(run(guard_first(None)).is_err() && instrument_first(None, None).is_err());
}

#[guard(panic)]
fn items(list: Option<&[u8]>) -> impl Iterator<Item = &u8> {
    list.iter()
}

#[guard(panic)]
fn number(text: Option<&str>) -> Result<impl Display, Box<dyn Error>> {
    let number: u8 = text.parse()?;
    if number == 0 {
        return Err("is zero".into());
    }
    Ok(number)
}

#[guard(panic)]
extern "C" fn foreign(number: Option<&u8>) -> u8 {
    *number
}

#[guard]
fn coerced(
    #[guard(default = &[1, 2])] list: Option<&[u8]>,
    #[guard(default = Box::new(|| 3))] call: Option<Box<dyn Fn() -> usize>>,
    #[expect(unused_variables)]
    #[guard(default)]
    unused: Option<&str>,
) -> usize {
    list.len() + call()
}

#[test]
fn opaque_returns_foreign_abis_and_coerced_defaults_work() {
    assert_eq!((items(Some(&[1, 2])).sum::<u8>(), foreign(Some(&4))), (3, 4));
    assert_eq!(number(Some("7")).unwrap().to_string(), "7");
    assert!(number(Some("0")).is_err() && number(Some("x")).is_err());
    assert_eq!(coerced(None, None, None), 5);
}

#[test]
fn a_panic_counts_parameters_without_self() {
    let panic = std::panic::catch_unwind(|| *Counter { total: 0 }.lend(None)).unwrap_err();
    let text = panic.downcast_ref::<String>().unwrap();
    assert_eq!(text, "`lend` was given `None` for `amount`, its parameter 1");
}
