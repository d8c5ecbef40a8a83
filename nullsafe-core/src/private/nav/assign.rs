//! `nav!(mut … = value)` and `nav!(insert … = value)`, which take what the field's setter would.
//!
//! A `None` must create nothing, so `given` converts the value before the chain is followed. What
//! it converts to is inferred from the `assign` that the ladder picks at the chain's end:
//!
//! ```text
//! probe(nick).assign(nick, value)      // Option<Option<u8>>: rank 0, takes `ValueOrNull<u8>`
//! probe(port).assign(port, value)      // Option<u8>:         rank 1, takes `Value<u8>`
//! probe(paused).assign(paused, value)  // bool:               rank 2, takes `Value<bool>`
//! ```

use super::FieldProbe;
use crate::__private::SetterValue;

/// What is stored in an `Option<T>` or a plain `T`.
pub struct Value<T>(T);

/// What is stored in an `Option<Option<T>>`.
pub struct ValueOrNull<T>(Option<T>);

/// Made from the right-hand side of an assignment, of type `V`.
///
/// The message is for `ValueOrNull`. For `Value`, rustc shows that of `SetterValue`.
#[diagnostic::on_unimplemented(
    message = "this field is a double option, so it takes its own type, not `{V}`",
    label = "write `Some(Some(value))`, `Some(None)` for a null, or `None` to change nothing"
)]
pub trait Assigned<V>: Sized {
    fn given(value: V) -> Option<Self>;
}

impl<T, V: SetterValue<T>> Assigned<V> for Value<T> {
    #[inline]
    fn given(value: V) -> Option<Self> {
        value.into_option().map(Value)
    }
}

#[diagnostic::do_not_recommend]
impl<T> Assigned<Option<Option<T>>> for ValueOrNull<T> {
    #[inline]
    fn given(value: Option<Option<T>>) -> Option<Self> {
        value.map(ValueOrNull)
    }
}

/// What there is to store, if anything.
#[inline]
pub fn given<G: Assigned<V>, V>(value: V) -> Option<G> {
    G::given(value)
}

impl<T> FieldProbe<*const Option<Option<T>>, 0> {
    #[inline]
    pub fn assign(&self, field: &mut Option<Option<T>>, given: Option<ValueOrNull<T>>) {
        if let Some(ValueOrNull(value)) = given {
            *field = Some(value);
        }
    }
}

impl<T> FieldProbe<*const Option<T>, 1> {
    #[inline]
    pub fn assign(&self, field: &mut Option<T>, given: Option<Value<T>>) {
        if let Some(Value(value)) = given {
            *field = Some(value);
        }
    }
}

impl<T> FieldProbe<*const T, 2> {
    #[inline]
    pub fn assign(&self, field: &mut T, given: Option<Value<T>>) {
        if let Some(Value(value)) = given {
            *field = value;
        }
    }
}
