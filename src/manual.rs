//! The manual. Start with the [guide].
//!
//! These modules hold only documentation, and cannot be imported.

// A page links to another by a label, such as `[checks]`, and defines that label as a file for those
// who read it in the repository. The first definition of a label wins, so rustdoc takes these.
macro_rules! page {
    ($(#[$attribute:meta])* $name:ident) => {
        $(#[$attribute])*
        ///
        /// [accessors]: crate::manual::accessors
        /// [checks]: crate::manual::checks
        /// [cost]: crate::manual::cost
        /// [guards]: crate::manual::guards
        /// [layers]: crate::manual::layers
        /// [limits]: crate::manual::limits
        /// [nav]: crate::manual::nav
        /// [options]: crate::manual::options
        /// [recipes]: crate::manual::recipes
        /// [twins]: crate::manual::twins
        ///
        #[doc = include_str!(concat!("../docs/", stringify!($name), ".md"))]
        pub mod $name {}
    };
}

page!(accessors);
page!(checks);
page!(comparison);
page!(contributing);
page!(cost);
page!(guards);
page!(guide);
page!(layers);
page!(limits);
page!(nav);
page!(options);
page!(twins);

// These are run by `checks/ecosystem`, which has the crates that they use.
page!(
    #[cfg(not(doctest))]
    recipes
);
