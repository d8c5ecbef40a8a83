//! Without the `json` feature, `nested` on a `serde_json::Value` is one error that says so.

pub use super::shape::Single as Json;
pub use crate::__private::merge::{Replace as MergeJson, Replace as MergeJsonUnlessNull};

pub use core::convert::identity as without_nulls;

#[doc(hidden)]
#[macro_export]
macro_rules! __nullsafe_require_json {
    () => {
        ::core::compile_error!("`nested` on a `serde_json::Value` needs the `json` feature of nullsafe; switch it on, or write `merge = replace` in place of `nested` to replace the value whole");
    };
}
