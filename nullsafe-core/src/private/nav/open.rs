//! Opening an `Option`: at a `?`, and at the end of a chain.

/// What a `?` takes: an `Option`, owned or borrowed.
#[diagnostic::on_unimplemented(
    message = "`?` in `nav!` needs an `Option`, but this step is a `{Self}`; remove this `?`",
    label = "not an `Option`",
    note = "for a `Result`, write `.ok()?`; `??` is only for an `Option<Option<T>>`",
    note = "for a value in place of `None`, write `nav!(...).unwrap_or(value)`"
)]
pub trait Optional {
    type Inner;
    fn open(self) -> Option<Self::Inner>;
}

macro_rules! optional {
    ($($outer:ty => $inner:ty, |$option:ident| $open:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        #[allow(clippy::extra_unused_lifetimes, reason = "one header serves every form")]
        impl<'v, T> Optional for $outer {
            type Inner = $inner;

            #[inline]
            fn open(self) -> Option<$inner> {
                let $option = self;
                $open
            }
        }
    )+};
}

optional! {
    Option<T> => T, |option| option;
    &'v Option<T> => &'v T, |option| option.as_ref();
    &'v mut Option<T> => &'v mut T, |option| option.as_mut();
    &&'v Option<T> => &'v T, |option| (*option).as_ref();
    &'v &mut Option<T> => &'v T, |option| option.as_ref();
    &'v mut &mut Option<T> => &'v mut T, |option| option.as_mut();
}

/// `Optional::open`, with a result type of its own, so that a wrong `?` is reported once.
#[inline]
pub fn open<R: Optional<Inner = I>, I>(option: R) -> Option<I> {
    option.open()
}

/// The result of a chain, which `look_inside` opens if it is an `Option`. An inherent method goes
/// before a trait's, but only where the bounds of its impl hold:
///
/// ```text
/// End(Some(&Some(3))).look_inside()  // the inherent method: End(Some(&3))
/// End(Some(&3)).look_inside()        // `NotAnOption`'s:     End(Some(&3))
/// ```
pub struct End<R>(pub Option<R>);

impl<R: Optional> End<R> {
    #[inline]
    pub fn look_inside(self) -> End<R::Inner> {
        End(self.0.and_then(R::open))
    }
}

impl<R> End<R> {
    #[inline]
    pub fn get(self) -> Option<R> {
        self.0
    }
}

/// The `look_inside` of an `End` that has nothing to open.
pub trait NotAnOption: Sized {
    #[inline]
    fn look_inside(self) -> Self {
        self
    }
}

impl<R> NotAnOption for End<R> {}
