//! A shared default belongs to one field of one type, may read other getters, and survives a panic.

use nullsafe::NullSafe;
use std::collections::BTreeMap;
use std::panic::catch_unwind;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::Mutex;

trait Named {
    const NAME: &'static str;
}

impl Named for u8 {
    const NAME: &'static str = "u8";
}

impl Named for i8 {
    const NAME: &'static str = "i8";
}

#[derive(Default, NullSafe)]
struct Buffer<T: Named, const N: usize> {
    item: Option<T>,
    #[nullsafe(default = format!("{}x{N}", T::NAME))]
    label: Option<String>,
    #[nullsafe(default = Self::describe())]
    described: Option<String>,
}

impl<T: Named, const N: usize> Buffer<T, N> {
    fn describe() -> String {
        let empty = Self { item: None, label: None, described: None };
        format!("a {}", empty.label())
    }
}

#[test]
fn each_instance_of_a_generic_struct_has_its_own() {
    assert_eq!(Buffer::<u8, 1>::default().described(), "a u8x1");
    assert_eq!(Buffer::<u8, 3>::default().described(), "a u8x3");
    assert_eq!(Buffer::<i8, 1>::default().label(), "i8x1");
    assert_eq!(
        (Buffer::<u8, 1>::default().item(), Buffer::<i8, 1>::default().item()),
        (&0_u8, &0_i8)
    );
}

static TRIES: [AtomicU32; 3] = [const { AtomicU32::new(0) }; 3];

fn second_time(counter: usize) -> String {
    assert!(TRIES[counter].fetch_add(1, SeqCst) > 0, "the first try fails");
    "ready".to_string()
}

#[derive(Default, NullSafe)]
struct Flaky {
    #[nullsafe(default = second_time(0))]
    text: Option<String>,
    #[nullsafe(default = second_time(2))]
    double: Option<Option<String>>,
}

#[derive(Default, NullSafe)]
struct FlakyGeneric<const N: usize> {
    #[nullsafe(default = second_time(N))]
    text: Option<String>,
}

#[test]
fn a_default_that_panics_stores_nothing() {
    assert!(catch_unwind(|| Flaky::default().text().len()).is_err());
    assert!(catch_unwind(|| FlakyGeneric::<1>::default().text().len()).is_err());
    for _ in 0..2 {
        assert_eq!(
            (Flaky::default().text(), FlakyGeneric::<1>::default().text()),
            ("ready", "ready")
        );
    }
    assert_eq!((TRIES[0].load(SeqCst), TRIES[1].load(SeqCst)), (2, 2));

    let mut flaky = Flaky::default();
    assert!(catch_unwind(std::panic::AssertUnwindSafe(|| flaky.double_mut().len())).is_err());
    assert_eq!(flaky.double, None);
}

type Port = u16;

#[derive(Default, NullSafe)]
struct Forms<'a, T> {
    #[nullsafe(default = if Port::BITS > 8 { 2 } else { 4 } + 1)]
    statement_like: Option<u8>,
    #[nullsafe(default = BTreeMap::<u8, u8>::from([(1, 2)]), with)]
    commas: Option<BTreeMap<u8, u8>>,
    #[nullsafe(default = -1.5)]
    negative: Option<f32>,
    #[nullsafe(default = 80)]
    alias: Option<Port>,
    #[nullsafe(default = "lent")]
    lent: Option<&'a str>,
    #[nullsafe(default = b"ab")]
    lent_bytes: Option<&'a [u8]>,
    #[nullsafe(default = b"ab")]
    bytes: Option<Vec<u8>>,
    #[nullsafe(default = "cow")]
    cow: Option<std::borrow::Cow<'a, str>>,
    #[nullsafe(default = "arc")]
    arc: Option<std::sync::Arc<str>>,
    #[nullsafe(default = Box::new(|n| n + 1))]
    call: Option<Box<dyn Fn(u8) -> u8 + Send + Sync>>,
    #[nullsafe(default = const { BTreeMap::new() })]
    locks: Option<BTreeMap<T, Mutex<u8>>>,
    #[nullsafe(default = const { Mutex::new(4) })]
    lock: Option<Mutex<u8>>,
    #[nullsafe(by_ref)]
    boxed: Option<Box<u8>>,
    #[nullsafe(copy, default = Ok(1))]
    copied: Option<Result<u8, u8>>,
}

#[test]
fn a_default_is_any_expression() {
    let mut forms = Forms::<std::rc::Rc<u8>>::default();
    assert_eq!((forms.statement_like(), forms.commas()[&1], forms.negative()), (3, 2, -1.5));
    assert_eq!(
        (forms.alias(), forms.lent(), forms.cow(), &**forms.arc()),
        (&80, "lent", "cow", "arc")
    );
    assert_eq!((forms.lent_bytes(), forms.bytes()), (&b"ab"[..], &b"ab"[..]));
    assert_eq!((forms.call()(1), forms.boxed(), forms.copied()), (2, &Box::new(0), Ok(1)));
    assert!(forms.locks().is_empty());
    assert_eq!(*forms.lock_mut().get_mut().unwrap(), 4);
}

trait Sound: Sync {
    fn volume(&self) -> u8;
}

impl Sound for () {
    fn volume(&self) -> u8 {
        3
    }
}

impl Default for &dyn Sound {
    fn default() -> Self {
        &()
    }
}

impl Default for Box<dyn Sound + Send> {
    fn default() -> Self {
        Box::new(())
    }
}

#[derive(Default, NullSafe)]
struct Speaker<'a> {
    lent: Option<&'a dyn Sound>,
    boxed: Option<Box<dyn Sound + Send>>,
}

#[test]
fn a_trait_object_takes_the_default_of_its_pointer() {
    let speaker = Speaker::default();
    assert_eq!((speaker.lent().volume(), speaker.boxed().volume()), (3, 3));
}
