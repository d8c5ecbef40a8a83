//! The ladders that choose how a field's default is made and lent, above all where its `default = …`
//! is written as a value of another type.

use super::facts::{InDoubt, DOUBT};
use super::{Ask, Store};
use crate::bounds::{AtCall, Facts, HasSharedDefault, HasSureDefault, ReadsAs, Shareable};
use crate::NullDefault;
use core::num;
use core::ops::Deref;
use core::str::FromStr;

/// For `default = [a, b]`. The items take their type from the collection's.
#[inline]
pub fn collect<C: IntoIterator + FromIterator<C::Item>, const N: usize>(items: [C::Item; N]) -> C {
    items.into_iter().collect()
}

/// Runs when compiling. The macro refuses a literal `0`, but `256` is one for a `u8`.
pub const fn non_zero<T: Copy>(number: Option<T>) -> T {
    number.expect("this number is 0 in the field's type; write another")
}

/// The ways in which `MakesFromText` makes a value.
pub struct Converted;
pub struct Parsed;

// Asks how a string literal becomes a `T`. There is no way by `()`, so that is an error.
//
//     ask::<SmolStr>().way_from_text()    // `Converted`
//     ask::<u16>().way_from_text()        // `()`, though it would parse
//     ask::<IpAddr>().way_from_text()     // `Parsed`
//     ask::<Duration>().way_from_text()   // `()`
impl<'t, T> Ask<T, 0>
where
    &'t str: Into<T>,
{
    #[inline]
    pub fn way_from_text(&self) -> Converted {
        Converted
    }
}

impl<T: HasLiterals> Ask<T, 1> {
    pub fn way_from_text(&self) {}
}

impl<T: FromStr> Ask<T, 2> {
    #[inline]
    pub fn way_from_text(&self) -> Parsed {
        Parsed
    }
}

impl<T> Ask<T, 3> {
    pub fn way_from_text(&self) {}
}

/// A number, `bool` or `char`, whose own literals are checked when compiling.
pub trait HasLiterals {}

macro_rules! has_literals {
    ($($integer:ty)+; $($other:ty)+) => {
        $(impl HasLiterals for $integer {} impl HasLiterals for num::NonZero<$integer> {})+
        $(impl HasLiterals for $other {})+
    };
}

has_literals!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize; f32 f64 bool char);

/// Asks about a constant of type `C` that is the default of a text field of type `T`.
#[inline]
pub fn ask_of_constant<T, C>(_: &C) -> Ask<(T, C)> {
    super::ask()
}

// `Into` alone could not infer the type of `default = Trait::EMPTY`. So the first rank takes the
// constant to be a `T` wherever it may be one.
impl<T> Ask<(T, T), 0> {
    #[inline]
    pub fn infer(&self, constant: T) -> T {
        constant
    }
}

impl<T, C> Ask<(T, C), 1> {
    #[inline]
    pub fn infer(&self, constant: C) -> C {
        constant
    }
}

// What a getter lends for such a default. `C` is a reference to the constant, or what a macro gave.
// Only the last rank stores anything, so only that needs `std`.
impl<'v, T> Ask<(T, &'v T), 0> {
    #[inline]
    pub fn lend(&self, constant: &'v T, _: &'static impl Store<T>, _: fn() -> T) -> &'v str
    where
        T: ReadsAs<str>,
    {
        constant.lend()
    }
}

impl<'v, T, C: StaticText + ?Sized> Ask<(T, &'v C), 1> {
    #[inline]
    pub fn lend(&self, constant: &'v C, _: &'static impl Store<T>, _: fn() -> T) -> &'v str {
        constant.as_ref()
    }
}

impl<T, C> Ask<(T, C), 2> {
    #[inline]
    pub fn lend<'v>(&self, _: C, store: &'static impl Store<T>, make: fn() -> T) -> &'v str
    where
        T: Shareable + Deref<Target = str> + 'v,
    {
        T::shared(store, make)
    }
}

pub trait StaticText: AsRef<str> {}
impl StaticText for str {}
impl StaticText for &str {}

// Lending the default of `In<'static>` as an `In<'a>` fails the derive unless the type is
// covariant. Without a default the getter can never be called, so no such claim is made:
//
//     ask::<Name<'static>>().shared_default(&STORE)    // has a default: a `&Name<'static>`
//     ask::<Sink<'static>>().shared_default(&STORE)    // has none: whatever the getter returns
impl<T: NullDefault> Ask<T, 0> {
    #[inline]
    pub fn shared_default<'v>(&self, store: &'static impl Store<T>) -> &'v T
    where
        T: Shareable,
    {
        T::shared_default(store)
    }
}

impl<T: ?Sized> Ask<T, 1> {
    pub fn shared_default<'v, U: ?Sized>(&self, _: &'static impl Store<T>) -> &'v U {
        super::stub()
    }
}

// In a function's body a ladder can ask whether a default is in doubt, and of a generic type too:
//
//     ask::<Tls>().refuse_doubt()     // in doubt: the error of `HasSureDefault`
//     ask::<Uuid>().refuse_doubt()    // does nothing
impl<T: InDoubt + Default> Ask<T, 0> {
    pub fn refuse_doubt(&self)
    where
        T: HasSureDefault<Facts<DOUBT>>,
    {
    }
}

impl<T: ?Sized> Ask<T, 1> {
    #[inline]
    pub fn refuse_doubt(&self) {}
}

/// Makes a struct `InDoubt` only if one that it holds is:
///
/// ```text
/// impl InDoubt for Outer where Facts<{ About::<Outer>::DECLARED & DOUBT }>: IsDoubt {}
/// ```
pub trait IsDoubt<When = AtCall> {}

impl IsDoubt for Facts<DOUBT> {}
