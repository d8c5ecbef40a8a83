#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]
//! x

#[cfg(feature = "alloc")]
pub use nullsafe_core::{Fault, FaultKind, Report};
pub use nullsafe_core::{Merge, NullDefault, NullSafe, OptionExt};
pub use nullsafe_derive::{guard, Merge, NullSafe};

/// x
#[macro_export]
macro_rules! nav {
    ($($chain:tt)*) => {
        $crate::__private::expand_nav!($crate $($chain)*)
    };
}

#[doc(hidden)]
pub mod __private {
    pub use nullsafe_core::__private::*;
    pub use nullsafe_derive::expand_nav;
}
