#[serde(rename_all = "lowercase")]
pub enum Source {
    Inline(Text),
    File { #[nullsafe(required)] path: Option<PathBuf> },
    Nothing,
}
const _: () = {
    use ::nullsafe::__private as __ns;
    use __ns::{NoFact as _, Shortcut as _, Undecided as _};
    #[automatically_derived]
    impl __ns::NullSafe for Source {
        #[inline]
        fn __nullsafe_check(&self, __at: &__ns::Cursor<'_>) {
            match self {
                Self::Inline { 0: __field0, .. } => {
                    let __at = &__at.at(__ns::Step::Name("inline"));
                    __ns::walk(
                        __ns::Some(&(*__field0)),
                        __ns::Probe::<Text>::START
                            .skip_unless_container()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .end(),
                        __at,
                        __ns::Step::None,
                    );
                }
                Self::File { path: __field1, .. } => {
                    let __at = &__at.at(__ns::Step::Name("file"));
                    match __ns::value(&(*__field1)) {
                        __ns::None => {
                            __at.report(
                                __ns::Step::Name("path"),
                                __ns::USUAL_WORDING,
                                __ns::rules::ABSENT,
                            );
                        }
                        __ns::Some(__value) => {}
                    }
                }
                _ => {}
            }
        }
        #[inline]
        fn __nullsafe_fill(&mut self, __at: &__ns::Cursor<'_>) {
            match self {
                Self::Inline { 0: __field0, .. } => {
                    __ns::walk(
                        __ns::Some(&mut (*__field0)),
                        __ns::Probe::<Text>::START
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
                        __ns::Step::None,
                    );
                }
                _ => {}
            }
        }
    }
};
const _: () = {
    use ::nullsafe::__private as __ns;
    use __ns::parts::{Is as __Is, IsNot as _};
    #[doc(hidden)]
    pub struct __IsOneValue(__ns::Refused);
    #[doc(hidden)]
    #[automatically_derived]
    impl __ns::parts::EnumWithoutTwin for Source {
        type IsOneValue = __IsOneValue;
    }
};
const _: () = {
    use ::nullsafe::__private as __ns;
    #[doc(hidden)]
    #[automatically_derived]
    impl __ns::merge::MergeInPhases for Source {
        type Moves = __ns::merge::Yes;
        #[inline]
        fn move_fields(&mut self, __upper: Self) {
            use __ns::merge::WithPlaceholder as _;
            let __ownership = __ns::ask::<Self>();
            match (self, __ownership.hold(__upper).open()) {
                (Self::Inline { 0: __lower0, .. }, Self::Inline { 0: __upper0, .. }) => {
                    __ownership
                        .field(
                            __ns::merge::probe::<Text>()
                                .peel()
                                .peel()
                                .peel()
                                .peel()
                                .verdict()
                                .strategy(),
                            __lower0,
                            __upper0,
                        )
                        .finish();
                }
                _ => {}
            };
        }
        #[inline]
        fn swap_fields(&mut self, __upper: &mut Self) {
            if __ns::mem::discriminant(self) != __ns::mem::discriminant(__upper) {
                return __ns::mem::swap(self, __upper);
            }
            match (self, __upper) {
                (Self::Inline { 0: __lower0, .. }, Self::Inline { 0: __upper0, .. }) => {
                    __ns::merge::begin(
                        __ns::merge::probe::<Text>()
                            .peel()
                            .peel()
                            .peel()
                            .peel()
                            .verdict()
                            .strategy(),
                        __lower0,
                        __upper0,
                    );
                }
                (
                    Self::File { path: __lower1, .. },
                    Self::File { path: __upper1, .. },
                ) => {
                    __ns::merge::replace_if_some(__lower1, __upper1);
                }
                _ => {}
            }
        }
    }
    #[automatically_derived]
    impl __ns::Merge for Source {
        #[inline]
        fn merge(&mut self, upper_layer: Self) {
            __ns::merge::both_phases(&mut __ns::merge::Fields, self, upper_layer);
        }
    }
};
