pub struct Config {
    /// What the service is called.
    #[nullsafe(required, not_blank)]
    name: Option<String>,
    #[nullsafe(default = 8080)]
    port: Option<u16>,
    #[nullsafe(merge = append)]
    plugins: Vec<String>,
    #[nullsafe(default)]
    database: Option<Database>,
}
const _: () = {
    use ::nullsafe::__private as __ns;
    use __ns::{NoFact as _, Shortcut as _, Undecided as _};
    type __NullsafeFacts3 = __ns::Facts<
        { __ns::About::<Database>::SYNC | __ns::About::<Database>::DECLARED },
    >;
    impl Config {
        /// Sets `name` to a value or an `Option` of one; `None` is ignored.
        #[inline]
        pub fn set_name(
            &mut self,
            new_value: impl __ns::SetterValue<String>,
        ) -> &mut Self {
            __ns::set(&mut self.name, new_value);
            self
        }
        /// Returns `name`, or `None` if it has no value.
        #[inline]
        pub fn name_opt(&self) -> __ns::Option<&__ns::str>
        where
            String: __ns::ReadsAs<__ns::str>,
        {
            __ns::lend(&self.name)
        }
        /// Tells whether `name` has a value.
        #[inline]
        pub fn has_name(&self) -> __ns::bool {
            __ns::has(&self.name)
        }
        /// Empties `name`, and returns what it held.
        #[inline]
        pub fn clear_name(&mut self) -> __ns::Option<String> {
            __ns::clear(&mut self.name)
        }
        /// Returns `name`, or an error that names it if it has no value.
        #[inline]
        #[doc(alias = "name")]
        pub fn try_name(&self) -> __ns::Result<&__ns::str, __ns::Fault>
        where
            String: __ns::ReadsAs<__ns::str>,
            __ns::Fault: __ns::FaultsAreEnabled,
        {
            __ns::or_absent(
                __ns::lend(&self.name),
                __ns::Step::Name("name"),
                __ns::USUAL_WORDING,
            )
        }
        /// Returns `port`, or its default if it has no value. The default is `8080`.
        #[inline]
        pub fn port(&self) -> u16 {
            match __ns::value(&self.port) {
                __ns::Some(__value) => *__value,
                __ns::None => Self::__nullsafe_default1(),
            }
        }
        /// Lends `port` mutably, first storing its default if it has no value.
        #[inline]
        pub fn port_mut(&mut self) -> &mut u16 {
            __ns::Option::get_or_insert_with(&mut self.port, Self::__nullsafe_default1)
        }
        /// Sets `port` to a value or an `Option` of one; `None` is ignored.
        #[inline]
        pub fn set_port(&mut self, new_value: impl __ns::SetterValue<u16>) -> &mut Self {
            __ns::set(&mut self.port, new_value);
            self
        }
        /// Returns `port`, or `None` if it has no value.
        #[inline]
        pub fn port_opt(&self) -> __ns::Option<u16> {
            self.port
        }
        /// Tells whether `port` has a value.
        #[inline]
        pub fn has_port(&self) -> __ns::bool {
            __ns::has(&self.port)
        }
        /// Empties `port`, and returns what it held.
        #[inline]
        pub fn clear_port(&mut self) -> __ns::Option<u16> {
            __ns::clear(&mut self.port)
        }
        /// Returns `database`, or its default if it has no value.
        #[inline]
        pub fn database(&self) -> &Database
        where
            Database: __ns::HasSharedDefault + __ns::Shareable
                + __ns::HoldsNoLock<__NullsafeFacts3>
                + __ns::HasSureDefault<__NullsafeFacts3>,
        {
            static __DEFAULT: __ns::SlotFor<Database, __NullsafeFacts3> = __ns::Empty::EMPTY;
            __ns::or_shared(&self.database, &__DEFAULT)
        }
        /// Lends `database` mutably, first storing its default if it has no value.
        #[inline]
        pub fn database_mut(&mut self) -> &mut Database
        where
            Database: __ns::HasDefault + __ns::HasSureDefault<__NullsafeFacts3>,
        {
            __ns::insert_default(&mut self.database)
        }
        /// Sets `database` to a value or an `Option` of one; `None` is ignored.
        #[inline]
        pub fn set_database(
            &mut self,
            new_value: impl __ns::SetterValue<Database>,
        ) -> &mut Self {
            __ns::set(&mut self.database, new_value);
            self
        }
        /// Returns `database`, or `None` if it has no value.
        #[inline]
        pub fn database_opt(&self) -> __ns::Option<&Database> {
            __ns::value(&self.database)
        }
        /// Tells whether `database` has a value.
        #[inline]
        pub fn has_database(&self) -> __ns::bool {
            __ns::has(&self.database)
        }
        /// Empties `database`, and returns what it held.
        #[inline]
        pub fn clear_database(&mut self) -> __ns::Option<Database> {
            __ns::clear(&mut self.database)
        }
        #[doc(hidden)]
        #[inline]
        fn __nullsafe_default1() -> u16 {
            (8080)
        }
    }
    #[automatically_derived]
    impl __ns::NullSafe for Config {
        #[inline]
        fn __nullsafe_check(&self, __at: &__ns::Cursor<'_>) {
            __ns::in_own_frame(|| {
                match __ns::value(&self.name) {
                    __ns::None => {
                        __at.report(
                            __ns::Step::Name("name"),
                            __ns::USUAL_WORDING,
                            __ns::rules::ABSENT,
                        );
                    }
                    __ns::Some(__value) => {
                        if let __ns::Err(__broken) = __ns::rules::not_blank(__value) {
                            __at.report(
                                __ns::Step::Name("name"),
                                __ns::USUAL_WORDING,
                                __broken,
                            );
                        }
                    }
                }
            });
            __ns::in_own_frame(|| {
                let __route = __ns::Probe::<Database>::START
                    .skip_unless_container()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .end();
                match __ns::value(&self.database) {
                    __ns::None if __ns::enters(__route) => {
                        __at.in_default(
                            {
                                static __FIELD: __ns::u8 = 0;
                                __ns::FieldId::of::<Self>(&__FIELD)
                            },
                            |__at| {
                                __ns::walk(
                                    __ns::Some(
                                        &__ns::identity::<
                                            Database,
                                        >(__ns::HasDefault::null_default()),
                                    ),
                                    __route,
                                    __at,
                                    __ns::Step::Name("database"),
                                );
                            },
                        )
                    }
                    __value => {
                        __ns::walk(__value, __route, __at, __ns::Step::Name("database"))
                    }
                }
            });
        }
        #[inline]
        fn __nullsafe_fill(&mut self, __at: &__ns::Cursor<'_>) {
            __ns::ask::<Database>().refuse_doubt();
            __ns::in_own_frame(|| {
                if !__ns::has(&self.port) {
                    self.port = __ns::Some(Self::__nullsafe_default1());
                }
            });
            __ns::in_own_frame(|| {
                let __route = __ns::Probe::<Database>::START
                    .skip_unless_container()
                    .for_filling()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .peel()
                    .end();
                if __ns::has(&self.database) {
                    __ns::fill_option(&mut self.database, __route, __at);
                } else {
                    __at.in_default(
                        {
                            static __FIELD: __ns::u8 = 0;
                            __ns::FieldId::of::<Self>(&__FIELD)
                        },
                        |__at| {
                            self.database = __ns::Some(
                                __ns::identity::<Database>(__ns::HasDefault::null_default()),
                            );
                            __ns::fill_option(&mut self.database, __route, __at);
                        },
                    );
                }
            });
        }
    }
};
#[doc(hidden)]
#[automatically_derived]
impl ::nullsafe::__private::parts::HasOptionsAndNoTwin for Config {}
const _: () = {
    use ::nullsafe::__private as __ns;
    #[doc(hidden)]
    #[automatically_derived]
    impl __ns::merge::MergeInPhases for Config {
        type Moves = __ns::merge::No;
        #[inline]
        fn swap_fields(&mut self, __upper: &mut Self) {
            match (self, __upper) {
                (
                    Self {
                        name: __lower0,
                        port: __lower1,
                        plugins: __lower2,
                        database: __lower3,
                        ..
                    },
                    Self {
                        name: __upper0,
                        port: __upper1,
                        plugins: __upper2,
                        database: __upper3,
                        ..
                    },
                ) => {
                    __ns::merge::replace_if_some(__lower0, __upper0);
                    __ns::merge::replace_if_some(__lower1, __upper1);
                    __ns::merge::swap(
                        __ns::merge::Taking(__ns::ask::<Vec<String>>().append()),
                        __lower2,
                        __upper2,
                    );
                    __ns::merge::swap(
                        __ns::merge::probe::<Option<Database>>()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .verdict()
                            .strategy(),
                        __lower3,
                        __upper3,
                    );
                }
            }
        }
    }
    #[automatically_derived]
    impl __ns::Merge for Config {
        #[inline]
        fn merge(&mut self, upper_layer: Self) {
            __ns::merge::both_phases(&mut __ns::merge::Fields, self, upper_layer);
        }
    }
};
