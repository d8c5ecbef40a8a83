//! `merge = deep`, through `Arc` and `Rc`.

use super::{both_phases, Strategy, Through, Yes};

#[derive(Default)]
pub struct InShared;

pub trait SharedPointer {
    type Value;

    fn make_mut(&mut self) -> &mut Self::Value
    where
        Self::Value: Clone;

    fn unwrap_or_clone(self) -> Self::Value
    where
        Self::Value: Clone;
}

macro_rules! shared_pointer {
    ($pointer:ty) => {
        impl<T> SharedPointer for $pointer {
            type Value = T;

            #[inline]
            fn make_mut(&mut self) -> &mut T
            where
                T: Clone,
            {
                <$pointer>::make_mut(self)
            }

            #[inline]
            fn unwrap_or_clone(self) -> T
            where
                T: Clone,
            {
                <$pointer>::unwrap_or_clone(self)
            }
        }
    };
}

shared_pointer!(alloc::rc::Rc<T>);
#[cfg(target_has_atomic = "ptr")]
shared_pointer!(alloc::sync::Arc<T>);

#[diagnostic::on_unimplemented(
    message = "`deep` clones a value that is shared, but `{Self}` is not `Clone`",
    note = "derive `Clone` for it, or use `merge = replace`"
)]
pub trait ClonedIfShared: Clone {}

#[diagnostic::do_not_recommend]
impl<T: Clone> ClonedIfShared for T {}

impl<P: SharedPointer<Value: ClonedIfShared>, S: Strategy<P::Value>> Strategy<P>
    for Through<InShared, S>
{
    type Moves = Yes;

    #[inline]
    fn move_in(&mut self, lower: &mut P, upper: P) {
        // First, so that a value which only the two layers share is cloned once.
        let upper = upper.unwrap_or_clone();
        both_phases(&mut self.1, lower.make_mut(), upper);
    }
}
