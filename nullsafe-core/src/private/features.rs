//! Code that needs a cargo feature is written inside one of these macros. Without the feature it
//! becomes one error that says so.

#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_if_alloc {
    ($($code:tt)*) => { $($code)* };
}

#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_if_alloc {
    ($($code:tt)*) => {
        ::core::compile_error!("`partial` needs the `alloc` feature of nullsafe; switch it on");
    };
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_if_serde {
    ($($code:tt)*) => { $($code)* };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_if_serde {
    ($($code:tt)*) => {
        ::core::compile_error!("a twin that derives `Deserialize` or `Serialize` needs the `serde` feature of nullsafe; switch it on");
    };
}

// Cargo gives the macro crate its feature `read` if any user of it has that, such as a build
// script, so a description may be written for a runtime that has no reading layer.
#[cfg(feature = "read")]
#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_if_read {
    ($($code:tt)*) => { $($code)* };
}

#[cfg(not(feature = "read"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_if_read {
    ($($code:tt)*) => {};
}
