//! A documented public struct derives under `forbid`, whatever form its fields' docs take.
//!
//! This is a crate of its own, since `missing_docs` looks only at what a crate exports.

#![forbid(deprecated, missing_docs, unsafe_code, unused_qualifications)]

use nullsafe::NullSafe;
use std::path::{Path, PathBuf};

/// Where and how much to log.
#[derive(Default, NullSafe)]
#[nullsafe(with, try_get)]
pub struct Log {
    /// The file to write.
    ///
    /// ```text
    /// logs/{date}.txt
    /// ```
    #[nullsafe(default = "out.log")]
    pub file: Option<PathBuf>,
    #[doc = concat!("How many files to keep; at most ", 99, ".")]
    #[nullsafe(default = 3)]
    pub kept: Option<u8>,
    /** Whether to flush each line. */
    pub flush: Option<bool>,
    // Private and undocumented, but its methods are public.
    banner: Option<String>,
}

#[test]
fn a_documented_struct_derives_under_forbid() {
    let log = Log::default().with_flush(true).with_banner("start");
    assert_eq!(log.file(), Path::new("out.log"));
    assert_eq!(log.kept(), 3);
    assert_eq!(log.try_flush(), Ok(true));
    assert_eq!(log.banner(), "start");
}
