#[nullsafe(only(getter, setter))]
pub struct Page<'a, K, T> {
    title: Option<Title<'a>>,
    #[nullsafe(nested)]
    items: Option<BTreeMap<K, T>>,
}
const _: () = {
    use ::nullsafe::__private as __ns;
    use __ns::{NoFact as _, Shortcut as _, Undecided as _};
    type __NullsafeFacts0 = __ns::Facts<
        { __ns::About::<Title<'static>>::SYNC | __ns::About::<Title<'static>>::DECLARED },
    >;
    impl<'a, K, T> Page<'a, K, T> {
        /// Returns `title`, or its default if it has no value.
        #[inline]
        pub fn title(&self) -> &Title<'a>
        where
            (Title<'static>): __ns::HasSharedDefault + __ns::Shareable,
            Title<
                'a,
            >: __ns::HoldsNoLock<__NullsafeFacts0>
                + __ns::HasSureDefault<__NullsafeFacts0>,
        {
            match __ns::value(&self.title) {
                __ns::Some(__value) => __value,
                __ns::None => {
                    static __DEFAULT: __ns::SlotFor<Title<'static>, __NullsafeFacts0> = __ns::Empty::EMPTY;
                    __ns::ask::<Title<'static>>().shared_default(&__DEFAULT)
                }
            }
        }
        /// Sets `title` to a value or an `Option` of one; `None` is ignored.
        #[inline]
        pub fn set_title(
            &mut self,
            new_value: impl __ns::SetterValue<Title<'a>>,
        ) -> &mut Self {
            __ns::set(&mut self.title, new_value);
            self
        }
        /// Returns `items`, or its default if it has no value.
        #[inline]
        pub fn items(&self) -> &BTreeMap<K, T>
        where
            (BTreeMap<K, T>): __ns::HasSharedDefault + __ns::Shareable,
        {
            match __ns::value(&self.items) {
                __ns::Some(__value) => __value,
                __ns::None => {
                    static __DEFAULT: __ns::Table = __ns::Table::new();
                    <BTreeMap<
                        K,
                        T,
                    > as __ns::HasSharedDefault>::shared_default(&__DEFAULT)
                }
            }
        }
        /// Sets `items` to a value or an `Option` of one; `None` is ignored.
        #[inline]
        pub fn set_items(
            &mut self,
            new_value: impl __ns::SetterValue<BTreeMap<K, T>>,
        ) -> &mut Self {
            __ns::set(&mut self.items, new_value);
            self
        }
    }
    #[automatically_derived]
    impl<'a, K, T> __ns::NullSafe for Page<'a, K, T>
    where
        T: __ns::NullSafe,
    {
        #[inline]
        fn __nullsafe_check(&self, __at: &__ns::Cursor<'_>) {
            __ns::check_option(
                &self.title,
                __ns::Probe::<Title<'a>>::START
                    .skip_unless_container()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .end(),
                __at,
                "title",
            );
            __ns::check_option(
                &self.items,
                {
                    let __route = __ns::Probe::<BTreeMap<K, T>>::START
                        .skip_unless_container()
                        .peel()
                        .skip_unless_container()
                        .peel()
                        .peel()
                        .peel()
                        .peel()
                        .peel()
                        .peel()
                        .end();
                    __ns::must_enter::<BTreeMap<K, T>, _>(__route)
                },
                __at,
                "items",
            );
        }
        #[inline]
        fn __nullsafe_fill(&mut self, __at: &__ns::Cursor<'_>) {
            __ns::fill_option(
                &mut self.title,
                __ns::Probe::<Title<'a>>::START
                    .skip_unless_container()
                    .for_filling()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .end(),
                __at,
            );
            __ns::fill_option(
                &mut self.items,
                __ns::Probe::<BTreeMap<K, T>>::START
                    .skip_unless_container()
                    .for_filling()
                    .peel()
                    .skip_unless_container()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .end(),
                __at,
            );
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl<'a, K, T> __ns::NullSafeIfBounded for Page<'a, K, T> {}
};
#[doc(hidden)]
#[automatically_derived]
impl<'a, K, T> ::nullsafe::__private::parts::HasOptionsAndNoTwin for Page<'a, K, T> {}
const _: () = {
    use ::nullsafe::__private as __ns;
    #[doc(hidden)]
    #[automatically_derived]
    impl<'a, K, T> __ns::merge::MergeInPhases for Page<'a, K, T>
    where
        K: __ns::Ord,
        T: __ns::Merge,
    {
        type Moves = __ns::merge::No;
        #[inline]
        fn swap_fields(&mut self, __upper: &mut Self) {
            match (self, __upper) {
                (
                    Self { title: __lower0, items: __lower1, .. },
                    Self { title: __upper0, items: __upper1, .. },
                ) => {
                    __ns::merge::swap(
                        __ns::merge::probe::<Option<Title<'a>>>()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .verdict()
                            .strategy(),
                        __lower0,
                        __upper0,
                    );
                    __ns::merge::swap(
                        __ns::merge::probe::<Option<BTreeMap<K, T>>>()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .verdict()
                            .strategy(),
                        __lower1,
                        __upper1,
                    );
                }
            }
        }
    }
    #[automatically_derived]
    impl<'a, K, T> __ns::Merge for Page<'a, K, T>
    where
        K: __ns::Ord,
        T: __ns::Merge,
    {
        #[inline]
        fn merge(&mut self, upper_layer: Self) {
            __ns::merge::both_phases(&mut __ns::merge::Fields, self, upper_layer);
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl<'a, K, T> __ns::merge::MergeIfBounded for Page<'a, K, T> {}
    impl<'a, K, T> Page<'a, K, T> {
        #[doc(hidden)]
        fn __nullsafe_audit1()
        where
            K: __ns::Unpin,
            T: __ns::Unpin,
            T: __ns::Unpin,
            K: __ns::Ord,
            T: __ns::Merge,
        {
            __ns::ask_of(
                    &(
                        __ns::merge::probe::<__ns::Option<BTreeMap<K, T>>>()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .verdict(),
                        __ns::PhantomData::<Self>,
                    ),
                )
                .refuse_if_replaced();
        }
    }
};
