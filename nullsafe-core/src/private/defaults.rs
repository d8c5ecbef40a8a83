//! Making a value of a field's type from a `default = …` that is written as another.

use super::{Ask, Store};
use crate::bounds::{ReadsAs, Shareable};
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

// Asks how a string literal becomes a `T`:
//
//     ask::<SmolStr>().read_literal("a", name)      // converts
//     ask::<u16>().read_literal("80", name)         // an error, though it would parse
//     ask::<IpAddr>().read_literal("::1", name)     // parses
//     ask::<Duration>().read_literal("5s", name)    // an error
impl<T> Ask<T, 0>
where
    &'static str: Into<T>,
{
    #[inline]
    pub fn read_literal(&self, text: &'static str, _: &str) -> T {
        text.into()
    }
}

impl<T: HasLiterals> Ask<T, 1> {
    pub fn read_literal(&self, _: &'static str, _: &str) -> T
    where
        T: IsWrittenInQuotes,
    {
        super::stub()
    }
}

impl<T: FromStr> Ask<T, 2> {
    #[track_caller]
    pub fn read_literal(&self, text: &'static str, name: &str) -> T {
        let Ok(value) = text.parse() else {
            panic!("the default of `{name}` does not parse as `{}`", core::any::type_name::<T>())
        };
        value
    }
}

impl<T> Ask<T, 3> {
    pub fn read_literal(&self, _: &'static str, _: &str) -> T
    where
        T: IsMadeFromText,
    {
        super::stub()
    }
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

#[diagnostic::on_unimplemented(
    message = "the default of a `{Self}` is not written as a string",
    label = "write the value itself, such as `80`, `true` or `'x'`",
    note = "unlike in serde, a string is not the name of a function; to call one, write `default = name()`"
)]
pub trait IsWrittenInQuotes {}

#[diagnostic::on_unimplemented(
    message = "a string cannot be the default of a `{Self}`, which has neither `From<&str>` nor `FromStr`",
    label = "write an expression of type `{Self}`, with no quotes",
    note = "unlike in serde, a string is not the name of a function; to call one, write `default = name()`"
)]
pub trait IsMadeFromText {}

/// Asks about a constant of type `C` that is the default of a text field of type `T`.
#[inline]
pub fn ask_of_constant<T, C>(_: &C) -> Ask<(T, C)> {
    super::ask()
}

// `Into` alone could not infer the type of `default = Trait::EMPTY`. So the first rank takes the
// constant to be a `T` wherever it may be one.
impl<T> Ask<(T, T), 0> {
    #[inline]
    pub const fn convert(&self, constant: T) -> T {
        constant
    }
}

impl<T, C> Ask<(T, C), 1> {
    #[inline]
    pub fn convert(&self, constant: C) -> T
    where
        C: IsTextFor<T>,
    {
        constant.into_text()
    }
}

#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be the default of a `{T}`",
    label = "write a `&str` or a `{T}` here",
    note = "to call a function, write `default = name()`"
)]
pub trait IsTextFor<T> {
    fn into_text(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T, C: Into<T>> IsTextFor<T> for C {
    #[inline]
    fn into_text(self) -> T {
        self.into()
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

/// A deprecated method is how generated code gives a warning.
pub struct Changing;

impl Changing {
    #[deprecated = "this default changes from call to call, but a getter does not store it, so all values share one or each read gets another; make the field a `OnceLock` marked `#[nullsafe]`, or write `getter = false` and store the default with the `_mut` method or `fill_defaults`"]
    #[inline]
    pub fn is_read_by_getter(self) {}
}
