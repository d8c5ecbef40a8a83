//! How a guarded function leaves when a parameter is `None`.

use super::Fault;
use crate::NullDefault;

#[diagnostic::on_unimplemented(
    message = "`required` returns a `Fault`, which a function that returns `{Self}` cannot",
    label = "this parameter is `required`",
    note = "return a `Result` whose error implements `From<nullsafe::Fault>`, or use `required, error = ...`, `or_return`, `default` or `panic`"
)]
pub trait FromFault {
    fn from_fault(fault: Fault) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T, E> FromFault for Result<T, E>
where
    Fault: Into<E>,
{
    #[inline]
    fn from_fault(fault: Fault) -> Self {
        Err(fault.into())
    }
}

#[diagnostic::on_unimplemented(
    message = "the function cannot return early: `{Self}` has no default",
    label = "this returns the default of `{Self}`",
    note = "write `or_return = ...` with the value to return, or return a type that implements `Default`, such as an `Option`"
)]
pub trait EarlyReturn {
    fn early_return() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: NullDefault> EarlyReturn for T {
    #[inline]
    fn early_return() -> T {
        T::null_default()
    }
}

#[cold]
#[track_caller]
pub const fn panic(message: &'static str) -> ! {
    panic!("{}", message)
}
