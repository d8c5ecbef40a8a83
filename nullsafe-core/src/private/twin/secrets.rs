//! Hiding a secret from a twin's `Debug`, and finding one inside a value that is replaced whole.

use alloc::vec::Vec;
use core::fmt::{self, Debug};

/// What a twin's `Debug` prints for a field: `<hidden>` if it `is_hidden`.
pub fn hidden(is_hidden: bool, field: &dyn Debug) -> &dyn Debug {
    struct Hidden;

    impl Debug for Hidden {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("<hidden>")
        }
    }

    if is_hidden {
        &Hidden
    } else {
        field
    }
}

/// A search through a whole's sections for a `secret` field. It remembers each whole, by the
/// function that looks into it, since they may contain one another.
#[derive(Default)]
pub struct SecretSearch(Vec<usize>);

impl SecretSearch {
    pub(super) fn finds_by(&mut self, look_into: fn(&mut SecretSearch) -> bool) -> bool {
        if self.0.contains(&(look_into as usize)) {
            return false;
        }
        self.0.push(look_into as usize);
        look_into(self)
    }
}
