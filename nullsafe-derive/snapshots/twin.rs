#[nullsafe(only(), partial(derive(Debug, Deserialize)))]
#[serde(rename_all = "camelCase")]
pub struct User {
    #[nullsafe(partial = false)]
    id: u64,
    /// What others see.
    #[nullsafe(not_blank)]
    display_name: String,
    #[nullsafe(default = "en")]
    locale: String,
    #[nullsafe(nested)]
    address: Option<Address>,
    labels: BTreeMap<String, String>,
}
const _: () = {
    use ::nullsafe::__private as __ns;
    use __ns::{NoFact as _, Shortcut as _, Undecided as _};
    impl User {
        #[doc(hidden)]
        fn __nullsafe_default2() -> String {
            (__ns::Into::into("en"))
        }
    }
    impl User {
        #[doc(hidden)]
        #[inline]
        fn __nullsafe_check1(__field: __ns::Ref<'_, String>, __at: &__ns::Cursor<'_>) {
            {
                let __value = &(*__field);
                if let __ns::Err(__broken) = __ns::rules::not_blank(__value) {
                    __at.report(
                        __ns::Step::Name("displayName"),
                        __ns::USUAL_WORDING,
                        __broken,
                    );
                }
            };
        }
        #[doc(hidden)]
        #[inline]
        fn __nullsafe_check3(
            __field: __ns::Ref<'_, Option<Address>>,
            __at: &__ns::Cursor<'_>,
        ) {
            __ns::check_option(&(*__field), __ns::Derived, __at, "address");
        }
    }
    #[automatically_derived]
    impl __ns::NullSafe for User {
        #[inline]
        fn __nullsafe_check(&self, __at: &__ns::Cursor<'_>) {
            Self::__nullsafe_check1(&self.display_name, __at);
            Self::__nullsafe_check3(&self.address, __at);
        }
        #[inline]
        fn __nullsafe_fill(&mut self, __at: &__ns::Cursor<'_>) {
            __ns::fill_option(&mut self.address, __ns::Derived, __at);
        }
    }
};
mod if_alloc {
    /// The twin of `User`, in which every field may be absent.
    #[derive(Debug)]
    pub struct PartialUser {
        #[cfg_attr(not(doctest), doc = r" What others see.")]
        pub display_name: ::core::option::Option<String>,
        /// The `locale` of the whole, if it is given.
        pub locale: ::core::option::Option<String>,
        #[cfg(doc)]
        /// The `address` of the whole, if it is given.
        pub address: ::core::option::Option<
            ::core::option::Option<::nullsafe::__private::Partial<Address>>,
        >,
        #[cfg(not(doc))]
        /// The `address` of the whole, if it is given.
        pub address: ::core::option::Option<
            ::core::option::Option<
                ::nullsafe::__private::Partial<
                    ::nullsafe::__private::twin::Verified<
                        Address,
                        { ::nullsafe::__private::twin::has_twin::<Address>() },
                    >,
                >,
            >,
        >,
        /// The `labels` of the whole, if it is given.
        pub labels: BTreeMap<String, ::core::option::Option<String>>,
    }
    const _: () = {
        use ::nullsafe::__private as __ns;
        type __Field3 = ::nullsafe::__private::twin::Verified<
            Address,
            { ::nullsafe::__private::twin::has_twin::<Address>() },
        >;
        impl User {
            #[doc(hidden)]
            fn __nullsafe_default_in_doubt() {
                __ns::ask::<Self>().default_in_doubt();
            }
        }
        impl PartialUser {
            /// Makes the whole, with a default for each field that is not given.
            ///
            /// # Errors
            ///
            /// Every missing field and every broken rule, in field order.
            #[inline]
            pub fn build(self) -> __ns::Result<User, __ns::Report>
            where
                User: __ns::CanBuild<PartialUser>,
            {
                __ns::CanBuild::build(self)
            }
            /// Builds the whole, and lets a function change it before it is checked, as to set an id.
            ///
            /// # Errors
            ///
            /// Those of `build`. The function is not called if a required field is missing.
            #[inline]
            pub fn build_with(
                self,
                finish_whole: impl ::core::ops::FnOnce(&mut User),
            ) -> __ns::Result<User, __ns::Report>
            where
                User: __ns::CanBuild<PartialUser>,
            {
                __ns::CanBuild::build_with(self, finish_whole)
            }
            /// Changes what is given, and nothing else.
            ///
            /// # Errors
            ///
            /// Every fault of the result. The target is then unchanged.
            #[inline]
            pub fn apply_to(
                self,
                patch_target: &mut User,
            ) -> __ns::Result<(), __ns::Report>
            where
                User: __ns::CanApply<PartialUser>,
            {
                __ns::CanApply::apply(self, patch_target)
            }
            /// The least twin that turns the old value into the new one.
            #[inline]
            #[must_use]
            pub fn diff(old_whole: &User, new_whole: &User) -> PartialUser
            where
                User: __ns::CanDiff<PartialUser>,
            {
                __ns::CanDiff::diff(old_whole, new_whole)
            }
            /// The path of each value, list and null that is given, in field order.
            #[inline]
            #[must_use]
            pub fn paths(&self) -> __ns::twin::Vec<__ns::twin::String> {
                __ns::twin::paths(self)
            }
            /// Tells whether nothing is given.
            #[inline]
            #[must_use]
            pub fn is_empty(&self) -> __ns::bool {
                __ns::twin::is_empty::<__ns::twin::Section<User>>(self)
            }
            /// Gives `display_name` a value; `None` is ignored.
            #[inline]
            pub fn set_display_name(
                &mut self,
                new_value: impl __ns::SetterValue<String>,
            ) -> &mut PartialUser {
                __ns::set(&mut self.display_name, new_value);
                self
            }
            /// Returns `self` with a value for `display_name`; `None` is ignored.
            #[inline]
            #[must_use = "this returns the changed value"]
            pub fn with_display_name(
                mut self,
                new_value: impl __ns::SetterValue<String>,
            ) -> PartialUser {
                __ns::set(&mut self.display_name, new_value);
                self
            }
            /// Gives `locale` a value; `None` is ignored.
            #[inline]
            pub fn set_locale(
                &mut self,
                new_value: impl __ns::SetterValue<String>,
            ) -> &mut PartialUser {
                __ns::set(&mut self.locale, new_value);
                self
            }
            /// Returns `self` with a value for `locale`; `None` is ignored.
            #[inline]
            #[must_use = "this returns the changed value"]
            pub fn with_locale(
                mut self,
                new_value: impl __ns::SetterValue<String>,
            ) -> PartialUser {
                __ns::set(&mut self.locale, new_value);
                self
            }
            /// Gives `address` a null, which empties it in the whole.
            #[inline]
            pub fn null_address(&mut self) -> &mut PartialUser {
                self.address = __ns::Some(__ns::None);
                self
            }
        }
        #[automatically_derived]
        impl __ns::From<User> for PartialUser {
            #[inline]
            fn from(new_value: User) -> PartialUser {
                __ns::Whole::__nullsafe_into_twin(new_value)
            }
        }
        #[automatically_derived]
        impl __ns::TryFrom<PartialUser> for User
        where
            User: __ns::CanBuild<PartialUser>,
        {
            type Error = __ns::Report;
            #[inline]
            fn try_from(new_value: PartialUser) -> __ns::Result<User, __ns::Report> {
                new_value.build()
            }
        }
        #[automatically_derived]
        impl __ns::Default for PartialUser {
            #[inline]
            fn default() -> PartialUser {
                PartialUser {
                    display_name: __ns::None,
                    locale: __ns::None,
                    address: __ns::None,
                    labels: __ns::Default::default(),
                }
            }
        }
        #[automatically_derived]
        impl __ns::Merge for PartialUser {
            #[inline]
            fn merge(&mut self, mut upper_layer: PartialUser) {
                __ns::merge::replace_if_some(
                    &mut self.display_name,
                    &mut upper_layer.display_name,
                );
                __ns::merge::replace_if_some(&mut self.locale, &mut upper_layer.locale);
                __ns::merge::swap(
                    __ns::Through(
                        __ns::merge::InOption,
                        __ns::Through(__ns::merge::InNullable, __ns::merge::Custom),
                    ),
                    &mut self.address,
                    &mut upper_layer.address,
                );
                __ns::twin::merge_parts::<
                    __ns::twin::Map<__Map1, __ns::twin::Single<String>>,
                >(
                    __ns::ask::<BTreeMap<String, ::core::option::Option<String>>>()
                        .by_key(
                            |__map, __entry| {
                                if let __ns::Some((__key, __value)) = __entry {
                                    if let __ns::Some(__held) = __map.get_mut(&*__key) {
                                        __ns::merge::merge_entry(
                                            &mut __ns::Through(
                                                __ns::merge::InNullable,
                                                __ns::merge::Replace,
                                            ),
                                            __held,
                                            __entry,
                                        );
                                    }
                                }
                            },
                            |__map, __key, __value| {
                                use __ns::merge::Confirm as _;
                                __ns::merge::Inserted(__map.insert(__key, __value))
                                    .confirm();
                            },
                        ),
                    &mut self.labels,
                    upper_layer.labels,
                );
            }
        }
        #[automatically_derived]
        impl __ns::Whole for User {
            type Partial = PartialUser;
            #[inline]
            fn __nullsafe_into_twin(self) -> PartialUser {
                let __whole = __ns::ask::<Self>().taker();
                match __ns::ask::<Self>().hold(self).open() {
                    Self {
                        display_name: __field1,
                        locale: __field2,
                        address: __field3,
                        labels: __field4,
                        ..
                    } => {
                        PartialUser {
                            display_name: __whole.take_some(__field1),
                            locale: __whole.take_some(__field2),
                            address: __ns::Some(
                                <__ns::twin::Nullable<
                                    __ns::twin::Section<__Field3>,
                                > as __ns::twin::Shape>::into_twin(__whole.take(__field3)),
                            ),
                            labels: <__ns::twin::Map<
                                __Map1,
                                __ns::twin::Single<String>,
                            > as __ns::twin::Shape>::into_twin(__whole.take(__field4)),
                        }
                    }
                }
            }
            #[inline]
            fn __nullsafe_has_key(__key: &__ns::str) -> __ns::bool {
                __ns::twin::is_among(
                    __key,
                    &["id", "displayName", "locale", "address", "labels"],
                )
            }
            #[inline]
            fn __nullsafe_adjust(
                self,
                __twin: &mut PartialUser,
                __how: __ns::twin::Adjustment,
            ) {
                let __whole = __ns::ask::<Self>().taker();
                match __ns::ask::<Self>().hold(self).open() {
                    Self { address: __field3, labels: __field4, .. } => {
                        if let __ns::Some(__given) = &mut __twin.address {
                            <__ns::twin::Nullable<
                                __ns::twin::Section<__Field3>,
                            > as __ns::twin::Shape>::adjust(
                                __given,
                                __whole.take(__field3),
                                __how,
                            );
                        }
                        <__ns::twin::Map<
                            __Map1,
                            __ns::twin::Single<String>,
                        > as __ns::twin::Shape>::adjust(
                            &mut __twin.labels,
                            __whole.take(__field4),
                            __how,
                        );
                    }
                }
            }
            #[inline]
            fn __nullsafe_lacks_required(__twin: &PartialUser) -> __ns::bool {
                __ns::Option::is_some_and(
                    __ns::value(&__twin.address),
                    <__ns::twin::Nullable<
                        __ns::twin::Section<__Field3>,
                    > as __ns::twin::Shape>::lacks_required,
                )
                    || match *__twin {
                        PartialUser { display_name: __ns::Some(_), .. } => false,
                        _ => true,
                    }
            }
            #[inline]
            fn __nullsafe_holds_secret(
                __search: &mut __ns::twin::SecretSearch,
            ) -> __ns::bool {
                __search.finds_in::<__Field3>()
            }
        }
        #[doc(hidden)]
        #[automatically_derived]
        impl __ns::IsTwin for PartialUser {
            #[inline]
            fn __nullsafe_paths(
                &self,
                __at: &__ns::Cursor<'_>,
                __paths: &mut __ns::twin::Paths,
            ) {
                __ns::twin::add_named(&self.display_name, "displayName", __at, __paths);
                __ns::twin::add_named(&self.locale, "locale", __at, __paths);
                __ns::twin::add_paths::<
                    __ns::twin::Nullable<__ns::twin::Section<__Field3>>,
                >(
                    __ns::value(&self.address),
                    __at,
                    __ns::Step::Name("address"),
                    __paths,
                );
                __ns::twin::add_paths::<
                    __ns::twin::Map<__Map1, __ns::twin::Single<String>>,
                >(__ns::Some(&self.labels), __at, __ns::Step::Name("labels"), __paths);
            }
        }
        #[doc(hidden)]
        #[automatically_derived]
        impl __ns::twin::BuildFields for User
        where
            u64: __ns::twin::Defaulted,
        {
            type Needs = (__Sections0<__ns::twin::Builds>);
            #[inline]
            fn build(
                __twin: PartialUser,
                __at: &__ns::Cursor<'_>,
            ) -> __ns::Result<Self, __ns::twin::Incomplete> {
                let __field0 = <u64 as __ns::twin::Defaulted>::make();
                let __field2 = match __twin.locale {
                    __ns::Some(__given) => __given,
                    __ns::None => Self::__nullsafe_default2(),
                };
                let __field3 = match __twin.address {
                    __ns::Some(__given) => {
                        __ns::ask::<
                            __ns::twin::Nullable<__ns::twin::Section<__Field3>>,
                        >()
                            .build(__given, &__at.at(__ns::Step::Name("address")))
                    }
                    __ns::None => __ns::Ok(__ns::None),
                };
                let __field4 = __ns::ask::<
                    __ns::twin::Map<__Map1, __ns::twin::Single<String>>,
                >()
                    .build(__twin.labels, &__at.at(__ns::Step::Name("labels")));
                match (__twin.display_name, __field3, __field4) {
                    (__ns::Some(__field1), __ns::Ok(__field3), __ns::Ok(__field4)) => {
                        __ns::Ok(Self {
                            id: __field0,
                            display_name: __field1,
                            locale: __field2,
                            address: __field3,
                            labels: __field4,
                        })
                    }
                    __made => {
                        __ns::Err(
                            __at
                                .incomplete(move || {
                                    let __made = __made;
                                    __at.check_given(
                                        &__made.0,
                                        Self::__nullsafe_check1,
                                        __ns::Step::Name("displayName"),
                                        __ns::USUAL_WORDING,
                                    );
                                    __at.check_made(__made.1, Self::__nullsafe_check3);
                                    __at.check_made(__made.2, __ns::twin::no_check);
                                }),
                        )
                    }
                }
            }
        }
        #[doc(hidden)]
        #[automatically_derived]
        impl __ns::twin::ApplyFields for User {
            type Needs = (
                __Sections0<__ns::twin::Applies>,
                __Sections0<__ns::twin::Builds>,
            );
            #[inline]
            fn apply(
                __twin: PartialUser,
                __target: &mut Self,
                __onto: __ns::twin::Onto,
                __at: &__ns::Cursor<'_>,
            ) -> __ns::Result<(), __ns::twin::Incomplete> {
                __ns::twin::store(&mut __target.display_name, __twin.display_name);
                __ns::twin::store(&mut __target.locale, __twin.locale);
                let __field3 = match __twin.address {
                    __ns::Some(__given) => {
                        __ns::ask::<
                            __ns::twin::Nullable<__ns::twin::Section<__Field3>>,
                        >()
                            .apply(
                                __given,
                                &mut __target.address,
                                __onto,
                                &__at.at(__ns::Step::Name("address")),
                            )
                    }
                    __ns::None => __ns::Ok(()),
                };
                let __field4 = __ns::ask::<
                    __ns::twin::Map<__Map1, __ns::twin::Single<String>>,
                >()
                    .apply(
                        __twin.labels,
                        &mut __target.labels,
                        __onto,
                        &__at.at(__ns::Step::Name("labels")),
                    );
                if __field3.is_err() || __field4.is_err() {
                    return __ns::Err(
                        __at
                            .incomplete(move || {
                                Self::__nullsafe_check1(&__target.display_name, __at);
                                __at.check_changed(
                                    __field3,
                                    &__target.address,
                                    Self::__nullsafe_check3,
                                );
                                __at.check_changed(
                                    __field4,
                                    &__target.labels,
                                    __ns::twin::no_check,
                                );
                            }),
                    );
                }
                __ns::Ok(())
            }
        }
        #[doc(hidden)]
        #[automatically_derived]
        impl __ns::twin::DiffFields for User {
            type Needs = (__Sections0<__ns::twin::Diffs>);
            #[inline]
            fn diff(__is_new: __ns::bool, __old: &Self, __new: &Self) -> PartialUser {
                PartialUser {
                    display_name: <String as __ns::twin::Compared>::changed(
                        __is_new,
                        &__old.display_name,
                        &__new.display_name,
                    ),
                    locale: <String as __ns::twin::Compared>::changed(
                        __is_new,
                        &__old.locale,
                        &__new.locale,
                    ),
                    address: __ns::ask::<
                        __ns::twin::Nullable<__ns::twin::Section<__Field3>>,
                    >()
                        .diff(__is_new, &__old.address, &__new.address),
                    labels: __ns::ask::<
                        __ns::twin::Map<__Map1, __ns::twin::Single<String>>,
                    >()
                        .diff(__is_new, &__old.labels, &__new.labels)
                        .unwrap_or_default(),
                }
            }
        }
        mod if_serde {
            use __ns::twin::serde as __serde;
            #[derive(Deserialize, ::nullsafe::__private::AcceptsSerde)]
            #[serde(
                rename_all = "camelCase",
                rename(deserialize = "User"),
                expecting = "struct User",
            )]
            struct __Read {
                #[serde(default)]
                display_name: __serde::Given<String>,
                #[serde(default)]
                locale: __serde::Given<String>,
                #[serde(default)]
                address: __serde::Given<
                    ::core::option::Option<::nullsafe::__private::Partial<__Field3>>,
                >,
                #[serde(default)]
                labels: BTreeMap<String, ::core::option::Option<String>>,
                #[serde(default)]
                id: __serde::IgnoredAny,
            }
            #[automatically_derived]
            impl<'de> __serde::Deserialize<'de> for PartialUser {
                #[inline]
                fn deserialize<TheDeserializer: __serde::Deserializer<'de>>(
                    serde_input: TheDeserializer,
                ) -> __ns::Result<PartialUser, TheDeserializer::Error> {
                    let __read: __Read = __serde::Deserialize::deserialize(
                        __serde::ByKeys(serde_input),
                    )?;
                    __ns::Ok(PartialUser {
                        display_name: __read.display_name.0,
                        locale: __read.locale.0,
                        address: __read.address.0,
                        labels: __read.labels,
                    })
                }
            }
        }
        mod if_read {
            use __ns::read::{self as __read, NotFound as _};
            #[doc(hidden)]
            #[automatically_derived]
            impl __read::Describe for User {
                const FIELDS: &'static [__read::Field] = &[
                    __read::Field {
                        name: "displayName",
                        member: __ns::Some("display_name"),
                        is_required: true,
                        ..__read::FIELD
                    },
                    __read::Field {
                        name: "locale",
                        ..__read::FIELD
                    },
                    __read::Field {
                        name: "address",
                        shape: __read::Shape::Optional(
                            &__read::Shape::Section(__read::Lookup::<__Field3>::section),
                        ),
                        ..__read::FIELD
                    },
                    __read::Field {
                        name: "labels",
                        shape: __read::Shape::Map(
                            &__read::Map {
                                values: __read::Shape::Value,
                                keys: __read::KeyType::String,
                                is_unordered: false,
                            },
                        ),
                        ..__read::FIELD
                    },
                ];
                const COMPARISON: __ns::Option<__read::Comparison<Self>> = __read::Lookup::<
                    Self,
                >::COMPARISON;
                const RESERVED: &'static [&'static __ns::str] = &["id"];
                const READ_ONLY: &'static [&'static __ns::str] = &["id"];
                #[inline]
                fn outline(__twin: &PartialUser) -> __read::Outline {
                    __read::fields([
                        __read::value(&__twin.display_name),
                        __read::value(&__twin.locale),
                        __read::given(
                            &__twin.address,
                            |__it| __read::nullable(
                                __it,
                                |__it| __read::Lookup::<__Field3>::outline(__it),
                            ),
                        ),
                        __read::map::<
                            __Map1,
                            _,
                        >(&__twin.labels, |__it| __read::single(false)),
                    ])
                }
            }
        }
        #[doc(hidden)]
        #[automatically_derived]
        impl __ns::parts::HasTwin for User {
            type KeepsItems = (__Sections0<__ns::twin::KeepsItems>);
            type SendsAllFields = __ns::Refused;
            type HasNoFlattenedMap = ();
            type KnowsItsKeys = ();
        }
        #[doc(hidden)]
        pub struct __Sections0<__Question>(
            __ns::Throughout<__Question, __Field3>,
            ::core::marker::PhantomData<fn() -> User>,
        );
        struct __Map1(::core::marker::PhantomData<fn() -> User>);
        #[automatically_derived]
        impl __ns::twin::MapKind for __Map1 {
            type Key = String;
            type Of<__V> = BTreeMap<String, __V>;
            __ns::twin::map_methods!();
        }
    };
}
