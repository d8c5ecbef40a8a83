//! The manual. Start with the [guide].
//!
//! These modules hold only documentation, and cannot be imported.

// A page links to another by a label, such as `[checks]`, and defines that label as a file for those
// who read it in the repository. The first definition of a label wins, so rustdoc takes these.
macro_rules! page {
    ($name:ident $(in $folder:literal)? $({ $($inner:tt)* })?) => {
        /// [accessors]: crate::manual::accessors
        /// [checks]: crate::manual::checks
        /// [comparison]: crate::manual::comparison
        /// [config]: crate::manual::config
        /// [cost]: crate::manual::cost
        /// [data]: crate::manual::recipes::data
        /// [defaults]: crate::manual::defaults
        /// [formats]: crate::manual::formats
        /// [guards]: crate::manual::guards
        /// [guide]: crate::manual::guide
        /// [layers]: crate::manual::layers
        /// [limits]: crate::manual::limits
        /// [nav]: crate::manual::nav
        /// [options]: crate::manual::options
        /// [patches]: crate::manual::patches
        /// [recipes]: crate::manual::recipes
        /// [rules]: crate::manual::recipes::rules
        /// [settings]: crate::manual::recipes::settings
        /// [twins]: crate::manual::twins
        /// [web]: crate::manual::recipes::web
        ///
        #[doc = include_str!(concat!("../docs/", $($folder,)? stringify!($name), ".md"))]
        pub mod $name {
            $($($inner)*)?
        }
    };
}

page!(accessors);
page!(checks);
page!(comparison);
page!(config);
page!(contributing);
page!(cost);
page!(defaults);
page!(formats);
page!(guards);
page!(guide);
page!(layers);
page!(limits);
page!(nav);
page!(options);
page!(patches);
page!(twins);

// These are run by `checks/ecosystem`, which has the crates that they use.
#[cfg(not(doctest))]
page!(recipes {
    page!(data in "recipes/");
    page!(rules in "recipes/");
    page!(settings in "recipes/");
    page!(web in "recipes/");
});

#[cfg(doctest)]
#[doc = include_str!("../CHANGELOG.md")]
struct Changelog;
